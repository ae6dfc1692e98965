// Looks up a dictionary that has stayed with the host, and takes in the one entry that it finds.
import type { Span } from "../../diagnostics/diagnostic.js";
import * as b from "../../estree/builders.js";
import { type Code, genericHelper, helper } from "../../estree/code.js";
import { type Atom, variable } from "../../ir/ir.js";
import { FAILS, type Intrinsic, intrinsic, PURE, RECURSES } from "../../ir/operation.js";
import { EMPTY } from "../../ir/select-optional.js";
import { BOOLEAN, HOST, NATIVE, TEXT, UNKNOWN } from "../../ir/shape.js";
import type { Expression } from "../../names/tree.js";
import { partsOf } from "../../types/parts.js";
import { resolve, type Type } from "../../types/type.js";
import type { Lowering } from "../lowering.js";
import { isLookedUp } from "./expected.js";
import { entryCheck } from "./guards.js";
import { Inbound } from "./inbound.js";
import type { HostDictionary, LookupPlan } from "./looked-up.js";

const EXPECT_KEY = intrinsic(
  { result: TEXT, effects: FAILS, code: genericHelper("expectKey") },
  (_, subject, key) =>
    subject.shape.kind === "native" && key.shape.kind === "text" ? key : undefined,
);

const HAS_ENTRY = intrinsic({
  result: BOOLEAN,
  effects: PURE,
  code: helper("hasEntry"),
  cost: { reads: [1] },
});

const GIVEN_ENTRY = intrinsic({
  result: HOST,
  effects: PURE,
  code: helper("givenEntry"),
  hint: "entry",
});

function confirmation(path: string): Intrinsic {
  const code: Code = (js, given) =>
    b.call(js.helper("confirmDictionary"), given, b.literal(path), js.site());
  return intrinsic({ result: NATIVE, effects: FAILS, code });
}

/** Its operand, the inputs, is there only so that each run makes its own. */
const NEW_CACHE = intrinsic({
  result: NATIVE,
  effects: PURE,
  code: () => b.construct(b.id("Map")),
  repeatsOperands: true,
  hint: "admitted",
});

/** The lookups of one function that the host calls. */
export class HostLookups {
  /** Where taking an entry in may take long, the entries that this run has taken in so far. */
  readonly #caches = new Map<HostDictionary, Atom>();

  constructor(
    private readonly lowering: Lowering,
    private readonly lookups: LookupPlan["lookups"],
    inputs: Atom,
  ) {
    for (const dictionary of new Set(lookups.values())) {
      if (isUnbounded(dictionary.entry))
        this.#caches.set(dictionary, lowering.compute(NEW_CACHE, [inputs], undefined));
    }
  }

  /** Gives nothing if the expression looks into a value of the program's own. */
  lower(lookup: Expression, subject: Atom, index: Atom): Atom | undefined {
    const dictionary = this.lookups.get(lookup);
    if (!dictionary) return undefined;
    const { lowering } = this;
    const { span } = lookup;
    const key = lowering.compute(EXPECT_KEY, [subject, index], span);
    return lowering.branch(
      lowering.compute(HAS_ENTRY, [subject, key], span),
      () => this.#admit(dictionary, lowering.compute(GIVEN_ENTRY, [subject, key], span), key, span),
      () => {
        lowering.compute(confirmation(dictionary.path), [subject], span);
        return EMPTY;
      },
    );
  }

  #admit(dictionary: HostDictionary, given: Atom, key: Atom, span: Span): Atom {
    const { lowering } = this;
    const { path, entry } = dictionary;
    const check = entryCheck(path, entry, lowering.arithmetic);
    const admit = (root: Atom): Atom =>
      new Inbound(lowering, { root, check, span, midRun: true, key }).admit(entry, `${path}[…]`);
    const cache = this.#caches.get(dictionary);
    if (!cache) return admit(given);

    const parameter = variable(HOST, "entry");
    let result = UNKNOWN;
    const admitEntry = lowering.define({ parameters: [parameter], span }, () => {
      const admitted = admit(parameter);
      result = admitted.shape;
      return admitted;
    });
    const once = intrinsic({ result, effects: FAILS | RECURSES, code: helper("admitOnce") });
    return lowering.compute(once, [cache, given, admitEntry], span);
  }
}

/** Whether the type leaves open how much there is to copy. */
function isUnbounded(unresolved: Type): boolean {
  const type = resolve(unresolved);
  if (type.kind === "dictionary") return !isLookedUp(type);
  if (type.kind === "tuple" && type.middle) return true;
  return ["any", "dyn", "variable"].includes(type.kind) || [...partsOf(type)].some(isUnbounded);
}

// One module for both readings of a program: see `driver/readings.ts`.
import * as b from "../estree/builders.js";
import type { Code } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { type Atom, at, type Module, variable } from "../ir/ir.js";
import { ANYTHING, intrinsic } from "../ir/operation.js";
import { BOOLEAN, NATIVE, type Shape } from "../ir/shape.js";
import { lowerExpression } from "./expressions.js";
import { Lowering } from "./lowering.js";

/** The inputs by which a host chooses the first reading. */
export interface LaterNames {
  /** The later built-ins that the program mentions. */
  readonly names: readonly string[];
  /** The namespaces from which it reads one: `Finance.rate` was a field of the input `Finance`. */
  readonly records: readonly string[];
}

/** Each entry of `first` takes the place of today's when the host gives one of these names. */
export function joinReadings(
  today: Module,
  first: Module,
  { names, records }: LaterNames,
  arithmetic: Arithmetic,
): Module {
  const { span } = today;
  const lowering = new Lowering(arithmetic, lowerExpression, false, false);
  const compute = (result: Shape, code: Code, ...operands: Atom[]): Atom =>
    lowering.compute(intrinsic({ result, effects: ANYTHING, code }), operands, span);
  const givesFunction: Code = (js, inputs) => {
    const list = js.hoist("later names", "hostMayGive", () => b.array(names.map(b.literal)));
    // Most hosts give none, which a plain read shows sooner than the helper.
    const given = b.logical(inputs, "??", b.object([]));
    const mayGive = b.anyOf(names.map((name) => b.hasType(b.member(given, name), "function")));
    return b.logical(mayGive, "&&", b.call(js.helper("givesFunction"), inputs, list));
  };
  const choosesFirst: Code = (js, inputs) => {
    if (records.length === 0) return givesFunction(js, inputs);
    const list = js.hoist("later namespaces", "hostRecords", () => b.array(records.map(b.literal)));
    return b.logical(
      givesFunction(js, inputs),
      "||",
      b.call(js.helper("givesRecord"), inputs, list),
    );
  };
  const either = (ifGiven: Atom, otherwise: Atom): Atom => {
    const inputs = variable(NATIVE, "inputs");
    const call = (entry: Atom) => (): Atom =>
      compute(NATIVE, (_, callee, given) => b.call(callee, given), entry, inputs);
    const entry = lowering.define({ parameters: [inputs], span }, () =>
      lowering.branch(compute(BOOLEAN, choosesFirst, inputs), call(ifGiven), call(otherwise)),
    );
    if (entry.kind === "variable" && ifGiven.kind === "variable" && otherwise.kind === "variable") {
      const { name = "" } = otherwise;
      [entry.name, ifGiven.name, otherwise.name] = [name, `${name}WithHost`, `${name}WithLibrary`];
    }
    return entry;
  };
  const body = lowering.builder.block(
    () =>
      today.body.results.map((value, position) => {
        const other = first.exportNames.indexOf(at(today.exportNames, position));
        return other < 0 ? value : either(at(first.body.results, other), value);
      }),
    [...today.body.statements, ...first.body.statements],
  );
  return { ...today, body };
}

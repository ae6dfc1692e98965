// Values cross the boundary as copies, so that neither side can change what the other holds. The
// compiler generates the copying where it knows the type; these helpers serve where it does not.
import type { Numbers } from "../arithmetics/arithmetic.js";
import { fail, failure, type Site, translate } from "../failure.js";
import { call, type Closure, variadic } from "../functions.js";
import { counted, type Meter } from "../limits/meter.js";
import { isOrdering } from "../ordering.js";
import {
  describe,
  type Fields,
  hasTag,
  isDate,
  isOpaque,
  isTuple,
  mapFields,
  type Tuple,
} from "../values.js";
import { copyTree, type Crossing } from "./copy-tree.js";
import { entriesOfMap } from "./dictionaries.js";
import { reform } from "./forms.js";
import type { PrepareCall } from "./generic-calls.js";

/** A function that has crossed the boundary, and the one that it wraps. */
type Wrapper = Closure & {
  wrapsHost?: Closure;
  wrapsClosure?: Closure;
  /** What counts the work of `wrapsClosure`. */
  meter?: Meter | undefined;
  /** What `wrapsClosure` computes in. */
  numbers?: Numbers;
  checkResult?: (answer: unknown) => unknown;
  prepare?: PrepareCall | undefined;
};

const COPYING: Crossing<undefined> = { convert: (_, leaf) => copyLeaf(leaf), keeps: "scalars" };

/** Copies a result that holds no function. */
export function copy(value: unknown): unknown {
  return copyTree(COPYING, undefined, value);
}

const RELEASING: Crossing<{ numbers: Numbers; site: Site }> = {
  convert: ({ numbers, site }, leaf) =>
    typeof leaf === "function"
      ? releaseClosure(numbers, leaf as Wrapper, site)
      : releaseLeaf(numbers, leaf),
  keeps: "scalars",
};

/** Makes any value fit to hand to the host. */
export function release(numbers: Numbers, value: unknown, site?: Site): unknown {
  if (typeof value === "number" || typeof value === "boolean") return value;
  return copyTree(RELEASING, { numbers, site }, value);
}

export function releaseLeaf(numbers: Numbers, leaf: unknown): unknown {
  if (hasTag(leaf, "arithc.Sealed") || isOpaque(leaf)) return (leaf as Sealed).value;
  return numbers.release && numbers.isNumber(leaf) ? numbers.release(leaf) : copyLeaf(leaf);
}

/** A date is the one value with no parts that its holder could change. */
function copyLeaf(leaf: unknown): unknown {
  return isDate(leaf) ? new Date(leaf) : leaf;
}

/** A number of a host's own arithmetic may look like a tuple or an object. */
export function isHostNumber(numbers: Numbers, value: unknown): boolean {
  return numbers.release !== undefined && numbers.accept(value) !== undefined;
}

/** Only then are the host's numbers those of the language, each as it is. */
export function computesInDoubles(numbers: Numbers): boolean {
  return numbers.name === "f64" && !numbers.release;
}

function releaseClosure(numbers: Numbers, closure: Wrapper, site: Site): Closure {
  if (closure.wrapsHost) return closure.wrapsHost;
  const wrapper: Wrapper = (...args) => {
    try {
      // JavaScript callers pass extra arguments freely, as `Array.prototype.map` does.
      const wanted = closure.fewestArguments === undefined ? args.slice(0, closure.length) : args;
      const admitted = wanted.map((one) => admitOrFail(numbers, one ?? null, "an argument", site));
      return counted(numbers.meter, () => release(numbers, call(closure, site, ...admitted), site));
    } catch (error) {
      throw translate(error, site);
    }
  };
  wrapper.wrapsClosure = closure;
  wrapper.meter = numbers.meter;
  wrapper.numbers = numbers;
  return wrapper;
}

const ADMITTING: Crossing<Numbers> = { convert: admitLeaf, keeps: "nothing", isLeaf: isHostNumber };
const ADMITTING_DOUBLES: Crossing<Numbers> = { convert: admitLeaf, keeps: "scalars" };
const RECOGNISING: Crossing<Numbers> = {
  convert: (numbers, leaf) => numbers.hostTypes?.recognise(leaf) ?? admitLeaf(numbers, leaf),
  keeps: "nothing",
  isLeaf: (numbers, value) =>
    numbers.hostTypes?.recognise(value) !== undefined || isHostNumber(numbers, value),
};

function admitting(numbers: Numbers, recognises: boolean): Crossing<Numbers> {
  if (recognises && numbers.hostTypes) return RECOGNISING;
  return computesInDoubles(numbers) ? ADMITTING_DOUBLES : ADMITTING;
}

/**
 * Takes in a host's value of any type. Gives nothing for `undefined` or a cycle.
 * What a guard has `checked` has its boxes, and the rest of it is not of the host's own types.
 */
export function admit(numbers: Numbers, value: unknown, checked = false): unknown {
  if (value === undefined || typeof value === "string") return value;
  if (typeof value === "number")
    return computesInDoubles(numbers) ? value : (numbers.accept(value) ?? value);
  return copyTree(admitting(numbers, !checked), numbers, value);
}

/** The same, but a `Map` with texts for keys is a dictionary. Elsewhere it passes through unopened. */
export function admitWithMaps(numbers: Numbers, value: unknown): unknown {
  if (value === undefined) return value;
  const open = (part: unknown): Fields | undefined =>
    numbers.hostTypes?.recognise(part) ? undefined : entriesOfMap(part);
  return copyTree({ ...admitting(numbers, true), open }, numbers, value);
}

function admitLeaf(numbers: Numbers, leaf: unknown): unknown {
  if (typeof leaf === "function") return admitFunction(numbers, leaf as Wrapper);
  if (isDate(leaf)) {
    const date = new Date(leaf);
    return Number.isNaN(date.getTime()) ? undefined : date;
  }
  return typeof leaf === "string" ? leaf : (numbers.accept(leaf) ?? leaf ?? null);
}

export function admitAnswer(numbers: Numbers, answer: unknown): unknown {
  return answer === undefined ? [] : admit(numbers, answer);
}

export function admitOrFail(
  numbers: Numbers,
  value: unknown,
  what: string,
  site: Site,
  checked = false,
): unknown {
  const admitted = admit(numbers, value, checked);
  if (admitted !== undefined) return admitted;
  fail(
    "InputTypeMismatch",
    `${what}: ${describe(value)} contains itself, or an invalid date`,
    site,
  );
}

/** A host's function as `admit` has wrapped it. */
export function isHostFunction(value: unknown): value is Wrapper {
  return typeof value === "function" && "wrapsHost" in value;
}

function admitFunction(numbers: Numbers, host: Wrapper): Closure {
  if (host.wrapsHost) return host;
  if (host.wrapsClosure && host.meter === numbers.meter)
    return reform(host.numbers, numbers, host.wrapsClosure) as Closure;
  const wrapper: Wrapper = variadic(0, (...args) => {
    numbers.meter?.walk(args);
    const [callee, given] = host.prepare?.(host, args) ?? [host, args];
    const answer = callHost(callee, undefined, ...(release(numbers, given) as Tuple));
    const result = host.checkResult ? host.checkResult(answer) : answer;
    const admitted = admitOrFail(
      numbers,
      result === undefined ? [] : result,
      "the result",
      undefined,
      host.checkResult !== undefined || result === undefined,
    );
    return numbers.meter ? numbers.meter.copied(admitted) : admitted;
  });
  wrapper.wrapsHost = host;
  return wrapper;
}

const LINEAR: Crossing<Numbers> = { convert: acceptNumber, keeps: "nothing", isLeaf: isHostNumber };
const LINEAR_DOUBLES: Crossing<Numbers> = { convert: acceptNumber, keeps: "numbers" };

function acceptNumber(numbers: Numbers, leaf: unknown): unknown {
  return numbers.accept(leaf);
}

/** Takes in numbers, and tuples and objects of them. Gives nothing for anything else. */
export function admitLinear(numbers: Numbers, value: unknown): unknown {
  return copyTree(computesInDoubles(numbers) ? LINEAR_DOUBLES : LINEAR, numbers, value);
}

export function admitOrdering(value: unknown): unknown {
  return isOrdering(value) ? value : undefined;
}

/** An object whose type names only some fields: those are `checked`, and the others come along. */
export function withOtherFields(numbers: Numbers, record: Fields, checked: Fields): Fields {
  const merged = mapFields(
    record,
    (value, name) => (Object.hasOwn(checked, name) ? checked[name] : admitOrSeal(numbers, value)),
    true,
  );
  // A getter of a class, or an optional field that was left out, is not among the record's own.
  const complete = Object.keys(checked).every((name) => Object.hasOwn(merged, name));
  return complete ? merged : { ...merged, ...checked };
}

/** Holds what the language has no value for, so that the host gets it back as it was. */
class Sealed {
  constructor(readonly value: unknown) {}

  get [Symbol.toStringTag](): string {
    return "arithc.Sealed";
  }
}

export function admitOrSeal(numbers: Numbers, value: unknown): unknown {
  const admitted = ArrayBuffer.isView(value)
    ? numbers.hostTypes?.recognise(value)
    : admit(numbers, value);
  return admitted === undefined ? new Sealed(value) : admitted;
}

export function callHost(host: Closure, site: Site, ...args: unknown[]): unknown {
  try {
    return host(...args);
  } catch (cause) {
    throw hostError("a host function", cause, site);
  }
}

export function hostError(who: string, cause: unknown, site: Site): Error {
  const { message } = Object(cause) as Partial<Error>;
  const reason = typeof message === "string" ? message : describe(cause);
  return failure("HostError", `${who} failed: ${reason}`, site, { cause });
}

export function applyHost(host: Closure, site: Site, args: unknown): unknown {
  return callHost(host, site, ...(isTuple(args) ? args : []));
}

// What a type asks of a host's value. The inline checks and the guards that explain their failures
// are both made from this, so they cannot disagree.
import type * as ES from "estree";
import type { Arithmetic } from "../../ir/arithmetic.js";
import { membersOf } from "../../types/constraints.js";
import { partsOf } from "../../types/parts.js";
import * as b from "../../estree/builders.js";
import { type Code, type CodeContext, helper } from "../../estree/code.js";
import { BOOLEAN, NUMBER, ORDERING, type Shape, TASK, TEXT, UNKNOWN } from "../../ir/shape.js";
import {
  ANY_WITH_MAPS,
  type Bounds,
  type DictionaryType,
  type FunctionType,
  isOpaqueType,
  type OpaqueType,
  type OptionalType,
  type PrimitiveType,
  resolve,
  type TupleType,
  type Type,
} from "../../types/type.js";

/** One of JavaScript's own types, taken as it is. */
export interface Native {
  readonly kind: "native";
  readonly name: string;
  readonly type: string;
  readonly shape: Shape;
  /** The only values that will do. */
  readonly members?: readonly string[];
}

/** The type of a dictionary that stays with the host, and whose entries are checked as they are read. */
export interface LookedUp extends DictionaryType {
  readonly lookedUp: true;
}

export function isLookedUp(type: Type): type is LookedUp {
  return "lookedUp" in type;
}

/** The host's constraints, as a message puts them, and the names of the types that meet them all. */
export interface Constrained {
  readonly name: string;
  readonly members: readonly string[];
}

export type Expected =
  | Native
  /** Whatever `convert` does not answer with `undefined`. */
  | {
      readonly kind: "converted";
      readonly name: string;
      readonly convert: Code;
      readonly shape: Shape;
    }
  /** A `Date` or ISO text, which is taken in as its time. */
  | { readonly kind: "date" }
  | {
      readonly kind: "record";
      readonly fields: ReadonlyMap<string, Type>;
      readonly open: boolean;
      /** What its other fields must meet. */
      readonly others?: Constrained | undefined;
    }
  | DictionaryType
  | OptionalType
  | TupleType
  | FunctionType;

export function expectedOf(type: Type, arithmetic: Arithmetic): Expected {
  const resolved = resolve(type);
  switch (resolved.kind) {
    case "primitive":
      return isOpaqueType(resolved)
        ? expectedOfOpaque(resolved)
        : expectedOfPrimitive(resolved, arithmetic);
    case "object":
      return { kind: "record", fields: resolved.fields, open: false };
    case "any":
      if (resolved === ANY_WITH_MAPS) return ANYTHING_WITH_MAPS;
      return resolved === ANY_ANSWER ? ANYTHING_OR_NOTHING : ANYTHING;
    case "dyn":
    case "variable":
      return expectedOfBounds(resolved.bounds);
    case "choice":
      return {
        kind: "native",
        name: "Text",
        type: "string",
        shape: TEXT,
        members: resolved.members,
      };
    case "dictionary":
    case "optional":
    case "tuple":
    case "function":
      return resolved;
  }
}

function expectedOfPrimitive({ name }: PrimitiveType, { hostType }: Arithmetic): Expected {
  switch (name) {
    case "Bool":
      return { kind: "native", name, type: "boolean", shape: BOOLEAN };
    case "Text":
      return { kind: "native", name, type: "string", shape: TEXT };
    case "Date":
      return { kind: "date" };
    case "Task":
      return { kind: "converted", name, convert: helper("admitTask"), shape: TASK };
    case "Ordering":
      return { kind: "converted", name, convert: helper("admitOrdering"), shape: ORDERING };
    case "Num": {
      if (hostType) return { kind: "native", name, type: hostType, shape: NUMBER };
      const convert: Code = (js, value) => b.method(js.numbers(), "accept", value);
      return { kind: "converted", name, convert, shape: NUMBER };
    }
  }
}

function expectedOfOpaque({ name }: OpaqueType): Expected {
  const convert: Code = (js, value) =>
    b.method(b.member(js.numbers(), "hostTypes"), "admit", b.literal(name), value);
  return { kind: "converted", name, convert, shape: UNKNOWN };
}

function expectedOfBounds(bounds: Bounds): Expected {
  const { fields, arithmetic } = bounds;
  const others = constrainedBy(bounds);
  if (fields) return { kind: "record", fields, open: true, others };
  if (!others) return arithmetic ? LINEAR : ANYTHING;
  const convert: Code = (js, value) =>
    b.call(js.helper("admitAmong"), js.numbers(), value, nameList(js, others.members));
  return { kind: "converted", name: others.name, convert, shape: UNKNOWN };
}

function constrainedBy(bounds: Bounds): Constrained | undefined {
  const members = membersOf(bounds)?.map(({ name }) => name);
  const names = [bounds.arithmetic ?? [], bounds.constraints?.map(({ name }) => name) ?? []].flat();
  return members && { name: `a value that meets ${names.join(" + ")}`, members };
}

export function nameList(js: CodeContext, names: readonly string[]): ES.Expression {
  return js.hoist(`names ${JSON.stringify(names)}`, "names", () => b.array(names.map(b.literal)));
}

const ANYTHING: Expected = {
  kind: "converted",
  name: "a value that is defined, valid and not circular",
  convert: (js, value) => b.call(js.helper("admit"), js.numbers(), value),
  shape: UNKNOWN,
};

const ANYTHING_WITH_MAPS: Expected = {
  kind: "converted",
  name: "a value whose dictionaries are defined, valid and not circular",
  convert: (js, value) => b.call(js.helper("admitWithMaps"), js.numbers(), value),
  shape: UNKNOWN,
};

const ANY_ANSWER: Type = { kind: "any" };

const ANYTHING_OR_NOTHING: Expected = {
  kind: "converted",
  name: "a value that is valid and not circular",
  convert: (js, value) => b.call(js.helper("admitAnswer"), js.numbers(), value),
  shape: UNKNOWN,
};

/** What a host function must give. If anything will do, so will nothing, which is `()`. */
export function answerType({ result }: FunctionType): Type {
  const type = resolve(result);
  const free = type.kind === "variable" && expectedOfBounds(type.bounds) === ANYTHING;
  return free || type.kind === "any" ? ANY_ANSWER : result;
}

const LINEAR: Expected = {
  kind: "converted",
  name: "a number, or a tuple or object of numbers",
  convert: (js, value) => b.call(js.helper("admitLinear"), js.numbers(), value),
  shape: UNKNOWN,
};

/** The names of all the fields that checking a value reads. */
export function fieldsRead(types: readonly Type[], arithmetic: Arithmetic): ReadonlySet<string> {
  const names = new Set<string>();
  const pending = new Set(types);
  for (const type of pending) {
    const expected = expectedOf(type, arithmetic);
    if (expected.kind === "tuple" || expected.kind === "optional")
      for (const part of partsOf(expected)) pending.add(part);
    if (expected.kind === "dictionary" && !isLookedUp(expected)) pending.add(expected.value);
    if (expected.kind !== "record") continue;
    for (const [name, field] of expected.fields) {
      names.add(name);
      pending.add(field);
    }
  }
  return names;
}

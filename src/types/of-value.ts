import { isPresent } from "../../runtime/library/optionals.js";
import { isTask } from "../../runtime/library/tasks.js";
import { isOrdering } from "../../runtime/ordering.js";
import { isSymbolic } from "../../runtime/symbolic/symbolic.js";
import { isDate, isObject } from "../../runtime/values.js";
import { fieldsOf, lengthOf, partsOf, timesWritten } from "./parts.js";
import {
  ANY,
  BOOL,
  DATE,
  DYNAMIC,
  INPUT_LEVEL,
  LONGEST_SPELLED_OUT,
  NUM,
  optionalOf,
  ORDERING,
  presentType,
  sliceOf,
  TASK,
  TEXT,
  tupleOf,
  type TupleType,
  type Type,
} from "./type.js";
import { typeVariable } from "./variables.js";

/** Past these limits a part of a value is `any`, and is checked when it is used. */
const DEEPEST = 32;
const MOST_PARTS = 5_000;

/** The type of a host's value. Whatever has no closer type, a function for one, is `any`. */
export function typeOfValue(
  value: unknown,
  isNumber: (value: unknown) => boolean = () => false,
  opaqueTypeOf: (value: unknown) => Type | undefined = () => undefined,
): Type {
  return new ValueReader(isNumber, opaqueTypeOf).read(value, 0);
}

class ValueReader {
  private readonly seen = new Map<object, Type>();
  private readonly unknowns = new Map<unknown, Type>();
  private readonly sizes = new Map<Type, number>();

  /** `isNumber` tells whether the arithmetic would take a value for a number. */
  constructor(
    private readonly isNumber: (value: unknown) => boolean,
    private readonly opaqueTypeOf: (value: unknown) => Type | undefined,
  ) {}

  read(value: unknown, depth: number): Type {
    if (typeof value === "number" || typeof value === "bigint") return NUM;
    if (typeof value === "boolean") return BOOL;
    if (isOrdering(value)) return ORDERING;
    const opaque = this.opaqueTypeOf(value);
    if (opaque) return opaque;
    // Numeric text may be meant as a decimal, and `{ re, im }` as an object. Their use decides.
    if (this.isNumber(value)) return this.unknown(typeof value);
    if (typeof value === "string") return TEXT;
    if (isDate(value)) return DATE;
    if (isTask(value)) return TASK;
    if (!isPresent(value)) return optionalOf(ANY);
    if (typeof value !== "object" || value === null || depth > DEEPEST) return ANY;
    const known = this.seen.get(value);
    if (known) return known;
    // A value that contains itself meets this entry.
    this.seen.set(value, ANY);
    const type = this.container(value, depth + 1);
    if (this.sizeOf(type) > MOST_PARTS) return ANY;
    this.seen.set(value, type);
    return type;
  }

  private container(value: object, depth: number): Type {
    if (Array.isArray(value)) return this.list(value, depth);
    if (ArrayBuffer.isView(value) && "length" in value && typeof value.length === "number") {
      return sliceOf(NUM, { base: undefined, offset: value.length });
    }
    if (!isObject(value))
      return this.unknown(isSymbolic(value) ? value : Object.getPrototypeOf(value));
    const fields = new Map<string, Type>();
    for (const [name, field] of Object.entries(value)) fields.set(name, this.read(field, depth));
    return { kind: "object", fields };
  }

  /** A class may keep its fields in getters, so its instances get their type from their use. */
  private unknown(key: unknown): Type {
    const type = this.unknowns.get(key) ?? typeVariable(INPUT_LEVEL);
    this.unknowns.set(key, type);
    return type;
  }

  private list(values: readonly unknown[], depth: number): Type {
    const { length } = values;
    let element = length > 0 ? this.read(values[0], depth) : ANY;
    for (let index = 1; index < length && element !== ANY; index++) {
      element = join(element, this.read(values[index], depth));
    }
    const exact = sliceOf(element, { base: undefined, offset: length });
    if (length > LONGEST_SPELLED_OUT) return exact;
    // `[1, true]` is a tuple of two types. Rows that differ stay `any`, so that `map` takes them.
    const types = Array.from(values, (value) => this.read(value, depth));
    const hasGaps = element.kind === "optional" && presentType(element) !== ANY;
    const isRows =
      hasGaps || types.every(({ kind }) => kind === types[0]?.kind && kind !== "primitive");
    const type = isRows && length > 0 ? exact : tupleOf(types);
    return this.sizeOf(type) <= MOST_PARTS ? type : sliceOf(element, DYNAMIC);
  }

  /** How many parts a type has when it is written out. */
  private sizeOf(type: Type): number {
    if (type.kind !== "tuple" && type.kind !== "object") return 1;
    let size = this.sizes.get(type);
    if (size !== undefined) return size;
    size = 1;
    for (const part of partsOf(type)) size += this.sizeOf(part) * timesWritten(type, part);
    this.sizes.set(type, size);
    return size;
  }
}

/** What two types have in common, with `any` where they differ. */
function join(a: Type, b: Type): Type {
  if (a === b) return a;
  if (a.kind === "optional" || b.kind === "optional") {
    const [ours, theirs] = [presentType(a), presentType(b)];
    // An empty value says nothing about the others.
    return optionalOf(ours === ANY ? theirs : theirs === ANY ? ours : join(ours, theirs));
  }
  if (a.kind === "tuple" && b.kind === "tuple") return joinTuples(a, b);
  const [ours, theirs] = [fieldsOf(a), fieldsOf(b)];
  if (!ours || ours.size !== theirs?.size) return ANY;
  let changed: Map<string, Type> | undefined;
  for (const [name, field] of ours) {
    const other = theirs.get(name);
    if (!other) return ANY;
    const joined = join(field, other);
    if (joined !== field) (changed ??= new Map(ours)).set(name, joined);
  }
  return changed ? { kind: "object", fields: changed } : a;
}

function joinTuples(a: TupleType, b: TupleType): Type {
  const [length, other] = [lengthOf(a), lengthOf(b)];
  if (length.base !== other.base || length.offset !== other.offset) return ANY;
  if (a.middle ?? b.middle) return sliceOf([...partsOf(a), ...partsOf(b)].reduce(join), length);
  const elements = a.start.map((element, position) => join(element, b.start[position] ?? ANY));
  const unchanged = elements.every((element, position) => element === a.start[position]);
  return unchanged ? a : tupleOf(elements);
}

import {
  resolve,
  type Bounds,
  type Length,
  LONGEST_SPELLED_OUT,
  resolveLength,
  type TupleType,
  type Type,
  type TypeVariable,
} from "./type.js";

/** The types directly inside a type, including the fields that its bounds ask for. */
export function partsOf(type: Type): Iterable<Type> {
  switch (type.kind) {
    case "primitive":
    case "choice":
    case "any":
      return [];
    case "variable":
    case "dyn":
      return type.bounds.fields?.values() ?? [];
    case "tuple":
      return type.middle ? [...type.start, type.middle.element, ...type.end] : type.start;
    case "optional":
    case "dictionary":
      return [type.value];
    case "object":
      return type.fields.values();
    case "function":
      return [type.parameters, type.result];
  }
}

/** The types of a tuple's elements. That of a slice is there once. */
export function elementsOf(tuple: TupleType): readonly Type[] {
  const { start, middle, end } = tuple;
  return middle && timesWritten(tuple, middle.element) > 0
    ? [...start, middle.element, ...end]
    : [...start, ...end];
}

/** The fields that a value of this type is known to have. */
export function fieldsOf(type: Type): ReadonlyMap<string, Type> | undefined {
  if (type.kind === "object") return type.fields;
  return type.kind === "variable" || type.kind === "dyn" ? type.bounds.fields : undefined;
}

export function mapFields(
  fields: ReadonlyMap<string, Type>,
  change: (type: Type, name: string) => Type,
): Map<string, Type> {
  const changed = new Map<string, Type>();
  for (const [name, type] of fields) changed.set(name, change(type, name));
  return changed;
}

export function mapBounds(bounds: Bounds, change: (type: Type) => Type): TypeVariable["bounds"] {
  return {
    arithmetic: bounds.arithmetic,
    constraints: bounds.constraints,
    fields: bounds.fields && mapFields(bounds.fields, change),
  };
}

export function mapTuple(
  { start, middle, end }: TupleType,
  change: (type: Type) => Type,
  changeLength: (length: Length) => Length,
): TupleType {
  return {
    kind: "tuple",
    start: start.map(change),
    middle: middle && { element: change(middle.element), length: changeLength(middle.length) },
    end: end.map(change),
  };
}

/** The length of the whole tuple. */
export function lengthOf({ start, middle, end }: TupleType): Length {
  if (!middle) return { base: undefined, offset: start.length };
  const { base, offset } = resolveLength(middle.length);
  return { base, offset: start.length + offset + end.length };
}

/** The element at a position, supposing that the tuple has `count` elements. */
export function elementAt(tuple: TupleType, position: number, count: number): Type | undefined {
  if (position >= count) return undefined;
  const inEnd = position - (count - tuple.end.length);
  return tuple.start[position] ?? (inEnd >= 0 ? tuple.end[inEnd] : tuple.middle?.element);
}

/** A short slice of known length is written as a tuple, which repeats its element. */
export function timesWritten(whole: Type, part: Type): number {
  if (whole.kind !== "tuple" || whole.middle?.element !== part) return 1;
  const { base, offset } = resolveLength(whole.middle.length);
  return base || offset > LONGEST_SPELLED_OUT ? 1 : offset;
}

/** The types, and all that they are made of. */
export function typesWithin(types: readonly Type[]): readonly Type[] {
  const found = new Set(types);
  for (const type of found) for (const part of partsOf(resolve(type))) found.add(part);
  return [...found].map(resolve);
}

export type Type =
  | PrimitiveType
  | { readonly kind: "any" }
  | { readonly kind: "dyn"; readonly bounds: Bounds }
  | TypeVariable
  | TupleType
  | { readonly kind: "object"; readonly fields: ReadonlyMap<string, Type> }
  | FunctionType;

export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: "Num" | "Bool" | "Ordering";
}

/** What is required of a type that is otherwise unknown. */
export interface Bounds {
  /** `Ops` implies `Lin`. */
  readonly arithmetic: "Lin" | "Ops" | undefined;
  /** It is an object with at least these fields. */
  readonly fields: ReadonlyMap<string, Type> | undefined;
}

export interface TypeVariable {
  readonly kind: "variable";
  solution: Type | undefined;
  bounds: Bounds;
  /** How many enclosing definitions there were when it was made; decides what is generalised. */
  level: number;
}

/** Tuples and slices alike. Without a middle, `end` is empty. */
export interface TupleType {
  readonly kind: "tuple";
  readonly start: readonly Type[];
  readonly middle: Slice | undefined;
  readonly end: readonly Type[];
}

export interface Slice {
  readonly element: Type;
  readonly length: Length;
}

/** `base + offset`. With no base the length is exactly `offset`. */
export interface Length {
  readonly base: LengthVariable | "dynamic" | undefined;
  readonly offset: number;
}

export interface LengthVariable {
  readonly kind: "length";
  solution: Length | undefined;
  /** `len!`: it may not be dynamic. */
  static: boolean;
  level: number;
}

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: TupleType;
  readonly result: Type;
  /** The variables that each use of the function replaces with fresh ones. */
  readonly generics: readonly (TypeVariable | LengthVariable)[];
}

/** A slice of known length up to this is spelled out as a tuple; a longer one stays a slice. */
const LONGEST_SPELLED_OUT = 256;

/** Looks through solved variables at the top of a type. Call it before reading `kind`. */
export function resolve(type: Type): Type {
  while (type.kind === "variable" && type.solution) type = type.solution;
  return type.kind === "tuple" ? resolveTuple(type) : type;
}

export function resolveTuple(tuple: TupleType): TupleType {
  if (!tuple.middle) return tuple;
  const { element } = tuple.middle;
  const length = resolveLength(tuple.middle.length);
  if (length.base || length.offset > LONGEST_SPELLED_OUT) {
    return length === tuple.middle.length ? tuple : { ...tuple, middle: { element, length } };
  }
  const start = [...tuple.start, ...Array<Type>(length.offset).fill(element), ...tuple.end];
  return { kind: "tuple", start, middle: undefined, end: [] };
}

export function resolveLength(length: Length): Length {
  while (typeof length.base === "object" && length.base.solution) {
    const { base, offset } = length.base.solution;
    length = { base, offset: offset + length.offset };
  }
  return length;
}

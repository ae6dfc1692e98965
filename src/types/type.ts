import type { HostType } from "../../runtime/boundary/opaque.js";
import type { Span } from "../diagnostics/diagnostic.js";

export type Type = Structure & {
  /** The name that `type Name = …;` gave it, for messages. */
  readonly alias?: string;
};

type Structure =
  | PrimitiveType
  | OpaqueType
  | { readonly kind: "any" }
  /** An object fits it without the fields that it `mayLack`: the optional inputs of an imported file. */
  | { readonly kind: "dyn"; readonly bounds: Bounds; readonly mayLack?: ReadonlySet<string> }
  | TypeVariable
  | ChoiceType
  | DictionaryType
  | OptionalType
  | TupleType
  | { readonly kind: "object"; readonly fields: ReadonlyMap<string, Type> }
  | FunctionType;

export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: "Num" | "Bool" | "Text" | "Date" | "Task" | "Ordering";
}

/** A primitive type from the option `types`. */
export interface OpaqueType {
  readonly kind: "primitive";
  readonly name: string;
  readonly host: HostType;
}

/** From the option `constraints`. Its members meet it, and so do tuples and objects of what does. */
export interface Constraint {
  readonly name: string;
  readonly members: readonly (PrimitiveType | OpaqueType)[];
}

/** The names that the host adds to the notation. */
export interface Vocabulary {
  readonly types: ReadonlyMap<string, OpaqueType>;
  readonly constraints: ReadonlyMap<string, Constraint>;
}

/** A `Text` that is one of the `members`. */
export interface ChoiceType {
  readonly kind: "choice";
  readonly members: readonly string[];
}

/** An object whose keys are known only at run time. */
export interface DictionaryType {
  readonly kind: "dictionary";
  readonly value: Type;
}

/** The value, or empty, or a caught error. `resolve` flattens one inside another. */
export interface OptionalType {
  readonly kind: "optional";
  readonly value: Type;
}

/** What is required of a type that is otherwise unknown. */
export interface Bounds {
  /** `Ops` implies `Lin`. */
  readonly arithmetic: "Lin" | "Ops" | undefined;
  /** It is an object with at least these fields. */
  readonly fields: ReadonlyMap<string, Type> | undefined;
  readonly constraints?: readonly Constraint[] | undefined;
}

export interface TypeVariable {
  readonly kind: "variable";
  /** As a declaration wrote it, with its quote. */
  readonly name: string | undefined;
  solution: Type | undefined;
  /** The code that gave it its solution, for messages. */
  origin: Span | undefined;
  /** If its solution is `Text`, the texts that can reach it. Absent if they may be any. */
  texts: Texts | undefined;
  readonly bounds: {
    arithmetic: Bounds["arithmetic"];
    fields: Map<string, Type> | undefined;
    constraints?: Bounds["constraints"];
  };
  /** How many enclosing definitions there were when it was made; decides what is generalised. */
  level: number;
}

/** See texts.ts. */
export interface Texts {
  /** Literals, and the types of other texts. */
  readonly sources: (string | Type)[];
  /** The choices that it was found to fit, and that later sources must fit too. */
  limits?: Set<ChoiceType>;
  /** The choices that it was found not to fit, and why. */
  strangers?: Map<ChoiceType, string | Type>;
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
  readonly name: string | undefined;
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
  /** What each use must meet besides, in terms of the `generics`. */
  readonly obligations?: readonly Obligation[];
}

/** `subject` can be put into a text, or is an object made of the `parts`. See obligations.ts. */
export interface Obligation {
  readonly kind: "printable" | "update";
  readonly span: Span;
  readonly subject: Type;
  readonly parts: readonly Type[];
}

/** The level of inputs. No definition encloses them, so they are never generalised. */
export const INPUT_LEVEL = 0;
/** The level of a function's `generics`, which are copied and never solved. */
export const GENERIC_LEVEL = -1;

export const NUM: PrimitiveType = { kind: "primitive", name: "Num" };
export const BOOL: PrimitiveType = { kind: "primitive", name: "Bool" };
export const ORDERING: PrimitiveType = { kind: "primitive", name: "Ordering" };
export const TEXT: PrimitiveType = { kind: "primitive", name: "Text" };
export const DATE: PrimitiveType = { kind: "primitive", name: "Date" };
export const TASK: PrimitiveType = { kind: "primitive", name: "Task" };
export const PRIMITIVES: readonly PrimitiveType[] = [NUM, BOOL, TEXT, DATE, TASK, ORDERING];
export const ANY: Type = { kind: "any" };
/** The type of something already reported. It fits everything, so one mistake draws one error. */
export const INVALID: Type = { kind: "any" };
/** The type of an unchecked input that is declared to hold a dictionary, so may hold a `Map` for it. */
export const ANY_WITH_MAPS: Type = { kind: "any" };
export const DYNAMIC: Length = { base: "dynamic", offset: 0 };

export function tupleOf(elements: readonly Type[]): TupleType {
  return { kind: "tuple", start: elements, middle: undefined, end: [] };
}

export function optionalOf(value: Type): OptionalType {
  return { kind: "optional", value };
}

/** What a value of the type is when it is there. */
export function presentType(type: Type): Type {
  for (let found = follow(type); found.kind === "optional"; found = follow(type))
    type = found.value;
  return type;
}

export function sliceOf(element: Type, length: Length): TupleType {
  return { kind: "tuple", start: [], middle: { element, length }, end: [] };
}

/** Looks through solved variables, and shortens the way for next time. Slices stay as they are. */
export function follow(type: Type): Type {
  if (type.kind !== "variable" || !type.solution) return type;
  let last = type;
  let found = type.solution;
  while (found.kind === "variable" && found.solution) [last, found] = [found, found.solution];
  for (let link: Type | undefined = type; link !== last && link?.kind === "variable";) {
    const next: Type | undefined = link.solution;
    link.solution = found;
    link.origin = last.origin;
    link.texts = last.texts;
    link = next;
  }
  return found;
}

/** A slice of known length up to this is spelled out as a tuple; a longer one stays a slice. */
export const LONGEST_SPELLED_OUT = 256;

/** Looks through solved variables at the top of a type. Call it before reading `kind`. */
export function resolve(type: Type): Type {
  while (type.kind === "variable" && type.solution) type = type.solution;
  if (type.kind === "optional" && follow(type.value).kind === "optional")
    return optionalOf(presentType(type));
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

/** Nothing is known of it, not even against its being absent. */
export function isUnconstrained(type: Type): boolean {
  return type.kind === "variable" && !asksAnything(type.bounds);
}

export function asksAnything({ arithmetic, fields, constraints }: Bounds): boolean {
  return (arithmetic ?? fields ?? constraints) !== undefined;
}

export function isOpaqueType(type: Type): type is OpaqueType {
  return "host" in type;
}

export function isUnit(type: Type): boolean {
  const resolved = resolve(type);
  return resolved.kind === "tuple" && !resolved.middle && resolved.start.length === 0;
}

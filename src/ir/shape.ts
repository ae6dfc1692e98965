/**
 * What is certain about a value at run time. Shapes flow only from literals, operations and checks,
 * never from annotations, so the back end can trust them even where a type came through `any`.
 */
export type Shape =
  | { readonly kind: ScalarKind | HostKind | "date" | "unknown" | "never" }
  | { readonly kind: "function"; readonly arity: number | undefined }
  | { readonly kind: "tuple"; readonly elements: readonly Shape[]; readonly size: number }
  | { readonly kind: "list"; readonly element: Shape; readonly size: number }
  /** An object whose fields are known only by what they hold. */
  | { readonly kind: "dictionary"; readonly value: Shape; readonly size: number }
  /** The value, or empty, or a caught error. */
  | { readonly kind: "optional"; readonly value: Shape; readonly size: number }
  | ObjectShape;

export interface ObjectShape {
  readonly kind: "object";
  readonly fields: ReadonlyMap<string, Shape>;
  /** It may have more fields than these: those that a host's record `carried` in, or any. */
  readonly open: false | "carried" | "unknown";
  readonly size: number;
}

/** `native` is a JavaScript value that the program never sees and nobody changes, such as a count. */
type ScalarKind = "number" | "boolean" | "text" | "task" | "ordering" | "native";

/**
 * Memory that the host can change whenever it has control. A `host` value came from it, so reading
 * one is an effect. A `released` value is on its way to it, and nothing may read that any more.
 */
type HostKind = "host" | "released";

export const UNKNOWN: Shape = { kind: "unknown" };
/** No value has it: the elements of `()`, or the result of code that does not return. */
export const NEVER: Shape = { kind: "never" };
export const NUMBER: Shape = { kind: "number" };
export const BOOLEAN: Shape = { kind: "boolean" };
export const ORDERING: Shape = { kind: "ordering" };
export const TEXT: Shape = { kind: "text" };
export const DATE: Shape = { kind: "date" };
export const TASK: Shape = { kind: "task" };
export const ABSENT: Shape = { kind: "optional", value: NEVER, size: 2 };
export const NATIVE: Shape = { kind: "native" };
export const HOST: Shape = { kind: "host" };
export const RELEASED: Shape = { kind: "released" };
export const FUNCTION: Shape = { kind: "function", arity: undefined };
export const UNIT: Shape = { kind: "tuple", elements: [], size: 1 };
export const LIST: Shape = { kind: "list", element: UNKNOWN, size: 2 };

/** Larger shapes are blurred, so that `t = (t, t)` on each line cannot make any pass slow. */
export const LARGEST_SHAPE = 128;
const LARGEST_ROW = LARGEST_SHAPE / 2;

export function sizeOf(shape: Shape): number {
  return "size" in shape ? shape.size : 1;
}

function totalSize(shapes: Iterable<Shape>): number {
  let size = 1;
  for (const shape of shapes) size += sizeOf(shape);
  return size;
}

function outline(shape: Shape): Shape {
  if (isObjectLike(shape) || shape.kind === "optional") return UNKNOWN;
  return isTupleLike(shape) ? LIST : shape;
}

export function tupleShape(elements: readonly Shape[]): Shape {
  const size = totalSize(elements);
  if (size > LARGEST_SHAPE) return listShape(elements.reduce(join));
  return { kind: "tuple", elements, size };
}

export function listShape(element: Shape): Shape {
  if (sizeOf(element) >= LARGEST_SHAPE) element = outline(element);
  return { kind: "list", element, size: 1 + sizeOf(element) };
}

export function objectShape(
  entries: Iterable<readonly [string, Shape]>,
  open: ObjectShape["open"] = false,
): Shape {
  const fields = new Map(entries);
  if (totalSize(fields.values()) > LARGEST_SHAPE) {
    // The rows of a table are alike, and one small shape can stand for them all.
    const shared = [...fields.values()].reduce(join);
    const isTable = shared.kind !== "unknown" && sizeOf(shared) <= LARGEST_ROW;
    for (const [name, shape] of fields)
      fields.set(name, isTable && sizeOf(shape) > 1 ? shared : outline(shape));
  }
  return { kind: "object", fields, open, size: totalSize(fields.values()) };
}

export function dictionaryShape(value: Shape): Shape {
  if (sizeOf(value) >= LARGEST_SHAPE) value = outline(value);
  return { kind: "dictionary", value, size: 1 + sizeOf(value) };
}

export function optionalShape(value: Shape): Shape {
  if (value.kind === "optional" || value.kind === "unknown") return value;
  return { kind: "optional", value, size: 1 + sizeOf(value) };
}

/** The shape of a value that is known not to be absent. */
export function presentShape(shape: Shape): Shape {
  return shape.kind === "optional" ? shape.value : shape;
}

export function isTupleLike(shape: Shape): boolean {
  return shape.kind === "tuple" || shape.kind === "list";
}

export function isObjectLike(shape: Shape): boolean {
  return shape.kind === "object" || shape.kind === "dictionary";
}

const SCALARS: ReadonlySet<Shape["kind"]> = new Set([
  "number",
  "boolean",
  "text",
  "task",
  "ordering",
  "native",
  "never",
]);

/** It holds no other value, so there is nothing in it to share or to copy. */
export function isScalar(shape: Shape): boolean {
  return SCALARS.has(shape.kind);
}

/** It is known all the way down and holds no function, or so but for its fields that were `carried`. */
export function isPlainData(shape: Shape, butFor?: "carried"): boolean {
  const isPlain = (part: Shape): boolean => isPlainData(part, butFor);
  switch (shape.kind) {
    case "tuple":
      return shape.elements.every(isPlain);
    case "list":
      return isPlain(shape.element);
    case "object":
      return (!shape.open || shape.open === butFor) && [...shape.fields.values()].every(isPlain);
    case "dictionary":
    case "optional":
      return isPlain(shape.value);
    default:
      return isScalar(shape) || shape.kind === "date";
  }
}

/** The shape of any one element. */
export function elementShape(shape: Shape): Shape {
  if (shape.kind === "list") return shape.element;
  if (shape.kind === "tuple") return shape.elements.reduce(join, NEVER);
  return shape.kind === "never" || shape.kind === "host" ? shape : UNKNOWN;
}

/** The shape of any one field. */
export function entryShape(shape: Shape): Shape {
  if (shape.kind === "dictionary") return shape.value;
  if (shape.kind === "object" && !shape.open) return [...shape.fields.values()].reduce(join, NEVER);
  return shape.kind === "never" ? shape : UNKNOWN;
}

/** The most precise shape that covers both. */
export function join(a: Shape, b: Shape): Shape {
  if (fits(b, a)) return a;
  if (fits(a, b)) return b;
  if (a.kind === "optional" || b.kind === "optional")
    return optionalShape(join(presentShape(a), presentShape(b)));
  if (a.kind === "tuple" && b.kind === "tuple" && a.elements.length === b.elements.length) {
    return tupleShape(a.elements.map((shape, i) => join(shape, b.elements[i] ?? NEVER)));
  }
  if (isTupleLike(a) && isTupleLike(b)) return listShape(join(elementShape(a), elementShape(b)));
  if (a.kind === "object" && b.kind === "object") {
    const shared = [...a.fields].flatMap(([name, shape]) => {
      const other = b.fields.get(name);
      return other ? [[name, join(shape, other)] as const] : [];
    });
    const differ = shared.length < Math.max(a.fields.size, b.fields.size);
    return objectShape(shared, differ || b.open === "unknown" ? "unknown" : a.open || b.open);
  }
  if (isObjectLike(a) && isObjectLike(b))
    return dictionaryShape(join(entryShape(a), entryShape(b)));
  return a.kind === "function" && b.kind === "function" ? FUNCTION : UNKNOWN;
}

/** Every value of `shape` is also one of `wider`. */
export function fits(shape: Shape, wider: Shape): boolean {
  if (shape === wider || shape.kind === "never") return true;
  switch (wider.kind) {
    case "unknown":
      return true;
    case "optional":
      return fits(presentShape(shape), wider.value);
    case "function":
      return shape.kind === "function" && (wider.arity ?? shape.arity) === shape.arity;
    case "tuple":
      return (
        shape.kind === "tuple" &&
        shape.elements.length === wider.elements.length &&
        shape.elements.every((element, i) => fits(element, wider.elements[i] ?? NEVER))
      );
    case "list":
      if (shape.kind === "tuple") return shape.elements.every((e) => fits(e, wider.element));
      return shape.kind === "list" && fits(shape.element, wider.element);
    case "dictionary":
      return isObjectLike(shape) && fits(entryShape(shape), wider.value);
    case "object":
      return (
        shape.kind === "object" &&
        (wider.open === "unknown" ||
          ((!shape.open || shape.open === wider.open) &&
            shape.fields.size === wider.fields.size)) &&
        [...wider.fields].every(([name, field]) => {
          const own = shape.fields.get(name);
          return own !== undefined && fits(own, field);
        })
      );
    default:
      return shape.kind === wider.kind;
  }
}

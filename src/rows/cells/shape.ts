// A *shape* is as much of a type as reading a cell needs, as plain data that a worker can be sent.
import type { Analysis } from "../../driver/analyse.js";
import { resolve, type Type } from "../../types/type.js";
import type { DateOrder } from "./dates.js";

export type Shape =
  | { readonly kind: "bool" }
  | { readonly kind: "number"; readonly isGuessed?: boolean }
  /** The rule does not say, so the first rows do. Those of one type variable are one object. */
  | { readonly kind: "unknown" }
  | { readonly kind: "text"; readonly mayBeEmpty?: boolean }
  | { readonly kind: "date"; readonly order?: DateOrder | undefined }
  | { readonly kind: "choice"; readonly members: readonly string[] }
  | { readonly kind: "optional"; readonly value: Shape }
  | { readonly kind: "list" | "dictionary"; readonly element: Shape }
  | { readonly kind: "tuple"; readonly elements: readonly Shape[] }
  | RecordShape;

export interface RecordShape {
  readonly kind: "record";
  readonly fields: ReadonlyMap<string, Shape>;
  /** The rule may pass on fields that it does not read. */
  readonly isOpen?: boolean;
}

export const UNKNOWN: Shape = { kind: "unknown" };

const PRIMITIVES: Readonly<Record<string, Shape>> = {
  Num: { kind: "number" },
  Bool: { kind: "bool" },
  Text: { kind: "text" },
  Date: { kind: "date" },
};

const unknowns = new WeakMap<Type, Shape>();

export function shapeOf(unresolved: Type | undefined): Shape {
  const type = unresolved && resolve(unresolved);
  switch (type?.kind) {
    case "primitive":
      return PRIMITIVES[type.name] ?? UNKNOWN;
    case "choice":
      return { kind: "choice", members: type.members };
    case "optional":
      return { kind: "optional", value: shapeOf(type.value) };
    case "dictionary":
      return { kind: "dictionary", element: shapeOf(type.value) };
    case "object":
      return recordOf(type.fields, false);
    case "tuple":
      if (!type.middle) return { kind: "tuple", elements: type.start.map(shapeOf) };
      return { kind: "list", element: shapeOf(type.middle.element) };
    case "variable":
    case "dyn":
      if (type.bounds.fields) return recordOf(type.bounds.fields, true);
      if (type.bounds.arithmetic) return { kind: "number" };
      if (!unknowns.has(type)) unknowns.set(type, { kind: "unknown" });
      return unknowns.get(type) ?? UNKNOWN;
    default:
      return UNKNOWN;
  }
}

function recordOf(types: ReadonlyMap<string, Type>, isOpen: boolean): RecordShape {
  const fields = new Map(Array.from(types, ([name, type]) => [name, shapeOf(type)]));
  return { kind: "record", fields, isOpen };
}

/** What it is when it is there. */
export function present(shape: Shape): Shape {
  return shape.kind === "optional" ? shape.value : shape;
}

export function inputShapes({ program, typing, declared }: Analysis): Map<string, Shape> {
  const types = typing?.inputs ?? declared;
  return new Map(program?.inputs.map((input) => [input.name, shapeOf(types?.get(input))]));
}

// A tuple or object that crosses a loop's turn or leaves a branch travels as its separate parts.
import { box, unbox } from "../../ir/boxing.js";
import { type Atom, at } from "../../ir/ir.js";
import type { Operation } from "../../ir/operation.js";
import { NATIVE, type Shape, sizeOf } from "../../ir/shape.js";
import type { Specialiser } from "./specialiser.js";

const LARGEST_SPLIT = 48;

interface Structure {
  readonly build: Operation;
  readonly parts: readonly { readonly read: Operation; readonly shape: Shape }[];
}

/** How to take a value of this shape apart and put it together again, if it is small enough. */
export function structureOf(shape: Shape): Structure | undefined {
  if (sizeOf(shape) > LARGEST_SPLIT) return undefined;
  if (shape.kind === "tuple") {
    const parts = shape.elements.map((element, position) => ({
      read: { kind: "element", position, certain: true } as const,
      shape: element,
    }));
    return { build: { kind: "tuple" }, parts };
  }
  if (shape.kind !== "object" || shape.open) return undefined;
  const parts = Array.from(shape.fields, ([name, field]) => ({
    read: { kind: "field", name } as const,
    shape: field,
  }));
  return { build: { kind: "object", names: [...shape.fields.keys()] }, parts };
}

function layoutOf({ arithmetic }: Specialiser, shape: Shape): Structure | undefined {
  const boxing = shape.kind === "number" ? arithmetic.unboxed : undefined;
  if (!boxing) return structureOf(shape);
  return {
    build: box(boxing),
    parts: boxing.parts.map((_, position) => ({ read: unbox(boxing, position), shape: NATIVE })),
  };
}

export function leavesOf(specialiser: Specialiser, shape: Shape): readonly Shape[] {
  return (
    layoutOf(specialiser, shape)?.parts.flatMap((part) => leavesOf(specialiser, part.shape)) ?? [
      shape,
    ]
  );
}

export function split(specialiser: Specialiser, shape: Shape, value: Atom): readonly Atom[] {
  return (
    layoutOf(specialiser, shape)?.parts.flatMap((part) =>
      split(specialiser, part.shape, specialiser.compute(part.read, [value], undefined)),
    ) ?? [value]
  );
}

export function assemble(specialiser: Specialiser, whole: Shape, leaves: readonly Atom[]): Atom {
  let next = 0;
  const build = (shape: Shape): Atom => {
    const structure = layoutOf(specialiser, shape);
    if (!structure) return at(leaves, next++);
    const parts = structure.parts.map((part) => build(part.shape));
    return specialiser.compute(structure.build, parts, undefined);
  };
  return build(whole);
}

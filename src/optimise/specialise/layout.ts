// A value that crosses a loop's turn or leaves a branch travels as its separate parts, its leaves.
// An optional one travels as whether it is present, the leaves of its value, and its absence.
import type { Arithmetic } from "../../ir/arithmetic.js";
import { box, BOXED_DATE, type Boxing, unbox } from "../../ir/boxing.js";
import { type Atom, at, constant, FALSE } from "../../ir/ir.js";
import type { Operation } from "../../ir/operation.js";
import { ABSENCE, EMPTY, IS_PRESENT, VALUE } from "../../ir/select-optional.js";
import { ABSENT, BOOLEAN, NATIVE, type Shape, sizeOf, TEXT } from "../../ir/shape.js";
import type { Specialiser } from "./specialiser.js";

const LARGEST_SPLIT = 48;

interface Structure {
  readonly build: Operation;
  readonly parts: readonly { readonly read: Operation; readonly shape: Shape }[];
}

/** How to take a tuple or an object apart and put it together again, if it is small enough. */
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

function structureOfBox(boxing: Boxing): Structure {
  const parts = boxing.parts.map((_, position) => ({
    read: unbox(boxing, position),
    shape: NATIVE,
  }));
  return { build: box(boxing), parts };
}

function layoutOf(arithmetic: Arithmetic, shape: Shape): Structure | undefined {
  switch (shape.kind) {
    case "date":
      return structureOfBox(BOXED_DATE);
    case "number":
      return arithmetic.unboxed && structureOfBox(arithmetic.unboxed);
    case "optional": {
      const { value } = shape;
      if (!leavesOf(arithmetic, value).every((leaf) => placeholder(arithmetic, leaf)))
        return undefined;
      const parts = [
        { read: IS_PRESENT, shape: BOOLEAN },
        { read: VALUE, shape: value },
        { read: ABSENCE, shape: ABSENT },
      ];
      return { build: { kind: "optional" }, parts };
    }
    default:
      return structureOf(shape);
  }
}

/** What a leaf of an absent value holds. */
function placeholder(arithmetic: Arithmetic, leaf: Shape): Atom | undefined {
  switch (leaf.kind) {
    case "number": {
      const zero = arithmetic.family === "custom" ? undefined : arithmetic.literal("0");
      return zero?.kind === "constant" ? zero : undefined;
    }
    case "native":
      return constant(0, NATIVE);
    case "text":
      return constant("", TEXT);
    case "boolean":
      return FALSE;
    case "optional":
      return EMPTY;
    default:
      return undefined;
  }
}

export function leavesOf(arithmetic: Arithmetic, shape: Shape): readonly Shape[] {
  return (
    layoutOf(arithmetic, shape)?.parts.flatMap((part) => leavesOf(arithmetic, part.shape)) ?? [
      shape,
    ]
  );
}

export function split(specialiser: Specialiser, shape: Shape, value: Atom): readonly Atom[] {
  const { arithmetic } = specialiser;
  const structure = layoutOf(arithmetic, shape);
  if (!structure) return [value];
  if (value.shape.kind === "never") return leavesOf(arithmetic, shape).map(() => value);
  if (shape.kind === "optional") return splitOptional(specialiser, shape.value, value);
  return structure.parts.flatMap((part) =>
    split(specialiser, part.shape, specialiser.compute(part.read, [value], undefined)),
  );
}

function splitOptional(specialiser: Specialiser, shape: Shape, optional: Atom): readonly Atom[] {
  const { arithmetic, aggregates } = specialiser;
  const read = (part: Operation): Atom => specialiser.compute(part, [optional], undefined);
  const present = read(IS_PRESENT);
  const leaves = (): readonly Atom[] => split(specialiser, shape, read(VALUE));
  if (aggregates.get(optional)?.operation.kind === "optional")
    return [present, ...leaves(), read(ABSENCE)];

  const ifPresent = (): readonly Atom[] => [...leaves(), EMPTY];
  const ifAbsent = (): readonly Atom[] => [
    ...leavesOf(arithmetic, shape).flatMap((leaf) => placeholder(arithmetic, leaf) ?? []),
    read(ABSENCE),
  ];
  if (present.kind === "constant") return [present, ...(present.value ? ifPresent() : ifAbsent())];
  return [
    present,
    ...specialiser.branch(present, specialiser.block(ifPresent), specialiser.block(ifAbsent)),
  ];
}

export function assemble(specialiser: Specialiser, whole: Shape, leaves: readonly Atom[]): Atom {
  let next = 0;
  const build = (shape: Shape): Atom => {
    const structure = layoutOf(specialiser.arithmetic, shape);
    if (!structure) return at(leaves, next++);
    const parts = structure.parts.map((part) => build(part.shape));
    return specialiser.compute(structure.build, parts, undefined);
  };
  return build(whole);
}

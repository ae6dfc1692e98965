// Operators on tuples and objects of known shape become operators on their parts.
import { elementsOf, type Expander } from "../../ir/expander.js";
import { type Atom, at, FALSE, TRUE } from "../../ir/ir.js";
import type { Operation } from "../../ir/operation.js";
import { ELEMENT_AT } from "../../ir/select-access.js";
import { isTupleLike, type Shape } from "../../ir/shape.js";
import { structureOf } from "./layout.js";

export function broadcast(
  expander: Expander,
  operation: Operation,
  operands: readonly Atom[],
): Atom | undefined {
  const { compute } = expander;
  const containers = operands.filter(({ shape }) => shape.kind !== "number");
  const [first, second] = [at(containers, 0), containers[1]];
  const apply = (partOf: (container: Atom) => Atom): Atom =>
    compute(operation, ...operands.map((one) => (one.shape.kind === "number" ? one : partOf(one))));

  const structure = structureOf(first.shape);
  if (structure && (!second || haveSameParts(first.shape, second.shape))) {
    const { build, parts } = structure;
    // In the order of the runtime's helper, so that the same part fails first.
    const ordered = parts.toSorted(({ read: one }, { read: other }) =>
      one.kind === "field" && other.kind === "field" ? (one.name < other.name ? -1 : 1) : 0,
    );
    const results = new Map(
      ordered.map((part) => [part, apply((whole) => compute(part.read, whole))]),
    );
    return compute(build, ...parts.flatMap((part) => results.get(part) ?? []));
  }
  if (!containers.every(({ shape }) => isTupleLike(shape))) return undefined;
  if (!second || second === first)
    return expander.collect(elementsOf(first), (item) => apply(() => item));

  return expander.collect(expander.inStep(first, second), (position) =>
    apply((list) => compute(ELEMENT_AT, list, position)),
  );
}

function haveSameParts(left: Shape, right: Shape): boolean {
  if (left.kind === "tuple") {
    return right.kind === "tuple" && left.elements.length === right.elements.length;
  }
  return (
    left.kind === "object" &&
    right.kind === "object" &&
    !right.open &&
    left.fields.size === right.fields.size &&
    [...left.fields.keys()].every((name) => right.fields.has(name))
  );
}

export function compareParts(expander: Expander, left: Atom, right: Atom): Atom | undefined {
  const { compute } = expander;
  const structure = structureOf(left.shape);
  if (structure && haveSameParts(left.shape, right.shape)) {
    return structure.parts.reduce<Atom>(
      (soFar, { read }) =>
        expander.branch(
          soFar,
          () => compute({ kind: "equal" }, compute(read, left), compute(read, right)),
          () => FALSE,
        ),
      TRUE,
    );
  }
  const sides = [left, right];
  const isEmpty = ({ shape }: Atom): boolean => shape.kind === "tuple" && !shape.elements.length;
  if (!sides.every(({ shape }) => isTupleLike(shape)) || !sides.some(isEmpty)) return undefined;
  return compute({ kind: "equal" }, ...sides.map((side) => compute({ kind: "length" }, side)));
}

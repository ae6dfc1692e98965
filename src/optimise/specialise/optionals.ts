// Questions about an optional value that its shape, or the way in which it was built, can answer.
import type { Expander } from "../../ir/expander.js";
import { type Atom, FALSE, TRUE } from "../../ir/ir.js";
import type { Operation } from "../../ir/operation.js";
import { ABSENCE, EMPTY, IS_EMPTY, IS_PRESENT } from "../../ir/select-optional.js";
import { isScalar, presentShape, type Shape } from "../../ir/shape.js";
import type { Aggregates } from "../aggregates.js";

/** Whether the shape alone tells if the value is present. */
export function isDecided(shape: Shape): boolean {
  if (shape.kind === "optional") return shape.value.kind === "never";
  return shape.kind !== "unknown" && shape.kind !== "host";
}

export function unwrap(
  { branch, compute }: Expander,
  aggregates: Aggregates,
  operation: Extract<Operation, { kind: "unwrap" }>,
  optional: Atom,
): Atom | undefined {
  const { shape } = optional;
  const { part } = operation;
  if (isDecided(shape)) {
    const present = shape.kind !== "optional";
    if (part === "present") return present ? TRUE : FALSE;
    if (part !== "empty") return optional;
    return present ? FALSE : optional === EMPTY ? TRUE : undefined;
  }
  if (part !== "empty") return aggregates.project(operation, [optional]);
  // Asked by way of its parts, a value that would take memory need not be made, even after fusion.
  const hasParts =
    shape.kind === "optional" &&
    (aggregates.get(optional) !== undefined || !isScalar(presentShape(shape)));
  if (!hasParts) return undefined;
  return branch(
    compute(IS_PRESENT, optional),
    () => FALSE,
    () => compute(IS_EMPTY, compute(ABSENCE, optional)),
  );
}

// Where even a number is not fit for the host as it is, a result is rebuilt around its numbers. Done
// in ordinary IR, that fuses with the code that made the result.
import { genericHelper } from "../../estree/code.js";
import { WALKS } from "../../ir/cost.js";
import { elementsOf, type Expander } from "../../ir/expander.js";
import type { Atom } from "../../ir/ir.js";
import { type Instruction, intrinsic, PURE, RECURSES } from "../../ir/operation.js";
import { ABSENCE, IS_PRESENT, VALUE } from "../../ir/select-optional.js";
import { isPlainData, RELEASED, type Shape } from "../../ir/shape.js";

const BY_RUNTIME: Instruction = {
  result: RELEASED,
  effects: RECURSES,
  code: genericHelper("release"),
  cost: WALKS,
};

export const RELEASE_NUMBERS = intrinsic(
  BY_RUNTIME,
  // The runtime copies a shared list once. A loop in a loop would copy it each time that it appears.
  (expander, value) =>
    isPlainData(value.shape) && listDepth(value.shape) < 2 ? rebuild(expander, value) : undefined,
);

function rebuild(expander: Expander, value: Atom): Atom {
  const { arithmetic, branch, compute, part } = expander;
  const { shape } = value;
  switch (shape.kind) {
    case "number":
      return arithmetic.release
        ? compute(intrinsic({ result: RELEASED, effects: PURE, code: arithmetic.release }), value)
        : value;
    case "tuple":
      return compute(
        { kind: "tuple" },
        ...shape.elements.map((_, position) => rebuild(expander, part(value, position))),
      );
    case "object": {
      const names = [...shape.fields.keys()];
      const fields = names.map((name) =>
        rebuild(expander, compute({ kind: "field", name }, value)),
      );
      return compute({ kind: "object", names }, ...fields);
    }
    case "list":
      return expander.collect(elementsOf(value), (item) => rebuild(expander, item));
    case "dictionary":
      return compute(intrinsic(BY_RUNTIME), value);
    case "optional":
      return branch(
        compute(IS_PRESENT, value),
        () => rebuild(expander, compute(VALUE, value)),
        () => compute(ABSENCE, value),
      );
    default:
      return compute({ kind: "release", last: false }, value);
  }
}

function listDepth(shape: Shape): number {
  switch (shape.kind) {
    case "list":
      return 1 + listDepth(shape.element);
    case "tuple":
      return Math.max(0, ...shape.elements.map(listDepth));
    case "object":
      return Math.max(0, ...Array.from(shape.fields.values(), listDepth));
    case "optional":
      return listDepth(shape.value);
    default:
      return 0;
  }
}

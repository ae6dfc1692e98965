// An optional value is the value itself, or `null`, or a caught error.
import * as b from "../estree/builders.js";
import { type Code, helper, unchanged } from "../estree/code.js";
import type { Arithmetic } from "./arithmetic.js";
import { type Atom, at, constant } from "./ir.js";
import { type Instruction, type Operation, PURE } from "./operation.js";
import { ABSENT, BOOLEAN, optionalShape, presentShape, type Shape } from "./shape.js";

export const EMPTY = constant(null, ABSENT);

export const IS_PRESENT: Operation = { kind: "unwrap", part: "present" };
export const IS_EMPTY: Operation = { kind: "unwrap", part: "empty" };
/** These two are for where `IS_PRESENT` has shown which it is. */
export const VALUE: Operation = { kind: "unwrap", part: "value" };
export const ABSENCE: Operation = { kind: "unwrap", part: "absence" };

export function selectOptional(
  operation: Extract<Operation, { kind: "optional" | "unwrap" }>,
  operands: readonly Atom[],
  arithmetic: Arithmetic,
): Instruction {
  const common = { effects: PURE, onlyMoves: true };
  if (operation.kind === "optional") {
    const code: Code = (_, present, value, absence) => b.conditional(present, value, absence);
    return { ...common, result: optionalShape(at(operands, 1).shape), code, choosesOperand: true };
  }
  const narrowing = { ...common, code: unchanged, guarded: true };
  switch (operation.part) {
    case "present": {
      const type = nativeTypeOf(presentShape(at(operands, 0).shape), arithmetic);
      const code: Code = type ? (_, value) => b.hasType(value, type) : helper("isPresent");
      return { ...common, result: BOOLEAN, code, hint: "present" };
    }
    case "empty":
      return {
        ...common,
        result: BOOLEAN,
        code: (_, value) => b.binary(value, "===", b.literal(null)),
      };
    case "value":
      return { ...narrowing, result: presentShape(at(operands, 0).shape) };
    case "absence":
      return { ...narrowing, result: ABSENT };
  }
}

/** What `typeof` says of every value of the shape, and of nothing absent. */
function nativeTypeOf({ kind }: Shape, { hostType }: Arithmetic): string | undefined {
  if (kind === "number") return hostType;
  return kind === "text" ? "string" : kind === "boolean" ? kind : undefined;
}

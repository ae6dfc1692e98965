// What can be said of an operation without carrying it out.
import { isDate } from "../values.js";
import {
  type Dialect,
  type Form,
  hasForm,
  isCallback,
  isSymbolic,
  type Primitive,
} from "./symbolic.js";

export function primitiveOf(value: unknown, { numbers }: Dialect): Primitive {
  if (isSymbolic(value)) return value.facts.type;
  if (typeof value === "boolean") return "Bool";
  if (typeof value === "string") return "Text";
  if (isDate(value)) return "Date";
  return numbers.isNumber(value) ? "Num" : undefined;
}

export function isArithmetic(operator: string): boolean {
  return "+-*/%^".includes(operator);
}

export function factsOf(
  form: Form,
  operands: readonly unknown[],
  dialect: Dialect,
): { type: Primitive; hasEffects: boolean } {
  const untyped = dialect.types !== "strict";
  const types = operands.map((operand) => primitiveOf(operand, dialect));
  const numeric = types.every((type) => type === "Num");
  const mayAskHost = !!dialect.numbers.hostTypes?.equalityFails && types.includes(undefined);
  const arithmetic = (): { type: Primitive; hasEffects: boolean } => ({
    type: numeric ? "Num" : types.find((type) => type === "Text"),
    hasEffects: !dialect.numbers.neverFails || (untyped && !numeric),
  });
  switch (form.kind) {
    case "binary":
      if (isArithmetic(form.operator)) return arithmetic();
      if (form.operator === "==" || form.operator === "!=")
        return {
          type: "Bool",
          hasEffects: mayAskHost,
        };
      return { type: "Bool", hasEffects: !dialect.numbers.compare || (untyped && !numeric) };
    case "unary":
      if (form.operator === "-") return arithmetic();
      return { type: untyped ? types[0] : "Bool", hasEffects: untyped && types[0] !== "Bool" };
    case "field":
    case "element":
    case "unpack":
    case "update":
      return { type: undefined, hasEffects: untyped };
    case "index":
    case "call":
      return { type: undefined, hasEffects: true };
    case "builtin": {
      const { neverFails, resultType, needsKnown } = form.builtin;
      const callbackHasEffects = operands.some(
        (operand, i) => isCallback(needsKnown[i]) && callHasEffects(operand),
      );
      return {
        type: resultType,
        hasEffects: !neverFails || untyped || mayAskHost || callbackHasEffects,
      };
    }
    case "branch": {
      const type = types[1] === types[2] ? types[1] : undefined;
      return {
        type,
        hasEffects: (untyped && types[0] !== "Bool") || operands.slice(1).some(blockHasEffects),
      };
    }
    case "if present": {
      // In `x ?? 0`, the types say that `x` is a number where it is present.
      const unwraps =
        hasForm(operands[1], "block") && hasForm(operands[1].operands.at(-1), "present");
      const type = unwraps && !untyped ? types[2] : types[1] === types[2] ? types[1] : undefined;
      return { type, hasEffects: operands.slice(1).some(blockHasEffects) };
    }
    case "interpolation":
      return { type: "Text", hasEffects: untyped && types.includes(undefined) };
    case "logical":
      return {
        type: "Bool",
        hasEffects:
          (untyped && types.some((type) => type !== "Bool")) || blockHasEffects(operands[1]),
      };
    case "block":
      return { type: form.fails ? undefined : types.at(-1), hasEffects: false };
    default:
      return { type: undefined, hasEffects: false };
  }
}

function blockHasEffects(block: unknown): boolean {
  return isSymbolic(block) && block.facts.hasEffects === true;
}

function callHasEffects(callee: unknown): boolean {
  return !hasForm(callee, "lambda") || blockHasEffects(callee.operands[0]);
}

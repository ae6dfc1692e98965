// Writes the user's own code into a hint. Whatever is long or rare becomes `…`.
import type { Binary, Expression } from "../names/tree.js";
import { printFieldName } from "./print.js";

const DEEPEST = 4;

const TIGHTNESS: Partial<Record<Binary["operator"], number>> = {
  "+": 1,
  "-": 1,
  "*": 2,
  "/": 2,
  "%": 2,
  "^": 3,
};

export function isArithmetic(expression: Expression): boolean {
  if (expression.kind === "unary") return expression.operator === "-";
  return expression.kind === "binary" && expression.operator in TIGHTNESS;
}

/** `instead` holds the text for parts that the hint changes. */
export function spell(
  expression: Expression,
  instead: ReadonlyMap<Expression, string> = new Map(),
  depth = 0,
): string {
  const changed = instead.get(expression);
  if (changed !== undefined) return changed;
  if (depth > DEEPEST) return "…";
  const operand = (part: Expression, tightness = Infinity): string => {
    const text = spell(part, instead, depth + 1);
    const isLoose = part.kind === "binary" && (TIGHTNESS[part.operator] ?? 0) < tightness;
    return isLoose ? `(${text})` : text;
  };
  switch (expression.kind) {
    case "local":
      return expression.local.name;
    case "input":
      return expression.input.name;
    case "number":
      return expression.text;
    case "text":
      return /^[\w .:+-]{0,40}$/.test(expression.value) ? `"${expression.value}"` : "…";
    case "field":
      return `${operand(expression.subject)}.${printFieldName(expression.name)}`;
    case "index":
      return `${operand(expression.subject)}[${operand(expression.index, 0)}]`;
    case "unary":
      return expression.operator + operand(expression.operand);
    case "binary": {
      const { left, operator, right } = expression;
      const tightness = TIGHTNESS[operator] ?? 0;
      return `${operand(left, tightness)} ${operator} ${operand(right, tightness + 1)}`;
    }
    default:
      return "…";
  }
}

// The binary operators: how tightly they bind, and which combinations mislead.
import { spanning } from "../diagnostics/diagnostic.js";
import type { Cursor } from "./cursor.js";
import { foreign } from "./habits.js";
import type { BinaryOperator, Expression } from "./tree.js";

type Operator = BinaryOperator | "??";

const COMPARISON = 3;

// prettier-ignore
export const STRENGTH: Readonly<Record<Operator, number>> = {
  "||": 1,
  "&&": 2,
  "==": COMPARISON, "!=": COMPARISON, "<": COMPARISON, "<=": COMPARISON, ">": COMPARISON, ">=": COMPARISON,
  "??": 4,
  "+": 5, "-": 5,
  "*": 6, "/": 6, "%": 6,
  "^": 7,
};

// prettier-ignore
const SPELLINGS: ReadonlyMap<string, Operator> = new Map([
  ...(Object.keys(STRENGTH) as Operator[]).map((operator) => [operator, operator] as const),
  ["**", "^"], ["===", "=="], ["!==", "!="], ["<>", "!="], ["mod", "%"],
  ["and", "&&"], ["AND", "&&"], ["&", "&&"], ["or", "||"], ["OR", "||"],
]);

/** Advice for the spellings that the nearest operator does not always replace. */
const OTHER_MEANINGS: ReadonlyMap<string, string> = new Map([
  ["mod", "Write `mod(a, b)`, or `a % b` for a remainder with the sign of `a`."],
  ["&", "Write `&&` for conditions, `+` to join texts, or `bit_and(a, b)` for bits."],
]);

/** The operator at the cursor, even if it is spelt as in another language. */
export function peekOperator(cursor: Cursor): Operator | undefined {
  if (cursor.atDouble("|")) return "||";
  if (cursor.atDouble("?")) return "??";
  return cursor.at("text") ? undefined : SPELLINGS.get(cursor.token.text);
}

export function takeOperator(cursor: Cursor, operator: Operator): void {
  const { kind, text, span } = cursor.advance();
  if (kind === "|" || kind === "?") {
    cursor.advance();
  } else if (text !== operator) {
    const problem = foreign(span, `\`${text}\` is not an operator`, operator);
    cursor.reporter.error({ ...problem, help: OTHER_MEANINGS.get(text) ?? problem.help });
  }
}

export function combine(
  cursor: Cursor,
  operator: Operator,
  left: Expression,
  right: Expression,
): Expression {
  const span = cursor.spanFrom(left.span);
  if (operator === "??") return { kind: "fallback", left, right, span };
  if (operator === "^") warnOfAmbiguity(cursor, left, right);
  if (STRENGTH[operator] === COMPARISON && isComparison(left)) {
    const [first, middle] = [cursor.excerpt(left.span), cursor.excerpt(left.right.span)];
    const second = `${middle} ${operator} ${cursor.excerpt(right.span)}`;
    cursor.reporter.error({
      code: "ChainedComparison",
      message: "Comparisons do not chain",
      span,
      help: `Write \`${first} && ${second}\`, or put one comparison in parentheses.`,
    });
    return { kind: "invalid", span };
  }
  return { kind: "binary", operator, left, right, span };
}

function isComparison(node: Expression): node is Extract<Expression, { kind: "binary" }> {
  return node.kind === "binary" && STRENGTH[node.operator] === COMPARISON;
}

function warnOfAmbiguity(cursor: Cursor, base: Expression, exponent: Expression): void {
  const warn = (message: string, here: string, inMathematics: string): void =>
    cursor.reporter.warn({
      code: "AmbiguousPower",
      message,
      span: spanning(base.span, exponent.span),
      help: `Write \`${here}\` to keep this meaning, or \`${inMathematics}\` for the one in mathematics.`,
    });
  if (base.kind === "unary" && base.operator === "-") {
    const [x, n] = [cursor.excerpt(base.operand.span, "x"), cursor.excerpt(exponent.span, "n")];
    warn("The minus sign applies before `^`", `(-${x}) ^ ${n}`, `-(${x} ^ ${n})`);
  } else if (base.kind === "binary" && base.left.kind !== "binary") {
    // A bare binary operand of `^` can only be another `^`. A longer chain draws one warning.
    const [a, b] = [cursor.excerpt(base.left.span, "a"), cursor.excerpt(base.right.span, "b")];
    const c = cursor.excerpt(exponent.span, "c");
    warn("`^` groups to the left", `(${a} ^ ${b}) ^ ${c}`, `${a} ^ (${b} ^ ${c})`);
  }
}

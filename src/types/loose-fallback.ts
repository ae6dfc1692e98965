// `??` is looser than arithmetic, so in `1 - d ?? 0` the default is for the difference, and not for `d`.
import type { Expression, Fallback } from "../names/tree.js";
import type { Checker } from "./checker.js";
import { isArithmetic, spell } from "./spell.js";
import { follow, INVALID } from "./type.js";

/** Call it once the left side has its type. */
export function checkFallbackGrouping(checker: Checker, fallback: Fallback): void {
  const { left, span } = fallback;
  if (!isArithmetic(left)) return;
  const operands = operandsOf(left);
  const kindOf = (operand: Expression): string =>
    follow(checker.expressions.get(operand) ?? INVALID).kind;
  const optional = operands.filter((operand) => kindOf(operand) === "optional");
  if (optional.length > 0) {
    const advice = `\`??\` applies to all the arithmetic before it; ${regrouping(fallback, optional)}`;
    for (const operand of optional) checker.advise(operand.span, advice);
    return;
  }
  // In a function, the arithmetic has just made the operand a number, and only the calls will fail.
  const suspect = operands.findLast(({ kind }) => kind !== "number");
  checker.report({
    code: "NeverEmpty",
    severity: "warning",
    message: "`??` applies to all the arithmetic before it, which is never absent",
    span,
    help: suspect && regrouping(fallback, [suspect]),
  });
}

/** From left to right. A chain may be long, so this uses no stack. */
function operandsOf(arithmetic: Expression): Expression[] {
  const operands: Expression[] = [];
  const pending = [arithmetic];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === "binary" && isArithmetic(next)) pending.push(next.right, next.left);
    else if (next.kind === "unary" && isArithmetic(next)) pending.push(next.operand);
    else operands.push(next);
  }
  return operands;
}

function regrouping({ left, right }: Fallback, absent: readonly Expression[]): string {
  const withDefaults = absent.map((one) => [one, `(${spell(one)} ?? ${spell(right)})`] as const);
  const forOperand = `to give an operand the default, write \`${spell(left, new Map(withDefaults))}\``;
  const [first, second] = absent;
  if (!first || second || first.span.end === left.span.end) return forOperand;
  // `d + 1 ?? 0` may well mean 0 where there is no `d`.
  const whole = `match ${spell(first)} { found? => ${spell(left, new Map([[first, "found"]]))}, _ => ${spell(right)} }`;
  return `${forOperand}; to make it the result, write \`${whole}\``;
}

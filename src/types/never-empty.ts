// Any value fits where an optional one is wanted. So the functions on optional values accept, and
// give a useless answer for, what their names mean in other languages.
import type { Call, Expression } from "../names/tree.js";
import type { Checker } from "./checker.js";
import { plain } from "./texts.js";
import { BOOL, follow, TEXT, type Type } from "./type.js";

/** `callee` is called with, or as a callback will be handed, a value of the type `argument`. */
export function warnIfNeverEmpty(
  checker: Checker,
  callee: Expression,
  argument: Type | undefined,
): void {
  if (!argument || !isBuiltin(callee, "is_empty")) return;
  const type = plain(argument);
  if (type !== TEXT && type.kind !== "tuple") return;
  const [noun, test] = type === TEXT ? ["text", 'text == ""'] : ["list", "xs.len() == 0"];
  checker.report({
    code: "NeverEmpty",
    severity: "warning",
    message: `\`is_empty\` asks whether a value is absent, so it is false for every ${noun}`,
    span: callee.span,
    help: `to test for an empty ${noun}, write \`${test}\``,
  });
}

/** A spreadsheet's `or(a, b)`. Written as a method, it is plainly meant to give a default. */
export function warnOfLogicalOr(checker: Checker, call: Call, first: Type | undefined): void {
  if (call.method || !first || follow(first) !== BOOL || !isBuiltin(call.callee, "or")) return;
  checker.report({
    code: "NeverEmpty",
    severity: "warning",
    message: "`or` gives a default for an absent value, so this is always its first argument",
    span: call.span,
    help: "for either of two conditions, write `a || b`",
  });
}

function isBuiltin(expression: Expression, name: string): boolean {
  return expression.kind === "builtin" && expression.builtin.name === name;
}

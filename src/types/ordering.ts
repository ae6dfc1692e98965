// Sort keys. What is wrong with one is said once all types are settled.
import type { Span } from "../diagnostics/diagnostic.js";
import type { Call, Program } from "../names/tree.js";
import type { Checker } from "./checker.js";
import { quoter } from "./explain.js";
import { elementsOf, fieldsOf } from "./parts.js";
import {
  follow,
  isOpaqueType,
  ORDERING,
  presentType,
  TASK,
  type TupleType,
  type Type,
} from "./type.js";

export interface SortKey {
  readonly type: Type;
  readonly span: Span;
}

/** `parameters` are those of this call of the function. */
export function noteSortKey(checker: Checker, { callee, args }: Call, parameters: TupleType): void {
  if (callee.kind !== "builtin" || !callee.builtin.orders) return;
  const position = callee.builtin.orders === "elements" ? 0 : 1;
  const [parameter, argument] = [parameters.start[position], args[position]];
  if (!parameter || !argument) return;
  const { span } = argument.kind === "lambda" ? argument.body : argument;
  if (parameter.kind === "function") checker.sortKeys.push({ type: parameter.result, span });
  if (parameter.kind === "tuple")
    for (const type of elementsOf(parameter)) checker.sortKeys.push({ type, span });
}

/**
 * It is only a warning where the program may well run: an optional key may always be present, as
 * after a filter, and `attempt` may be there to catch the failure.
 */
export function checkSortKeys(checker: Checker, { builtins }: Program): void {
  if (checker.sortKeys.length === 0) return;
  const mayCatch = builtins.some(({ catches }) => catches);
  for (const { type, span } of checker.sortKeys) {
    const faults = unorderedParts(type);
    const certain = faults.find((part) => part.kind !== "optional");
    const fault = certain ?? faults[0];
    if (!fault) continue;
    checker.report({
      code: "UnorderedKey",
      severity: certain && !mayCatch ? "error" : "warning",
      message: `a sort key of the type ${quoter()(type)} cannot be ordered${fault.kind === "optional" ? " when a value is absent" : ""}`,
      span,
      help:
        fault.kind === "optional"
          ? "say where an absent one belongs, as in `x ?? 0`"
          : "sort by a number, a text, a date, a `Bool` or a tuple of those, as in `xs.sort_by(|x| (x.group, x.score))`",
    });
  }
}

function unorderedParts(key: Type): Type[] {
  const parts = new Set([follow(key)]);
  for (const part of parts) {
    if (part.kind === "tuple") for (const element of elementsOf(part)) parts.add(follow(element));
    if (part.kind === "optional") parts.add(follow(presentType(part)));
  }
  return [...parts].filter(
    (part) =>
      fieldsOf(part) ??
      (["optional", "dictionary", "function"].includes(part.kind) ||
        isOpaqueType(part) ||
        part === TASK ||
        part === ORDERING),
  );
}

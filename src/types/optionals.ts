// The rules for `a ?? b` and `a?.b`.
import type { Expression, Fallback, OptionalChain } from "../names/tree.js";
import type { Checker } from "./checker.js";
import { joinAll } from "./join.js";
import { checkFallbackGrouping } from "./loose-fallback.js";
import { follow, INVALID, isUnconstrained, optionalOf, presentType, type Type } from "./type.js";

export function inferFallback(checker: Checker, fallback: Fallback): Type {
  const { left, right } = fallback;
  const outcomes = [
    { expression: left, type: whenPresent(checker, left, checker.infer(left)) },
    { expression: right, type: checker.infer(right) },
  ];
  checkFallbackGrouping(checker, fallback);
  return joinAll(checker, outcomes, "fallback");
}

export function inferOptionalChain(checker: Checker, chain: OptionalChain): Type {
  const { subject, present, rest } = chain;
  checker.locals.set(present, whenPresent(checker, subject, checker.infer(subject)));
  const type = checker.infer(rest);
  return follow(type) === INVALID ? INVALID : optionalOf(type);
}

/** The type of a value that is allowed to be absent, when it is not. */
export function whenPresent(checker: Checker, expression: Expression, type: Type): Type {
  if (!isUnconstrained(follow(type))) return presentType(type);
  const answer = checker.decisions.presence(expression, type);
  if (answer === "present") return type;
  const value = checker.variables.fresh();
  if (answer !== "open") checker.unifier(expression.span).unify(type, optionalOf(value));
  return value;
}

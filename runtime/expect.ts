// Checks on the arguments of built-ins. Each gives back the value that it has checked.
import type { Numbers } from "./arithmetics/arithmetic.js";
import { fail, type Site } from "./failure.js";
import type { Closure } from "./functions.js";
import { describe, type Fields, hasTag, isDate, isObject, isTuple, type Tuple } from "./values.js";

export function invalidArgument(expected: string, value: unknown, site: Site): never {
  fail("InvalidArgument", `expected ${expected}, got ${describe(value)}`, site);
}

export function expectNumber<N>(numbers: Numbers<N>, value: unknown, site?: Site): N {
  return numbers.isNumber(value) ? value : invalidArgument("a number", value, site);
}

export function expectBoolean(value: unknown, site?: Site): boolean {
  return typeof value === "boolean" ? value : invalidArgument("true or false", value, site);
}

export function expectText(value: unknown, site?: Site): string {
  return typeof value === "string" ? value : invalidArgument("a text", value, site);
}

export function expectDate(value: unknown, site?: Site): Date {
  return isDate(value) ? value : invalidArgument("a date", value, site);
}

export function expectTask(value: unknown, site?: Site): unknown {
  return hasTag(value, "arithc.Task") ? value : invalidArgument("a task", value, site);
}

export function expectTuple(value: unknown, site?: Site): Tuple {
  return isTuple(value) ? value : invalidArgument("a tuple", value, site);
}

export function expectObject(value: unknown, site?: Site): Fields {
  return isObject(value) ? value : invalidArgument("an object", value, site);
}

export function expectFunction(value: unknown, site?: Site): Closure {
  if (typeof value === "function") return value as Closure;
  invalidArgument("a function", value, site);
}

/** For the operands of `&&` and `||`. */
export function expectLogical(value: unknown, site?: Site): boolean {
  if (typeof value === "boolean") return value;
  fail("UnexpectedOperand", `expected true or false, got ${describe(value)}`, site);
}

// For programs in which `any` may hide a value's type. Most operations fail by themselves on a wrong
// value. These check the places where one would go through, and give a result of the wrong type.
import { fail, isArithError, type Site } from "../failure.js";
import { describe, isDate } from "../values.js";
import type { Check } from "./guards.js";

/** For an operator that also applies to texts or dates, where the checker saw `type`. */
export function expectOperand(value: unknown, type: string, site?: Site): unknown {
  const found = typeof value === "string" ? "Text" : isDate(value) ? "Date" : "Num";
  if (found === type) return value;
  fail("RuntimeTypeMismatch", `expected ${type}, got ${describe(value)}`, site);
}

/** For a value on its way to the host, which was promised its type. */
export function expectType(value: unknown, check: Check, site?: Site): void {
  try {
    check(value, site);
  } catch (error) {
    if (isArithError(error)) fail("RuntimeTypeMismatch", error.message, site);
    throw error;
  }
}

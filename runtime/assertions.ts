import type { Numbers } from "./arithmetics/arithmetic.js";
import { fail, isCatchable, type Site } from "./failure.js";
import { call, type Closure } from "./functions.js";
import { equal } from "./operators.js";
import { preview } from "./show.js";

export function assertionFailed(site?: Site): never {
  fail("AssertionFailed", "the assertion does not hold", site);
}

export function assertEqual(numbers: Numbers, left: unknown, right: unknown, site?: Site): [] {
  if (equal(numbers, left, right)) return [];
  fail("AssertionFailed", `${preview(left)} is not equal to ${preview(right)}`, site);
}

export function assertClose(left: number, right: number, site?: Site): [] {
  if (left === right || Math.abs(left - right) <= 1e-5) return [];
  fail("AssertionFailed", `${preview(left)} is not within 1e-5 of ${preview(right)}`, site);
}

export function assertFails(action: Closure, site?: Site): [] {
  let result: unknown;
  try {
    result = call(action, site);
  } catch (error) {
    if (isCatchable(error)) return [];
    throw error;
  }
  fail("AssertionFailed", `expected a failure, got ${preview(result)}`, site);
}

import type { Num, Numbers } from "./arithmetics/arithmetic.js";
import { fail, isCatchable, type Site } from "./failure.js";
import { call, type Closure } from "./functions.js";
import type { Meter } from "./limits/meter.js";
import { equal } from "./operators.js";
import { preview } from "./preview.js";

export function assertionFailed(site?: Site): never {
  fail("AssertionFailed", "the assertion does not hold", site);
}

export function assertionFailedWith(message: string, site?: Site): never {
  fail("AssertionFailed", message, site);
}

export function raise(message: string, site?: Site): never {
  fail("Raised", message, site);
}

export function assertEqual(numbers: Numbers, left: unknown, right: unknown, site?: Site): [] {
  if (equal(numbers, left, right, site)) return [];
  fail("AssertionFailed", `${preview(left)} is not equal to ${preview(right)}`, site);
}

export function assertClose(numbers: Numbers, left: Num, right: Num, site?: Site): [] {
  if (numbers.equal(left, right)) return [];
  const difference = numbers.subtract(left, right, site);
  const distance = (numbers.builtins?.abs?.(difference as never) ?? difference) as Num;
  if (Math.abs(numbers.toPosition(distance)) <= 1e-5) return [];
  fail("AssertionFailed", `${preview(left)} is not within 1e-5 of ${preview(right)}`, site);
}

export function assertFails(action: Closure, site?: Site, meter?: Meter): [] {
  let result: unknown;
  try {
    result = call(action, site);
  } catch (error) {
    if (!isCatchable(error)) throw error;
    meter?.read(error.message, site);
    return [];
  }
  fail("AssertionFailed", `expected a failure, got ${preview(result)}`, site);
}

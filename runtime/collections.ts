// The optimiser turns most calls of these into loops; they serve the rest.
import type { Numbers } from "./arithmetics/arithmetic.js";
import { expectBoolean } from "./expect.js";
import { fail, type Site } from "./failure.js";
import { call, type Closure } from "./functions.js";
import type { Meter } from "./limits/meter.js";
import type { Tuple } from "./values.js";

/** 2 ^ 25. Not far beyond it, V8 ends the process instead of throwing. */
export const LONGEST_TUPLE = 33_554_432;

export function tooLong(site?: Site): never {
  fail("LimitExceeded", `a tuple may have at most ${LONGEST_TUPLE} elements`, site);
}

/** How many elements `array(size, …)` has. */
export function arrayLength(size: number, site?: Site): number {
  if (size > LONGEST_TUPLE) tooLong(site);
  return size >= 1 ? Math.floor(size) : 0;
}

export function array(numbers: Numbers, length: number, make: Closure, site?: Site): Tuple {
  numbers.meter?.spend(length, length, site);
  return Array.from({ length }, (_, position) => call(make, site, numbers.fromPosition(position)));
}

export function map(tuple: Tuple, change: Closure, site?: Site): Tuple {
  const result: unknown[] = [];
  for (const item of tuple) result.push(call(change, site, item));
  return result;
}

export function holds(test: Closure, value: unknown, site: Site): boolean {
  return expectBoolean(call(test, site, value), site);
}

export function filter(tuple: Tuple, keep: Closure, site?: Site): Tuple {
  return tuple.filter((item) => holds(keep, item, site));
}

export function fold(tuple: Tuple, initial: unknown, step: Closure, site?: Site): unknown {
  return tuple.reduce((state, item) => call(step, site, state, item), initial);
}

export function all(tuple: Tuple, test: Closure, site?: Site): boolean {
  return tuple.every((item) => holds(test, item, site));
}

export function any(tuple: Tuple, test: Closure, site?: Site): boolean {
  return tuple.some((item) => holds(test, item, site));
}

export function repeatWhile(
  state: unknown,
  test: Closure,
  step: Closure,
  site?: Site,
  meter?: Meter,
): unknown {
  while (holds(test, state, site)) {
    meter?.step(site);
    state = call(step, site, state);
  }
  return state;
}

export function push(tuple: Tuple, item: unknown, site?: Site): Tuple {
  if (tuple.length >= LONGEST_TUPLE) tooLong(site);
  return [...tuple, item];
}

export function merge(first: Tuple, second: Tuple, site?: Site): Tuple {
  if (first.length + second.length > LONGEST_TUPLE) tooLong(site);
  return first.concat(second);
}

/** `merge` into a tuple that nothing else refers to. */
export function extend(first: unknown[], second: Tuple, site?: Site): void {
  if (first.length + second.length > LONGEST_TUPLE) tooLong(site);
  for (const item of second) first.push(item);
}

export function choose(condition: boolean, consequent: unknown, alternate: unknown): unknown {
  return condition ? consequent : alternate;
}

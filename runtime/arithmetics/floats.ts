import { fail, type Site } from "../failure.js";
import type { Numbers } from "./arithmetic.js";

export const f64: Numbers<number> = {
  isNumber: (value) => typeof value === "number",
  accept: (value) => (typeof value === "number" ? value : undefined),
  toPosition: (value) => value,
  total: true,
  add: (left, right) => left + right,
  subtract: (left, right) => left - right,
  multiply: (left, right) => left * right,
  divide: (left, right) => left / right,
  remainder: (left, right) => left % right,
  power: pow,
  negate: (operand) => -operand,
  equal: (left, right) => left === right,
  compare: (left, right) => (left === right ? 0 : left - right),
};

/** IEEE 754 `pow`, which gives 1 in three cases where `**` gives NaN. */
export function pow(base: number, exponent: number): number {
  // Spelled out so that the optimiser's `x * x` is the same on every engine.
  if (exponent === 2) return base * base;
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

/** Halves go away from zero; `Math.round` takes them up. */
export function round(x: number): number {
  return x < 0 ? -Math.round(-x) : Math.round(x);
}

export function frac(x: number): number {
  return x - Math.trunc(x);
}

export function min(first: number, second: number, site?: Site): number {
  if (first <= second) return first;
  return second < first ? second : unordered(site);
}

export function max(first: number, second: number, site?: Site): number {
  if (first >= second) return first;
  return second > first ? second : unordered(site);
}

export function unordered(site: Site): never {
  fail("CannotCompare", "NaN is neither less nor greater than a number", site);
}

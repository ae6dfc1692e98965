import { fail, type Site } from "../failure.js";
import { type Numbers, REAL_LITERAL } from "./arithmetic.js";

export const f64: Numbers<number> = {
  name: "f64",
  isNumber: (value) => typeof value === "number",
  accept: (value) => (typeof value === "number" ? value : undefined),
  parse: (text) => (REAL_LITERAL.test(text) ? Number(text) : undefined),
  toPosition: (value) => value,
  fromPosition: (position) => position,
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

export function singles(): Numbers<number> {
  const { fround } = Math;
  return {
    ...f64,
    name: "f32",
    accept: (value) => (typeof value === "number" ? fround(value) : undefined),
    parse: (text) => (REAL_LITERAL.test(text) ? fround(Number(text)) : undefined),
    fromPosition: fround,
    text(value) {
      // The fewest digits that lead back to it.
      const shortened = (digits: number): number => Number(value.toPrecision(digits));
      const digits = [1, 2, 3, 4, 5, 6, 7, 8].find((count) => fround(shortened(count)) === value);
      return String(shortened(digits ?? 9)).replace("Infinity", "INF");
    },
    add: (left, right) => fround(left + right),
    subtract: (left, right) => fround(left - right),
    multiply: (left, right) => fround(left * right),
    divide: (left, right) => fround(left / right),
    power: (left, right) => fround(pow(left, right)),
  };
}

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

export function roundTo(x: number, places: number, site?: Site): number {
  wholePlaces(places, site);
  const scale = Number(`1e${Math.min(Math.abs(places), 308)}`);
  if (places < 0) return places < -308 ? x * 0 : round(x / scale) * scale;
  const scaled = x * scale;
  // Scaling may have rounded it onto a half. `toFixed` is slower, but goes by the exact value.
  if (Math.abs(scaled % 1) === 0.5 && places <= 100) return Number(x.toFixed(places));
  // From here on a double has no digits left after the point.
  return Math.abs(scaled) < 2 ** 52 && places <= 308 ? round(scaled) / scale : x;
}

export function wholePlaces(places: number, site: Site): number {
  if (Number.isInteger(places)) return places;
  fail("InvalidArgument", `the number of places must be whole, not ${places}`, site);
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

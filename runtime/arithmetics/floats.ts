import { fail, type Site } from "../failure.js";
import { type Numbers, REAL_LITERAL } from "./arithmetic.js";

export const f64: Numbers<number> = {
  name: "f64",
  isNumber: (value) => typeof value === "number",
  accept: (value) => (typeof value === "number" ? value : undefined),
  parse: (text) => (REAL_LITERAL.test(text) ? Number(text) : undefined),
  toPosition: (value) => value,
  fromPosition: (position) => position,
  neverFails: true,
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

/** Those that a double holds exactly. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];

/** `round` of the exact product, which must be below 2 ^ 52 in size. */
export function roundProduct(x: number, scale: number): number {
  const size = Math.abs(x);
  const product = size * scale;
  let nearest = Math.round(product);
  // Multiplying may have rounded it up onto a half.
  if (nearest - product === 0.5 && productError(size, scale) < 0) nearest--;
  return Math.sign(x) * nearest;
}

/** What rounding takes from `x * y`, by Dekker's method: products of half-length parts are exact. */
function productError(x: number, y: number): number {
  const xHigh = highHalf(x);
  const yHigh = highHalf(y);
  const xLow = x - xHigh;
  const yLow = y - yHigh;
  return xHigh * yHigh - x * y + xHigh * yLow + xLow * yHigh + xLow * yLow;
}

function highHalf(x: number): number {
  const spread = x * (2 ** 27 + 1);
  return spread - (spread - x);
}

export function roundTo(x: number, places: number, site?: Site): number {
  const scale = places >= 0 ? POWERS_OF_TEN[places] : undefined;
  if (scale === undefined) return roundToAny(x, wholePlaces(places, site));
  // From 2 ^ 52 on, a double has no digits left after the point.
  return Math.abs(x * scale) < 2 ** 52 ? roundProduct(x, scale) / scale : x;
}

function roundToAny(x: number, places: number): number {
  const count = Math.min(Math.abs(places), 308);
  const scale = POWERS_OF_TEN[count] ?? Number(`1e${count}`);
  if (places < 0) return places < -308 ? x * 0 : round(x / scale) * scale;
  const scaled = x * scale;
  // Scaling may have rounded it onto a half. `toFixed` is slower, but goes by the exact value.
  if (Math.abs(scaled % 1) === 0.5 && places <= 100) return Number(x.toFixed(places));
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

// The numbers that numerical methods work in, so that each method is written once: doubles for both
// kinds of float, and for `decimal`, decimals with guard digits. Only a result is rounded back.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";

/** A working number, which only the `Reals` that made it can read. */
export interface Real {
  readonly opaque: "Real";
}

/** No operation fails: infinities and NaN arise as in IEEE 754. */
export interface Reals<R = Real, N = Num> {
  /** The module's arithmetic, which also holds its meter. */
  readonly numbers: Numbers<N>;
  /** The relative spacing of the arithmetic's numbers, at its widest. */
  readonly epsilon: number;
  /** The arithmetic's smallest positive number. */
  readonly tiniest: R;
  /** The significant digits of a working number. */
  readonly digits: number;
  /** `sqrt(2 * PI)` */
  readonly rootOfTwoPi: R;
  readonly widen: (value: N) => R;
  readonly narrow: (value: R) => N;
  readonly of: (constant: number) => R;
  /** A double near it, for choosing a method. It may overflow or underflow. */
  readonly estimate: (x: R) => number;
  /** -1, 0, 1 or NaN. */
  readonly sign: (x: R) => number;
  readonly less: (x: R, y: R) => boolean;
  readonly isFinite: (x: R) => boolean;
  readonly add: (x: R, y: R) => R;
  readonly subtract: (x: R, y: R) => R;
  readonly multiply: (x: R, y: R) => R;
  readonly divide: (x: R, y: R) => R;
  readonly negate: (x: R) => R;
  readonly abs: (x: R) => R;
  readonly sqrt: (x: R) => R;
  readonly exp: (x: R) => R;
  readonly ln: (x: R) => R;
  /** `ln(1 + x)`. Like the next two, it keeps the digits that adding 1 would lose. */
  readonly ln1p: (x: R) => R;
  /** `(1 + rate) ^ periods`, for a rate above -1. */
  readonly growth: (rate: R, periods: R) => R;
  /** `growth(rate, periods) - 1` */
  readonly gain: (rate: R, periods: R) => R;
}

const same = (x: number): number => x;

/** All modules share these functions, so that an engine can inline them. */
const ON_DOUBLES: Omit<Reals<number, number>, "numbers" | "epsilon" | "tiniest" | "narrow"> = {
  digits: 16,
  rootOfTwoPi: 2.5066282746310007,
  widen: same,
  of: same,
  estimate: same,
  sign: (x) => Math.sign(x),
  less: (x, y) => x < y,
  isFinite: (x) => Number.isFinite(x),
  add: (x, y) => x + y,
  subtract: (x, y) => x - y,
  multiply: (x, y) => x * y,
  divide: (x, y) => x / y,
  // Unlike `-x`, this makes no negative zero of an amount.
  negate: (x) => 0 - x,
  abs: (x) => Math.abs(x),
  sqrt: (x) => Math.sqrt(x),
  exp: (x) => Math.exp(x),
  ln: (x) => Math.log(x),
  ln1p: (x) => Math.log1p(x),
  growth: (rate, periods) => Math.exp(periods * Math.log1p(rate)),
  gain: (rate, periods) => Math.expm1(periods * Math.log1p(rate)),
};

export function floatReals(numbers: Numbers<number>): Reals<number, number> {
  return numbers.name === "f32"
    ? { ...ON_DOUBLES, numbers, epsilon: 2 ** -23, tiniest: 2 ** -149, narrow: Math.fround }
    : { ...ON_DOUBLES, numbers, epsilon: 2 ** -52, tiniest: Number.MIN_VALUE, narrow: same };
}

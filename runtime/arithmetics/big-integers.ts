import { fail, type Site } from "../failure.js";
import type { Numbers } from "./arithmetic.js";
import { divisionByZero, negativeExponent } from "./faults.js";

/** 2 ^ 25. The engine would take minutes to find out that a far larger power is too large. */
const MOST_BITS = 33_554_432;

export const bigint: Numbers<bigint> = {
  name: "bigint",
  isNumber: (value) => typeof value === "bigint",
  accept: (value) =>
    typeof value === "bigint" || Number.isSafeInteger(value) ? BigInt(value as number) : undefined,
  parse: (text) => (/^[+-]?\d+$/.test(text) ? BigInt(text) : undefined),
  toPosition: (value) => Number(value),
  fromPosition: (position) => BigInt(position),
  add: (left, right) => left + right,
  subtract: (left, right) => left - right,
  multiply,
  divide: (left, right, site) => (right === 0n ? divisionByZero(site) : left / right),
  remainder: (left, right, site) => (right === 0n ? divisionByZero(site) : left % right),
  power,
  negate: (operand) => -operand,
  equal: (left, right) => left === right,
  compare: (left, right) => (left < right ? -1 : Number(left > right)),
  costs: { bySize: true, operators: { power: wordsOfPower }, resultSizes: { power: wordsOfPower } },
};

/** Within three bits of the truth, and never below it. */
export function bitLength(value: bigint): number {
  return value.toString(16).length * 4;
}

function multiply(left: bigint, right: bigint, site: Site): bigint {
  const product = left * right;
  return BigInt.asIntN(MOST_BITS, product) === product ? product : tooManyBits(site);
}

function power(base: bigint, exponent: bigint, site: Site): bigint {
  if (exponent < 0n) negativeExponent(site);
  if (base >= -1n && base <= 1n) return exponent === 0n ? 1n : base ** (2n - (exponent % 2n));
  return bitsOfPower(base, exponent) < MOST_BITS ? base ** exponent : tooManyBits(site);
}

function bitsOfPower(base: bigint, exponent: bigint): number {
  const approximate = Math.log2(Math.abs(Number(base)));
  return (Number.isFinite(approximate) ? approximate : bitLength(base)) * Number(exponent);
}

function wordsOfPower(base: bigint, exponent: bigint): number {
  if (exponent < 0n || (base >= -1n && base <= 1n)) return 0;
  return Math.floor(Math.min(bitsOfPower(base, exponent), MOST_BITS) / 64);
}

function tooManyBits(site: Site): never {
  fail("LimitExceeded", `an integer may have at most ${MOST_BITS} bits`, site);
}

/** By squaring, with `reduce` applied after each step. */
export function powerWith(
  reduce: (value: bigint) => bigint,
  base: bigint,
  exponent: bigint,
): bigint {
  let result = reduce(1n);
  for (const bit of exponent.toString(2)) {
    result = reduce(result * result);
    if (bit === "1") result = reduce(result * base);
  }
  return result;
}

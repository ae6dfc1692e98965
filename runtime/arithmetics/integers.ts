// Integers of a fixed width. Those of 32 bits are JavaScript numbers, and the others are bigints.
import type { Site } from "../failure.js";
import type { Numbers } from "./arithmetic.js";
import { bigint, powerWith } from "./big-integers.js";
import { divisionByZero, negativeExponent, overflow } from "./faults.js";

export function integers(bits: number, signed: boolean, wrapping: boolean): Numbers<bigint> {
  const type = `${signed ? "i" : "u"}${bits}`;
  const wrap = (value: bigint): bigint =>
    signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
  const inRange = (value: bigint | undefined): bigint | undefined =>
    value !== undefined && wrap(value) === value ? value : undefined;
  const fit = (value: bigint, site: Site): bigint => {
    const wrapped = wrap(value);
    return wrapping || wrapped === value ? wrapped : overflow(type, site);
  };
  const digits = (value: bigint): string =>
    BigInt.asUintN(bits, value).toString(2).padStart(bits, "0");
  const count = (value: bigint, pattern: RegExp): bigint =>
    BigInt(digits(value).replace(pattern, "").length);
  const least = signed ? -(1n << BigInt(bits - 1)) : 0n;

  return {
    ...bigint,
    name: wrapping ? `wrapping ${type}` : type,
    costs: undefined,
    isNumber: (value): value is bigint => typeof value === "bigint" && wrap(value) === value,
    accept: (value) => inRange(bigint.accept(value)),
    parse: (text) => inRange(bigint.parse(text)),
    add: (left, right, site) => fit(left + right, site),
    subtract: (left, right, site) => fit(left - right, site),
    multiply: (left, right, site) => fit(left * right, site),
    divide: (left, right, site) => fit(bigint.divide(left, right, site), site),
    // No step overflows unless the whole power does.
    power: (base, exponent, site) =>
      exponent < 0n ? negativeExponent(site) : powerWith((step) => fit(step, site), base, exponent),
    negate: (operand, site) => fit(-operand, site),
    builtins: {
      MIN_VALUE: () => least,
      MAX_VALUE: () => wrap(least - 1n),
      count_ones: (value: bigint) => count(value, /0/g),
      count_zeros: (value: bigint) => count(value, /1/g),
      leading_zeros: (value: bigint) => count(value, /1.*/),
      trailing_zeros: (value: bigint) => count(value, /.*1/),
    },
  };
}

export function smallIntegers(signed: boolean, wrapping: boolean): Numbers<number> {
  const wide = integers(32, signed, wrapping);
  const wrap = (value: number): number => (signed ? value | 0 : value >>> 0);
  const fit = wrapping ? wrap : signed ? checkI32 : checkU32;
  const isNumber = (value: unknown): value is number =>
    typeof value === "number" && wrap(value) === value;
  const narrow = (value: bigint | undefined): number | undefined =>
    value === undefined ? value : Number(value);
  const narrowed = Object.entries(wide.builtins ?? {}).map(([name, builtin]) => {
    return [
      name,
      (value?: unknown) => Number(builtin((isNumber(value) ? BigInt(value) : 0n) as never)),
    ] as const;
  });

  return {
    name: wide.name,
    isNumber,
    accept: (value) => (isNumber(value) ? wrap(value) : narrow(wide.accept(value))),
    parse: (text) => narrow(wide.parse(text)),
    toPosition: (value) => value,
    fromPosition: (position) => position,
    add: (left, right, site) => fit(left + right, site),
    subtract: (left, right, site) => fit(left - right, site),
    // A product too large to be exact as a double is far out of range too.
    multiply: (left, right, site) => fit(wrapping ? Math.imul(left, right) : left * right, site),
    divide: (left, right, site) => fit(quotient(left, right, site), site),
    remainder: (left, right, site) => wrap(left % nonzero(right, site)),
    power: (base, exponent, site) => Number(wide.power(BigInt(base), BigInt(exponent), site)),
    negate: (operand, site) => fit(-operand, site),
    equal: (left, right) => left === right,
    compare: (left, right) => left - right,
    builtins: Object.fromEntries(narrowed),
  };
}

export function checkI32(value: number, site?: Site): number {
  return (value | 0) === value ? value | 0 : overflow("i32", site);
}

export function checkU32(value: number, site?: Site): number {
  return value >>> 0 === value ? value >>> 0 : overflow("u32", site);
}

export function nonzero(divisor: number, site?: Site): number {
  return divisor === 0 ? divisionByZero(site) : divisor;
}

export function quotient(dividend: number, divisor: number, site?: Site): number {
  return Math.trunc(dividend / nonzero(divisor, site));
}

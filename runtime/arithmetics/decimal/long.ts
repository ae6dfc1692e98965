// Decimals of up to 40 digits, on big integers. Each result is rounded as decimal.js rounds it, to 34
// digits and half to even, in a fraction of its time.

/** `coefficient / 10 ^ scale` */
export interface Long {
  readonly coefficient: bigint;
  readonly scale: number;
}

/** Halves go away from zero in `nearest`, and to the even neighbour in `even`. */
export type Rounding = "nearest" | "even" | "floor" | "ceil" | "trunc";

const PRECISION = 34;
/** These bound the work of an operation, and keep its result well inside the range of decimals. */
export const MOST_LONG_DIGITS = 40;
export const FARTHEST_LONG_SCALE = 80;

const powers: bigint[] = [];

export function tenTo(exponent: number): bigint {
  return (powers[exponent] ??= 10n ** BigInt(exponent));
}

export function add(left: Long, right: Long): Long {
  const scale = Math.max(left.scale, right.scale);
  return toPrecision(rescale(left, scale) + rescale(right, scale), scale);
}

export function subtract(left: Long, right: Long): Long {
  const scale = Math.max(left.scale, right.scale);
  return toPrecision(rescale(left, scale) - rescale(right, scale), scale);
}

export function multiply(left: Long, right: Long): Long {
  return toPrecision(left.coefficient * right.coefficient, left.scale + right.scale);
}

/** The divisor is not zero. */
export function divide(left: Long, right: Long): Long {
  if (left.coefficient === 0n) return left;
  const shift = PRECISION - 1 + digitsIn(right.coefficient) - digitsIn(left.coefficient);
  const dividend = shift > 0 ? left.coefficient * tenTo(shift) : left.coefficient;
  const divisor = shift < 0 ? right.coefficient * tenTo(-shift) : right.coefficient;
  const oneShort = sizeOf(dividend) < sizeOf(divisor) * tenTo(PRECISION - 1);
  return {
    coefficient: quotient(oneShort ? dividend * 10n : dividend, divisor, "even"),
    scale: left.scale - right.scale + shift + Number(oneShort),
  };
}

/** The divisor is not zero. */
export function remainder(left: Long, right: Long): Long {
  const scale = Math.max(left.scale, right.scale);
  return toPrecision(rescale(left, scale) % rescale(right, scale), scale);
}

export function compare(left: Long, right: Long): number {
  const scale = Math.max(left.scale, right.scale);
  const one = rescale(left, scale);
  const other = rescale(right, scale);
  return one < other ? -1 : Number(one > other);
}

export function round(value: Long, places: number, rounding: Rounding): Long {
  const { coefficient, scale } = value;
  if (scale <= places) return value;
  return { coefficient: quotient(coefficient, tenTo(scale - places), rounding), scale: places };
}

/** The same number with no zeros at the end of its fraction. */
export function trim(value: Long): Long {
  let { coefficient, scale } = value;
  if (scale <= 0 || coefficient % 10n !== 0n) return value;
  for (let zeros = 32; zeros >= 1; zeros /= 2) {
    if (zeros > scale || coefficient % tenTo(zeros) !== 0n) continue;
    coefficient /= tenTo(zeros);
    scale -= zeros;
  }
  return { coefficient, scale };
}

function rescale({ coefficient, scale }: Long, wanted: number): bigint {
  return scale === wanted ? coefficient : coefficient * tenTo(wanted - scale);
}

function toPrecision(coefficient: bigint, scale: number): Long {
  if (sizeOf(coefficient) < tenTo(PRECISION)) return { coefficient, scale };
  const excess = digitsIn(coefficient) - PRECISION;
  return { coefficient: quotient(coefficient, tenTo(excess), "even"), scale: scale - excess };
}

function quotient(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const whole = dividend / divisor;
  const rest = dividend - whole * divisor;
  if (rest === 0n || rounding === "trunc") return whole;
  const negative = dividend < 0n !== divisor < 0n;
  return goesOutwards(rounding, negative, whole, rest, divisor)
    ? whole + (negative ? -1n : 1n)
    : whole;
}

function goesOutwards(
  rounding: Rounding,
  negative: boolean,
  whole: bigint,
  rest: bigint,
  divisor: bigint,
): boolean {
  if (rounding === "floor" || rounding === "ceil") return negative === (rounding === "floor");
  const twice = sizeOf(rest + rest);
  const unit = sizeOf(divisor);
  if (twice !== unit) return twice > unit;
  return rounding === "nearest" || whole % 2n !== 0n;
}

function sizeOf(whole: bigint): bigint {
  return whole < 0n ? -whole : whole;
}

/** Of a number other than zero. */
function digitsIn(whole: bigint): number {
  const size = sizeOf(whole);
  const nearest = Math.round(Math.log10(Number(size)));
  return size < tenTo(nearest) ? nearest : nearest + 1;
}

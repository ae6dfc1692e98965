// A decimal as generated code holds it. Nearly all amounts are *short*: a whole coefficient in a
// double, and a scale. Each method tries that first, and checks that the result is still exact.
//
// An engine that inlines the short paths keeps both fields in registers, and never makes most of these
// objects. That halves the time, but it inlines only so much code. So those paths are as brief as they
// can be, call nothing, and end in a single `new`.
import type { Decimal } from "decimal.js";
import type { Site } from "../../failure.js";
import type { Meter } from "../../limits/meter.js";
import { Decimal128, longSteps, positionOf } from "./number.js";
import { crossedBounds, divisionByZero } from "../faults.js";
import { unordered } from "../floats.js";
import * as long from "./long.js";
import { FARTHEST_LONG_SCALE, type Long, type Rounding } from "./long.js";
import { MOST_PLACES, powerOfTen, TEN_TO } from "./powers.js";
import { coefficientAt, decimalOfLong, decimalOfShort, longOf } from "./words.js";

/**
 * 2 ^ 52, which bounds a short coefficient. The spare bit means that a sum below it had exact terms,
 * and that a quotient in doubles is a whole number or a half only if the true one is.
 */
export const SHORT = 4_503_599_627_370_496;

/** Comparing a square is briefer than `Math.abs`, and NaN fails it too. */
const SHORT_SQUARED = SHORT * SHORT;

const { max, min, trunc } = Math;

export class Scaled {
  // Declared only, because initialising a field twice would slow every operation.
  /** NaN unless it is short, which sends any arithmetic on it down the slow path. */
  declare readonly coefficient: number;
  /** From 0 to 22. */
  declare readonly scale: number;
  /** The value, if it is not short. A `Decimal` holds those that are not even `Long`. */
  declare readonly wide: Long | Decimal | undefined;

  constructor(coefficient: number, scale: number, wide?: Long | Decimal) {
    this.coefficient = coefficient;
    this.scale = scale;
    this.wide = wide;
  }

  plus(other: Scaled): Scaled {
    const scale = max(this.scale, other.scale);
    const sum =
      this.coefficient * (TEN_TO[scale - this.scale] as number) +
      other.coefficient * (TEN_TO[scale - other.scale] as number);
    return sum * sum < SHORT_SQUARED ? new Scaled(sum, scale) : addSlowly(this, other);
  }

  minus(other: Scaled): Scaled {
    const scale = max(this.scale, other.scale);
    const gap =
      this.coefficient * (TEN_TO[scale - this.scale] as number) -
      other.coefficient * (TEN_TO[scale - other.scale] as number);
    return gap * gap < SHORT_SQUARED ? new Scaled(gap, scale) : subtractSlowly(this, other);
  }

  times(other: Scaled, site?: Site, meter?: Meter): Scaled {
    const product = this.coefficient * other.coefficient;
    const scale = this.scale + other.scale;
    return product * product < SHORT_SQUARED && scale <= MOST_PLACES
      ? new Scaled(product, scale)
      : multiplySlowly(this, other, site, meter);
  }

  /** Itself, unless it is zero. The two divisions below rely on this. */
  asDivisor(site?: Site): this {
    return this.coefficient === 0 ? divisionByZero(site) : this;
  }

  dividedBy(divisor: Scaled, site?: Site, meter?: Meter): Scaled {
    let [top, bottom] = [this.coefficient, divisor.coefficient];
    let scale = this.scale - divisor.scale;
    // A quotient ends only if all that does not cancel is twos and fives, which each take a place.
    while (!Number.isInteger(top / bottom) && Math.abs(top) < SHORT) {
      const [two, five] = [Number.isInteger(bottom / 2), Number.isInteger(bottom / 5)];
      const factor = (two ? 2 : 1) * (five ? 5 : 1);
      top *= factor === 1 ? NaN : 10 / factor;
      bottom /= factor;
      scale++;
    }
    const quotient = (top / bottom) * powerOfTen(Math.max(0, -scale));
    if (Math.abs(top) < SHORT && Math.abs(quotient) < SHORT && scale <= MOST_PLACES)
      return new Scaled(quotient, Math.max(0, scale));
    return divideSlowly(this, divisor, site, meter);
  }

  /** `dividedBy` and then `round`. A short quotient is never near enough to a tie to round twice. */
  roundedQuotient(
    divisor: Scaled,
    places: number,
    rounding: Rounding,
    site?: Site,
    meter?: Meter,
  ): Scaled {
    const shift = places + divisor.scale - this.scale;
    const top = shift > 0 ? this.coefficient * powerOfTen(shift) : this.coefficient;
    const bottom = shift < 0 ? divisor.coefficient * powerOfTen(-shift) : divisor.coefficient;
    if (Math.abs(top) + Math.abs(bottom) < SHORT)
      return new Scaled(toWhole(top / bottom, rounding), places);
    return divideSlowly(this, divisor, site, meter).roundBy(places, rounding);
  }

  /** To from 0 to 22 places, with halves away from zero. */
  round(places: number): Scaled {
    if (this.wide) return this.roundBy(places, "nearest");
    const scale = min(this.scale, places);
    const exact = this.coefficient / (TEN_TO[this.scale - scale] as number);
    return new Scaled(trunc(exact + exact) - trunc(exact), scale);
  }

  roundBy(places: number, rounding: Rounding): Scaled {
    if (this.wide) return roundSlowly(this, places, rounding);
    const scale = min(this.scale, places);
    return new Scaled(toWhole(this.coefficient / powerOfTen(this.scale - scale), rounding), scale);
  }

  negated(): Scaled {
    return new Scaled(0 - this.coefficient, this.scale, this.wide && negateWide(this.wide));
  }

  abs(): Scaled {
    if (this.wide) return this.compare(ZERO) < 0 ? this.negated() : this;
    return new Scaled(Math.abs(this.coefficient), this.scale);
  }

  /** Negative, zero or positive; NaN if either is. */
  compare(other: Scaled): number {
    const scale = max(this.scale, other.scale);
    // A term that is too large to be exact still outweighs the other.
    const gap =
      this.coefficient * (TEN_TO[scale - this.scale] as number) -
      other.coefficient * (TEN_TO[scale - other.scale] as number);
    return gap === gap ? gap : compareSlowly(this, other);
  }

  min(other: Scaled, site?: Site): Scaled {
    const order = this.compare(other);
    return order <= 0 ? this : order > 0 ? other : unordered(site);
  }

  max(other: Scaled, site?: Site): Scaled {
    const order = this.compare(other);
    return order >= 0 ? this : order < 0 ? other : unordered(site);
  }

  clamp(low: Scaled, high: Scaled, site?: Site): Scaled {
    if (low.compare(high) > 0) crossedBounds(site);
    return this.max(low, site).min(high, site);
  }

  /** The nearest JavaScript number, which is whole only if the decimal is. */
  toPosition(): number {
    return this.wide ? positionOf(this.toDecimal()) : this.coefficient / powerOfTen(this.scale) + 0;
  }

  /** The same for 1.0 and 1.00. Up to 15 digits, no two decimals have the same nearest double. */
  toKey(): number | string {
    if (this.wide) return this.compare(this) === 0 ? this.toString() : NaN;
    let digits = this.coefficient;
    while (Math.abs(digits) >= 1e15 && digits % 10 === 0) digits /= 10;
    return Math.abs(digits) < 1e15 ? this.toPosition() : this.toString();
  }

  /** A new one each time, because the host may change it. */
  toDecimal(): Decimal {
    const { wide } = this;
    if (!wide) return decimalOfShort(this.coefficient, this.scale);
    return isLong(wide) ? decimalOfLong(wide) : new Decimal128(wide);
  }

  toString(): string {
    const position = this.wide ? NaN : this.toPosition();
    // Up to 15 digits come back from a double as they were, and in this range with no exponent.
    const isPlain = Math.abs(this.coefficient) < 1e15 && Math.abs(position) >= 1e-6;
    return isPlain ? String(position) : this.toDecimal().toString();
  }

  get [Symbol.toStringTag](): string {
    return "arithc.Scaled";
  }
}

const ZERO = /* @__PURE__ */ new Scaled(0, 0);

/** It must be one that nobody will change. */
export function fromDecimal(decimal: Decimal): Scaled {
  return shortOf(decimal) ?? new Scaled(NaN, 0, longOf(decimal) ?? decimal);
}

export function shortOf(decimal: Decimal): Scaled | undefined {
  if (!(decimal.e < 16 && decimal.d.length < 5)) return undefined;
  const places = decimal.decimalPlaces();
  const coefficient = places <= MOST_PLACES ? coefficientAt(decimal, places) : NaN;
  return Math.abs(coefficient) < SHORT ? new Scaled(coefficient, places) : undefined;
}

const LONG_SHORT = 4_503_599_627_370_496n;
const MINUS_LONG_SHORT = -4_503_599_627_370_496n;

/** Goes back to the short form wherever it can, so that one long value does not spread. */
export function fromLong(value: Long): Scaled {
  const trimmed = long.trim(value);
  const { coefficient, scale } = trimmed;
  if (coefficient < LONG_SHORT && coefficient > MINUS_LONG_SHORT) {
    const short = Number(coefficient) * powerOfTen(max(0, -scale));
    if (coefficient === 0n) return ZERO;
    if (Math.abs(short) < SHORT && scale <= MOST_PLACES) return new Scaled(short, max(0, scale));
  }
  const isNear = Math.abs(scale) <= FARTHEST_LONG_SCALE;
  return new Scaled(NaN, 0, isNear ? trimmed : decimalOfLong(trimmed));
}

function toWhole(quotient: number, rounding: Rounding): number {
  // This has no branch that the data decides, which a processor could only guess.
  return rounding === "nearest"
    ? trunc(quotient + quotient) - trunc(quotient)
    : directed(quotient, rounding);
}

function directed(quotient: number, rounding: Exclude<Rounding, "nearest">): number {
  if (rounding !== "even") return Math[rounding](quotient);
  const nearest = Math.round(quotient);
  return nearest - quotient === 0.5 && !Number.isInteger(nearest / 2) ? nearest - 1 : nearest;
}

const addSlowly = /* @__PURE__ */ slowly(long.add, "plus");
const subtractSlowly = /* @__PURE__ */ slowly(long.subtract, "minus");
const multiplySlowly = /* @__PURE__ */ slowly(long.multiply, "times");
const divideSlowly = /* @__PURE__ */ slowly(long.divide, "div");

function slowly(
  onLongs: (left: Long, right: Long) => Long,
  method: "plus" | "minus" | "times" | "div",
): (left: Scaled, right: Scaled, site?: Site, meter?: Meter) => Scaled {
  return (left, right, site, meter) => {
    const one = toLong(left);
    const other = one && toLong(right);
    if (one && other) return fromLong(onLongs(one, other));
    const first = borrowDecimal(left);
    const second = borrowDecimal(right);
    meter?.spend(longSteps(first, second), 0, site);
    return fromDecimal(first[method](second));
  };
}

function compareSlowly(left: Scaled, right: Scaled): number {
  // The last row of a table often goes up to INF.
  const leftSize = infinityIn(left);
  const rightSize = infinityIn(right);
  if (leftSize !== 0 || rightSize !== 0) return leftSize === rightSize ? 0 : leftSize - rightSize;
  const one = toLong(left);
  const other = one && toLong(right);
  return one && other ? long.compare(one, other) : borrowDecimal(left).cmp(borrowDecimal(right));
}

/** 0 if it is finite. */
function infinityIn({ wide }: Scaled): number {
  return !wide || isLong(wide) || wide.isFinite() ? 0 : wide.s * Infinity;
}

export function remainderOfLongs(left: Scaled, right: Scaled): Scaled | undefined {
  const [one, other] = [toLong(left), toLong(right)];
  return one && other?.coefficient ? fromLong(long.remainder(one, other)) : undefined;
}

const DECIMAL_ROUNDINGS = { trunc: 1, ceil: 2, floor: 3, nearest: 4, even: 6 } as const;

function roundSlowly(value: Scaled, places: number, rounding: Rounding): Scaled {
  const exact = toLong(value);
  if (exact) return fromLong(long.round(exact, places, rounding));
  const mode = DECIMAL_ROUNDINGS[rounding];
  return fromDecimal(borrowDecimal(value).toDecimalPlaces(places, mode));
}

function negateWide(wide: Long | Decimal): Long | Decimal {
  return isLong(wide) ? { coefficient: -wide.coefficient, scale: wide.scale } : wide.neg();
}

function isLong(wide: Long | Decimal): wide is Long {
  return (wide as Partial<Long>).coefficient !== undefined;
}

function toLong({ coefficient, scale, wide }: Scaled): Long | undefined {
  if (!wide) return { coefficient: BigInt(coefficient), scale };
  return isLong(wide) ? wide : undefined;
}

/** For code that neither changes it nor hands it to the host. */
export function borrowDecimal(value: Scaled): Decimal {
  const { wide } = value;
  return wide && !isLong(wide) ? wide : value.toDecimal();
}

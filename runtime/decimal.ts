// An entry of its own, so that only the modules that compute in decimals load decimal.js.
import type { Decimal } from "decimal.js";
import { type Numbers, REAL_LITERAL } from "./arithmetics/arithmetic.js";
import { decimalFunctions, SERIES_STEPS } from "./arithmetics/decimal-functions.js";
import { Decimal128, narrow, positionOf, Wide } from "./arithmetics/decimal-number.js";
import { power } from "./arithmetics/decimal-series.js";
import { divisionByZero } from "./arithmetics/faults.js";
import type { Site } from "./failure.js";
import { hasTag } from "./values.js";

export type { Decimal };

/** A literal or an input is kept exact, and multiplying takes the square of its length. */
const MOST_DIGITS = 1000;
const DIGITS_PER_WORD = 7;
const WORD_PAIRS_PER_STEP = 100;

/** One for all modules, so that each takes the others' numbers as they are. */
export const decimal = /* @__PURE__ */ decimals();

function decimals(): Numbers<Decimal> {
  const functions = Object.entries(decimalFunctions());
  return {
    name: "decimal",
    isNumber: (value): value is Decimal => hasDecimalTag(value) && value.constructor === Decimal128,
    accept,
    // A `Decimal` can be changed, so the host gets a copy. Its JSON would show the sign of a zero.
    release: (value) => new Decimal128(value.isZero() ? 0 : value),
    parse,
    toPosition: positionOf,
    fromPosition: (position) => new Decimal128(position),
    add: (left, right) => left.plus(right),
    subtract: (left, right) => left.minus(right),
    multiply: (left, right) => left.times(right),
    divide: (left, right, site) => left.div(divisor(right, site)),
    remainder: (left, right, site) => left.mod(divisor(right, site)),
    power: (base, exponent, site) =>
      narrow(power(new Wide(exponent.lt(0) ? divisor(base, site) : base), new Wide(exponent))),
    negate: (operand) => operand.neg(),
    equal: (left, right) => left.eq(right),
    compare: (left, right) => left.cmp(right),
    builtins: Object.fromEntries(functions.map(([name, { apply }]) => [name, apply])),
    costs: {
      operators: {
        multiply: longSteps,
        divide: longSteps,
        // It works out the whole quotient, however long.
        remainder: (left, right) =>
          longSteps(left, right, Math.max(0, left.e - right.e || 0) / DIGITS_PER_WORD),
        power: () => SERIES_STEPS,
      },
      builtins: Object.fromEntries(functions.map(([name, { steps }]) => [name, steps])),
    },
  };
}

/** Always a new `Decimal`, because the host may change its own. */
function accept(value: unknown): Decimal | undefined {
  if (typeof value === "number") return new Decimal128(value);
  if (typeof value === "string" || typeof value === "bigint") return parse(String(value));
  if (!hasDecimalTag(value)) return undefined;
  if (!value.isFinite()) return new Decimal128(value.toNumber());
  return value.constructor === Decimal128 && value.sd() <= MOST_DIGITS
    ? new Decimal128(value)
    : parse(value.toExponential());
}

/** Gives nothing for a number beyond the range, which decimal.js would make infinite or zero. */
function parse(text: string): Decimal | undefined {
  if (!REAL_LITERAL.test(text)) return undefined;
  const number = new Decimal128(text);
  const inRange = number.isZero() ? !/^[^e]*[1-9]/i.test(text) : number.isFinite();
  return inRange && number.sd() <= MOST_DIGITS ? number : undefined;
}

/** It may come from another copy of decimal.js, or from one with other settings. */
function hasDecimalTag(value: unknown): value is Decimal {
  return hasTag(value, "Decimal");
}

function divisor(value: Decimal, site: Site): Decimal {
  return value.isZero() ? divisionByZero(site) : value;
}

/** Long multiplication and division pair each word of one operand with each of the other's. */
function longSteps(left: Decimal, right: Decimal, quotientWords = 0): number {
  const words = (value: Decimal): number => (value.isFinite() ? value.d.length : 0);
  const pairs = (words(left) + quotientWords) * words(right);
  return Math.floor(pairs / WORD_PAIRS_PER_STEP + quotientWords / 10);
}

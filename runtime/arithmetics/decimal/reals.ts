// The working numbers of `decimal`, which are `Wide` ones.
import type { Decimal } from "decimal.js";
import type { Reals } from "../../numerics/reals.js";
import type { Numbers } from "../arithmetic.js";
import { SERIES_STEPS } from "./functions.js";
import { Decimal128, narrow, Wide } from "./number.js";
import { borrowDecimal, fromDecimal, type Scaled } from "./scaled.js";
import * as series from "./series.js";

export function decimalReals(numbers: Numbers<Scaled>): Reals<Decimal, Scaled> {
  const counted =
    <Operands extends Decimal[]>(steps: number, compute: (...operands: Operands) => Decimal) =>
    (...operands: Operands): Decimal => {
      numbers.meter?.spend(steps, 0);
      return compute(...operands);
    };
  return {
    numbers,
    epsilon: 10 ** (1 - Decimal128.precision),
    tiniest: new Wide(`1e${Decimal128.minE}`),
    digits: Wide.precision,
    rootOfTwoPi: Wide.acos(-1).times(2).sqrt(),
    // An input can have 1000 digits, which would slow each step that reads it.
    widen: (value) => new Wide(borrowDecimal(value)).toSignificantDigits(2 * Wide.precision),
    narrow: (value) => fromDecimal(narrow(value)),
    of: (constant) => new Wide(constant),
    estimate: (x) => x.toNumber(),
    sign: (x) => Wide.sign(x),
    less: (x, y) => x.lt(y),
    isFinite: (x) => x.isFinite(),
    add: (x, y) => x.plus(y),
    subtract: (x, y) => x.minus(y),
    multiply: counted(1, (x, y) => x.times(y)),
    divide: counted(1, (x, y) => x.div(y)),
    negate: (x) => x.neg(),
    abs: (x) => x.abs(),
    sqrt: counted(SERIES_STEPS, (x) => x.sqrt()),
    exp: counted(SERIES_STEPS, series.exp),
    ln: counted(SERIES_STEPS, series.ln),
    ln1p: counted(SERIES_STEPS, series.ln1p),
    growth: counted(SERIES_STEPS, growth),
    gain: counted(SERIES_STEPS, gain),
  };
}

/** Multiplying out is quicker, and exact where it can be, but `1 + rate` must keep the rate's digits. */
function multipliesOut(rate: Decimal, periods: Decimal): boolean {
  return rate.e >= -5 && periods.isInteger() && periods.e < 5;
}

function growth(rate: Decimal, periods: Decimal): Decimal {
  return multipliesOut(rate, periods)
    ? rate.plus(1).pow(periods)
    : series.exp(series.ln1p(rate).times(periods));
}

function gain(rate: Decimal, periods: Decimal): Decimal {
  return multipliesOut(rate, periods)
    ? growth(rate, periods).minus(1)
    : series.expm1(series.ln1p(rate).times(periods));
}

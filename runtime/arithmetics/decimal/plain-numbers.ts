// The `decimal` arithmetic on the numbers of decimal.js. It defines every result.
import type { Decimal } from "decimal.js";
import type { Site } from "../../failure.js";
import type { Numbers } from "../arithmetic.js";
import { divisionByZero } from "../faults.js";
import { decimalFunctions, SERIES_STEPS } from "./functions.js";
import {
  acceptDecimal,
  Decimal128,
  DIGITS_PER_WORD,
  hasDecimalTag,
  longSteps,
  narrow,
  parseDecimal,
  positionOf,
  Wide,
} from "./number.js";
import { power } from "./series.js";

export function plainNumbers(): Numbers<Decimal> {
  const functions = Object.entries(decimalFunctions());
  return {
    name: "decimal",
    isNumber: (value): value is Decimal => hasDecimalTag(value) && value.constructor === Decimal128,
    accept: acceptDecimal,
    // A `Decimal` can be changed, so the host gets a copy. Its JSON would show the sign of a zero.
    release: (value) => new Decimal128(value.isZero() ? 0 : value),
    parse: parseDecimal,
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

function divisor(value: Decimal, site: Site): Decimal {
  return value.isZero() ? divisionByZero(site) : value;
}

// The elementary functions, from `Wide` numbers to `Wide` ones. Those of decimal.js lose digits near
// zeros and poles, and are slow on long or extreme arguments. So each function here first takes the
// difference that matters, such as `1 - x`, from all the digits, and only then rounds and sums.
import { Decimal } from "decimal.js";
import { Wide } from "./number.js";

/** Enough for the longest angle, for the digits that cancel in it, and for those that remain. */
const Long = /* @__PURE__ */ Decimal.clone({ defaults: true, precision: 400 });
const LONG_HALF_PI = /* @__PURE__ */ Long.asin(1);

/** So near 0 that the first term of a series is the whole sum. */
export function isTiny(x: Decimal): boolean {
  return x.e < -Wide.precision;
}

function short(x: Decimal): Decimal {
  return x.toSignificantDigits();
}

export function exp(x: Decimal): Decimal {
  // The result is far out of range by then.
  return x.abs().gt(15_000) ? new Wide(x.isNegative() ? 0 : Infinity) : short(x).exp();
}

/** `exp(x) - 1` */
export function expm1(x: Decimal): Decimal {
  const half = x.div(2);
  return x.abs().lt(0.01) ? sinh(half).times(exp(half)).times(2) : exp(x).minus(1);
}

export function ln(x: Decimal): Decimal {
  const excess = x.minus(1);
  return excess.abs().lt(0.5) ? ln1p(excess) : short(x).ln();
}

/** `ln(1 + x)` */
export function ln1p(x: Decimal): Decimal {
  return isTiny(x) ? x : new Wide(Long.add(1, x).toSignificantDigits(2 * Wide.precision)).ln();
}

export function power(base: Decimal, exponent: Decimal): Decimal {
  if (exponent.isZero() || base.eq(1)) return new Wide(1);
  if (exponent.isInteger() && exponent.abs().lte(Number.MAX_SAFE_INTEGER))
    return base.pow(exponent);
  // For the rest, decimal.js would judge the size of the result in doubles.
  const size = exp(ln(base.abs()).times(exponent));
  if (!base.lt(0) || !exponent.isFinite()) return size;
  if (exponent.isInteger()) return exponent.mod(2).isZero() ? size : size.neg();
  return base.isFinite() ? new Wide(NaN) : size;
}

export function sin(x: Decimal): Decimal {
  return turnedSine(x, 0);
}

export function cos(x: Decimal): Decimal {
  return turnedSine(x, 1);
}

/** `sin(x + quarterTurns * PI / 2)`, from the distance to the nearest multiple of `PI / 2`. */
function turnedSine(x: Decimal, quarterTurns: number): Decimal {
  if (!x.isFinite()) return new Wide(NaN);
  const multiple = Long.div(x, LONG_HALF_PI).round();
  const rest = short(new Wide(Long.sub(x, multiple.times(LONG_HALF_PI))));
  const quadrant = (multiple.mod(4).toNumber() + 4 + quarterTurns) % 4;
  const value =
    quadrant % 2 ? (isTiny(rest) ? new Wide(1) : rest.cos()) : isTiny(rest) ? rest : rest.sin();
  return quadrant < 2 ? value : value.neg();
}

/** `sqrt(1 - x ^ 2)` */
function otherLeg(x: Decimal): Decimal {
  return Wide.sub(1, x).times(x.plus(1)).sqrt();
}

export function asin(x: Decimal): Decimal {
  return atan2(x, otherLeg(x));
}

export function acos(x: Decimal): Decimal {
  return atan2(otherLeg(x), x);
}

/** A decimal's zero has no sign, so none picks the side of the cut. */
export function atan2(y: Decimal, x: Decimal): Decimal {
  if (y.isZero()) return Wide.atan2(0, x.isZero() ? 0 : x);
  const gap = x.isZero() ? 0 : y.e - x.e;
  if (gap > Wide.precision) return Wide.atan2(y, 0);
  if (gap < -Wide.precision) return x.isNegative() ? Wide.atan2(y.times(0), x) : y.div(x);
  return Wide.atan2(short(y), short(x));
}

/** So far from 0 that `exp(-abs(x))` adds nothing to `exp(abs(x))`. */
function isFar(x: Decimal): boolean {
  return x.abs().gt(50);
}

export function sinh(x: Decimal): Decimal {
  if (isFar(x)) return cosh(x).times(x.s);
  return isTiny(x) ? x : short(x).sinh();
}

export function cosh(x: Decimal): Decimal {
  if (isFar(x)) return exp(x.abs()).div(2);
  return isTiny(x) ? new Wide(1) : short(x).cosh();
}

export function tanh(x: Decimal): Decimal {
  return isFar(x) ? new Wide(x.s) : sinh(x).div(cosh(x));
}

export function asinh(x: Decimal): Decimal {
  if (!x.isFinite()) return x;
  const square = x.times(x);
  return ln1p(square.div(square.plus(1).sqrt().plus(1)).plus(x.abs())).times(x.s);
}

export function acosh(x: Decimal): Decimal {
  if (x.lt(1)) return new Wide(NaN);
  const excess = x.minus(1);
  return ln1p(excess.times(x.plus(1)).sqrt().plus(excess));
}

export function atanh(x: Decimal): Decimal {
  const size = x.abs();
  if (size.gt(1)) return new Wide(NaN);
  return ln1p(size.times(2).div(Wide.sub(1, size))).times(x.s / 2);
}

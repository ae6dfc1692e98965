// The elementary functions, on their principal branches.
import {
  Complex,
  isFiniteComplex,
  magnitude,
  multiply,
  type Precision,
  wholePower,
} from "./complex-number.js";
import { exponentOf, scaled } from "./unbounded-float.js";

const real = (re: number): Complex => new Complex(re, 0);
const add = (a: Complex, b: Complex): Complex => new Complex(a.re + b.re, a.im + b.im);
const shift = ({ re, im }: Complex, by: number): Complex => new Complex(re + by, im);
const oneMinus = ({ re, im }: Complex): Complex => new Complex(1 - re, 0 - im);
const scale = ({ re, im }: Complex, by: number): Complex => new Complex(re * by, im * by);
const timesI = ({ re, im }: Complex): Complex => new Complex(0 - im, re);
const overI = ({ re, im }: Complex): Complex => new Complex(im, 0 - re);
const norm = ({ re, im }: Complex): number => magnitude(re, im);

/** The even power of two by which to divide `z`, if its norm would overflow or lose digits. */
function excessOf({ re, im }: Complex): number {
  const size = Math.max(Math.abs(re), Math.abs(im));
  return size > 1e307 ? 2 : size < 1e-307 ? -108 : 0;
}

/** `grow(x) * factor`, where `grow(x)` goes as `exp(abs(x))` and may overflow though that does not. */
function grown(grow: (x: number) => number, x: number, factor: number): number {
  const size = grow(x);
  if (Number.isFinite(size) || !Number.isFinite(x)) return size * factor;
  const quarter = Math.min(Math.abs(x) / 4, 700);
  const step = Math.exp(quarter);
  return factor * grow(Math.sign(x) * quarter) * step * step * step;
}

function exp({ re, im }: Complex): Complex {
  if (im === 0) return new Complex(Math.exp(re), im);
  return new Complex(grown(Math.exp, re, Math.cos(im)), grown(Math.exp, re, Math.sin(im)));
}

function ln(z: Complex): Complex {
  const excess = excessOf(z);
  const size = Math.log(norm(scale(z, 2 ** -excess))) + excess * Math.LN2;
  return new Complex(size, Math.atan2(z.im, z.re));
}

function sign(z: Complex): Complex {
  const inRange = scale(z, 2 ** -excessOf(z));
  const size = norm(inRange);
  return size === 0 ? z : new Complex(inRange.re / size, inRange.im / size);
}

/** Takes the root of a sum of positive terms, so that no digits cancel. */
function sqrt(z: Complex): Complex {
  const excess = excessOf(z);
  const inRange = scale(z, 2 ** -excess);
  const larger = Math.sqrt(norm(inRange) / 2 + Math.abs(inRange.re) / 2) * 2 ** (excess / 2);
  if (larger === 0) return z;
  const smaller = Math.abs(z.im) / (2 * larger);
  const side = z.im < 0 || Object.is(z.im, -0) ? -1 : 1;
  return z.re < 0 ? new Complex(smaller, side * larger) : new Complex(larger, side * smaller);
}

/** A sum of terms near 1 that is smaller than this has lost too many digits. */
const CANCELLED = 0.01;

function tanh({ re, im }: Complex): Complex {
  const [sin, cos] = [Math.sin(im), Math.cos(im)];
  if (Math.abs(re) > 300)
    return new Complex(Math.sign(re), 4 * sin * cos * Math.exp(-2 * Math.abs(re)) || 0);
  const size = Math.cosh(2 * re) + Math.cos(2 * im);
  if (size > CANCELLED) return new Complex(Math.sinh(2 * re) / size, Math.sin(2 * im) / size);
  // Near a pole, or where `2 * im` overflows.
  const half = Math.sinh(re) ** 2 + cos ** 2;
  return new Complex(Math.sinh(2 * re) / 2 / half, (sin * cos) / half);
}

function atanh(z: Complex): Complex {
  const [above, below] = [ln(shift(z, 1)), ln(oneMinus(z))];
  return new Complex((above.re - below.re) / 2, (above.im - below.im) / 2);
}

/** `sqrt(1 - z ^ 2)` */
const otherLeg = (z: Complex): Complex => sqrt(oneMinus(multiply(z, z)));

/** `ln(a + b)` for two terms of `z` with `a ^ 2 - b ^ 2 = 1`: the inverse sines and cosine. */
function lnOfTerms(z: Complex, terms: (z: Complex) => readonly [Complex, Complex]): Complex {
  const size = Math.max(Math.abs(z.re), Math.abs(z.im));
  if (size > 1e150 && size < Infinity) {
    // The square of `z` would overflow. So far out, the terms only grow in proportion.
    const excess = exponentOf(size) - 100;
    // A part that vanished would no longer tell the side of a cut.
    const shrink = (part: number): number =>
      scaled(part, -excess) || Math.sign(part) * Number.MIN_VALUE;
    const near = lnOfTerms(new Complex(shrink(z.re), shrink(z.im)), terms);
    return shift(near, Math.sign(near.re) * excess * Math.LN2);
  }
  const [a, b] = terms(z);
  const sum = add(a, b);
  if (!(norm(sum) < Math.max(CANCELLED, size * 1e-8))) return ln(sum);
  // The sum has cancelled, and it is one over the difference, which has not.
  const { re, im } = ln(new Complex(a.re - b.re, 0 - (a.im - b.im)));
  return new Complex(-re, im);
}

export const FUNCTIONS: Readonly<Record<string, (z: Complex) => Complex | boolean>> = {
  re: (z) => real(z.re),
  im: (z) => real(z.im),
  conj: (z) => new Complex(z.re, -z.im),
  norm: (z) => real(norm(z)),
  abs: (z) => real(norm(z)),
  arg: (z) => real(Math.atan2(z.im, z.re)),
  sign,
  is_nan: (z) => Number.isNaN(z.re) || Number.isNaN(z.im),
  is_finite: isFiniteComplex,
  exp,
  ln,
  log2: (z) => scale(ln(z), Math.LOG2E),
  log10: (z) => scale(ln(z), Math.LOG10E),
  // `-4` has -0 for its imaginary part, which would put its root below the axis.
  sqrt: ({ re, im }) => sqrt(new Complex(re, im + 0)),
  sin: ({ re, im }) =>
    new Complex(grown(Math.cosh, im, Math.sin(re)), grown(Math.sinh, im, Math.cos(re))),
  cos: ({ re, im }) =>
    new Complex(grown(Math.cosh, im, Math.cos(re)), grown(Math.sinh, im, -Math.sin(re))),
  tan: (z) => overI(tanh(timesI(z))),
  sinh: ({ re, im }) =>
    new Complex(grown(Math.sinh, re, Math.cos(im)), grown(Math.cosh, re, Math.sin(im))),
  cosh: ({ re, im }) =>
    new Complex(grown(Math.cosh, re, Math.cos(im)), grown(Math.sinh, re, Math.sin(im))),
  tanh,
  asin: (z) => overI(lnOfTerms(z, (w) => [otherLeg(w), timesI(w)])),
  acos: (z) => overI(lnOfTerms(z, (w) => [w, timesI(otherLeg(w))])),
  atan: (z) => overI(atanh(timesI(z))),
  asinh: (z) => lnOfTerms(z, (w) => [sqrt(shift(multiply(w, w), 1)), w]),
  acosh: (z) => scale(ln(add(sqrt(scale(shift(z, 1), 0.5)), sqrt(scale(shift(z, -1), 0.5)))), 2),
  atanh,
};

/** A small whole power is a product, so that `i ^ 2` is exactly -1. */
export function power(base: Complex, exponent: Complex, precision: Precision): Complex {
  const { re: times, im } = exponent;
  if (im !== 0 || !Number.isInteger(times) || Math.abs(times) > 64) {
    return norm(base) === 0 && times > 0 ? real(0) : exp(multiply(exponent, ln(base)));
  }
  return times === 0 ? real(1) : wholePower(base, times, precision);
}

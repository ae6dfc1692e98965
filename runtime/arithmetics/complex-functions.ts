// The elementary functions, on their principal branches.
import { Complex, divide, magnitude, multiply, type Round } from "./complex-number.js";

const real = (re: number): Complex => new Complex(re, 0);
const add = (a: Complex, b: Complex): Complex => new Complex(a.re + b.re, a.im + b.im);
const shift = ({ re, im }: Complex, by: number): Complex => new Complex(re + by, im);
const oneMinus = ({ re, im }: Complex): Complex => new Complex(1 - re, 0 - im);
const scale = ({ re, im }: Complex, by: number): Complex => new Complex(re * by, im * by);
const timesI = ({ re, im }: Complex): Complex => new Complex(0 - im, re);
const overI = ({ re, im }: Complex): Complex => new Complex(im, 0 - re);
const norm = ({ re, im }: Complex): number => magnitude(re, im);

function exp({ re, im }: Complex): Complex {
  const size = Math.exp(re);
  return im === 0 ? new Complex(size, im) : new Complex(size * Math.cos(im), size * Math.sin(im));
}

function ln(z: Complex): Complex {
  return new Complex(Math.log(norm(z)), Math.atan2(z.im, z.re));
}

/** Takes the root of a sum of positive terms, so that no digits cancel. */
function sqrt(z: Complex): Complex {
  const larger = Math.sqrt(norm(z) / 2 + Math.abs(z.re) / 2);
  if (larger === 0) return z;
  const smaller = Math.abs(z.im) / (2 * larger);
  const sign = z.im < 0 || Object.is(z.im, -0) ? -1 : 1;
  return z.re < 0 ? new Complex(smaller, sign * larger) : new Complex(larger, sign * smaller);
}

function tanh({ re, im }: Complex): Complex {
  if (Math.abs(re) > 300) return real(Math.sign(re));
  const size = Math.cosh(2 * re) + Math.cos(2 * im);
  return new Complex(Math.sinh(2 * re) / size, Math.sin(2 * im) / size);
}

function atanh(z: Complex): Complex {
  const [above, below] = [ln(shift(z, 1)), ln(oneMinus(z))];
  return new Complex((above.re - below.re) / 2, (above.im - below.im) / 2);
}

const cathetus = (z: Complex): Complex => sqrt(oneMinus(multiply(z, z)));

export const FUNCTIONS: Readonly<Record<string, (z: Complex) => Complex | boolean>> = {
  re: (z) => real(z.re),
  im: (z) => real(z.im),
  conj: (z) => new Complex(z.re, -z.im),
  norm: (z) => real(norm(z)),
  abs: (z) => real(norm(z)),
  arg: (z) => real(Math.atan2(z.im, z.re)),
  sign: (z) => (norm(z) === 0 ? z : new Complex(z.re / norm(z), z.im / norm(z))),
  is_nan: (z) => Number.isNaN(z.re) || Number.isNaN(z.im),
  is_finite: (z) => Number.isFinite(z.re) && Number.isFinite(z.im),
  exp,
  ln,
  log2: (z) => scale(ln(z), Math.LOG2E),
  log10: (z) => scale(ln(z), Math.LOG10E),
  // `-4` has -0 for its imaginary part, which would put its root below the axis.
  sqrt: ({ re, im }) => sqrt(new Complex(re, im + 0)),
  sin: ({ re, im }) => new Complex(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im)),
  cos: ({ re, im }) => new Complex(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im)),
  tan: (z) => overI(tanh(timesI(z))),
  sinh: ({ re, im }) => new Complex(Math.sinh(re) * Math.cos(im), Math.cosh(re) * Math.sin(im)),
  cosh: ({ re, im }) => new Complex(Math.cosh(re) * Math.cos(im), Math.sinh(re) * Math.sin(im)),
  tanh,
  asin: (z) => overI(ln(add(cathetus(z), timesI(z)))),
  acos: (z) => overI(ln(add(timesI(cathetus(z)), z))),
  atan: (z) => overI(atanh(timesI(z))),
  asinh: (z) => ln(add(z, sqrt(shift(multiply(z, z), 1)))),
  acosh: (z) => scale(ln(add(sqrt(scale(shift(z, 1), 0.5)), sqrt(scale(shift(z, -1), 0.5)))), 2),
  atanh,
};

/** A small whole power is a product, so that `i ^ 2` is exactly -1. */
export function power(base: Complex, exponent: Complex, round: Round): Complex {
  const { re: times, im } = exponent;
  if (im !== 0 || !Number.isInteger(times) || Math.abs(times) > 64) {
    return norm(base) === 0 && times > 0 ? real(0) : exp(multiply(exponent, ln(base)));
  }
  if (times === 0) return real(1);
  let result = base;
  for (const bit of Math.abs(times).toString(2).slice(1)) {
    result = multiply(result, result, round);
    if (bit === "1") result = multiply(result, base, round);
  }
  return times < 0 ? divide(real(1), result, round) : result;
}

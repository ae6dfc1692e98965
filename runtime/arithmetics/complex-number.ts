import { type Round, UnboundedFloat } from "./unbounded-float.js";

/** A complex number. Its text is a formula for it. */
export class Complex {
  constructor(
    readonly re: number,
    readonly im: number,
  ) {
    // A result may be one of the module's constants, which the host must not be able to change.
    Object.freeze(this);
  }

  get [Symbol.toStringTag](): string {
    return "arithc.Complex";
  }

  toString(): string {
    const { re, im } = this;
    if (Number.isNaN(re) || Number.isNaN(im)) return "NaN";
    // `INF * i` would have NaN for its real part.
    const digits = (part: number): string => String(part).replace("Infinity", "1e999");
    if (im === 0) return digits(re).replace("1e999", "INF");
    return re === 0
      ? `${digits(im)}i`
      : `${digits(re)} ${im < 0 ? "-" : "+"} ${digits(Math.abs(im))}i`;
  }
}

/** What the parts of a complex number are. */
export interface Precision {
  readonly round: Round;
  /** Products of two parts within this factor of 1, and sums of two such, stay in range. */
  readonly safeFactor: number;
}

export const DOUBLE: Precision = { round: (part) => part, safeFactor: 1e150 };
export const SINGLE: Precision = { round: (part) => Math.fround(part), safeFactor: 1e18 };

// The optimiser writes out the usual case of these two on unboxed parts, operation for operation.

/** A step overflows only if the size of the product does, so it needs no slower path. */
export function multiply(a: Complex, b: Complex, { round } = DOUBLE): Complex {
  return new Complex(
    round(round(a.re * b.re) - round(a.im * b.im)),
    round(round(a.re * b.im) + round(a.im * b.re)),
  );
}

export function divide(a: Complex, b: Complex, precision = DOUBLE): Complex {
  const { round } = precision;
  if (!(isSafe(a, precision) && isSafe(b, precision)) && isFiniteComplex(a) && isFiniteComplex(b))
    return bounded(unboundedQuotient(unbounded(a, round), unbounded(b, round)));
  const scale = round(round(b.re * b.re) + round(b.im * b.im));
  return new Complex(
    round(round(round(a.re * b.re) + round(a.im * b.im)) / scale),
    round(round(round(a.im * b.re) - round(a.re * b.im)) / scale),
  );
}

/** A product of `count` factors, or one over it if `count` is negative. It must not be 0. */
export function wholePower(base: Complex, count: number, precision: Precision): Complex {
  const { round } = precision;
  const one = new Complex(1, 0);
  const plain = bySquaring(base, Math.abs(count), (a, b) => multiply(a, b, precision));
  if (count > 0) return plain;
  // The product may have left the range though one over it does not.
  const inRange = isSafe(plain, precision) && (plain.re !== 0 || plain.im !== 0);
  if (inRange || !isFiniteComplex(base)) return divide(one, plain, precision);
  const product = bySquaring(unbounded(base, round), -count, unboundedProduct);
  return bounded(unboundedQuotient(unbounded(one, round), product));
}

function bySquaring<Z>(base: Z, count: number, times: (a: Z, b: Z) => Z): Z {
  let result = base;
  for (const bit of count.toString(2).slice(1)) {
    result = times(result, result);
    if (bit === "1") result = times(result, base);
  }
  return result;
}

export function isFiniteComplex({ re, im }: Complex): boolean {
  return Number.isFinite(re) && Number.isFinite(im);
}

function isSafe({ re, im }: Complex, { safeFactor }: Precision): boolean {
  return isWithin(re, safeFactor) && isWithin(im, safeFactor);
}

function isWithin(part: number, factor: number): boolean {
  return (Math.abs(part) < factor && Math.abs(part) > 1 / factor) || part === 0;
}

type UnboundedComplex = readonly [re: UnboundedFloat, im: UnboundedFloat];

function unbounded({ re, im }: Complex, round: Round): UnboundedComplex {
  return [new UnboundedFloat(re, round), new UnboundedFloat(im, round)];
}

function bounded([re, im]: UnboundedComplex): Complex {
  return new Complex(re.toNumber(), im.toNumber());
}

function unboundedProduct([a, b]: UnboundedComplex, [c, d]: UnboundedComplex): UnboundedComplex {
  return [a.times(c).minus(b.times(d)), a.times(d).plus(b.times(c))];
}

function unboundedQuotient([a, b]: UnboundedComplex, [c, d]: UnboundedComplex): UnboundedComplex {
  const scale = c.times(c).plus(d.times(d));
  return [a.times(c).plus(b.times(d)).over(scale), b.times(c).minus(a.times(d)).over(scale)];
}

/** `Math.hypot` is many times slower, and is needed only where the squares leave the range. */
export function magnitude(re: number, im: number): number {
  const squares = re * re + im * im;
  return squares > 1e-290 && squares < 1e290 ? Math.sqrt(squares) : Math.hypot(re, im);
}

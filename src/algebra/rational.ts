// Exact coefficients, so that `0.1 * x + 0.2 * x` is `0.3 * x` and `x / 3 * 3` is `x`.

export interface Rational {
  readonly numerator: bigint;
  /** Positive, with no factor in common with the numerator. */
  readonly denominator: bigint;
  /** A division made it, so it reads better as `x / 4` than as `0.25 * x`. */
  readonly divided: boolean;
}

export function rational(numerator: bigint, denominator = 1n, divided = false): Rational {
  let [common, rest] = [size(numerator), size(denominator)];
  while (rest !== 0n) [common, rest] = [rest, common % rest];
  if (denominator < 0n) common = -common;
  return { numerator: numerator / common, denominator: denominator / common, divided };
}

export const ONE = /* @__PURE__ */ rational(1n);
export const MINUS_ONE = /* @__PURE__ */ rational(-1n);

export function size(whole: bigint): bigint {
  return whole < 0n ? -whole : whole;
}

export function plus(a: Rational, b: Rational): Rational {
  const numerator = a.numerator * b.denominator + b.numerator * a.denominator;
  return rational(numerator, a.denominator * b.denominator, a.divided || b.divided);
}

export function times(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.numerator, a.denominator * b.denominator, a.divided || b.divided);
}

/** The base must not be zero if the exponent is negative. */
export function toThe({ numerator, denominator, divided }: Rational, exponent: bigint): Rational {
  if (exponent >= 0n) return rational(numerator ** exponent, denominator ** exponent, divided);
  return rational(denominator ** -exponent, numerator ** -exponent, divided || denominator === 1n);
}

export function equals(a: Rational, whole: bigint): boolean {
  return a.numerator === whole && a.denominator === 1n;
}

/** The length of the longer of its two parts, in digits. */
export function lengthOf({ numerator, denominator }: Rational): number {
  return Math.max(String(numerator).length, String(denominator).length);
}

/** Reads text such as `-1.5e-7`. */
export function fromText(text: string): Rational | undefined {
  const [, whole, fraction = "", exponent = 0] =
    /^(-?\d{1,400})(?:\.(\d{1,400}))?(?:e([+-]?\d{1,3}))?$/.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const shift = BigInt(Number(exponent) - fraction.length);
  const digits = BigInt(whole + fraction);
  return shift < 0n ? rational(digits, 10n ** -shift) : rational(digits * 10n ** shift);
}

/** As many as the most precise arithmetic has. */
const DIGITS = 34;

export function toText({ numerator, denominator }: Rational): string {
  if (denominator === 1n) return String(numerator);
  const places = Math.max(
    0,
    DIGITS + 1 - String(size(numerator)).length + String(denominator).length,
  );
  const shifted = (size(numerator) * 10n ** BigInt(places)) / denominator;
  const half = 10n ** BigInt(Math.max(0, String(shifted).length - DIGITS)) / 2n;
  const digits = String(shifted + half);
  const kept = digits.slice(0, DIGITS).replace(/0+$/, "");
  return `${numerator < 0n ? "-" : ""}${kept}e${digits.length - kept.length - places}`;
}

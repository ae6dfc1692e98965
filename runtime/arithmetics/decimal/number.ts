import { Decimal } from "decimal.js";
import { hasTag } from "../../values.js";
import { REAL_LITERAL } from "../arithmetic.js";

/** The precision and range of IEEE 754's decimal128, which also bound the work of each operation. */
export const Decimal128 = /* @__PURE__ */ Decimal.clone({
  defaults: true,
  precision: 34,
  rounding: 6, // ROUND_HALF_EVEN
  minE: -6143,
  maxE: 6144,
  toExpPos: 34,
  toExpNeg: -35,
});

/** For the steps inside a function: it has ten guard digits, and a range that none of them leaves. */
export const Wide = /* @__PURE__ */ Decimal.clone({ defaults: true, precision: 44 });

/** Rounds a `Wide` result, once. */
export function narrow(wide: Decimal): Decimal {
  return new Decimal128(wide.toSignificantDigits(Decimal128.precision, Decimal128.rounding));
}

/** The nearest JavaScript number, which is whole only if the decimal is. */
export function positionOf(value: Decimal): number {
  if (value.isZero()) return 0;
  const nearest = value.toNumber();
  return value.isInteger() || !Number.isInteger(nearest) ? nearest : value.floor().toNumber() + 0.5;
}

/** A literal or an input is kept exact, and multiplying takes the square of its length. */
const MOST_DIGITS = 1000;
export const DIGITS_PER_WORD = 7;
const WORD_PAIRS_PER_STEP = 100;

/** Always a new `Decimal`, because the host may change its own. */
export function acceptDecimal(value: unknown): Decimal | undefined {
  if (typeof value === "number") return new Decimal128(value);
  if (typeof value === "string" || typeof value === "bigint") return parseDecimal(String(value));
  if (!hasDecimalTag(value)) return undefined;
  if (!value.isFinite()) return new Decimal128(value.toNumber());
  return value.constructor === Decimal128 && value.sd() <= MOST_DIGITS
    ? new Decimal128(value)
    : parseDecimal(value.toExponential());
}

/** Gives nothing for a number beyond the range, which decimal.js would make infinite or zero. */
export function parseDecimal(text: string): Decimal | undefined {
  if (!REAL_LITERAL.test(text)) return undefined;
  const number = new Decimal128(text);
  const inRange = number.isZero() ? !/^[^e]*[1-9]/i.test(text) : number.isFinite();
  return inRange && number.sd() <= MOST_DIGITS ? number : undefined;
}

/** It may come from another copy of decimal.js, or from one with other settings. */
export function hasDecimalTag(value: unknown): value is Decimal {
  return hasTag(value, "Decimal");
}

/** Long multiplication and division pair each word of one operand with each of the other's. */
export function longSteps(left: Decimal, right: Decimal, quotientWords = 0): number {
  const words = (value: Decimal): number => (value.isFinite() ? value.d.length : 0);
  const pairs = (words(left) + quotientWords) * words(right);
  return Math.floor(pairs / WORD_PAIRS_PER_STEP + quotientWords / 10);
}

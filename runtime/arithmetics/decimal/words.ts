// To and from the fields of a `Decimal`, which is many times as quick as by way of text. It has a sign
// `s`, the exponent `e` of its first digit, and words `d` of seven digits that line up with the point.
import type { Decimal } from "decimal.js";
import { Decimal128, DIGITS_PER_WORD } from "./number.js";
import { FARTHEST_LONG_SCALE, type Long, MOST_LONG_DIGITS } from "./long.js";
import { powerOfTen } from "./powers.js";

const WORD = 1e7;
const PROTOTYPE = Decimal128.prototype;

export function decimalOfShort(coefficient: number, scale: number): Decimal {
  const size = Math.abs(coefficient);
  const whole = Math.floor(size / powerOfTen(scale));
  if (scale > DIGITS_PER_WORD || whole >= WORD) return decimalOfWords(coefficient, scale);
  // Most amounts have at most a word on each side of the point. `| 0` keeps the words small integers.
  const fraction = ((size - whole * powerOfTen(scale)) * powerOfTen(DIGITS_PER_WORD - scale)) | 0;
  const sign = coefficient < 0 ? -1 : 1;
  if (fraction === 0) return decimalOf(sign, digitsIn(whole) - 1, [whole | 0]);
  return whole > 0
    ? decimalOf(sign, digitsIn(whole) - 1, [whole | 0, fraction])
    : decimalOf(sign, digitsIn(fraction) - 1 - DIGITS_PER_WORD, [fraction]);
}

function decimalOfWords(coefficient: number, scale: number): Decimal {
  if (coefficient === 0) return new Decimal128(0);
  const size = Math.abs(coefficient);
  const padding = paddingFor(scale);
  const lastUnit = powerOfTen(DIGITS_PER_WORD - padding);
  let rest = Math.floor(size / lastUnit);
  const words = [((size - rest * lastUnit) * powerOfTen(padding)) | 0];
  for (let higher; rest > 0; rest = higher) {
    higher = Math.floor(rest / WORD);
    words.push((rest - higher * WORD) | 0);
  }
  return trimmed(coefficient < 0 ? -1 : 1, words.reverse(), scale + padding);
}

export function decimalOfLong({ coefficient, scale }: Long): Decimal {
  if (coefficient === 0n) return new Decimal128(0);
  const padding = paddingFor(scale);
  const digits = String(coefficient < 0n ? -coefficient : coefficient) + "0".repeat(padding);
  const words: number[] = [];
  for (let position = 0, word = 0; position < digits.length;) {
    word = word * 10 + digits.charCodeAt(position++) - 48;
    if ((digits.length - position) % DIGITS_PER_WORD > 0) continue;
    words.push(word);
    word = 0;
  }
  return trimmed(coefficient < 0n ? -1 : 1, words, scale + padding);
}

/** The zeros that fill up the last word. */
function paddingFor(scale: number): number {
  return Math.ceil(scale / DIGITS_PER_WORD) * DIGITS_PER_WORD - scale;
}

function trimmed(sign: number, words: number[], scale: number): Decimal {
  const exponent = (words.length - 1) * DIGITS_PER_WORD + digitsIn(words[0] ?? 0) - 1 - scale;
  while (words.at(-1) === 0) words.pop();
  return decimalOf(sign, exponent, words);
}

/** What its constructor would make, without first working out what it was given. */
function decimalOf(sign: number, exponent: number, words: number[]): Decimal {
  const decimal = Object.create(PROTOTYPE) as Record<"constructor" | "s" | "e" | "d", unknown>;
  decimal.constructor = Decimal128;
  decimal.s = sign;
  decimal.e = exponent;
  decimal.d = words;
  return decimal as Decimal;
}

function digitsIn(word: number): number {
  let digits = 1;
  for (let bound = 10; word >= bound; bound *= 10) digits++;
  return digits;
}

/** The places that its words reach to, of a finite number. */
function scaleOfWords({ e, d }: Decimal): number {
  return (d.length - 1 - Math.floor(e / DIGITS_PER_WORD)) * DIGITS_PER_WORD;
}

/** The coefficient for a scale of at least its places, exact unless it is too large for a double. */
export function coefficientAt(decimal: Decimal, scale: number): number {
  const { s, d } = decimal;
  let coefficient = 0;
  let shift = scale - scaleOfWords(decimal) + (d.length - 1) * DIGITS_PER_WORD;
  for (const word of d) {
    coefficient += shift < 0 ? word / powerOfTen(-shift) : word * powerOfTen(shift);
    shift -= DIGITS_PER_WORD;
  }
  return s * coefficient;
}

/** Gives nothing for a number that is too long or too far from 1, or is not finite. */
export function longOf(decimal: Decimal): Long | undefined {
  if (!decimal.isFinite()) return undefined;
  const scale = scaleOfWords(decimal);
  if (Math.abs(scale) > FARTHEST_LONG_SCALE || decimal.sd() > MOST_LONG_DIGITS) return undefined;
  const size = decimal.d.reduce((soFar, word) => soFar * 10_000_000n + BigInt(word), 0n);
  return { coefficient: decimal.s < 0 ? -size : size, scale };
}

// The `Text` library. No text is ever a pattern.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import { POWERS_OF_TEN, roundProduct, wholePlaces } from "../arithmetics/floats.js";
import { LONGEST_TUPLE, tooLong } from "../collections.js";
import { expectText } from "../expect.js";
import { fail, type Site } from "../failure.js";
import type { Meter } from "../limits/meter.js";
import type { Tuple } from "../values.js";
import { sliceText, textLength } from "./code-points.js";

export function containsText(text: string, part: string, site?: Site, meter?: Meter): boolean {
  meter?.search(text, part, site);
  return text.includes(part);
}

export function indexOfText(numbers: Numbers, text: string, part: string, site?: Site): Num | null {
  numbers.meter?.search(text, part, site);
  const offset = text.indexOf(part);
  if (offset < 0) return null;
  // Counting through the first unit puts half of a pair at the code point that it belongs to.
  return numbers.fromPosition(offset && textLength(text.slice(0, offset + 1)) - 1);
}

export function padStart(
  text: string,
  length: number,
  filler: string,
  site?: Site,
  meter?: Meter,
): string {
  if (!Number.isInteger(length))
    fail("InvalidArgument", `the length must be whole, not ${length}`, site);
  meter?.spend(text.length + filler.length, 0, site);
  const missing = length - textLength(text);
  if (missing <= 0 || filler === "") return text;
  const each = textLength(filler);
  const copies = Math.floor(missing / each);
  const rest = sliceText(filler, 0, missing % each);
  const size = copies * filler.length + rest.length + text.length;
  meter?.spend(size, size, site);
  return filler.repeat(copies) + rest + text;
}

export function split(text: string, separator: string, site?: Site, meter?: Meter): string[] {
  meter?.search(text, separator, site);
  meter?.made(text, site);
  if (separator === "") return text.length > LONGEST_TUPLE ? tooLong(site) : Array.from(text);
  const parts = text.split(separator, LONGEST_TUPLE + 1);
  return parts.length > LONGEST_TUPLE ? tooLong(site) : parts;
}

export function join(texts: Tuple, separator: string, site?: Site, meter?: Meter): string {
  for (const text of texts) expectText(text, site);
  const parts = texts as readonly string[];
  if (meter) {
    const gaps = separator.length * Math.max(0, parts.length - 1);
    const length = parts.reduce((sum, part) => sum + part.length, gaps);
    meter.spend(parts.length + length, length, site);
  }
  return parts.join(separator);
}

export function replace(
  text: string,
  old: string,
  replacement: string,
  site?: Site,
  meter?: Meter,
): string {
  if (old === "") return text;
  // JavaScript's own gives `$` a meaning, and knows no limits.
  return meter || text.length >= LONGEST_TUPLE || replacement.includes("$")
    ? join(split(text, old, site, meter), replacement, site, meter)
    : text.replaceAll(old, replacement);
}

export function toFixed(numbers: Numbers, number: Num, places: Num, site?: Site): string {
  const count = wholePlaces(numbers.toPosition(places), site);
  if (count < 0 || count > 100)
    fail("InvalidArgument", `the number of places must be from 0 to 100, not ${count}`, site);
  const scale = POWERS_OF_TEN[count] ?? Infinity;
  if (typeof number === "number" && Math.abs(number) * scale < 2 ** 52)
    return withPoint(roundProduct(number, scale), scale, count);
  numbers.meter?.made(numbers.meter.read(number, site), site);
  const value = (numbers.release?.(number) ?? number) as
    number | bigint | { toFixed(places: number, rounding: number): string };
  const zeros = count ? `.${"0".repeat(count)}` : "";
  if (typeof value === "bigint") return `${value}${zeros}`;
  // From 1e21 on, JavaScript's own gives an exponent.
  if (typeof value === "number" && Number.isInteger(value)) return `${BigInt(value)}${zeros}`;
  const text =
    typeof value === "number" ? value.toFixed(count) : value.toFixed(count, HALF_AWAY_FROM_ZERO);
  return text.replace(/^-(?=[0.]+$)/, "").replace("Infinity", "INF");
}

/** Writes `units / scale`, where `scale` is 10 to the power of `places`. */
function withPoint(units: number, scale: number, places: number): string {
  if (places === 0) return `${units}`;
  const size = Math.abs(units);
  const whole = Math.floor(size / scale);
  const fraction = `${size - whole * scale}`.padStart(places, "0");
  return `${units < 0 ? "-" : ""}${whole}.${fraction}`;
}

/** `ROUND_HALF_UP` of decimal.js, which this module must not load. */
const HALF_AWAY_FROM_ZERO = 4;

// The `Text` library. Lengths and positions count code points, and no text is ever a pattern.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import { wholePlaces } from "../arithmetics/floats.js";
import { LONGEST_TUPLE, tooLong } from "../collections.js";
import { expectText } from "../expect.js";
import { fail, type Site } from "../failure.js";
import type { Meter } from "../limits/meter.js";
import type { Tuple } from "../values.js";

const isPairAt = (text: string, index: number): boolean => (text.codePointAt(index) ?? 0) > 0xffff;

export function textLength(text: string): number {
  let length = 0;
  for (let index = 0; index < text.length; index += isPairAt(text, index) ? 2 : 1) length++;
  return length;
}

export function sliceText(text: string, start: number, end = Infinity): string {
  const offsetOf = (position: number): number => {
    let [index, left] = [0, position < 0 ? position + textLength(text) : position];
    for (; left > 0 && index < text.length; left--) index += isPairAt(text, index) ? 2 : 1;
    return index;
  };
  return text.slice(offsetOf(start), offsetOf(end));
}

export function containsText(text: string, part: string, site?: Site, meter?: Meter): boolean {
  meter?.search(text, part, site);
  return text.includes(part);
}

export function split(text: string, separator: string, site?: Site, meter?: Meter): string[] {
  meter?.search(text, separator, site);
  meter?.made(text, site);
  if (separator === "") return text.length > LONGEST_TUPLE ? tooLong(site) : Array.from(text);
  const parts = text.split(separator, LONGEST_TUPLE + 1);
  return parts.length > LONGEST_TUPLE ? tooLong(site) : parts;
}

export function join(texts: Tuple, separator: string, site?: Site, meter?: Meter): string {
  const parts = texts.map((text) => expectText(text, site));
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
  return old === "" ? text : join(split(text, old, site, meter), replacement, site, meter);
}

export function toFixed(numbers: Numbers, number: Num, places: Num, site?: Site): string {
  const count = wholePlaces(numbers.toPosition(places), site);
  if (count < 0 || count > 100)
    fail("InvalidArgument", `the number of places must be from 0 to 100, not ${count}`, site);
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

/** `ROUND_HALF_UP` of decimal.js, which this module must not load. */
const HALF_AWAY_FROM_ZERO = 4;

// Reads `YYYY-MM-DD`, which `Thh:mm`, `:ss`, `.fraction` and a zone may follow in turn, and the basic
// form, which has no `-` or `:` between those parts. A part that is malformed reads as NaN, which
// spreads to the sum. `Date.parse` would not do: it takes 30 February, reads a time with no zone as
// local, and differs between engines.
import { inCalendar, midnight } from "./calendar.js";

const ZERO = 48;
const MINUTE = 60_000;
const MINUTES_IN_A_DAY = 1440;

/** The time that the text stands for, or NaN. */
export function parseTime(text: string): number {
  if (text.length < 8) return NaN;
  // The width of what stands between two parts.
  const gap = text[4] === "-" ? 1 : 0;
  if (gap && text[7] !== "-") return NaN;
  const year = pairAt(text, 0, 99) * 100 + pairAt(text, 2, 99);
  const start = midnight(year, pairAt(text, 4 + gap, 12), pairAt(text, 6 + 2 * gap, 31));
  const end = 8 + 2 * gap;
  return text.length === end ? start : inCalendar(start + timeOfDay(text, end, gap));
}

function timeOfDay(text: string, index: number, gap: number): number {
  const separator = text[index];
  if (separator !== "T" && separator !== " " && separator !== "t") return NaN;
  if (gap && !isAt(text, index + 3, ":")) return NaN;
  let minute = (pairAt(text, index + 1, 23) * 60 + pairAt(text, index + 3 + gap, 59)) * MINUTE;
  let within = 0;
  index += 5 + gap;
  if (gap ? isAt(text, index, ":") : digitAt(text, index) >= 0) {
    within = pairAt(text, index + gap, 60) * 1000;
    index += 2 + gap;
    if (isAt(text, index, ".") || isAt(text, index, ",")) {
      if (digitAt(text, ++index) < 0) return NaN;
      // Digits after the third are worth nothing.
      for (let worth = 100, digit; (digit = digitAt(text, index)) >= 0; index++) {
        within += digit * worth;
        worth = (worth / 10) | 0;
      }
    }
  }
  if (index !== text.length) minute -= zoneOffset(text, index);
  return within >= MINUTE ? leapSecond(minute) : minute + within;
}

/** One can only end a day in UTC. It reads as the last millisecond, which keeps both day and order. */
function leapSecond(minute: number): number {
  return (minute / MINUTE + 1) % MINUTES_IN_A_DAY === 0 ? minute + MINUTE - 1 : NaN;
}

/** `Z`, `±hh`, `±hhmm` or `±hh:mm`, which must end the text. */
function zoneOffset(text: string, index: number): number {
  const mark = text[index];
  const length = text.length - index;
  if (mark !== "+" && mark !== "-") return length === 1 && (mark === "Z" || mark === "z") ? 0 : NaN;
  const hasMinutes = length === 5 || (length === 6 && text[index + 3] === ":");
  const minutes = hasMinutes ? pairAt(text, text.length - 2, 59) : length === 3 ? 0 : NaN;
  return (pairAt(text, index + 1, 23) * 60 + minutes) * (mark === "-" ? -MINUTE : MINUTE);
}

// These test the length first, because one read past the end slows an engine's later reads.

function isAt(text: string, index: number, character: string): boolean {
  return index < text.length && text[index] === character;
}

/** Negative if there is none. */
function digitAt(text: string, index: number): number {
  const digit = index < text.length ? text.charCodeAt(index) - ZERO : -1;
  return digit <= 9 ? digit : -1;
}

function pairAt(text: string, index: number, most: number): number {
  const tens = digitAt(text, index);
  const units = digitAt(text, index + 1);
  const pair = tens * 10 + units;
  return (tens | units) >= 0 && pair <= most ? pair : NaN;
}

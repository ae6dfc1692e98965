// Reads `YYYY-MM-DD`, which `Thh:mm`, `:ss`, `.fraction` and a zone may follow in turn. A part that
// is malformed reads as NaN, which spreads to the sum. `Date.parse` would not do: it takes 30
// February, reads a time with no zone as local, and differs between engines.
import { inCalendar, midnight } from "./calendar.js";

const ZERO = 48;
const MINUTE = 60_000;

/** The time that the text stands for, or NaN. */
export function parseTime(text: string): number {
  if (text.length < 10 || text[4] !== "-" || text[7] !== "-") return NaN;
  const year = pairAt(text, 0, 99) * 100 + pairAt(text, 2, 99);
  const start = midnight(year, pairAt(text, 5, 12), pairAt(text, 8, 31));
  return text.length === 10 ? start : inCalendar(start + timeOfDay(text));
}

function timeOfDay(text: string): number {
  const separator = text[10];
  if ((separator !== "T" && separator !== " " && separator !== "t") || text[13] !== ":") return NaN;
  let time = (pairAt(text, 11, 23) * 60 + pairAt(text, 14, 59)) * MINUTE;
  let index = 16;
  if (isAt(text, index, ":")) {
    time += pairAt(text, 17, 59) * 1000;
    index = 19;
    if (isAt(text, index, ".") || isAt(text, index, ",")) {
      if (digitAt(text, ++index) < 0) return NaN;
      // Digits after the third are worth nothing.
      for (let worth = 100, digit; (digit = digitAt(text, index)) >= 0; index++) {
        time += digit * worth;
        worth = (worth / 10) | 0;
      }
    }
  }
  return index === text.length ? time : time - zoneOffset(text, index);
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

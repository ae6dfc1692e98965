// The `Date` library, on times: milliseconds since 1970, with no zone, in the years 0 to 9999.
import { fail, type Site } from "../failure.js";
import { describe, isDate } from "../values.js";
import {
  DAY,
  dayOf,
  daysInMonth,
  inCalendar,
  midnight,
  monthOf,
  nearestTime,
  sinceMidnight,
  yearOf,
} from "./calendar.js";
import { parseTime } from "./iso-8601.js";

/** The time of a host's `Date` or ISO 8601 text. NaN for anything else. */
export function admitTime(value: unknown): number {
  if (typeof value === "string") return parseTime(value);
  if (value === null || value === undefined) return NaN;
  // An engine compiles this test and call to a check of the object's class and a read.
  if ((value as Partial<Date>).getTime !== Date.prototype.getTime) return admitUnusualDate(value);
  try {
    return inCalendar((value as Date).getTime());
  } catch {
    // It has a date's method, but is no date.
    return NaN;
  }
}

/** One from another realm, or with a `getTime` of its own. */
function admitUnusualDate(value: unknown): number {
  return isDate(value) ? nearestTime(value.getTime()) : NaN;
}

export function timeOfText(text: string, site?: Site): number {
  const time = parseTime(text);
  if (!Number.isNaN(time)) return time;
  fail("ConversionFailed", `cannot convert ${describe(text)} to Date`, site);
}

export function timeOf(year: number, month: number, day: number, site?: Site): number {
  const whole = Number.isInteger(year) && Number.isInteger(month) && Number.isInteger(day);
  const time = whole ? midnight(year, month, day) : NaN;
  if (!Number.isNaN(time)) return time;
  fail("InvalidArgument", `there is no day ${day} in month ${month} of the year ${year}`, site);
}

export function existing(time: number, site: Site): number {
  if (!Number.isNaN(time)) return time;
  fail("InvalidArgument", "a date must lie in the years 0 to 9999", site);
}

/** Rounding would take most of the time, and a whole count needs none. */
function shifted(time: number, count: number, unit: number): number {
  const sum = time + count * unit;
  return (count | 0) === count ? inCalendar(sum) : nearestTime(sum);
}

export function plusDays(time: number, days: number, site?: Site): number {
  return existing(shifted(time, days, DAY), site);
}

export function plusHours(time: number, hours: number, site?: Site): number {
  return existing(shifted(time, hours, 3_600_000), site);
}

export function plusSeconds(time: number, seconds: number, site?: Site): number {
  return existing(shifted(time, seconds, 1000), site);
}

/** A day that the other month lacks becomes its last. */
export function plusMonths(time: number, months: number, site?: Site): number {
  expectWhole(months, "months", site);
  const sinceYearZero = yearOf(time) * 12 + monthOf(time) - 1 + months;
  const year = Math.floor(sinceYearZero / 12);
  const month = sinceYearZero - year * 12 + 1;
  const day = Math.min(dayOf(time), daysInMonth(year, month));
  return existing(midnight(year, month, day) + sinceMidnight(time), site);
}

export function plusYears(time: number, years: number, site?: Site): number {
  expectWhole(years, "years", site);
  return plusMonths(time, years * 12, site);
}

export function expectWhole(count: number, unit: string, site: Site): void {
  if (!Number.isInteger(count))
    fail("InvalidArgument", `the number of ${unit} must be whole, not ${count}`, site);
}

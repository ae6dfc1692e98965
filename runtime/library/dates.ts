// The `Date` library, on JavaScript `Date`s, of which only UTC is ever read.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import { overflow } from "../arithmetics/faults.js";
import type { Site } from "../failure.js";
import { wholeDays } from "./calendar.js";
import { admitTime, plusDays, plusMonths, plusSeconds, timeOf } from "./times.js";

export function dateAt(time: number): Date | undefined {
  return Number.isNaN(time) ? undefined : new Date(time);
}

export function admitDate(value: unknown): Date | undefined {
  return dateAt(admitTime(value));
}

export function date(year: number, month: number, day: number, site?: Site): Date {
  return new Date(timeOf(year, month, day, site));
}

export function addDays(start: Date, days: number, site?: Site): Date {
  return new Date(plusDays(start.getTime(), days, site));
}

export function addSeconds(start: Date, seconds: number, site?: Site): Date {
  return new Date(plusSeconds(start.getTime(), seconds, site));
}

export function addMonths(start: Date, months: number, site?: Site): Date {
  return new Date(plusMonths(start.getTime(), months, site));
}

export function daysBetween(numbers: Numbers, start: Date, end: Date, site?: Site): Num {
  return signedCount(numbers, wholeDays(start.getTime(), end.getTime()), site);
}

/** For an arithmetic that may have no number for the count. */
export function signedCount(numbers: Numbers, count: number, site?: Site): Num {
  return numbers.parse(String(count)) ?? overflow(numbers.name, site);
}

// The `Date` library. A date has no zone: it is a JavaScript `Date` of which only UTC is ever read.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import { overflow } from "../arithmetics/faults.js";
import { fail, type Site } from "../failure.js";
import { isDate } from "../values.js";

const DAY = 86_400_000;
/** The years that ISO 8601 writes with four digits. */
const [EARLIEST, LATEST] = [-62_167_219_200_000, 253_402_300_799_999];

export function dateAt(time: number): Date | undefined {
  const rounded = Math.round(time);
  return rounded >= EARLIEST && rounded <= LATEST ? new Date(rounded) : undefined;
}

function inRange(date: Date | undefined, site: Site): Date {
  return date ?? fail("InvalidArgument", "a date must lie in the years 0 to 9999", site);
}

/** `Date.UTC` would take the year 23 for 1923. */
function midnight(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

function calendarDay(year: number, month: number, day: number): Date | undefined {
  const date = midnight(year, month, day);
  const exists =
    date.getUTCFullYear() === year && date.getUTCMonth() + 1 === month && date.getUTCDate() === day;
  return exists ? dateAt(date.getTime()) : undefined;
}

export function date(year: number, month: number, day: number, site?: Site): Date {
  return (
    calendarDay(year, month, day) ??
    fail("InvalidArgument", `there is no day ${day} in month ${month} of the year ${year}`, site)
  );
}

const ISO_8601 =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

export function parseDate(text: string): Date | undefined {
  const [
    ,
    year,
    month,
    day,
    hour = 0,
    minute = 0,
    second = 0,
    fraction = "",
    sign,
    hours = 0,
    minutes = 0,
  ] = ISO_8601.exec(text) ?? [];
  const start = calendarDay(Number(year), Number(month), Number(day));
  const offset = (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  const seconds = (Number(hour) * 60 + Number(minute) - offset) * 60 + Number(second);
  return (
    start && dateAt(start.getTime() + seconds * 1000 + Number(fraction.slice(0, 3).padEnd(3, "0")))
  );
}

export function admitDate(value: unknown): Date | undefined {
  if (typeof value === "string") return parseDate(value);
  return isDate(value) ? dateAt(value.getTime()) : undefined;
}

export function addDays(start: Date, days: number, site?: Site): Date {
  return inRange(dateAt(start.getTime() + days * DAY), site);
}

export function addSeconds(start: Date, seconds: number, site?: Site): Date {
  return inRange(dateAt(start.getTime() + seconds * 1000), site);
}

/** A day that the other month lacks becomes its last. */
export function addMonths(start: Date, months: number, site?: Site): Date {
  if (!Number.isInteger(months))
    fail("InvalidArgument", `the number of months must be whole, not ${months}`, site);
  const [year, month, day] = [start.getUTCFullYear(), start.getUTCMonth() + 1, start.getUTCDate()];
  const lastDay = midnight(year, month + months + 1, 0).getUTCDate();
  const shift =
    midnight(year, month + months, Math.min(day, lastDay)).getTime() -
    midnight(year, month, day).getTime();
  return inRange(dateAt(start.getTime() + shift), site);
}

export function daysBetween(numbers: Numbers, start: Date, end: Date, site?: Site): Num {
  const days = Math.trunc((end.getTime() - start.getTime()) / DAY);
  return numbers.parse(String(days)) ?? overflow(numbers.name, site);
}

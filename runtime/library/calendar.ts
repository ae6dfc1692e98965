// The proleptic Gregorian calendar, in integers. A *time* is a count of milliseconds since 1970,
// and a *day number* is a count of days since then. NaN stands for a time that does not exist.

export const DAY = 86_400_000;
/** The years that ISO 8601 writes with four digits. */
const EARLIEST = -62_167_219_200_000;
const LATEST = 253_402_300_799_999;

// The arithmetic starts each year in March, which puts a leap day last. It counts from a year far
// enough back that nothing is negative for any `Date`, so that `| 0` rounds a quotient down.
const YEARS_BEFORE_ZERO = 280_000;
const DAYS_BEFORE_1970 = 102_987_368;
const DAYS_IN_400_YEARS = 146_097;
const DAYS_IN_4_YEARS = 1461;

export function inCalendar(time: number): number {
  return time >= EARLIEST && time <= LATEST ? time : NaN;
}

export function nearestTime(milliseconds: number): number {
  // Adding zero turns a negative zero into a plain one.
  return inCalendar(Math.round(milliseconds) + 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** The start of a day, given three whole numbers. */
export function midnight(year: number, month: number, day: number): number {
  const exists = year >= 0 && year <= 9999 && month >= 1 && month <= 12 && day >= 1;
  if (!exists || day > daysInMonth(year, month)) return NaN;
  const years = (year + YEARS_BEFORE_ZERO - (month < 3 ? 1 : 0)) | 0;
  const centuries = (years / 100) | 0;
  const march = years * 365 + (years >> 2) - centuries + (centuries >> 2);
  return (march + daysBefore(month < 3 ? month + 9 : month - 3) + day - 1 - DAYS_BEFORE_1970) * DAY;
}

/** The days in so many months from March on. Each five of them have 153. */
function daysBefore(months: number): number {
  return ((153 * months + 2) / 5) | 0;
}

function monthsIn(daysSinceMarch: number): number {
  return ((5 * daysSinceMarch + 2) / 153) | 0;
}

export function dayNumber(time: number): number {
  return Math.floor(time / DAY) | 0;
}

/**
 * Days counted in quarters, as if every fourth year were a leap year. Dividing by the days in four
 * years then gives the year, and leaves four times the days since March.
 */
function julianQuarters(time: number): number {
  const quarters = (dayNumber(time) + DAYS_BEFORE_1970) * 4 + 3;
  const centuries = (quarters / DAYS_IN_400_YEARS) | 0;
  return quarters + 4 * (centuries - (centuries >> 2));
}

function daysSinceMarch(quarters: number): number {
  return (quarters % DAYS_IN_4_YEARS) >> 2;
}

export function yearOf(time: number): number {
  const quarters = julianQuarters(time);
  const year = ((quarters / DAYS_IN_4_YEARS) | 0) - YEARS_BEFORE_ZERO;
  return monthsIn(daysSinceMarch(quarters)) < 10 ? year : year + 1;
}

export function monthOf(time: number): number {
  const months = monthsIn(daysSinceMarch(julianQuarters(time)));
  return months < 10 ? months + 3 : months - 9;
}

export function dayOf(time: number): number {
  const days = daysSinceMarch(julianQuarters(time));
  return days - daysBefore(monthsIn(days)) + 1;
}

/** From 1 for Monday to 7. The count starts on a Wednesday, as each 400 years do. */
export function weekdayOf(time: number): number {
  return ((dayNumber(time) + DAYS_BEFORE_1970 + 2) % 7) + 1;
}

export function sinceMidnight(time: number): number {
  return time - dayNumber(time) * DAY;
}

export function hourOf(time: number): number {
  return (sinceMidnight(time) / 3_600_000) | 0;
}

export function minuteOf(time: number): number {
  return ((sinceMidnight(time) / 60_000) | 0) % 60;
}

export function secondOf(time: number): number {
  return ((sinceMidnight(time) / 1000) | 0) % 60;
}

export function wholeDays(start: number, end: number): number {
  return Math.trunc((end - start) / DAY) + 0;
}

export function startOfDay(time: number): number {
  return dayNumber(time) * DAY;
}

export function startOfMonth(time: number): number {
  return startOfDay(time) - (dayOf(time) - 1) * DAY;
}

export function endOfMonth(time: number): number {
  return startOfMonth(time) + (daysInMonth(yearOf(time), monthOf(time)) - 1) * DAY;
}

/** A week belongs to the year that its Thursday is in. */
export function isoWeekOf(time: number): number {
  const thursday = time + (4 - weekdayOf(time)) * DAY;
  const days = daysSinceMarch(julianQuarters(thursday));
  const january = daysBefore(10);
  const sinceNewYear =
    days >= january ? days - january : days + 31 + daysInMonth(yearOf(thursday), 2);
  return ((sinceNewYear / 7) | 0) + 1;
}

/** How many months `start` can move toward `end` without passing it. */
export function wholeMonths(start: number, end: number): number {
  const year = yearOf(end);
  const month = monthOf(end);
  const months = (year - yearOf(start)) * 12 + month - monthOf(start);
  const day = Math.min(dayOf(start), daysInMonth(year, month));
  const reached = midnight(year, month, day) + sinceMidnight(start);
  if (months > 0 && reached > end) return months - 1;
  return months < 0 && reached < end ? months + 1 : months;
}

export function wholeYears(start: number, end: number): number {
  return (wholeMonths(start, end) / 12) | 0;
}

// Working days. The days from Monday to Friday are numbered in a row, and that number is a day's
// *rank*. Counting and adding are then arithmetic on ranks, however far apart the days are.
import { expectDate } from "../expect.js";
import type { Site } from "../failure.js";
import type { Tuple } from "../values.js";
import { DAY, dayNumber, inCalendar, sinceMidnight, weekdayOf } from "./calendar.js";
import { existing, expectWhole } from "./times.js";

/** The day number of the day with rank 0. */
const MONDAY = -3;

/** A weekend has the rank of the Monday after it. */
function rankOf(day: number): number {
  const weeks = Math.floor((day - MONDAY) / 7);
  return weeks * 5 + Math.min(day - MONDAY - weeks * 7, 5);
}

function dayWithRank(rank: number): number {
  return MONDAY + rank + 2 * Math.floor(rank / 5);
}

/** The ranks of the holidays from rank `low` to below `high`: ascending, and each once. */
function ranksOff(holidays: Tuple, low: number, high: number, site: Site): number[] {
  const ranks: number[] = [];
  let ascending = true;
  let previous = -Infinity;
  for (const holiday of holidays) {
    const time = expectDate(holiday, site).getTime();
    const rank = rankOf(dayNumber(time));
    if (rank < low || rank >= high || weekdayOf(time) > 5) continue;
    ascending &&= rank > previous;
    ranks.push((previous = rank));
  }
  return ascending ? ranks : [...new Set(ranks)].sort((a, b) => a - b);
}

export function workdaysBetween(start: number, end: number, holidays: Tuple, site?: Site): number {
  const from = dayNumber(start);
  const to = dayNumber(end);
  const low = rankOf(Math.min(from, to));
  const high = rankOf(Math.max(from, to) + 1);
  const count = high - low - ranksOff(holidays, low, high, site).length;
  return to < from && count > 0 ? -count : count;
}

export function plusWorkdays(time: number, days: number, holidays: Tuple, site?: Site): number {
  expectWhole(days, "working days", site);
  const day = dayNumber(time);
  // Each holiday on the way moves the goal by one, which may bring further ones into the way.
  let goal: number;
  if (days > 0) {
    const next = rankOf(day + 1);
    goal = next + days - 1;
    for (const off of ranksOff(holidays, next, Infinity, site)) if (off <= goal) goal++;
  } else {
    const own = rankOf(day);
    goal = own + days;
    for (const off of ranksOff(holidays, -Infinity, own, site).reverse()) if (off >= goal) goal--;
  }
  if (days === 0) return time;
  return existing(inCalendar(dayWithRank(goal) * DAY + sinceMidnight(time)), site);
}

// Amounts that differ, a period apart or on given dates.
import type { Num } from "../arithmetics/arithmetic.js";
import { expectDate, expectNumber } from "../expect.js";
import type { Site } from "../failure.js";
import { DAY } from "../library/calendar.js";
import { commonLength } from "../operators.js";
import type { Tuple } from "../values.js";
import { expectRate, findRate } from "./rates.js";
import type { Real, Reals } from "./reals.js";

/** Amounts that are not zero, at whole times that rise. */
interface Schedule {
  readonly amounts: readonly Real[];
  readonly times: readonly number[];
  /** The time for which a rate is quoted. */
  readonly period: number;
}

/** As in spreadsheets, whether or not it is a leap year. */
const DAYS_PER_YEAR = 365;

export function npv(reals: Reals, rate: Num, flows: Tuple, site?: Site): Num {
  const r = expectRate(reals, rate, site);
  return reals.narrow(worthAt(reals, periodic(reals, flows, site), r, 0));
}

export function xnpv(reals: Reals, rate: Num, flows: Tuple, dates: Tuple, site?: Site): Num {
  const r = expectRate(reals, rate, site);
  return reals.narrow(worthAt(reals, dated(reals, flows, dates, site), r, 0));
}

export function irr(reals: Reals, flows: Tuple, site?: Site): Num {
  return rateOfReturn(reals, periodic(reals, flows, site), site);
}

export function xirr(reals: Reals, flows: Tuple, dates: Tuple, site?: Site): Num {
  return rateOfReturn(reals, dated(reals, flows, dates, site), site);
}

function rateOfReturn(reals: Reals, schedule: Schedule, site: Site): Num {
  // Discounted to any earlier time, the worth would underflow to zero at a high rate.
  const [start = 0] = schedule.times;
  return findRate(reals, schedule.amounts, (rate) => worthAt(reals, schedule, rate, start), site);
}

function periodic({ numbers, widen, sign }: Reals, flows: Tuple, site: Site): Schedule {
  const amounts = new Array<Real>(flows.length);
  const times = new Array<number>(flows.length);
  let count = 0;
  for (let position = 0; position < flows.length; position++) {
    const amount = widen(expectNumber(numbers, flows[position], site));
    if (sign(amount) === 0) continue;
    amounts[count] = amount;
    times[count++] = position + 1;
  }
  if (count < flows.length) amounts.length = times.length = count;
  return { amounts, times, period: 1 };
}

/** Times are calendar days from the first date in the list, which need not be the earliest. */
function dated(reals: Reals, flows: Tuple, dates: Tuple, site: Site): Schedule {
  const { numbers, widen, of, sign, add } = reals;
  commonLength(flows.length, dates.length, site);
  const days = dates.map((date) => Math.floor(expectDate(date, site).getTime() / DAY));
  const [start = 0] = days;
  const totals = new Map<number, Real>();
  days.forEach((day, position) => {
    const amount = widen(expectNumber(numbers, flows[position], site));
    totals.set(day - start, add(totals.get(day - start) ?? of(0), amount));
  });
  const entries = [...totals].filter(([, total]) => sign(total) !== 0).sort(([a], [b]) => a - b);
  return {
    amounts: entries.map(([, total]) => total),
    times: entries.map(([time]) => time),
    period: DAYS_PER_YEAR,
  };
}

/** Horner's rule, from the last amount back to `now`. */
function worthAt(reals: Reals, schedule: Schedule, rate: Real, now: number): Real {
  const { amounts, times, period } = schedule;
  const span = Math.max(now, times.at(-1) ?? now) - Math.min(now, times[0] ?? now);
  if (Math.abs(Math.log1p(reals.estimate(rate))) * span < period / 2) {
    const worth = worthWithLittleInterest(reals, schedule, rate, now);
    // An infinite total less its discount is NaN.
    if (reals.isFinite(worth)) return worth;
  }

  const growthOver = byGap(reals, reals.growth, rate, period);
  let worth = reals.of(0);
  for (let position = amounts.length - 1; position >= 0; position--) {
    const growth = growthOver(gapBefore(times, position, now));
    worth = reals.divide(reals.add(worth, amounts[position] as Real), growth);
  }
  return worth;
}

/** The amounts are summed apart from their discount, so that it keeps its digits when they cancel. */
function worthWithLittleInterest(reals: Reals, schedule: Schedule, rate: Real, now: number): Real {
  const { of, add, subtract, multiply, divide } = reals;
  const { amounts, times, period } = schedule;
  const gainOver = byGap(reals, reals.gain, rate, period);
  const one = of(1);
  let total = of(0);
  let discount = total;
  for (let position = amounts.length - 1; position >= 0; position--) {
    const gain = gainOver(gapBefore(times, position, now));
    total = add(total, amounts[position] as Real);
    discount = divide(add(discount, multiply(total, gain)), add(one, gain));
  }
  return subtract(total, discount);
}

function gapBefore(times: readonly number[], position: number, now: number): number {
  return (times[position] as number) - (position > 0 ? (times[position - 1] as number) : now);
}

/** Powers are the slow part, and most schedules have few different gaps. */
function byGap(
  { of, divide, gain }: Reals,
  compound: Reals["growth" | "gain"],
  rate: Real,
  period: number,
): (gap: number) => Real {
  const overOne = compound(rate, of(1));
  let known: Map<number, Real> | undefined;
  let daily: Real | undefined;
  const overAny = (gap: number): Real => {
    let factor = (known ??= new Map<number, Real>()).get(gap);
    if (factor !== undefined) return factor;
    // Whole powers of a daily rate need no logarithm each.
    if (gap % period !== 0)
      factor = compound((daily ??= gain(rate, divide(of(1), of(period)))), of(gap));
    else factor = compound(rate, of(gap / period));
    known.set(gap, factor);
    return factor;
  };
  return (gap) => (gap === period ? overOne : overAny(gap));
}

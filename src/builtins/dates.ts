// The `Date` library. Each function is a helper on times, so optimised code makes no `Date` for it.
import * as runtime from "../../runtime/index.js";
import * as b from "../estree/builders.js";
import { type Code, failingHelper, helper } from "../estree/code.js";
import { box, BOXED_DATE } from "../ir/boxing.js";
import { READS, TAKES_METER } from "../ir/cost.js";
import type { Expander } from "../ir/expander.js";
import type { Atom } from "../ir/ir.js";
import { type Effects, FAILS, type Instruction, intrinsic, PURE } from "../ir/operation.js";
import { NATIVE, TEXT } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";
import { type Given, lift, type Taken, typeOf } from "./on-times.js";

type Member = Omit<Builtin, "namespace">;
type Parameters = Readonly<Record<string, Taken>>;

/** The helpers that take and give plain values, and so can run on constants at compile time. */
type Calendar = {
  [Name in keyof typeof runtime]: (typeof runtime)[Name] extends (...args: never[]) => number
    ? Name
    : never;
}[keyof typeof runtime];

function onTimes(name: Calendar, effects: Effects): Instruction {
  const code = effects & FAILS ? failingHelper(name) : helper(name);
  return { result: NATIVE, effects, code, fold: runtime[name], hint: "time" };
}

function member(
  name: string,
  parameters: Parameters,
  gives: Given,
  inner: Instruction,
  doc: string,
): Member {
  const takes = Object.values(parameters);
  return {
    name,
    type: typeOf(takes, gives),
    parameters: Object.keys(parameters),
    doc,
    lower: (arithmetic) => lift(inner, takes, gives, arithmetic),
  };
}

function part(name: string, read: Calendar, doc: string): Member {
  return member(name, { date: "Date" }, "Num", { ...onTimes(read, PURE), hint: name }, doc);
}

function shift(unit: string, add: Calendar, doc: string): Member {
  return member(`add_${unit}`, { date: "Date", [unit]: "Num" }, "Date", onTimes(add, FAILS), doc);
}

function boundary(name: string, find: Calendar, doc: string): Member {
  return member(name, { date: "Date" }, "Date", onTimes(find, PURE), doc);
}

const PERIOD: Parameters = { start: "Date", end: "Date" };

function between(unit: string, count: Calendar, doc: string): Member {
  return member(
    `${unit}_between`,
    PERIOD,
    "signed count",
    { ...onTimes(count, PURE), hint: unit },
    doc,
  );
}

/** Its last argument, the holidays, may be left out. */
function onWorkdays(
  name: string,
  parameters: Parameters,
  gives: Given,
  work: "workdaysBetween" | "plusWorkdays",
  doc: string,
): Member {
  const inner = { ...onTimes(work, FAILS), hint: gives === "Date" ? "time" : "workdays" };
  const code: Code = (js, ...args) => inner.code(js, ...args, b.array([]));
  const fold = (first: number, second: number): number => runtime[work](first, second, []);
  const plain = member(name, parameters, gives, { ...inner, code, fold }, doc);
  const withHolidays = { ...inner, cost: { reads: [2] }, borrows: 3 };
  return {
    ...member(name, { ...parameters, holidays: "[Date]" }, gives, withHolidays, doc),
    variants: [{ ...plain, namespace: "Date", since: 2 }],
  };
}

/** It does not fold: the rules of zones change, and those of the engine that runs it must hold. */
function zoned(name: string, convert: "inZone" | "fromZone", doc: string): Member {
  const inner = {
    result: NATIVE,
    effects: FAILS,
    code: failingHelper(convert),
    cost: TAKES_METER,
    hint: "time",
  };
  return member(name, { date: "Date", zone: "Text" }, "Date", inner, doc);
}

/** `as_date`, where its argument is known to be a text. */
export function dateOfText({ compute }: Expander, text: Atom): Atom | undefined {
  if (text.shape.kind !== "text") return undefined;
  return compute(
    box(BOXED_DATE),
    compute(intrinsic({ ...onTimes("timeOfText", FAILS), cost: READS }), text),
  );
}

const FIRST: readonly Member[] = [
  member(
    "date",
    { year: "Num", month: "Num", day: "Num" },
    "Date",
    onTimes("timeOf", FAILS),
    "The start of that day. One that does not exist is the error `InvalidArgument`.",
  ),
  part("year", "yearOf", "The year."),
  part("month", "monthOf", "The month, from 1 to 12."),
  part("day", "dayOf", "The day of the month, from 1."),
  part("weekday", "weekdayOf", "From 1 for Monday to 7 for Sunday."),
  part("hour", "hourOf", "The hour, from 0 to 23."),
  part("minute", "minuteOf", "The minute, from 0 to 59."),
  part("second", "secondOf", "The whole second, from 0 to 59."),
  shift("days", "plusDays", "So many times 24 hours later."),
  shift(
    "months",
    "plusMonths",
    "So many whole months later. A day that the month lacks becomes its last.",
  ),
  shift("seconds", "plusSeconds", "So many seconds later, to the nearest millisecond."),
  between(
    "days",
    "wholeDays",
    "The whole days from `start` to `end`, negative if `end` is earlier.",
  ),
];

const SECOND: readonly Member[] = [
  shift("hours", "plusHours", "So many hours later, to the nearest millisecond."),
  shift(
    "years",
    "plusYears",
    "So many whole years later. 29 February becomes the 28th if it must.",
  ),
  boundary("start_of_day", "startOfDay", "The midnight that begins its day."),
  boundary("start_of_month", "startOfMonth", "The start of the first day of its month."),
  boundary("end_of_month", "endOfMonth", "The start of the last day of its month."),
  part(
    "iso_week",
    "isoWeekOf",
    "The week of ISO 8601, from 1 to 53. Weeks begin on Monday, and the first holds 4 January.",
  ),
  between(
    "months",
    "wholeMonths",
    "The most that `add_months` can move `start` toward `end` without passing it, negative if `end` is earlier.",
  ),
  between("years", "wholeYears", "The same for `add_years`: an age, if `start` is a birthday."),
  onWorkdays(
    "workdays_between",
    PERIOD,
    "signed count",
    "workdaysBetween",
    "How many days from Monday to Friday are not `holidays`, which may be left out. Both ends count. Negative if `end` is on an earlier day.",
  ),
  onWorkdays(
    "add_workdays",
    { date: "Date", days: "Num" },
    "Date",
    "plusWorkdays",
    "The same time of day, so many whole working days later, or earlier if negative. With 0 it is `date`, even on a day off. `holidays` may be left out.",
  ),
  member(
    "format_date",
    { date: "Date", format: "Text" },
    "Text",
    {
      result: TEXT,
      effects: FAILS,
      code: failingHelper("formatTime"),
      fold: runtime.formatTime,
      cost: { reads: [1], makes: true },
    },
    "`format` with digits for `YYYY`, `MM`, `DD`, `HH`, `mm`, `ss` and `SSS`, and the rest as it is. Text in `[…]` is copied without its brackets. A near miss, such as `YY`, `MMM`, a lone `D` or the `ss` of `Issued`, is the error `InvalidArgument`.",
  ),
  zoned(
    "in_zone",
    "inZone",
    'What clocks in a zone such as `"Europe/Berlin"` show at that instant. An unknown zone is the error `InvalidArgument`.',
  ),
  zoned(
    "from_zone",
    "fromZone",
    "The instant at which clocks in the zone show `date`. A time that they skip moves forward, and one that comes twice is the earlier.",
  ),
];

export const DATES: readonly Builtin[] = [
  ...FIRST,
  ...SECOND.map((one): Member => ({ ...one, since: 2 })),
].map((one) => ({ ...one, namespace: "Date" }));

// The `Date` library. Each function is a helper on times, so optimised code makes no `Date` for it.
import * as runtime from "../../runtime/index.js";
import { type Code, failingHelper, genericHelper, helper } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { box, BOXED_DATE, unbox } from "../ir/boxing.js";
import { READS } from "../ir/cost.js";
import type { Expander } from "../ir/expander.js";
import { type Atom, at } from "../ir/ir.js";
import {
  type Effects,
  FAILS,
  type Instruction,
  type Intrinsic,
  intrinsic,
  PURE,
} from "../ir/operation.js";
import { DATE, NATIVE, NUMBER } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";

type Member = Omit<Builtin, "namespace">;
type Kind = "Date" | "Num";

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

const TIME = at(BOXED_DATE.parts, 0).read;

/** A function on dates and numbers, from one on times and JavaScript's numbers. */
function lift(
  inner: Instruction,
  takes: readonly Kind[],
  gives: Kind,
  arithmetic: Arithmetic,
): Intrinsic {
  const { toPosition, fromPosition, numbers } = arithmetic;
  const code: Code = (js, ...args) => {
    const natives = args.map((arg, i) => (takes[i] === "Date" ? TIME : toPosition)(js, arg));
    return (gives === "Date" ? BOXED_DATE.build : fromPosition)(js, inner.code(js, ...natives));
  };
  const position = intrinsic({
    result: NATIVE,
    effects: PURE,
    code: toPosition,
    fold: (number) => numbers.toPosition(number),
  });
  const result = gives === "Date" ? DATE : NUMBER;
  return intrinsic({ result, effects: inner.effects, code }, ({ compute, number }, ...args) => {
    const natives = args.map((arg, i) =>
      compute(takes[i] === "Date" ? unbox(BOXED_DATE) : position, arg),
    );
    const native = compute(intrinsic(inner), ...natives);
    return gives === "Date" ? compute(box(BOXED_DATE), native) : number(native);
  });
}

function member(
  name: string,
  parameters: Readonly<Record<string, Kind>>,
  gives: Kind,
  inner: Instruction,
  doc: string,
): Member {
  const takes = Object.values(parameters);
  return {
    name,
    type: `(${takes.join(", ")}) -> ${gives}`,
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

/** `as_date`, where its argument is known to be a text. */
export function dateOfText({ compute }: Expander, text: Atom): Atom | undefined {
  if (text.shape.kind !== "text") return undefined;
  return compute(
    box(BOXED_DATE),
    compute(intrinsic({ ...onTimes("timeOfText", FAILS), cost: READS }), text),
  );
}

const MEMBERS: readonly Member[] = [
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
  {
    name: "days_between",
    type: "(Date, Date) -> Num",
    parameters: ["start", "end"],
    doc: "The whole days from `start` to `end`, negative if `end` is earlier.",
    lower(arithmetic) {
      const { family, numbers } = arithmetic;
      const holdsAnyCount =
        family !== "custom" && family !== "modular" && numbers.parse("-1") !== undefined;
      return holdsAnyCount
        ? lift({ ...onTimes("wholeDays", PURE), hint: "days" }, ["Date", "Date"], "Num", arithmetic)
        : intrinsic({ result: NUMBER, effects: FAILS, code: genericHelper("daysBetween") });
    },
  },
];

export const DATES: readonly Builtin[] = MEMBERS.map((one) => ({ ...one, namespace: "Date" }));

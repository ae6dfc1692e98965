// The `Date` library.
import type * as ES from "estree";
import * as b from "../estree/builders.js";
import { type Code, failingHelper, genericHelper, type HelperName } from "../estree/code.js";
import { FAILS, intrinsic, PURE } from "../ir/operation.js";
import { DATE, NUMBER } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";

type Member = Omit<Builtin, "namespace">;

function part(
  name: string,
  doc: string,
  getter: string,
  adjust = (read: ES.Expression) => read,
): Member {
  return {
    name,
    type: "(Date) -> Num",
    parameters: ["date"],
    doc,
    lower: ({ fromPosition }) => {
      const code: Code = (js, date) => fromPosition(js, adjust(b.method(date, `getUTC${getter}`)));
      return intrinsic({ result: NUMBER, effects: PURE, code });
    },
  };
}

function shift(unit: string, helper: HelperName, doc: string): Member {
  return {
    name: `add_${unit}`,
    type: "(Date, Num) -> Date",
    parameters: ["date", unit],
    doc,
    lower: ({ toPosition }) =>
      intrinsic({
        result: DATE,
        effects: FAILS,
        code: (js, date, amount) => failingHelper(helper)(js, date, toPosition(js, amount)),
      }),
  };
}

const MEMBERS: readonly Member[] = [
  {
    name: "date",
    type: "(Num, Num, Num) -> Date",
    parameters: ["year", "month", "day"],
    doc: "The start of that day. One that does not exist is the error `InvalidArgument`.",
    lower: ({ toPosition }) => {
      const code: Code = (js, ...parts) =>
        failingHelper("date")(js, ...parts.map((number) => toPosition(js, number)));
      return intrinsic({ result: DATE, effects: FAILS, code });
    },
  },
  part("year", "The year.", "FullYear"),
  part("month", "The month, from 1 to 12.", "Month", (read) => b.binary(read, "+", b.literal(1))),
  part("day", "The day of the month, from 1.", "Date"),
  part("weekday", "From 1 for Monday to 7 for Sunday.", "Day", (read) =>
    b.logical(read, "||", b.literal(7)),
  ),
  part("hour", "The hour, from 0 to 23.", "Hours"),
  part("minute", "The minute, from 0 to 59.", "Minutes"),
  part("second", "The whole second, from 0 to 59.", "Seconds"),
  shift("days", "addDays", "So many times 24 hours later."),
  shift(
    "months",
    "addMonths",
    "So many whole months later. A day that the month lacks becomes its last.",
  ),
  shift("seconds", "addSeconds", "So many seconds later, to the nearest millisecond."),
  {
    name: "days_between",
    type: "(Date, Date) -> Num",
    parameters: ["start", "end"],
    doc: "The whole days from `start` to `end`, negative if `end` is earlier.",
    lower: () => intrinsic({ result: NUMBER, effects: FAILS, code: genericHelper("daysBetween") }),
  },
];

export const DATES: readonly Builtin[] = MEMBERS.map((member) => ({
  ...member,
  namespace: "Date",
}));

// Conversions between the kinds of value. None is ever implicit.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import { invalidArgument } from "../expect.js";
import { fail, type Site } from "../failure.js";
import { isOrdering } from "../ordering.js";
import { dateText, describe, isDate, isObject, isOpaque, isTuple, type Tuple } from "../values.js";
import { nearestTime } from "./calendar.js";
import { admitDate, dateAt } from "./dates.js";
import { isCaughtError, isPresent } from "./optionals.js";
import { isTask, Task } from "./tasks.js";

export function typeName(numbers: Numbers, value: unknown): string {
  if (numbers.isNumber(value)) return "Num";
  if (typeof value === "boolean") return "Bool";
  if (typeof value === "string") return "Text";
  if (typeof value === "function") return "Function";
  if (value === null) return "Empty";
  if (isTuple(value)) return "Tuple";
  if (isObject(value)) return "Object";
  if (isDate(value)) return "Date";
  if (isTask(value)) return "Task";
  if (isOpaque(value)) return value.name;
  if (isCaughtError(value)) return "Error";
  return isOrdering(value) ? "Ordering" : "Unknown";
}

/** What to make of each kind of single value. `undefined` is a failure. */
interface Table<Result> {
  bool(value: boolean): Result | undefined;
  number(value: Num): Result | undefined;
  text(value: string): Result | undefined;
  date(value: Date): Result | undefined;
  task(value: Task): Result | undefined;
}

function convert<Result>(
  numbers: Numbers,
  whole: unknown,
  target: string,
  site: Site,
  table: Table<Result>,
): unknown {
  let value = whole;
  const { meter } = numbers;
  for (; isTuple(value); value = value.at(-1) ?? null) meter?.step(site);
  if (!isPresent(value)) return value;
  meter?.read(isTask(value) ? value.text : value, site);
  let result: Result | undefined;
  if (numbers.isNumber(value)) result = table.number(value);
  else if (typeof value === "boolean") result = table.bool(value);
  else if (typeof value === "string") result = table.text(value);
  else if (isDate(value)) result = table.date(value);
  else if (isTask(value)) result = table.task(value);
  if (result !== value) meter?.made(isTask(result) ? result.text : result, site);
  return result ?? cannotConvert(value, target, site);
}

function cannotConvert(value: unknown, target: string, site: Site): never {
  fail("ConversionFailed", `cannot convert ${describe(value)} to ${target}`, site);
}

export function numberText(numbers: Numbers, number: Num): string {
  if (numbers.text) return numbers.text(number);
  if (Number.isFinite(number)) return `${number as unknown as number}`;
  const shown: unknown =
    typeof number === "bigint" ? (numbers.release?.(number) ?? number) : number;
  return String(shown).replace("Infinity", "INF");
}

export function asBool(numbers: Numbers, value: unknown, site?: Site): unknown {
  if (isTuple(value)) return value.length > 0;
  if (!isPresent(value)) return false;
  return convert(numbers, value, "Bool", site, {
    bool: (same) => same,
    number: (number) => !numbers.equal(number, numbers.fromPosition(0), site),
    text: (text) => text !== "",
    date: () => true,
    task: ({ status }) => status === "done",
  });
}

export function asNumber(numbers: Numbers, value: unknown, site?: Site): unknown {
  if (!numbers.meter && typeof value === "string")
    return numbers.parse(value) ?? cannotConvert(value, "Num", site);
  const of = (number: number): Num | undefined => numbers.parse(String(number));
  return convert(numbers, value, "Num", site, {
    bool: (truth) => of(Number(truth)),
    number: (same) => same,
    text: (text) => numbers.parse(text),
    // An integer arithmetic gets the whole seconds.
    date: (date) => of(date.getTime() / 1000) ?? of(Math.floor(date.getTime() / 1000)),
    task: ({ status }) => of({ done: 1, failed: -1, pending: 0 }[status]),
  });
}

export function asText(numbers: Numbers, value: unknown, site?: Site): unknown {
  if (!numbers.meter) {
    if (typeof value === "string") return value;
    if (numbers.isNumber(value)) return numberText(numbers, value);
  }
  return convert(numbers, value, "Text", site, {
    bool: String,
    number: (number) => numberText(numbers, number),
    text: (same) => same,
    date: dateText,
    task: ({ text }) => text,
  });
}

/** The text that stands for a value in `f"…"`. */
export function interpolated(numbers: Numbers, value: unknown, site?: Site): string {
  if (typeof value === "string") return value;
  if (isDate(value)) return dateText(value).replace("T00:00:00.000", "");
  if (typeof value === "boolean" || numbers.isNumber(value))
    return asText(numbers, value, site) as string;
  invalidArgument("a number, a text, a date, true or false", value, site);
}

export function asDate(numbers: Numbers, value: unknown, site?: Site): unknown {
  if (!numbers.meter && typeof value === "string")
    return admitDate(value) ?? cannotConvert(value, "Date", site);
  return convert(numbers, value, "Date", site, {
    bool: (truth) => dateAt(truth ? 1000 : 0),
    number: (seconds) => dateAt(nearestTime(numbers.toPosition(seconds) * 1000)),
    text: admitDate,
    date: (same) => same,
    task: ({ text }) => admitDate(text),
  });
}

export function asTask(numbers: Numbers, value: unknown, site?: Site): unknown {
  const statusOf = (sign: number): Task["status"] =>
    sign > 0 ? "done" : sign < 0 ? "failed" : "pending";
  return convert(numbers, value, "Task", site, {
    bool: (truth) => new Task(String(truth), truth ? "done" : "failed"),
    number: (number) =>
      new Task(
        numberText(numbers, number),
        statusOf(numbers.compare?.(number, numbers.fromPosition(0)) ?? numbers.toPosition(number)),
      ),
    text: (text) => new Task(text),
    date: (date) => new Task(dateText(date)),
    task: (same) => same,
  });
}

export function asArray(value: unknown): Tuple {
  if (isTuple(value)) return value;
  return isPresent(value) ? [value] : [];
}

export function asType(numbers: Numbers, value: unknown, like: unknown, site?: Site): unknown {
  const kind = typeName(numbers, like);
  if (kind === "Tuple") return asArray(value);
  const conversion = { Bool: asBool, Num: asNumber, Text: asText, Date: asDate, Task: asTask }[
    kind
  ];
  if (conversion) return conversion(numbers, value, site);
  fail("ConversionFailed", `there is no conversion to the type of ${describe(like)}`, site);
}

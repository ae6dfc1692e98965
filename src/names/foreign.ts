import { ABSENT_VALUES } from "../syntax/habits.js";

export const ABSENCE =
  "`empty()`. Test for it with `x.is_empty()`, or give a default with `x ?? 0`";

const SPELLINGS: readonly (readonly [names: readonly string[], spelling: string])[] = [
  [["log"], "`ln`, or `log10`"],
  [["pow"], "`x ^ y`"],
  [["sqr"], "`x ^ 2` for a square, and `sqrt` for a root"],
  [["Math"], "`Num`, or left out"],
  [["and"], "`a && b`"],
  [["not"], "`!(condition)`"],
  [["reduce"], "`xs.fold(initial, step)`"],
  [["length", "size"], "`len`"],
  [["avg", "average"], "`mean`"],
  [["includes"], "`contains`"],
  [["some"], "`any`"],
  [["every"], "`all`"],
  [["append"], "`push`"],
  [["concat"], "`[...xs, ...ys]` for lists, and `a + b` for texts"],
  [["distinct"], "`unique`"],
  [["take", "limit"], "`xs.slice(0, n)`"],
  [["head"], "`xs.first()`, or `xs.slice(0, n)` for several"],
  [["skip", "drop"], "`xs.slice(n)`"],
  [["sum_by", "sumBy"], "`xs.map(f).sum()`"],
  [["mean_by", "meanBy", "avg_by", "average_by"], "`xs.map(f).mean()`"],
  [["count_by", "countBy"], "`xs.group_by(f).map(|(key, group)| (key, group.len()))`"],
  [["unique_by", "distinct_by", "uniqBy"], "`xs.group_by(f).map(|(_, group)| group[0])`"],
  [["sort_desc", "sort_descending"], "`xs.sort().reverse()`"],
  [["sort_by_desc", "sort_by_descending", "sort_desc_by"], "`xs.sort_by(f).reverse()`"],
  [["order_by", "orderBy"], "`sort_by`"],
  // The nearest name to each of these has another unit, and fits the same types.
  [["weeks_between"], "`days_between(a, b) / 7`"],
  [["hours_between"], "`(as_number(b) - as_number(a)) / 3600`, from `a` to `b`"],
  [["minutes_between"], "`(as_number(b) - as_number(a)) / 60`, from `a` to `b`"],
  [["seconds_between"], "`as_number(b) - as_number(a)`, from `a` to `b`"],
  [
    ["milliseconds_between", "millis_between", "ms_between"],
    "`round((as_number(b) - as_number(a)) * 1000)`, from `a` to `b`",
  ],
  [["quarters_between"], "`months_between(a, b) / 3`"],
  [["add_minutes"], "`d.add_seconds(60 * n)`"],
  [["add_milliseconds"], "`d.add_seconds(n / 1000)`"],
  [["add_weeks"], "`d.add_days(7 * n)`"],
  [["add_quarters"], "`d.add_months(3 * n)`"],
  [["start_of_hour"], "`d.start_of_day().add_hours(d.hour())`"],
  [["start_of_week"], "`d.start_of_day().add_days(1 - d.weekday())`, for Monday"],
  [["start_of_year"], "`date(d.year(), 1, 1)`"],
  [["end_of_year"], "`date(d.year(), 12, 31)`"],
  [["substring", "substr"], "`text.slice(start, end)`"],
  [["to_string", "toString"], "`as_text`"],
  [["get"], "`d[key]`"],
  [["vlookup", "VLOOKUP", "xlookup", "XLOOKUP"], "`d[key]`, `rows.find(test)` or `match`"],
  [[...ABSENT_VALUES], ABSENCE],
  [["coalesce", "COALESCE", "ifnull", "IFNULL", "unwrap_or"], "`x ?? default`"],
  [["iferror", "IFERROR"], "`attempt(|| x) ?? default`"],
  [["is_null", "is_none", "ISBLANK"], "`x.is_empty()`"],
  [["is_some", "is_present"], "`!x.is_empty()`"],
  [["today", "TODAY"], "as an input, `today: Date;`, since a formula has no clock"],
  [["now", "NOW"], "as an input, `now: Date;`, since a formula has no clock"],
];

/** What other languages call things, where the nearest spelling would mislead. */
export const FOREIGN_NAMES: ReadonlyMap<string, string> = new Map(
  SPELLINGS.flatMap(([names, spelling]) => names.map((name) => [name, spelling] as const)),
);

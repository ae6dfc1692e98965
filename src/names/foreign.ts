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
  [["length"], "`len`"],
  [["avg", "average"], "`mean`"],
  [["includes"], "`contains`"],
  [["some"], "`any`"],
  [["every"], "`all`"],
  [["append"], "`push`"],
  [["concat"], "`[...xs, ...ys]` for lists, and `a + b` for texts"],
  [["distinct"], "`unique`"],
  [["substring", "substr"], "`text.slice(start, end)`"],
  [["to_string", "toString"], "`as_text`"],
  [["get"], "`d[key]`, or `(object.get)(…)` for a function that is a field"],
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

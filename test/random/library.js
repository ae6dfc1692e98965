// Productions for dates, optional values, constant tables and the library's functions on lists.
import { lambda } from "./bindings.js";
import { always, literal, only } from "./expressions.js";
import { Place, tupleText } from "./place.js";
import {
  BOOL,
  canBeOptional,
  DATE,
  isData,
  listOf,
  NUM,
  optionalOf,
  recordOf,
  TEXT,
} from "./types.js";

const isList = (type) => type.kind === "list";
const isOptional = (type) => type.kind === "optional";
const someKey = (at) => at.random.pick([NUM, NUM, TEXT, DATE]);
const someOptional = (at) => at.type(isOptional);

/** A count that keeps a date within the calendar, and that the compiler may not be able to see. */
function offset(at) {
  const count = () => at.random.pick([0, 1, -1, 2, 12, 13, -25]);
  return at.random.chance(0.6) ? count() : `if(${at.expression(BOOL)}, ${count()}, ${count()})`;
}

/** A small tuple of constants, or now and then any list. */
function table(at, element) {
  if (at.random.chance(0.3)) return at.subject(listOf(element));
  const constants = new Place({ ...at.withoutScope(), depth: 0 });
  return tupleText(at.random.several(1, 5, () => literal(constants, element)));
}

const dates = [
  {
    weight: 8,
    fits: only(DATE),
    write: (at) =>
      at.call(at.random.pick(["add_days", "add_months", "add_seconds"]), DATE, offset(at)),
  },
  {
    weight: 2,
    fits: only(NUM),
    write: (at) =>
      at.call(
        at.random.pick("year month day weekday hour minute second as_number".split(" ")),
        DATE,
      ),
  },
  { weight: 1, fits: only(NUM), write: (at) => at.call("days_between", DATE, at.expression(DATE)) },
  { weight: 3, fits: only(TEXT), write: (at) => at.call("as_text", at.random.pick([DATE, NUM])) },
  {
    weight: 3,
    fits: only(BOOL),
    write(at) {
      const operator = at.random.pick(["<", "<=", ">", "==", "!="]);
      return `((${at.expression(DATE)} as Date) ${operator} ${at.expression(DATE)})`;
    },
  },
];

const optionals = [
  {
    weight: 2,
    fits: canBeOptional,
    write: (at, type) => at.call("or", optionalOf(type), at.expression(type)),
  },
  {
    weight: 3,
    fits: only(BOOL),
    write: (at) => at.call(at.random.pick(["is_empty", "is_empty", "has_error"]), someOptional(at)),
  },
  {
    weight: 8,
    fits: isOptional,
    write: (at, { present }) => `${table(at, present)}.find(${lambda(at, [present], BOOL)})`,
  },
  {
    weight: 5,
    fits: isOptional,
    write(at, { present }) {
      const lookUp = () => `${table(at, present)}[${at.expression(NUM)}]`;
      return `attempt(|| ${at.random.chance(0.6) ? lookUp() : at.expression(present)})`;
    },
  },
  {
    // What a value is must not depend on how the optimiser holds it.
    weight: 2,
    fits: only(TEXT),
    write: (at) => at.call("type_name", at.random.pick([DATE, someOptional(at)])),
  },
];

const tables = [
  {
    weight: 2,
    fits: only(BOOL),
    write(at) {
      const key = someKey(at);
      return `${table(at, key)}.contains(${at.expression(key)})`;
    },
  },
  {
    weight: 1,
    fits: isData,
    write(at, type) {
      const key = someKey(at);
      const row = recordOf([
        ["x", key],
        ["y", type],
      ]);
      const test = `entry.x ${at.random.pick(["==", "==", ">="])} ${at.expression(key)}`;
      return `${table(at, row)}.find(|entry: ${row.text}| ${test}).or(${at.expression(row)}).y`;
    },
  },
  {
    weight: 1,
    fits: always,
    write: (at, type) => at.withoutScope().expression(type),
  },
];

const lists = [
  { weight: 2, fits: only(NUM), write: (at) => at.call("sum", listOf(NUM)) },
  { weight: 2, fits: only(NUM), write: (at) => at.call("len", at.type(isList)) },
  { weight: 2, fits: only(listOf(NUM)), write: (at) => `range(${at.random.integer(0, 12)})` },
  { weight: 1, fits: isList, write: (at, type) => at.call("reverse", type) },
  {
    weight: 1,
    fits: isList,
    write: (at, type) => at.call("slice", type, at.random.integer(-2, 2)),
  },
  {
    weight: 1,
    fits: isList,
    write(at, type) {
      const list = at.type(isList);
      return at.call("flat_map", list, lambda(at, [list.element], type));
    },
  },
];

export const LIBRARY = [...dates, ...optionals, ...tables, ...lists];

export const LIBRARY_FAILURES = [
  {
    weight: 2,
    fits: (type) => [NUM, TEXT, DATE].includes(type.element),
    write: (at, type) => at.call("sort", type),
  },
  {
    weight: 1,
    fits: isList,
    write: (at, type) => at.call("sort_by", type, lambda(at, [type.element], someKey(at))),
  },
  {
    weight: 0.5,
    fits: only(NUM),
    write: (at) => at.call(at.random.pick(["mean", "minimum", "maximum"]), listOf(NUM)),
  },
  {
    weight: 2,
    fits: only(DATE),
    write: (at) =>
      at.random.pick([
        () => at.call("as_date", TEXT),
        () => at.call(at.random.pick(["add_days", "add_months"]), DATE, at.expression(NUM)),
        () => `date(2023, ${at.expression(NUM)}, ${at.random.integer(28, 31)})`,
      ])(),
  },
];

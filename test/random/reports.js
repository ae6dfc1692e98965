// Productions for what reports and rules ask of the library: groups, statistics, calendars, finance.
import { lambda } from "./bindings.js";
import { only } from "./expressions.js";
import {
  BOOL,
  canBeOptional,
  DATE,
  dictionaryOf,
  isBounded,
  isData,
  listOf,
  NUM,
  optionalOf,
  TEXT,
  tupleOf,
  ZONE,
} from "./types.js";

const NUMBERS = listOf(NUM);

const isList = ({ kind }) => kind === "list";
const isOptional = ({ kind }) => kind === "optional";
const listsData = (type) => isList(type) && isData(type);

/** What a built-in such as `keys` means depends on the type, so that is spelled out. */
const known = (at, type) => `(${at.expression(type)} as ${type.text})`;
const small = (at) => at.random.pick([0, 1, 2, -1, 13]);
const holidays = (at) => (at.random.chance(0.5) ? [] : [at.expression(listOf(DATE))]);
const sortKey = (at) => at.random.pick([NUM, NUM, TEXT, DATE, BOOL, tupleOf([BOOL, NUM])]);

const lists = [
  { weight: 2, fits: listsData, write: (at, type) => at.call("unique", type) },
  {
    weight: 2,
    fits: listsData,
    write(at, { element }) {
      const from = at.type(isData);
      const [key, items] = [at.type(isData), listOf(from)];
      const groups = at.call("group_by", items, lambda(at, [from], key));
      return `${groups}.map(${lambda(at, [tupleOf([key, items])], element)})`;
    },
  },
  {
    weight: 2,
    fits: listsData,
    write(at, { element }) {
      const list = at.type(listsData);
      const pair = tupleOf([NUM, list.element]);
      return `${at.call("enumerate", list)}.map(${lambda(at, [pair], element)})`;
    },
  },
  {
    weight: 1.5,
    fits: (type) => listsData(type) && isBounded(type.element),
    write(at, { element }) {
      const list = at.type(listsData);
      return at.call(
        "scan",
        list,
        known(at, element),
        lambda(at, [element, list.element], element),
      );
    },
  },
  { weight: 1.5, fits: listsData, write: (at, type) => at.call("flatten", listOf(type)) },
  {
    weight: 1,
    fits: (type) => isList(type) && canBeOptional(type.element),
    write: (at, { element }) => `${known(at, listOf(optionalOf(element)))}.present()`,
  },
  {
    weight: 1,
    fits: only(NUM),
    write(at) {
      const list = at.type(listsData);
      return at.call("count", list, lambda(at, [list.element], BOOL));
    },
  },
  {
    weight: 4,
    fits: isOptional,
    write: (at, { present }) =>
      `Array.${at.random.pick(["first", "last"])}(${known(at, listOf(present))})`,
  },
];

const dictionaries = [
  {
    weight: 3,
    fits: ({ kind }) => kind === "dictionary",
    write: (at, { entry }) =>
      at.random.chance(0.5)
        ? at.call("from_entries", listOf(tupleOf([TEXT, entry])))
        : `${known(at, dictionaryOf(entry))}.entries().from_entries()`,
  },
  {
    weight: 1,
    fits: listsData,
    write: (at, { element }) =>
      element === TEXT
        ? `${known(at, dictionaryOf(NUM))}.keys()`
        : `${known(at, dictionaryOf(element))}.values()`,
  },
  {
    // A table with a field for each member of a choice cannot miss.
    weight: 0.7,
    fits: isData,
    write(at, type) {
      const fields = ZONE.members.map((member) => `"${member}": ${known(at, type)}`);
      return `#{ ${fields.join(", ")} }[${known(at, ZONE)}]`;
    },
  },
];

const numbers = [
  {
    weight: 1,
    fits: only(NUM),
    write: (at) => at.call(at.random.pick(["round_even", "floor_to", "ceil_to"]), NUM, small(at)),
  },
  {
    weight: 0.5,
    fits: only(NUM),
    write: (at) => at.call(at.random.pick(["erf", "norm_cdf", "norm_inv"]), NUM),
  },
];

const dates = [
  {
    weight: 5,
    fits: only(DATE),
    write: (at) =>
      at.random.pick([
        () => at.call(at.random.pick(["start_of_day", "start_of_month", "end_of_month"]), DATE),
        () => at.call(at.random.pick(["add_hours", "add_years"]), DATE, small(at)),
        () => at.call("add_workdays", DATE, small(at), ...holidays(at)),
        () => at.call(at.random.pick(["in_zone", "from_zone"]), DATE, '"Europe/Berlin"'),
      ])(),
  },
  {
    weight: 1,
    fits: only(NUM),
    write: (at) =>
      at.random.pick([
        () => at.call("iso_week", DATE),
        () => at.call(at.random.pick(["months_between", "years_between"]), DATE, known(at, DATE)),
        () => at.call("workdays_between", DATE, at.expression(DATE), ...holidays(at)),
      ])(),
  },
];

const texts = [
  { weight: 2, fits: only(TEXT), write: (at) => at.call("format_date", DATE, '"DD.MM.YYYY HH"') },
  {
    weight: 2,
    fits: only(TEXT),
    write: (at) => at.call("pad_start", TEXT, at.random.integer(0, 5), at.expression(TEXT)),
  },
  {
    weight: 2,
    fits: only(optionalOf(NUM)),
    write: (at) => at.call("index_of", TEXT, at.expression(TEXT)),
  },
  {
    weight: 1,
    fits: only(BOOL),
    write: (at) => at.call("matches", TEXT, at.random.pick(['"^.?$"', '"[a-c]|\\\\d+-"'])),
  },
];

export const REPORTS = [...lists, ...dictionaries, ...numbers, ...dates, ...texts];

export const REPORT_FAILURES = [
  {
    weight: 3,
    fits: isOptional,
    write(at, { present }) {
      const name = at.random.pick(["min_by", "max_by"]);
      return `${known(at, listOf(present))}.${name}(${lambda(at, [present], sortKey(at))})`;
    },
  },
  {
    weight: 1,
    fits: only(NUM),
    write: (at) =>
      at.random.chance(0.8)
        ? at.call(at.random.pick(["median", "variance", "stdev"]), NUMBERS)
        : at.call("quantile", NUMBERS, at.random.pick([0, 0.3, 1])),
  },
  {
    weight: 0.7,
    fits: only(NUM),
    write(at) {
      const number = () => at.expression(NUM);
      const dated = "(-100, 110), (date(2020, 1, 1), ";
      return at.random.pick([
        () => `${at.random.pick(["pmt", "pv", "fv"])}(0.05, ${number()}, ${number()})`,
        () => `nper(0.05, -10, ${number()}, 0, ${at.expression(BOOL)})`,
        () => `rate(12, -10, ${number()})`,
        () => `npv(0.1, ${at.expression(NUMBERS)})`,
        () => at.call("irr", NUMBERS),
        () => `xnpv(0.1, ${dated}${at.expression(DATE)}))`,
        () => `xirr(${dated}${at.expression(DATE)}))`,
        () => `solve(${lambda(at, [NUM], NUM)}, -2, 3)`,
      ])();
    },
  },
];

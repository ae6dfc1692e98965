// The data that a host gives to a program: well formed, loosely spelled, or wrong in one place.
import { NAMES } from "./place.js";
import { Ticket } from "./tickets.js";
import { dictionaryOf, isData, listOf, NUM, randomRow, randomTypeWhere } from "./types.js";

const EVERYDAY_NUMBERS = [0, 1, 2, 3, 5, -1, -4, 0.1, 0.2, 0.3, 1.5, 19.99, 1000];
const EDGE_NUMBERS = [-0, NaN, Infinity, -Infinity, 1e308, 5e-324, 2 ** 31, 2 ** 53];

export const TEXTS = ["", "a", "b", "EU", "é😀", "constructor", "2024-02-29"];

export const DATES = `2024-02-29 2024-01-31 2023-12-31T23:59:59.999Z 1970-01-01 1900-03-01
  1969-12-31T23:59:59.500Z 2000-02-29T12:30:00Z 2024-03-01T01:00+02:00 0099-05-31`.split(/\s+/);

/** Fields that no type names. */
export const extraFields = (id) => ({ id, tags: [id, { deep: id }], seen: new Date(id) });

const mapFields = ({ fields }, make) =>
  Object.fromEntries(fields.map(([name, part]) => [name, make(part, name)]));

export function randomValue(random, type) {
  const valueOf = (part) => randomValue(random, part);
  switch (type.kind) {
    case "number":
      return random.pick(random.chance(0.06) ? EDGE_NUMBERS : EVERYDAY_NUMBERS);
    case "boolean":
      return random.chance(0.5);
    case "text":
      return random.pick(TEXTS);
    case "opaque":
      return new Ticket(random.integer(0, 2));
    case "choice":
      return random.pick(type.members);
    case "dictionary": {
      const keys = random.sample(TEXTS, random.integer(0, TEXTS.length));
      return Object.fromEntries(keys.map((key) => [key, valueOf(type.entry)]));
    }
    case "date":
      return new Date(random.pick(DATES));
    case "optional":
      return random.chance(0.4) ? null : valueOf(type.present);
    case "tuple":
      return type.parts.map(valueOf);
    case "list":
      return random.several(random.chance(0.15) ? 0 : 2, 5, () => valueOf(type.element));
    case "record":
      return mapFields(type, valueOf);
    case "open":
      return { ...mapFields(type, valueOf), ...extraFields(random.integer(0, 9)) };
  }
}

/** Each input has a `name`, a `type` and a `value`. */
export function randomData(random, mostOthers) {
  const types = [
    NUM,
    listOf(NUM),
    ...(random.chance(0.6) ? [listOf(randomRow(random))] : []),
    ...(random.chance(0.3)
      ? [dictionaryOf(random.pick([NUM, listOf(NUM), randomRow(random)]))]
      : []),
    ...random.several(0, mostOthers, () => randomTypeWhere(random, isData)),
  ];
  const names = random.sample(NAMES, types.length);
  return types.map((type, at) => ({ name: names[at], type, value: randomValue(random, type) }));
}

/** The same value in other forms that a checked program takes, such as ISO text for a date. */
export function respelled(random, type, value) {
  const respell = (part, within) => respelled(random, part, within);
  switch (type.kind) {
    case "date":
      return random.pick([value, value.toISOString(), ...DATES.filter(isTextOf(value))]);
    case "optional":
      return value === null ? random.pick([null, undefined]) : respell(type.present, value);
    case "tuple":
      return type.parts.map((part, index) => respell(part, value[index]));
    case "list":
      if (type.element === NUM && random.chance(0.1)) return Float64Array.from(value);
      return value.map((item) => respell(type.element, item));
    case "dictionary": {
      const entries = Object.entries(value).map(([key, one]) => [key, respell(type.entry, one)]);
      return random.chance(0.5) ? new Map(entries) : Object.fromEntries(entries);
    }
    case "record":
    case "open": {
      const fields = { ...value, ...mapFields(type, (part, name) => respell(part, value[name])) };
      const given = Object.entries(fields).filter(([, field]) => field !== undefined);
      return Object.fromEntries(given);
    }
    default:
      return value;
  }
}

const isTextOf = (date) => (text) => Date.parse(text) === date.getTime();

const WRONG = {
  number: ["many", null, [1]],
  boolean: [1, "true"],
  text: [1, null],
  choice: ["c", "", 1],
  opaque: [{ id: 1 }, 1, null],
  dictionary: [1, null],
  date: ["2023-02-29", "2024-13-01", "2024-01-01T25:00", "soon", new Date(NaN), true],
  tuple: [[], 1],
  list: [1, "many"],
  record: [1, null],
  open: [1, null],
};

/** A copy of the value for each of its parts, with that part of the wrong type. */
export function spoiled(random, type, value) {
  if (type.kind === "optional") {
    const copies = value === null ? [] : spoiled(random, type.present, value);
    return copies.filter((copy) => copy !== null);
  }
  // An entry that is never looked up need not be checked.
  if (type.kind === "dictionary") return [random.pick(WRONG.dictionary)];
  const within = (part, key) =>
    spoiled(random, part, value[key]).map((wrong) =>
      Array.isArray(value) ? value.with(key, wrong) : { ...value, [key]: wrong },
    );
  const inner = type.fields
    ? type.fields.flatMap(([name, part]) => within(part, name))
    : (type.element ? value.map(() => type.element) : type.parts).flatMap(within);
  return [random.pick(WRONG[type.kind]), ...inner];
}

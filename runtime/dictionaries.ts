// A dictionary is an object of the language, and its entries are that object's own fields.
import { element } from "./access.js";
import type { Numbers } from "./arithmetics/arithmetic.js";
import { expectNumber, invalidArgument } from "./expect.js";
import { fail, type Site } from "./failure.js";
import { call } from "./functions.js";
import { describe, type Fields, isObject, isTuple, mapFields, type Tuple } from "./values.js";

/** `subject[key]`, where only the key tells whether an entry or an element is meant. */
export function subscript(numbers: Numbers, subject: unknown, key: unknown, site?: Site): unknown {
  return typeof key === "string"
    ? entry(subject, numbers.meter?.read(key, site) ?? key, site)
    : element(subject, numbers.toPosition(expectNumber(numbers, key, site)), site);
}

/** Gives empty if there is none. */
export function entry(dictionary: unknown, key: string, site?: Site): unknown {
  if (isTuple(dictionary)) invalidArgument("a number", key, site);
  const entries = expectDictionary(dictionary, site);
  return Object.hasOwn(entries, key) ? entries[key] : null;
}

export function expectDictionary(value: unknown, site?: Site): Fields {
  if (isObject(value)) return value;
  const what = describe(value).replace("an object", "a value that is not a plain object");
  fail("CannotIndex", `${what} has no entries`, site);
}

/** Pairs each key with the value at its position. The last of a key wins. */
export function dictionary(keys: readonly string[], values: Tuple): Fields {
  const entries: Record<string, unknown> = {};
  keys.forEach((key, position) => {
    const value = values[position];
    // Assigning to an inherited name could call a setter, as `__proto__` does, or be refused.
    if (key in Object.prototype) Object.defineProperty(entries, key, { ...ORDINARY, value });
    else entries[key] = value;
  });
  return entries;
}

const ORDINARY = { writable: true, enumerable: true, configurable: true };

export function mapEntries(entries: unknown, change: unknown, site?: Site): Fields {
  return mapFields(expectDictionary(entries, site), (value) => call(change, site, value));
}

// A host's dictionary is an object or a `Map`. It is either copied whole, or left where it is
// and checked entry by entry as the program looks them up.
import type { Numbers } from "../arithmetics/arithmetic.js";
import { dictionary, subscript } from "../dictionaries.js";
import { type Site, uncatchable } from "../failure.js";
import { isPresent } from "../library/optionals.js";
import { describe, type Fields } from "../values.js";
import { type Check, type Guard, isRecord, mismatch } from "./guards.js";

type HostMap = ReadonlyMap<unknown, unknown>;
type HostDictionary = Fields | HostMap;

/** Each realm has its own `Map`. The tag comes last, as a large object is slow to say it has none. */
function isMap(value: object): value is HostMap {
  return value instanceof Object
    ? value instanceof Map
    : Object.prototype.toString.call(value) === "[object Map]";
}

/** A `Set`, a `Promise` or the like is none, though it would pass for an empty one. */
export function isDictionary(value: unknown): value is HostDictionary {
  if (!isRecord(value)) return false;
  // The tests come in the order of their speed.
  return (
    isMap(value) ||
    value.constructor === Object ||
    Object.prototype.toString.call(value) === "[object Object]"
  );
}

/**
 * For a lookup that has found nothing. That test takes a third as long as a lookup, so a dictionary
 * that stays with the host is at first only held to be a record.
 */
export function confirmDictionary(given: unknown, path: string, site?: Site): void {
  try {
    if (!isDictionary(given)) mismatch(EXPECTED, given, path, site);
  } catch (error) {
    throw uncatchable(error);
  }
}

const EXPECTED = "an object of entries, or a Map";

/** Gives nothing if a key is no text. */
export function givenKeys(given: HostDictionary): readonly string[] | undefined {
  if (!isMap(given)) return Object.keys(given);
  const keys = [...given.keys()];
  return keys.every((key) => typeof key === "string") ? keys : undefined;
}

export function givenValues(given: HostDictionary, keys: readonly string[]): unknown[] {
  return keys.map((key) => givenEntry(given, key));
}

export function entriesOfMap(value: unknown): Fields | undefined {
  if (!isRecord(value) || !isMap(value)) return undefined;
  const keys = givenKeys(value);
  return keys && dictionary(keys, givenValues(value, keys));
}

export function hasEntry(given: HostDictionary, key: string): boolean {
  return isMap(given) ? given.has(key) : Object.hasOwn(given, key);
}

export function givenEntry(given: HostDictionary, key: string): unknown {
  return isMap(given) ? given.get(key) : given[key];
}

/** Another key, or an absent dictionary, fails as it does among the program's own values. */
export function expectKey(numbers: Numbers, given: unknown, key: unknown, site?: Site): unknown {
  if (!isPresent(given)) return subscript(numbers, given, key, site);
  return typeof key === "string" ? key : subscript(numbers, {}, key, site);
}

/** Takes an entry in once in a run, however often it is looked up. */
export function admitOnce(
  admitted: Map<unknown, unknown>,
  given: unknown,
  admit: (given: unknown) => unknown,
): unknown {
  if (!admitted.has(given)) admitted.set(given, admit(given));
  return admitted.get(given);
}

/** With no guard for its entries, the dictionary is let through unread. */
export function dictionaryOf(guard?: Guard): Guard {
  return (value, path, site, spares) => {
    if (!guard) return isRecord(value) ? value : mismatch(EXPECTED, value, path, site);
    if (!isDictionary(value)) mismatch(EXPECTED, value, path, site);
    const keys = givenKeys(value);
    if (!keys) {
      const key = [...(value as HostMap).keys()].find((one) => typeof one !== "string");
      mismatch("Text for each key", key, path, site);
    }
    const values = givenValues(value, keys).map((item, position) =>
      spares?.(item) ? item : guard(item, entryPath(path, keys[position]), site, spares),
    );
    return dictionary(keys, values);
  };
}

/** The check of an entry that was looked up. It is part of an input, so no `attempt` hides its error. */
export function entryNamed(path: string, guard: Guard): Check {
  return (value, site, key) => {
    try {
      return guard(value, entryPath(path, key), site);
    } catch (error) {
      throw uncatchable(error);
    }
  };
}

function entryPath(path: string, key: string | undefined): string {
  return `${path}[${describe(key).replace("the text ", "")}]`;
}

// A host's dictionary is a plain object or a `Map`. It is either copied whole, or left where it is
// and checked entry by entry as the program looks them up.
import type { Numbers } from "../arithmetics/arithmetic.js";
import { dictionary, subscript } from "../dictionaries.js";
import { type Site, uncatchable } from "../failure.js";
import { isPresent } from "../library/optionals.js";
import { describe, type Fields, isObject } from "../values.js";
import { type Check, type Guard, mismatch } from "./guards.js";

type HostMap = ReadonlyMap<unknown, unknown>;
type HostDictionary = Fields | HostMap;

/** Not `instanceof`, because each realm has its own `Map`. */
function isMap(value: object): value is HostMap {
  return (value as Partial<Map<unknown, unknown>>)[Symbol.toStringTag] === "Map";
}

/** A `Set` or an instance of a class is none: it would pass for an empty one. */
export function isDictionary(value: unknown): value is HostDictionary {
  if (typeof value !== "object" || value === null) return false;
  // Asking for the constructor is quicker than asking for the prototype.
  return isMap(value) ? "get" in value : value.constructor === Object || isObject(value);
}

/** Gives nothing if a key is no text. */
export function givenKeys(given: HostDictionary): readonly string[] | undefined {
  if (!isMap(given)) return Object.keys(given);
  const keys = [...given.keys()];
  return keys.every((key) => typeof key === "string") ? keys : undefined;
}

export function givenValues(given: HostDictionary, keys: readonly string[]): unknown[] {
  return isMap(given) ? keys.map((key) => given.get(key)) : keys.map((key) => given[key]);
}

/** Not `undefined`, which a host may have put in an entry by mistake. */
export const NO_ENTRY = /* @__PURE__ */ Symbol("no entry");

export function givenEntry(given: HostDictionary, key: string): unknown {
  if (!isMap(given)) return Object.hasOwn(given, key) ? given[key] : NO_ENTRY;
  const value = given.get(key);
  return value !== undefined || given.has(key) ? value : NO_ENTRY;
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
    if (!isDictionary(value)) mismatch("a plain object or a Map", value, path, site);
    if (!guard) return value;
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

// Between dictionaries and lists. Keys come in order, so nothing depends on how an object was built.
import { unpack } from "../access.js";
import type { Numbers } from "../arithmetics/arithmetic.js";
import { dictionary, expectDictionary } from "../dictionaries.js";
import { expectText } from "../expect.js";
import type { Site } from "../failure.js";
import type { Meter } from "../limits/meter.js";
import type { Fields, Tuple } from "../values.js";
import { sort } from "./sorting.js";

export function sortedKeys(numbers: Numbers, subject: unknown, site?: Site): readonly string[] {
  return sort(numbers, Object.keys(expectDictionary(subject, site)), site) as readonly string[];
}

export function sortedValues(numbers: Numbers, subject: unknown, site?: Site): Tuple {
  return sortedKeys(numbers, subject, site).map((key) => (subject as Fields)[key]);
}

export function sortedEntries(numbers: Numbers, subject: unknown, site?: Site): Tuple {
  return sortedKeys(numbers, subject, site).map((key) => [key, (subject as Fields)[key]]);
}

export function fromEntries(entries: Tuple, site?: Site, meter?: Meter): Fields {
  const keys: string[] = [];
  const values: unknown[] = [];
  for (const entry of entries) {
    const [given, value] = unpack(entry, 2, false, site);
    const key = expectText(given, site);
    meter?.spend(1 + key.length, 1, site);
    keys.push(key);
    values.push(value);
  }
  return dictionary(keys, values);
}

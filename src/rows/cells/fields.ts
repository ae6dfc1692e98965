// Finds a field in a JSON object as a column is found in a header.
import { type Fields, isObject } from "../../../runtime/values.js";
import { columnFor, looseName, namesFor } from "../names.js";

/** A stream may bring new keys without end. */
const MOST_KEYS_REMEMBERED = 1000;

/** The finder gives `undefined` for an object that lacks the field. */
export function fieldFinder(name: string): (object: unknown) => unknown {
  const wanted = looseName(name);
  const verdicts = new Map<string, boolean>();
  const isRelated = (key: string): boolean => {
    let verdict = verdicts.get(key);
    if (verdict === undefined) {
      verdict = namesFor(key).includes(wanted) || looseName(key.split(".")[0] ?? "") === wanted;
      if (verdicts.size < MOST_KEYS_REMEMBERED) verdicts.set(key, verdict);
    }
    return verdict;
  };
  return (object) => {
    if (!isObject(object)) return undefined;
    if (Object.hasOwn(object, name)) return object[name];
    const keys = Object.keys(object).filter(isRelated);
    if (keys.length === 0) return undefined;
    const key = keys[columnFor(name, keys) ?? -1];
    return key === undefined ? gathered(object, keys) : object[key];
  };
}

/** The record that keys such as `customer.country` stand for. */
function gathered(object: Fields, keys: readonly string[]): Fields {
  return Object.fromEntries(keys.map((key) => [key.slice(key.indexOf(".") + 1), object[key]]));
}

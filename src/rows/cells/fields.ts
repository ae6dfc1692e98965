// Finds a field in a JSON object as a column is found in a header.
import { type Fields, isObject } from "../../../runtime/values.js";
import { columnFor, looseName, namesFor, remembering } from "../names.js";

/** The finder gives `undefined` for an object that lacks the field. */
export function fieldFinder(name: string): (object: unknown) => unknown {
  const wanted = looseName(name);
  const isRelated = remembering(
    (key) => namesFor(key).includes(wanted) || looseName(key.split(".")[0] ?? "") === wanted,
  );
  // Rows nearly always spell it as the row before did.
  let lastOnly: string | undefined;
  return (object) => {
    if (!isObject(object)) return undefined;
    if (Object.hasOwn(object, name)) return object[name];
    const keys = Object.keys(object).filter(isRelated);
    if (keys.length === 0) return undefined;
    if (keys.length === 1 && keys[0] === lastOnly) return object[lastOnly as string];
    const key = keys[columnFor(name, keys) ?? -1];
    if (keys.length === 1) lastOnly = key;
    return key === undefined ? gathered(object, keys) : object[key];
  };
}

/** The record that keys such as `customer.country` stand for. */
function gathered(object: Fields, keys: readonly string[]): Fields {
  return Object.fromEntries(keys.map((key) => [key.slice(key.indexOf(".") + 1), object[key]]));
}

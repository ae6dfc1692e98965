import { ArithError, show } from "arithc";

/** A result as text, or an error's code and place. A message may be reworded, so it is left out. */
export function outcome(action) {
  try {
    return show(withSortedFields(action()));
  } catch (error) {
    if (!(error instanceof ArithError)) throw error;
    const { file = "", line, column } = error.span ?? {};
    return line ? `${error.code} at ${file}:${line}:${column}` : error.code;
  }
}

/** The order of an object's fields is not promised. */
function withSortedFields(value) {
  if (Array.isArray(value)) return value.map(withSortedFields);
  if (value?.constructor !== Object) return value;
  const names = Object.keys(value).sort();
  return Object.fromEntries(names.map((name) => [name, withSortedFields(value[name])]));
}

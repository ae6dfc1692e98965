// Taking tuples and objects apart.
import { fail, type Site } from "./failure.js";
import { describe, isObject, isTuple, type Tuple } from "./values.js";

export function field(object: unknown, name: string, site?: Site): unknown {
  if (!isObject(object)) {
    const what = describe(object).replace("an object", "a value that is not a plain object");
    fail("CannotAccessFields", `${what} has no fields`, site);
  }
  if (!Object.hasOwn(object, name)) fail("NoField", `the object has no field \`${name}\``, site);
  return object[name];
}

export function element(tuple: unknown, position: number, site?: Site): unknown {
  if (!isTuple(tuple)) fail("CannotIndex", `${describe(tuple)} has no elements`, site);
  if (!Number.isInteger(position) || position < 0 || position >= tuple.length) {
    outOfBounds(tuple, position, site);
  }
  return tuple[position];
}

export function outOfBounds(tuple: Tuple, position: number, site?: Site): never {
  fail("IndexOutOfBounds", `${describe(tuple)} has no element ${position}`, site);
}

/** Checks a value against a tuple pattern with `count` elements, and a rest if `open`. */
export function unpack(tuple: unknown, count: number, open: boolean, site?: Site): Tuple {
  if (!isTuple(tuple)) fail("CannotDestructure", `${describe(tuple)} is not a tuple`, site);
  if (open ? tuple.length < count : tuple.length !== count) {
    const expected = open ? `${count} or more` : count;
    fail("TupleLenMismatch", `expected a tuple of length ${expected}, got ${tuple.length}`, site);
  }
  return tuple;
}

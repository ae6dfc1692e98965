// The slow half of the checks at the boundary. Generated code tests values inline, and only when a
// test fails does it run these to find out where and why.
import type { Closure } from "../functions.js";
import { fail, locate, type Site } from "../failure.js";
import { describe, type Fields, isTuple, type Tuple } from "../values.js";
import type { PrepareCall } from "./generic-calls.js";

/**
 * Checks a host's value against one type, and gives it back converted, with no inherited fields.
 * The parts that `spares` picks out are let through as they are.
 */
export interface Guard {
  (value: unknown, path: string, site: Site, spares?: Spares): unknown;
  /** An input of its type may be left out. */
  readonly optional?: boolean;
}

type Spares = (part: unknown) => boolean;

/** A guard that knows what its value is called, but for the `key` of a dictionary's entry. */
export type Check = (value: unknown, site?: Site, key?: string) => unknown;

export function mismatch(
  expected: string,
  value: unknown,
  path: string,
  site: Site,
  why = "",
): never {
  const found = describe(value) + (typeof value === "bigint" ? "n" : "");
  fail("InputTypeMismatch", `${path}: expected ${expected}, got ${found}${why}`, site);
}

/** For a type that is one of JavaScript's own. */
export function ofType(name: string, type: string): Guard {
  return (value, path, site) => (typeof value === type ? value : mismatch(name, value, path, site));
}

const MOST_LISTED = 50;

/** For a text choice. */
export function oneOf(members: readonly string[]): Guard {
  const known = new Set<unknown>(members);
  return (value, path, site) => {
    if (known.has(value)) return value;
    const listed = members.slice(0, MOST_LISTED).map((member) => JSON.stringify(member));
    if (members.length > MOST_LISTED) listed.push(`… (${members.length} in all)`);
    return mismatch(listed.join(" | "), value, path, site);
  };
}

/** For a type whose values `convert` can make something of. It may be that of an `arithmetic`'s numbers. */
export function convertible(
  name: string,
  convert: (value: unknown) => unknown,
  arithmetic?: string,
): Guard {
  return (value, path, site) => {
    try {
      const converted = convert(value);
      if (converted !== undefined) return converted;
    } catch (error) {
      throw locate(error, site);
    }
    const numeric = arithmetic && (typeof value === "number" || typeof value === "bigint");
    return mismatch(
      name,
      value,
      path,
      site,
      numeric ? `, which is not an exact ${arithmetic}` : "",
    );
  };
}

/** Generated code checks a host function's results itself, unless it is symbolic code. */
export function functionOf(result?: Guard, prepare?: PrepareCall): Guard {
  return (value, path, site, spares) => {
    if (typeof value !== "function") mismatch("a function", value, path, site);
    if (!spares) return value;
    const checkResult = (answer: unknown): unknown =>
      result ? result(answer, `${path}(…)`, undefined) : [];
    return Object.assign((...args: unknown[]): unknown => (value as Closure)(...args), {
      checkResult,
      prepare,
    });
  };
}

export function isList(value: unknown): value is Tuple {
  return isTuple(value) || (ArrayBuffer.isView(value) && "length" in value);
}

export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !isList(value);
}

/** A tuple of `start` and `end`, with `middle` between them `fewest` times or, if `open`, more. */
export function tupleOf(
  start: readonly Guard[],
  middle?: Guard,
  end: readonly Guard[] = [],
  fewest = 0,
  open = middle !== undefined,
): Guard {
  const count = start.length + fewest + end.length;
  return (value, path, site, spares) => {
    if (!isList(value) || (open ? value.length < count : value.length !== count)) {
      const length = open ? `${count} or more` : count;
      // `len`, `contains` and `slice` take a value whose type is not known for a tuple.
      const why = typeof value === "string" ? "; if text is meant, declare it as `Text`" : "";
      mismatch(open && !count ? "a tuple" : `a tuple of length ${length}`, value, path, site, why);
    }
    return Array.from(value, (item, position) => {
      const guard = start[position] ?? end[position - value.length + end.length] ?? middle;
      return spares?.(item) ? item : guard?.(item, `${path}[${position}]`, site, spares);
    });
  };
}

/** Reads a field as users expect: getters count, but not methods, nor what every object inherits. */
export function fieldOf(record: Fields, name: string): unknown {
  if (Object.hasOwn(record, name)) return record[name];
  const value = name in Object.prototype ? undefined : record[name];
  return typeof value === "function" && isMethod(record, name) ? undefined : value;
}

function isMethod(holder: object | null, name: string): boolean {
  if (!holder) return false;
  const property = Object.getOwnPropertyDescriptor(holder, name);
  return property ? !property.get : isMethod(Object.getPrototypeOf(holder) as object | null, name);
}

/** An object with these fields. Any others are dropped, unless it is `open`. */
export function recordOf(fields: readonly (readonly [string, Guard])[], open = false): Guard {
  return (value, path, site, spares) => {
    if (!isRecord(value)) mismatch("an object", value, path, site);
    const checked = fields.map(([name, guard]) => {
      const field = fieldOf(value, name);
      return [
        name,
        spares?.(field) ? field : guard(field, `${path}.${name}`, site, spares),
      ] as const;
    });
    return { ...(open && value), ...Object.fromEntries(checked) };
  };
}

export function givenInputs(inputs: unknown, site?: Site): Fields {
  const given = inputs ?? {};
  return isRecord(given) ? given : mismatch("an object", given, "inputs", site);
}

export type InputGuard = readonly [name: string, guard: Guard, site: Site, whyNeeded?: string];

export function inputsOf(inputs: readonly InputGuard[]): Check {
  return (value) => {
    const given = givenInputs(value, inputs[0]?.[2]);
    const missing = inputs.filter(
      ([name, guard]) => !guard.optional && fieldOf(given, name) === undefined,
    );
    if (missing[0]) {
      const names = missing.map(([name]) => `\`${name}\``).join(", ");
      const why = missing.find(([, , , whyNeeded]) => whyNeeded)?.[3];
      fail(
        "MissingInput",
        `no value was given for ${names}${why ? `; ${why}` : ""}`,
        missing[0][2],
      );
    }
    return Object.fromEntries(
      inputs.map(([name, guard, site]) => [name, guard(fieldOf(given, name), name, site)]),
    );
  };
}

export function named(path: string, guard: Guard, home?: Site): Check {
  return (value, site = home) => guard(value, path, site);
}

/** Called when an inline test has failed, so `check` is bound to throw unless a getter wavers. */
export function reject(value: unknown, check: Check, site?: Site, key?: string): never {
  check(value, site, key);
  fail("InputTypeMismatch", "a value changed while it was being read", site);
}

/** For two tuples whose types share a length; `surplus` is how much longer the second must be. */
export function expectSameLength(
  first: Tuple,
  second: Tuple,
  surplus: number,
  paths: readonly [string, string],
  site?: Site,
): void {
  const length = first.length + surplus;
  if (second.length !== length) wrongLength(second, length, paths, site);
}

/** For a tuple whose type shares its length with that of an earlier one. */
export function wrongLength(
  tuple: Tuple,
  length: number,
  [earlierPath, path]: readonly [string, string],
  site?: Site,
): never {
  mismatch(`a tuple of length ${length} to match ${earlierPath}`, tuple, path, site);
}

/** What a run throws that has failed before it had seen all of `value`: a bad input comes first. */
export function rejectionOr(error: unknown, value: unknown, check: Check): unknown {
  try {
    check(value);
    return error;
  } catch (rejection) {
    return rejection;
  }
}

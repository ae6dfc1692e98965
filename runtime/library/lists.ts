// Grouping, picking and reshaping. The optimiser writes loops in place of most of these.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import { unordered } from "../arithmetics/floats.js";
import { extend, holds } from "../collections.js";
import { expectTuple } from "../expect.js";
import type { Site } from "../failure.js";
import { call, type Closure } from "../functions.js";
import type { Meter } from "../limits/meter.js";
import { compare } from "../operators.js";
import { isTuple, type Tuple } from "../values.js";
import { KeyTable } from "./key-table.js";
import { isPresent } from "./optionals.js";

export function groupBy(numbers: Numbers, tuple: Tuple, keyOf: Closure, site?: Site): Tuple {
  const table = new KeyTable(numbers, site);
  const slots = tuple.map((item) => table.slotOf(call(keyOf, site, item)));
  numbers.meter?.made(tuple, site);
  return gatherGroups(tuple, slots, table);
}

/** Pairs each key of the table with the elements that have its slot. */
export function gatherGroups(tuple: Tuple, slots: readonly number[], { keys }: KeyTable): Tuple {
  const groups = keys.map((): unknown[] => []);
  for (let position = 0; position < tuple.length; position++)
    groups[slots[position] as number]?.push(tuple[position]);
  return keys.map((key, slot) => [key, groups[slot]]);
}

export function unique(numbers: Numbers, tuple: Tuple, site?: Site): Tuple {
  const table = new KeyTable(numbers, site);
  for (const item of tuple) table.slotOf(item);
  return table.keys;
}

export function enumerate(numbers: Numbers, tuple: Tuple): Tuple {
  return tuple.map((item, position) => [numbers.fromPosition(position), item]);
}

export function count(numbers: Numbers, tuple: Tuple, test: Closure, site?: Site): Num {
  let found = 0;
  for (const item of tuple) if (holds(test, item, site)) found++;
  return numbers.fromPosition(found);
}

/** The first element with the least key, or with the greatest if `direction` is 1. */
export function extremeBy(
  numbers: Numbers,
  tuple: Tuple,
  keyOf: Closure,
  direction: 1 | -1,
  site?: Site,
): unknown {
  const pairs = tuple.map((item) => [item, call(keyOf, site, item)] as const);
  return extremeOfPairs(numbers, pairs, direction, site);
}

/** The same, given each element with its key. */
export function extremeOfPairs(
  numbers: Numbers,
  pairs: readonly (readonly [item: unknown, key: unknown])[],
  direction: 1 | -1,
  site?: Site,
): unknown {
  let [best] = pairs;
  if (!best) return null;
  for (const pair of pairs)
    if (compareKeys(numbers, pair[1], best[1], site) * direction > 0) best = pair;
  return best[0];
}

/** Negative, zero or positive, by the order of `sort`. */
function compareKeys(numbers: Numbers, left: unknown, right: unknown, site?: Site): number {
  if (typeof left !== "number" || typeof right !== "number")
    return compareOtherKeys(numbers, left, right, site);
  return left < right ? -1 : left > right ? 1 : left === right ? 0 : unordered(site);
}

function compareOtherKeys(numbers: Numbers, left: unknown, right: unknown, site: Site): number {
  if (typeof left === "boolean" && typeof right === "boolean") return Number(left) - Number(right);
  if (!isTuple(left) || !isTuple(right)) {
    const order = compare(numbers, left, right, site);
    return Number.isNaN(order) ? unordered(site) : order;
  }
  const shared = Math.min(left.length, right.length);
  numbers.meter?.spend(shared, 0, site);
  let order = 0;
  // It goes on after a difference, so that a part with no order fails wherever it stands.
  for (let position = 0; position < shared; position++) {
    const ofParts = compareKeys(numbers, left[position], right[position], site);
    order ||= ofParts;
  }
  return order || left.length - right.length;
}

export function scan(tuple: Tuple, initial: unknown, step: Closure, site?: Site): Tuple {
  let state = initial;
  return tuple.map((item) => (state = call(step, site, state, item)));
}

export function flatten(tuples: Tuple, site?: Site, meter?: Meter): Tuple {
  const result: unknown[] = [];
  for (const item of tuples) {
    const more = expectTuple(item, site);
    meter?.spend(1 + more.length, more.length, site);
    extend(result, more, site);
  }
  return result;
}

export function present(tuple: Tuple): Tuple {
  return tuple.filter(isPresent);
}

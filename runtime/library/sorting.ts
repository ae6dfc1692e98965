// Stable sorts. A run with limits pays for each comparison, so it takes none of the quick ways.
import type { Numbers } from "../arithmetics/arithmetic.js";
import { unordered } from "../arithmetics/floats.js";
import { map } from "../collections.js";
import type { Site } from "../failure.js";
import type { Closure } from "../functions.js";
import { compare } from "../operators.js";
import { isDate, isTuple, type Tuple } from "../values.js";
import { hasSurrogates } from "./code-points.js";

/** Up to this length, sorting by insertion is the quickest. */
const SHORT = 16;
const MOST_GATHERED = 1024;

export function sort(numbers: Numbers, tuple: Tuple, site?: Site): Tuple {
  if (!numbers.meter) {
    if (areDoubles(numbers, tuple)) return sortDoubles(tuple);
    if (arePlainTexts(tuple)) return tuple.toSorted();
  }
  return sortByKeys(numbers, tuple, tuple, site);
}

export function sortBy(numbers: Numbers, tuple: Tuple, keyOf: Closure, site?: Site): Tuple {
  return sortByKeys(numbers, tuple, map(tuple, keyOf, site), site);
}

export function sortByKeys(numbers: Numbers, tuple: Tuple, keys: Tuple, site?: Site): Tuple {
  return ascendingPositions(numbers, keys, site).map((position) => tuple[position]);
}

function ascendingPositions(numbers: Numbers, keys: Tuple, site: Site): number[] {
  const positions: number[] = [];
  for (let position = 0; position < keys.length; position++) positions.push(position);
  if (!numbers.meter) {
    if (areDoubles(numbers, keys)) return mergeSort(positions, keys);
    if (arePlainTexts(keys)) {
      return (
        byFewTexts(keys) ??
        positions.sort((left, right) => byUnits(at(keys, left), at(keys, right)))
      );
    }
    if (keys.every(isDate)) return mergeSort(positions, keys.map(timeIn));
  }
  if (keys.every((key) => typeof key === "boolean")) {
    numbers.meter?.spend(keys.length, 0, site);
    return positions.filter((i) => !keys[i]).concat(positions.filter((i) => keys[i]));
  }
  if (keys.every(isTuple)) return byElements(numbers, keys, site);
  const byKey = comparator(numbers, keys, site);
  return positions.sort((left, right) => byKey(keys[left], keys[right]));
}

/**
 * Sorts by each element in turn, from the last to the first, so that each has its own quick way. A
 * tuple that has ended comes before those that go on.
 */
function byElements(numbers: Numbers, keys: readonly Tuple[], site: Site): number[] {
  const byLength = new Map<number, number[]>();
  let longest = 0;
  keys.forEach(({ length }, position) => {
    if (!byLength.get(length)?.push(position)) byLength.set(length, [position]);
    longest = Math.max(longest, length);
  });
  let order = byLength.get(longest) ?? [];
  for (let element = longest - 1; element >= 0; element--) {
    numbers.meter?.spend(order.length, 0, site);
    const before = order;
    const column = before.map((position) => at(keys, position)[element]);
    order = ascendingPositions(numbers, column, site).map((index) => at(before, index));
    order = byLength.get(element)?.concat(order) ?? order;
  }
  return order;
}

/** Texts that repeat, as the names of groups do, are gathered, and only those that differ sorted. */
function byFewTexts(keys: readonly string[]): number[] | undefined {
  const most = Math.min(keys.length / 4, MOST_GATHERED);
  const groups = new Map<string, number[]>();
  for (let position = 0; position < keys.length; position++) {
    const key = at(keys, position);
    if (groups.get(key)?.push(position)) continue;
    if (groups.set(key, [position]).size > most) return undefined;
  }
  const texts = [...groups.keys()].sort();
  return ([] as number[]).concat(...texts.map((text) => groups.get(text) ?? []));
}

function comparator(
  numbers: Numbers,
  keys: Tuple,
  site: Site,
): (left: unknown, right: unknown) => number {
  // Each is checked first, so that the error does not depend on how the engine sorts.
  for (const key of keys.length > 1 ? keys.slice(1) : keys)
    if (Number.isNaN(compare(numbers, keys[0], key, site))) unordered(site);
  return (left, right) => {
    numbers.meter?.step(site);
    return compare(numbers, left, right, site);
  };
}

function areDoubles(numbers: Numbers, keys: Tuple): keys is readonly number[] {
  return keys.every(
    (key) => typeof key === "number" && !Number.isNaN(key) && numbers.isNumber(key),
  );
}

/** Texts whose order by UTF-16 unit, which is JavaScript's own, is their order by code point. */
function arePlainTexts(keys: Tuple): keys is readonly string[] {
  return keys.every((key) => typeof key === "string" && !hasSurrogates(key));
}

function byUnits(left: string, right: string): number {
  return left < right ? -1 : left === right ? 0 : 1;
}

function timeIn(date: Date): number {
  return date.getTime();
}

/** An element that is certain to be there. */
function at<Item>(items: ArrayLike<Item>, position: number): Item {
  return items[position] as Item;
}

function sortDoubles(doubles: readonly number[]): number[] {
  const result = doubles.slice();
  if (doubles.length <= SHORT) return insertionSort(result);
  const sorted = new Float64Array(doubles).sort();
  for (let index = 0; index < sorted.length; index++) result[index] = at(sorted, index);
  // A typed array puts -0 before 0, but they are equal and must keep their order.
  let nextZero = sorted.indexOf(0);
  if (nextZero >= 0 && Object.is(sorted[nextZero], -0))
    for (const double of doubles) if (double === 0) result[nextZero++] = double;
  return result;
}

function insertionSort(doubles: number[]): number[] {
  for (let next = 1; next < doubles.length; next++) {
    const double = at(doubles, next);
    let gap = next;
    for (; gap > 0 && at(doubles, gap - 1) > double; gap--) doubles[gap] = at(doubles, gap - 1);
    doubles[gap] = double;
  }
  return doubles;
}

/** An engine's own sort calls a function for each comparison, and takes twice as long. */
function mergeSort(positions: number[], keys: readonly number[]): number[] {
  const { length } = positions;
  let from = positions;
  let to = positions.slice();
  for (let width = 1; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      for (let index = start, left = start, right = middle; index < end; index++) {
        const takesLeft =
          right === end ||
          (left < middle && (keys[from[left] ?? 0] ?? 0) <= (keys[from[right] ?? 0] ?? 0));
        to[index] = from[takesLeft ? left++ : right++] ?? 0;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}

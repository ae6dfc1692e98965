// The `Array` library. The optimiser writes loops in place of some of these.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import { unordered } from "../arithmetics/floats.js";
import { arrayLength, extend, holds, map } from "../collections.js";
import { expectNumber, expectTuple } from "../expect.js";
import { fail, type Site } from "../failure.js";
import { call, type Closure } from "../functions.js";
import type { Meter } from "../limits/meter.js";
import { commonLength, compare, equal } from "../operators.js";
import type { Tuple } from "../values.js";
import { greater, lesser } from "./numbers.js";

type Combine = (left: Num, right: Num) => Num;

function foldNumbers(
  numbers: Numbers,
  tuple: Tuple,
  initial: Num,
  combine: Combine,
  site: Site,
): Num {
  let state = initial;
  for (const item of tuple) state = combine(state, expectNumber(numbers, item, site));
  return state;
}

export function sum(numbers: Numbers, tuple: Tuple, site?: Site): Num {
  return foldNumbers(
    numbers,
    tuple,
    numbers.fromPosition(0),
    (a, b) => numbers.add(a, b, site),
    site,
  );
}

export function product(numbers: Numbers, tuple: Tuple, site?: Site): Num {
  return foldNumbers(
    numbers,
    tuple,
    numbers.fromPosition(1),
    (a, b) => numbers.multiply(a, b, site),
    site,
  );
}

export function nonEmpty(length: number, site?: Site): number {
  return (
    length || fail("InvalidArgument", "expected a tuple with at least one element, got ()", site)
  );
}

export function mean(numbers: Numbers, tuple: Tuple, site?: Site): Num {
  return numbers.divide(
    sum(numbers, tuple, site),
    numbers.fromPosition(nonEmpty(tuple.length, site)),
    site,
  );
}

function firstNumber(numbers: Numbers, tuple: Tuple, site: Site): Num {
  nonEmpty(tuple.length, site);
  return expectNumber(numbers, tuple[0], site);
}

export function minimum(numbers: Numbers, tuple: Tuple, site?: Site): Num {
  return foldNumbers(
    numbers,
    tuple,
    firstNumber(numbers, tuple, site),
    (a, b) => lesser(numbers, a, b, site),
    site,
  );
}

export function maximum(numbers: Numbers, tuple: Tuple, site?: Site): Num {
  return foldNumbers(
    numbers,
    tuple,
    firstNumber(numbers, tuple, site),
    (a, b) => greater(numbers, a, b, site),
    site,
  );
}

/** How many of `start`, `start + step`… come before `end`. */
export function rangeLength(
  numbers: Numbers,
  start: Num,
  end: Num,
  step: Num,
  site?: Site,
): number {
  // Small enough for the engine to inline, since a range is often the head of an inner loop.
  if (Object.is(start, 0) && Object.is(step, 1) && typeof end === "number" && end < EXACT_IN_F32) {
    return end > 0 ? Math.ceil(end) : 0;
  }
  return anyRangeLength(numbers, start, end, step, site);
}

const EXACT_IN_F32 = 16_777_216;

function anyRangeLength(numbers: Numbers, start: Num, end: Num, step: Num, site: Site): number {
  const [from, to, by] = [start, end, step].map((number) => numbers.toPosition(number)) as [
    number,
    number,
    number,
  ];
  if (by === 0 || Number.isNaN(to - from) || !Number.isFinite(by)) {
    fail(
      "InvalidArgument",
      "a range needs a start and an end that are numbers, and a finite step other than 0",
      site,
    );
  }
  if (typeof start === "bigint") {
    for (const number of [start, end, step]) numbers.meter?.read(number, site);
    const [limit, stride] = [end, step] as unknown as [bigint, bigint];
    const distance = limit - start;
    return arrayLength(Number((distance + stride + (by > 0 ? -1n : 1n)) / stride), site);
  }
  const estimate = arrayLength(Math.ceil((to - from) / by), site);
  // The division may be a rounding error too high, as 1.1 / 0.1 is.
  const reachesEnd = (position: number): boolean => {
    const last = numbers.add(
      start,
      numbers.multiply(numbers.fromPosition(position), step, site),
      site,
    );
    return (numbers.compare?.(last, end) ?? numbers.toPosition(last) - to) * by >= 0;
  };
  return estimate > 0 && reachesEnd(estimate - 1) ? estimate - 1 : estimate;
}

export function range(numbers: Numbers, start: Num, end: Num, step: Num, site?: Site): Tuple {
  const length = rangeLength(numbers, start, end, step, site);
  numbers.meter?.spend(length, length, site);
  return Array.from({ length }, (_, position) =>
    numbers.add(start, numbers.multiply(numbers.fromPosition(position), step, site), site),
  );
}

/** A bound of a slice. It may lie outside the tuple or text, and counts from the end if negative. */
export function sliceBound(position: number, site?: Site): number {
  if (Math.trunc(position) === position) return position;
  fail("InvalidArgument", `a position must be whole, not ${position}`, site);
}

export function zip(first: Tuple, second: Tuple, site?: Site): Tuple {
  commonLength(first.length, second.length, site);
  return first.map((item, position) => [item, second[position]]);
}

export function flatMap(tuple: Tuple, expand: Closure, site?: Site, meter?: Meter): Tuple {
  const result: unknown[] = [];
  for (const item of tuple) {
    const more = expectTuple(call(expand, site, item), site);
    meter?.spend(1 + more.length, more.length, site);
    extend(result, more, site);
  }
  return result;
}

function comparator(
  numbers: Numbers,
  keys: Tuple,
  site: Site,
): (left: unknown, right: unknown) => number {
  // Each is checked first, so that the error does not depend on how the engine sorts.
  for (const key of keys.length > 1 ? keys.slice(1) : keys)
    if (Number.isNaN(compare(numbers, keys[0], key, site))) unordered(site);
  if (typeof keys[0] === "number" && !numbers.meter) {
    // The difference of two equal infinities is NaN, which sorting takes for a tie.
    return (left, right) => (left as number) - (right as number);
  }
  return (left, right) => {
    numbers.meter?.step(site);
    return compare(numbers, left, right, site);
  };
}

export function sort(numbers: Numbers, tuple: Tuple, site?: Site): Tuple {
  return tuple.toSorted(comparator(numbers, tuple, site));
}

export function sortBy(numbers: Numbers, tuple: Tuple, keyOf: Closure, site?: Site): Tuple {
  return sortByKeys(numbers, tuple, map(tuple, keyOf, site), site);
}

export function sortByKeys(numbers: Numbers, tuple: Tuple, keys: Tuple, site?: Site): Tuple {
  const byKey = comparator(numbers, keys, site);
  return [...keys.keys()]
    .sort((left, right) => byKey(keys[left], keys[right]))
    .map((position) => tuple[position]);
}

export function find(tuple: Tuple, test: Closure, site?: Site): unknown {
  return tuple.find((item) => holds(test, item, site)) ?? null;
}

export function contains(numbers: Numbers, tuple: Tuple, wanted: unknown): boolean {
  return tuple.some((item) => equal(numbers, item, wanted));
}

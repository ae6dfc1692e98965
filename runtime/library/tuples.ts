// The `Array` library. The optimiser writes loops in place of some of these.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import { extend, holds } from "../collections.js";
import { expectNumber, expectTuple } from "../expect.js";
import { fail, type Site } from "../failure.js";
import { call, type Closure } from "../functions.js";
import type { Meter } from "../limits/meter.js";
import { commonLength, equal } from "../operators.js";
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

/** Modules of the first release do not give the built-in's `name`. */
export function nonEmpty(length: number, site?: Site, name?: string): number {
  return length || emptyList(name ? `\`${name}\`` : "this", site);
}

function emptyList(subject: string, site: Site): never {
  fail("InvalidArgument", `${subject} needs at least one element, but the list is empty`, site);
}

export function mean(numbers: Numbers, tuple: Tuple, site?: Site): Num {
  return numbers.divide(
    sum(numbers, tuple, site),
    numbers.fromPosition(nonEmpty(tuple.length, site, "mean")),
    site,
  );
}

function firstNumber(numbers: Numbers, tuple: Tuple, site: Site, name: string): Num {
  nonEmpty(tuple.length, site, name);
  return expectNumber(numbers, tuple[0], site);
}

export function minimum(numbers: Numbers, tuple: Tuple, site?: Site): Num {
  return foldNumbers(
    numbers,
    tuple,
    firstNumber(numbers, tuple, site, "minimum"),
    (a, b) => lesser(numbers, a, b, site),
    site,
  );
}

export function maximum(numbers: Numbers, tuple: Tuple, site?: Site): Num {
  return foldNumbers(
    numbers,
    tuple,
    firstNumber(numbers, tuple, site, "maximum"),
    (a, b) => greater(numbers, a, b, site),
    site,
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

export function find(tuple: Tuple, test: Closure, site?: Site): unknown {
  return tuple.find((item) => holds(test, item, site)) ?? null;
}

export function contains(numbers: Numbers, tuple: Tuple, wanted: unknown, site?: Site): boolean {
  return tuple.some((item) => equal(numbers, item, wanted, site));
}

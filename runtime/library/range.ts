// `range`: those of `start`, `start + step`, `start + 2 * step`… that come before `end`.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import { arrayLength, LONGEST_TUPLE, tooLong } from "../collections.js";
import { fail, type Site } from "../failure.js";
import type { Tuple } from "../values.js";

const EXACT_IN_F32 = 16_777_216;
/** 2 ^ 50. Doubles can subtract and divide whole numbers below it with no harm from rounding. */
const SMALL = 1_125_899_906_842_624;

export function range(numbers: Numbers, start: Num, end: Num, step: Num, site?: Site): Tuple {
  const length = rangeLength(numbers, start, end, step, site);
  numbers.meter?.spend(length, length, site);
  const elements: Num[] = [];
  for (let position = 0; position < length; position++)
    elements.push(rangeElement(numbers, start, position, step, site));
  return elements;
}

/** An element that the range has. It fits an integer type even where `position * step` does not. */
export function rangeElement(
  numbers: Numbers,
  start: Num,
  position: number,
  step: Num,
  site?: Site,
): Num {
  if (isSmallInteger(numbers, start))
    return ((start as unknown as number) +
      position * (step as unknown as number)) as unknown as Num;
  // Modular numbers, which have no order, must be reduced.
  if (typeof start === "bigint" && numbers.compare) {
    const offset = BigInt(position) * (step as unknown as bigint);
    const element = ((start as bigint) + offset) as unknown as Num;
    return numbers.meter?.made(numbers.meter.read(element, site), site) ?? element;
  }
  return numbers.add(start, numbers.multiply(numbers.fromPosition(position), step, site), site);
}

/** Of the arithmetics on JavaScript's numbers, only the floats never fail. */
function isSmallInteger(numbers: Numbers, number: Num): boolean {
  return typeof number === "number" && !numbers.neverFails;
}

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

function anyRangeLength(numbers: Numbers, start: Num, end: Num, step: Num, site: Site): number {
  if (typeof start === "bigint") {
    for (const number of [start, end, step]) numbers.meter?.read(number, site);
    return lengthInBigInts(start, end as unknown as bigint, step as unknown as bigint, site);
  }
  // Without an order, doubles are all that there is to go by.
  const doublesWillDo =
    typeof start === "number" ||
    !numbers.compare ||
    [start, end, step].every((number) => isSmallAndWhole(numbers, number));
  return (doublesWillDo ? lengthInDoubles : lengthBySearch)(numbers, start, end, step, site);
}

function isSmallAndWhole(numbers: Numbers, number: Num): boolean {
  const nearest = numbers.toPosition(number);
  const isSmall = Number.isInteger(nearest) && Math.abs(nearest) < SMALL;
  const whole = isSmall ? numbers.parse(String(nearest)) : undefined;
  return whole !== undefined && numbers.equal(whole, number);
}

function lengthInBigInts(start: bigint, end: bigint, step: bigint, site: Site): number {
  if (step === 0n) invalidRange(site);
  return arrayLength(Number((end - start + step + (step > 0n ? -1n : 1n)) / step), site);
}

function lengthInDoubles(numbers: Numbers, start: Num, end: Num, step: Num, site: Site): number {
  const to = numbers.toPosition(end);
  const distance = to - numbers.toPosition(start);
  const by = numbers.toPosition(step);
  if (by === 0 || Number.isNaN(distance) || !Number.isFinite(by)) invalidRange(site);
  const estimate = arrayLength(Math.ceil(distance / by), site);
  if (estimate === 0) return 0;
  // The division may be a rounding error too high, as 1.1 / 0.1 is.
  const last = rangeElement(numbers, start, estimate - 1, step, site);
  const excess = numbers.compare?.(last, end) ?? numbers.toPosition(last) - to;
  return excess * Math.sign(by) >= 0 ? estimate - 1 : estimate;
}

/** Asks the arithmetic itself. It does not divide, since a quotient may be rounded or cut. */
function lengthBySearch(numbers: Numbers, start: Num, end: Num, step: Num, site: Site): number {
  const zero = numbers.fromPosition(0);
  const order = (left: Num, right: Num): number => Math.sign(numbers.compare?.(left, right) ?? NaN);
  const isFinite = (number: Num): boolean =>
    numbers.equal(numbers.subtract(number, number, site), zero);
  const direction = order(step, zero);
  const heading = order(end, start);
  if (!direction || !isFinite(step) || Number.isNaN(heading) || (!heading && !isFinite(start)))
    invalidRange(site);
  if (heading !== direction) return 0;

  const distance = numbers.subtract(end, start, site);
  const precedes = (left: Num, right: Num): boolean => order(right, left) === direction;
  const isInside = (position: number): boolean => {
    const offset = numbers.multiply(numbers.fromPosition(position), step, site);
    // A small offset is rounded away beside a large start, so it must also fit in the distance.
    return (
      precedes(numbers.add(start, offset, site), end) &&
      (precedes(offset, distance) || precedes(start, numbers.subtract(end, offset, site)))
    );
  };
  return firstOutside(isInside, site);
}

/** Doubles a bound and then bisects, given that position 0 is inside. */
function firstOutside(isInside: (position: number) => boolean, site: Site): number {
  let [inside, outside] = [0, 1];
  for (; isInside(outside); outside *= 2) {
    if (outside >= LONGEST_TUPLE) tooLong(site);
    inside = outside;
  }
  while (outside - inside > 1) {
    const middle = (inside + outside) / 2;
    if (isInside(middle)) inside = middle;
    else outside = middle;
  }
  return outside;
}

function invalidRange(site: Site): never {
  fail(
    "InvalidArgument",
    "a range needs a start and an end that are numbers, and a finite step other than 0",
    site,
  );
}

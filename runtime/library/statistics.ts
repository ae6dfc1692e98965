// Quantiles. Floats of either size are worked on as doubles, and rounded once at the end.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import { f64 } from "../arithmetics/floats.js";
import { expectNumber } from "../expect.js";
import { fail, type Site } from "../failure.js";
import { compare } from "../operators.js";
import type { Tuple } from "../values.js";
import { sort } from "./sorting.js";
import { nonEmpty } from "./tuples.js";

function expectNumbers(numbers: Numbers, tuple: Tuple, site: Site): readonly Num[] {
  for (let i = 0; i < tuple.length; i++)
    if (typeof tuple[i] !== "number") expectNumber(numbers, tuple[i], site);
  return tuple as readonly Num[];
}

export function median(numbers: Numbers, tuple: Tuple, site?: Site): Num {
  nonEmpty(tuple.length, site, "median");
  const half = numbers.divide(numbers.fromPosition(1), numbers.fromPosition(2), site);
  return quantile(numbers, tuple, half, site);
}

export function quantile(numbers: Numbers, tuple: Tuple, share: Num, site?: Site): Num {
  const against = (bound: number): number =>
    compare(numbers, share, numbers.fromPosition(bound), site);
  if (!(against(0) >= 0 && against(1) <= 0)) {
    const given = numbers.text?.(share) ?? (share as { toString(): string }).toString();
    fail("InvalidArgument", `a quantile must be from 0 to 1, not ${given}`, site);
  }
  nonEmpty(tuple.length, site, "quantile");
  const sorted = sort(numbers, expectNumbers(numbers, tuple, site), site) as readonly Num[];
  return typeof share === "number"
    ? (numbers.accept(interpolate(f64 as unknown as Numbers, sorted, share, site)) as Num)
    : interpolate(numbers, sorted, share, site);
}

function interpolate(numbers: Numbers, sorted: readonly Num[], share: Num, site: Site): Num {
  const rank = numbers.multiply(numbers.fromPosition(sorted.length - 1), share, site);
  let below = Math.floor(numbers.toPosition(rank));
  // The nearest double may lie on the other side of a whole number.
  if (compare(numbers, rank, numbers.fromPosition(below), site) < 0) below--;
  const weight = numbers.subtract(rank, numbers.fromPosition(below), site);
  const low = sorted[below] as Num;
  const high = sorted[below + 1] ?? low;
  if (numbers.equal(weight, numbers.fromPosition(0)) || numbers.equal(low, high)) return low;
  const gap = numbers.subtract(high, low, site);
  if (Math.abs(numbers.toPosition(gap)) !== Infinity)
    return numbers.add(low, numbers.multiply(gap, weight, site), site);
  // This form is less exact, but an infinite gap does not spoil it.
  const rest = numbers.subtract(numbers.fromPosition(1), weight, site);
  return numbers.add(numbers.multiply(low, rest, site), numbers.multiply(high, weight, site), site);
}

// The search for the rate at which payments are worth nothing in all. There may be several, or none,
// and no bounds are given. So it looks along a ladder of rates, outwards from a usual one.
import type { Num } from "../arithmetics/arithmetic.js";
import { fail, type Site } from "../failure.js";
import { numberText } from "../library/conversions.js";
import type { Real, Reals } from "./reals.js";
import { type Curve, noSolution, type Point, tighten } from "./roots.js";

/** Where spreadsheets start. */
const USUAL = 0.1;

const LADDER: readonly number[] = [
  -0.9999999999999999, -0.99999999, -0.9999, -0.99, -0.9, -0.8, -0.6, -0.4, -0.2, -0.1, -0.05,
  -0.02, 0, 0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 1, 2, 4, 10, 100, 1e4, 1e8, 1e16, 1e32,
  1e100, 1e300,
];

/** Each leaves 0.618 of the interval, so together they leave about 1e-12. */
const GOLDEN_SECTIONS = 58;

export function expectRate(reals: Reals, given: Num, site: Site): Real {
  const rate = reals.widen(given);
  if (reals.sign(reals.add(rate, reals.of(1))) <= 0)
    fail(
      "InvalidArgument",
      `a rate must be above -1, not ${numberText(reals.numbers, given)}`,
      site,
    );
  return rate;
}

/** Of the rates at which `worth` is zero, the nearest to the usual one. `amounts` are what it weighs. */
export function findRate(
  reals: Reals,
  amounts: readonly Real[],
  worth: (rate: Real) => Real,
  site: Site,
): Num {
  const { of, widen, narrow, estimate, sign, less, isFinite } = reals;
  if (!amounts.every(isFinite)) fail("InvalidArgument", "the amounts must be finite", site);
  if (!amounts.some((amount) => sign(amount) > 0) || !amounts.some((amount) => sign(amount) < 0))
    noSolution("no rate fits unless money is both paid and received", site);
  const curve: Curve = (rate) => {
    reals.numbers.meter?.spend(amounts.length, 0, site);
    const y = worth(rate);
    return Number.isNaN(sign(y)) ? noSolution("the amounts are too large", site) : { x: rate, y };
  };
  const points: Point[] = [];
  const rung = (position: number): Point | undefined => {
    const rate = LADDER[position];
    return rate === undefined ? undefined : (points[position] ??= curve(of(rate)));
  };

  let best: Real | undefined;
  let bestDistance = Infinity;
  let below = LADDER.indexOf(USUAL);
  let above = below;
  for (;;) {
    const down = below > 0 ? USUAL - (LADDER[below] as number) : Infinity;
    const up = above < LADDER.length - 1 ? (LADDER[above] as number) - USUAL : Infinity;
    if (Math.min(down, up) >= bestDistance) break;
    for (const root of rootsAbove(reals, curve, rung, down <= up ? --below : above++)) {
      const rate = widen(narrow(root));
      const distance = Math.abs(estimate(rate) - USUAL);
      if (distance < bestDistance && less(of(-1), rate)) [best, bestDistance] = [rate, distance];
    }
  }
  return best === undefined ? noSolution("no rate fits these amounts", site) : narrow(best);
}

/** The roots between a rung and the next. */
function rootsAbove(
  reals: Reals,
  curve: Curve,
  rung: (position: number) => Point | undefined,
  position: number,
): Real[] {
  const [low, high] = [rung(position), rung(position + 1)] as [Point, Point];
  const rootIn = (...bracket: [Point, Point]): Real => tighten(reals, curve, bracket)[0].x;
  if (reals.sign(low.y) * reals.sign(high.y) <= 0) return [rootIn(low, high)];

  // Two roots may lie between rungs of one sign, if the curve turns back there.
  const turns = isDeeper(reals, low, high)
    ? isDeeper(reals, low, rung(position - 1) ?? low)
    : isDeeper(reals, high, low) && isDeeper(reals, high, rung(position + 2) ?? high);
  const crossing = turns ? dipAcrossZero(reals, curve, low, high) : undefined;
  return crossing ? [rootIn(low, crossing), rootIn(crossing, high)] : [];
}

/** Whether `point` is nearer to zero than `other`, on the same side. */
function isDeeper({ sign, less }: Reals, point: Point, other: Point): boolean {
  return sign(point.y) > 0 ? less(point.y, other.y) : less(other.y, point.y);
}

/** Follows a dip downwards by golden sections, until it reaches zero or its bottom. */
function dipAcrossZero(reals: Reals, curve: Curve, low: Point, high: Point): Point | undefined {
  const { of, sign, add, subtract, multiply } = reals;
  const section = (from: Real, to: Real): Point =>
    curve(add(from, multiply(subtract(to, from), of((3 - Math.sqrt(5)) / 2))));
  let [near, far] = [low.x, high.x];
  let deepest = section(near, far);
  for (let count = 0; count < GOLDEN_SECTIONS; count++) {
    if (sign(deepest.y) !== sign(low.y)) return deepest;
    const probe = section(deepest.x, far);
    if (sign(probe.y) !== sign(low.y)) return probe;
    if (isDeeper(reals, probe, deepest)) [near, deepest] = [deepest.x, probe];
    else [near, far] = [probe.x, near];
  }
  return undefined;
}

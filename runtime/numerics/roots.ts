// Finds where a function changes sign, by Chandrupatla's method: inverse quadratic interpolation
// where the last three points allow it, and otherwise bisection.
import { fail, type Site } from "../failure.js";
import type { Real, Reals } from "./reals.js";

export interface Point {
  readonly x: Real;
  readonly y: Real;
}

/** Gives the point of a function at `x`. Its `y` is never NaN. */
export type Curve = (x: Real) => Point;

/** Two points between which the sign changes. */
export type Bracket = readonly [Point, Point];

/** Every so many steps one is a bisection, however well interpolation seems to do. So the search ends. */
const STEPS_PER_BISECTION = 8;

/** After so many bisections the exponent is halved instead, which could otherwise take thousands. */
const PLAIN_BISECTIONS = 24;

export function noSolution(reason: string, site: Site): never {
  fail("NoSolution", reason, site);
}

/** Goes on until an end is a zero, or no number of the arithmetic lies between. The end nearer zero is first. */
export function tighten(reals: Reals, curve: Curve, bracket: Bracket): Bracket {
  const { sign, less, abs } = reals;
  let [newest, opposite] = bracket;
  let dropped: Point | undefined;
  let bisections = 0;
  for (let step = 1; sign(newest.y) !== 0 && sign(opposite.y) !== 0; step++) {
    const x =
      (dropped && step % STEPS_PER_BISECTION !== 0
        ? interpolate(reals, newest, opposite, dropped)
        : undefined) ?? bisect(reals, newest.x, opposite.x, ++bisections > PLAIN_BISECTIONS);
    if (x === undefined) break;
    const point = curve(x);
    if (sign(point.y) === sign(newest.y)) dropped = newest;
    else [dropped, opposite] = [opposite, newest];
    newest = point;
  }
  return less(abs(opposite.y), abs(newest.y)) ? [opposite, newest] : [newest, opposite];
}

/** The number of the arithmetic that is nearest to `x`, if that lies strictly between the ends. */
export function inside(
  { widen, narrow, less }: Reals,
  x: Real,
  one: Real,
  other: Real,
): Real | undefined {
  const near = widen(narrow(x));
  const isInside = less(one, near) ? less(near, other) : less(near, one) && less(other, near);
  return isInside ? near : undefined;
}

function bisect(reals: Reals, one: Real, other: Real, byExponent: boolean): Real | undefined {
  const { of, sign, add, multiply } = reals;
  const middle = add(multiply(one, of(0.5)), multiply(other, of(0.5)));
  if (!byExponent) return inside(reals, middle, one, other);
  const split =
    sign(one) * sign(other) < 0
      ? of(0)
      : multiply(of(sign(one) || sign(other)), geometricMean(reals, one, other));
  return inside(reals, split, one, other) ?? inside(reals, middle, one, other);
}

function geometricMean(reals: Reals, one: Real, other: Real): Real {
  const { tiniest, sign, multiply, abs, sqrt } = reals;
  const rootOf = (x: Real): Real => sqrt(sign(x) === 0 ? tiniest : abs(x));
  return multiply(rootOf(one), rootOf(other));
}

function interpolate(reals: Reals, a: Point, b: Point, c: Point): Real | undefined {
  const { of, estimate, epsilon, less, add, subtract, multiply, divide, abs } = reals;
  // The parabola through the three must not turn between them.
  const along = estimate(divide(subtract(a.x, b.x), subtract(c.x, b.x)));
  const up = estimate(divide(subtract(a.y, b.y), subtract(c.y, b.y)));
  if (!(up * up < along && up * (2 - up) > along)) return undefined;

  // Lagrange's formula, as a correction to the better end.
  const [near, far] = less(abs(a.y), abs(b.y)) ? [a, b] : [b, a];
  const pull = (to: Point, third: Point): Real =>
    multiply(
      multiply(divide(near.y, subtract(to.y, near.y)), divide(third.y, subtract(to.y, third.y))),
      subtract(to.x, near.x),
    );
  const guess = add(near.x, add(pull(far, c), pull(c, far)));
  // Once that end is as good as it gets, a step just past it brings the other one in.
  const nudge = multiply(abs(near.x), of(less(near.x, far.x) ? epsilon : -epsilon));
  return inside(reals, guess, a.x, b.x) ?? inside(reals, add(near.x, nudge), a.x, b.x);
}

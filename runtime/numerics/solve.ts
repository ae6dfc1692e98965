// `solve`, which must tell a root from a jump or a pole in a function that it knows nothing about.
import type { Num } from "../arithmetics/arithmetic.js";
import { crossedBounds } from "../arithmetics/faults.js";
import { expectNumber } from "../expect.js";
import { fail, type Site } from "../failure.js";
import { call, type Closure } from "../functions.js";
import { numberText } from "../library/conversions.js";
import type { Real, Reals } from "./reals.js";
import { type Bracket, type Curve, inside, noSolution, type Point, tighten } from "./roots.js";

/** Over so many numbers, even a twelfth root grows by `LEAST_GROWTH`. */
const NEIGHBOURS = 16;
const LEAST_GROWTH = 1.25;

/** Steps that rounding leaves side by side differ in height by less than this factor. */
const STEP_RATIO = 8;

/** Where a function has risen by more steps than this, its own rounding is no longer comparable. */
const MOST_STEPS = 4096;

/** Near 0 there are far more numbers to halve than it takes to tell a step from a slope. */
const MOST_HALVINGS = 128;

export function solve(reals: Reals, f: Closure, low: Num, high: Num, site?: Site): Num {
  const { numbers, widen, narrow, sign, less, isFinite } = reals;
  const [from, to] = [widen(low), widen(high)];
  if (!isFinite(from) || !isFinite(to)) fail("InvalidArgument", "the bounds must be finite", site);
  if (less(to, from)) crossedBounds(site);
  const textOf = (x: Real): string => numberText(numbers, narrow(x));
  const curve: Curve = (x) => {
    numbers.meter?.step(site);
    const y = widen(expectNumber(numbers, call(f, site, narrow(x)), site));
    if (Number.isNaN(sign(y))) noSolution(`the function is NaN at ${textOf(x)}`, site);
    return { x, y };
  };

  const bounds = [curve(from), curve(to)] as const;
  if (sign(bounds[0].y) * sign(bounds[1].y) > 0) {
    const values = bounds.map(({ x, y }) => `${textOf(y)} at ${textOf(x)}`).join(", and ");
    noSolution(`the function has the same sign at both bounds: it is ${values}`, site);
  }
  const [root, other] = tighten(reals, curve, bounds);
  const [left, right] = less(root.x, other.x) ? [root, other] : [other, root];
  if (sign(root.y) !== 0 && !holdsRoot(reals, curve, [left, right], from, to)) {
    const jump = `from ${textOf(left.y)} to ${textOf(right.y)}`;
    noSolution(`the function jumps across zero, ${jump}, at ${textOf(root.x)}`, site);
  }
  return narrow(root.x);
}

/** Whether the change of sign between two neighbouring numbers is no more than rounding explains. */
function holdsRoot(
  reals: Reals,
  curve: Curve,
  [left, right]: Bracket,
  low: Real,
  high: Real,
): boolean {
  const { of, epsilon, less, add, subtract, multiply, abs } = reals;
  const lesser = (x: Real, y: Real): Real => (less(x, y) ? x : y);
  const greater = (x: Real, y: Real): Real => (less(x, y) ? y : x);
  /** Each end that is not a bound, with the place that lies so far beyond it. */
  const sides = (reach: Real): (readonly [Point, Real])[] => [
    ...(less(low, left.x) ? [[left, greater(subtract(left.x, reach), low)] as const] : []),
    ...(less(right.x, high) ? [[right, lesser(add(right.x, reach), high)] as const] : []),
  ];

  // Away from a root a function grows at once. Beside a jump it stays as large, and at a pole it shrinks.
  const grows = sides(multiply(subtract(right.x, left.x), of(NEIGHBOURS))).every(([end, x]) =>
    less(multiply(abs(end.y), of(LEAST_GROWTH)), abs(curve(x).y)),
  );
  if (grows) return true;

  // A function that has lost digits is a staircase, whereas a jump stands alone.
  const reach = greater(
    multiply(abs(left.x), of(epsilon ** 0.75)),
    multiply(lesser(subtract(high, low), of(1)), of(Math.cbrt(epsilon))),
  );
  return sides(reach).some(([end, x]) =>
    takesStep(reals, curve, end, curve(x), subtract(end.y, (end === left ? right : left).y)),
  );
}

/**
 * Whether there is a step much like `step` on the way from `near` to `far`. Any slope is the same in
 * both halves of the way, so a step is in the half that rises more.
 */
function takesStep(reals: Reals, curve: Curve, near: Point, far: Point, step: Real): boolean {
  const { of, estimate, add, subtract, multiply, divide } = reals;
  const stepsBetween = (from: Point, to: Point): number =>
    estimate(divide(subtract(to.y, from.y), step));
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
    const x = inside(reals, add(near.x, multiply(subtract(far.x, near.x), of(0.5))), near.x, far.x);
    if (x === undefined) break;
    const middle = curve(x);
    const [first, second] = [stepsBetween(near, middle), stepsBetween(middle, far)];
    if (first > second || first + second > MOST_STEPS) far = middle;
    else near = middle;
  }
  return stepsBetween(near, far) * STEP_RATIO >= 1;
}

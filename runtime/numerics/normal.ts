// The normal distribution. Both of its expansions give an area divided by the density at its edge:
// a series for the area from 0 to `z`, and a continued fraction for the tail beyond `z`.
import type { Num } from "../arithmetics/arithmetic.js";
import type { Real, Reals } from "./reals.js";

/** No arithmetic has a number as small as the tail beyond this. */
const FARTHEST = 200;

/** Newton's method doubles the digits with each step, and needs fewer than half of these. */
const MOST_STEPS = 20;

export function erf(reals: Reals, x: Num): Num {
  const { widen, narrow, of, sign, multiply, subtract, abs, sqrt } = reals;
  const z = multiply(widen(x), sqrt(of(2)));
  if (isCentral(reals, z))
    return narrow(multiply(multiply(of(2), density(reals, z)), centralRatio(reals, z)));
  return narrow(multiply(of(sign(z)), subtract(of(1), multiply(of(2), tail(reals, abs(z))))));
}

export function normCdf(reals: Reals, x: Num): Num {
  const { widen, narrow, of, sign, add, multiply, subtract, abs } = reals;
  const z = widen(x);
  if (isCentral(reals, z))
    return narrow(add(of(0.5), multiply(density(reals, z), centralRatio(reals, z))));
  const beyond = tail(reals, abs(z));
  return narrow(sign(z) < 0 ? beyond : subtract(of(1), beyond));
}

export function normInv(reals: Reals, probability: Num): Num {
  const { widen, narrow, of, estimate, sign, subtract, negate } = reals;
  const p = widen(probability);
  const fromMiddle = subtract(p, of(0.5));
  if (Math.abs(estimate(fromMiddle)) < 0.3) return narrow(edgeOfCentre(reals, fromMiddle));
  return narrow(
    sign(fromMiddle) < 0 ? negate(edgeOfTail(reals, p)) : edgeOfTail(reals, subtract(of(1), p)),
  );
}

/** Here a tail is large enough to be found by subtraction, and its own fraction converges slowly. */
function isCentral({ estimate, digits }: Reals, z: Real): boolean {
  return estimate(z) ** 2 < digits / 3;
}

function density({ of, multiply, divide, exp, rootOfTwoPi }: Reals, z: Real): Real {
  return divide(exp(multiply(multiply(z, z), of(-0.5))), rootOfTwoPi);
}

function tail(reals: Reals, z: Real): Real {
  if (reals.estimate(z) > FARTHEST) return reals.of(0);
  return reals.multiply(density(reals, z), tailRatio(reals, z));
}

/** `z + z^3 / 3 + z^5 / (3 * 5) + …`, in which nothing cancels. */
function centralRatio({ of, less, add, multiply, divide }: Reals, z: Real): Real {
  const square = multiply(z, z);
  let sum = of(1);
  let term = sum;
  for (let odd = 3; ; odd += 2) {
    term = multiply(term, divide(square, of(odd)));
    const next = add(sum, term);
    if (!less(sum, next)) return multiply(z, sum);
    sum = next;
  }
}

/** Mills's ratio: `z / (z^2 + 1 - 1 * 2 / (z^2 + 5 - 3 * 4 / (z^2 + 9 - …)))`, for a positive `z`. */
function tailRatio(reals: Reals, z: Real): Real {
  const { of, estimate, digits, add, subtract, multiply, divide } = reals;
  if (isCentral(reals, z))
    return subtract(divide(of(0.5), density(reals, z)), centralRatio(reals, z));
  // The error after n levels is about `exp(-z * sqrt(8 * n))`, once n is past the first few.
  const levels = Math.ceil(((digits * Math.LN10) / estimate(z)) ** 2 / 8 + digits / 2);
  const square = multiply(z, z);
  let rest = of(0);
  for (let n = levels; n > 0; n--)
    rest = divide(of(2 * n * (2 * n - 1)), subtract(add(square, of(4 * n + 1)), rest));
  return divide(z, subtract(add(square, of(1)), rest));
}

/** The `z` that has this area between 0 and itself. */
function edgeOfCentre(reals: Reals, area: Real): Real {
  const { subtract, multiply, divide, rootOfTwoPi } = reals;
  return newton(reals, multiply(area, rootOfTwoPi), (z) =>
    subtract(divide(area, density(reals, z)), centralRatio(reals, z)),
  );
}

/** The `z` that has this area beyond it. The tail's logarithm is concave, and never underflows. */
function edgeOfTail(reals: Reals, area: Real): Real {
  const { of, estimate, sign, subtract, multiply, divide, ln, rootOfTwoPi } = reals;
  if (!(sign(area) > 0)) return of(sign(area) === 0 ? Infinity : NaN);
  const wanted = ln(area);
  const square = -2 * estimate(wanted);
  const start = Math.sqrt(Math.max(1, square - Math.log(2 * Math.PI * square)));
  return newton(reals, of(start), (z) => {
    const ratio = tailRatio(reals, z);
    const found = subtract(ln(divide(ratio, rootOfTwoPi)), multiply(multiply(z, z), of(0.5)));
    return multiply(subtract(found, wanted), ratio);
  });
}

function newton(reals: Reals, start: Real, stepFrom: (z: Real) => Real): Real {
  const { estimate, digits, add, divide } = reals;
  let z = start;
  for (let count = 0; count < MOST_STEPS; count++) {
    const step = stepFrom(z);
    z = add(z, step);
    // A step leaves an error of about its own square.
    if (!(estimate(divide(step, z)) ** 2 > 10 ** -digits)) break;
  }
  return z;
}

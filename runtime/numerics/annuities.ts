// Equal payments at equal intervals. Each function solves one equation for another of its terms:
//
//   present * (1 + rate) ^ periods + payment * accumulated(rate, periods) + future = 0
//
// A payment in advance earns interest for one more period, and so counts as `1 + rate` times as much.
import type { Num } from "../arithmetics/arithmetic.js";
import { fail, type Site } from "../failure.js";
import { expectRate, findRate } from "./rates.js";
import type { Real, Reals } from "./reals.js";
import { noSolution } from "./roots.js";

export function annuityPayment(
  reals: Reals,
  rate: Num,
  periods: Num,
  present: Num,
  future: Num,
  inAdvance: boolean,
  site?: Site,
): Num {
  const { widen, narrow, of, sign, add, subtract, multiply, divide, negate } = reals;
  const r = expectRate(reals, rate, site);
  const n = widen(periods);
  if (sign(n) === 0) fail("InvalidArgument", "the number of periods must not be 0", site);
  // The interest on one balance, and a share of the way to the other. At a negative rate those two
  // would cancel, so time is read backwards.
  const change = add(widen(present), widen(future));
  const payment =
    sign(r) < 0
      ? add(multiply(widen(future), r), divide(change, accumulated(reals, r, negate(n))))
      : subtract(negate(multiply(widen(present), r)), divide(change, accumulated(reals, r, n)));
  return narrow(inAdvance ? divide(payment, add(of(1), r)) : payment);
}

export function futureValue(
  reals: Reals,
  rate: Num,
  periods: Num,
  payment: Num,
  present: Num,
  inAdvance: boolean,
  site?: Site,
): Num {
  const { widen, narrow } = reals;
  const r = expectRate(reals, rate, site);
  const each = inArrears(reals, widen(payment), r, inAdvance);
  return narrow(settlement(reals, r, widen(periods), each, widen(present)));
}

export function presentValue(
  reals: Reals,
  rate: Num,
  periods: Num,
  payment: Num,
  future: Num,
  inAdvance: boolean,
  site?: Site,
): Num {
  const { widen, narrow, negate } = reals;
  const r = expectRate(reals, rate, site);
  const each = inArrears(reals, widen(payment), r, inAdvance);
  return narrow(settlement(reals, r, negate(widen(periods)), negate(each), widen(future)));
}

export function annuityPeriods(
  reals: Reals,
  rate: Num,
  payment: Num,
  present: Num,
  future: Num,
  inAdvance: boolean,
  site?: Site,
): Num {
  const { widen, narrow, estimate, sign, isFinite, add, subtract, multiply, divide } = reals;
  const r = expectRate(reals, rate, site);
  const each = inArrears(reals, widen(payment), r, inAdvance);
  // The balance moves by `firstStep`, and then by `1 + rate` times as much in each period.
  const firstStep = add(each, multiply(widen(present), r));
  let periods = reals.negate(divide(add(widen(present), widen(future)), firstStep));
  if (sign(r) !== 0) {
    const gain = multiply(periods, r);
    const logGrowth =
      estimate(gain) > -0.5
        ? reals.ln1p(gain)
        : reals.ln(divide(subtract(each, multiply(widen(future), r)), firstStep));
    periods = divide(logGrowth, reals.ln1p(r));
  }
  return isFinite(periods) ? narrow(periods) : noSolution("no number of periods fits", site);
}

export function annuityRate(
  reals: Reals,
  periods: Num,
  payment: Num,
  present: Num,
  future: Num,
  inAdvance: boolean,
  site?: Site,
): Num {
  const { widen, of, estimate, sign, add, subtract, multiply, negate, growth, gain } = reals;
  const [n, each] = [widen(periods), widen(payment)];
  if (!(sign(n) > 0 && reals.isFinite(n)))
    fail("InvalidArgument", "the number of periods must be positive and finite", site);
  // What falls on the same day is netted first, or it would cancel at extreme rates.
  const first = inAdvance ? add(widen(present), each) : widen(present);
  const last = inAdvance ? widen(future) : add(widen(future), each);
  const between = subtract(n, of(1));
  const middle = multiply(each, between);

  // The worth is taken at whichever end keeps it from overflowing.
  const worth = (r: Real): Real => {
    if (Math.abs(estimate(r)) * (estimate(n) + 1) < 0.01) {
      const interest = add(
        multiply(each, discount(reals, r, between)),
        multiply(last, gain(r, negate(n))),
      );
      return add(add(add(first, middle), last), interest);
    }
    if (sign(r) < 0) {
      const payments = multiply(inArrears(reals, each, r, true), accumulated(reals, r, between));
      return add(add(multiply(first, growth(r, n)), payments), last);
    }
    const payments = multiply(each, accumulated(reals, r, negate(between)));
    return add(subtract(first, payments), multiply(last, growth(r, negate(n))));
  };
  return findRate(reals, [first, middle, last], worth, site);
}

/** What payments of 1 have grown to by the last of them. */
function accumulated({ sign, divide, gain }: Reals, rate: Real, periods: Real): Real {
  return sign(rate) === 0 ? periods : divide(gain(rate, periods), rate);
}

/** The present value of payments of 1, less their number: a binomial series, for small rates. */
function discount(reals: Reals, rate: Real, periods: Real): Real {
  const { of, digits, add, multiply, divide } = reals;
  let [sum, term] = [of(0), periods];
  // Each term is below a hundredth of the one before.
  for (let k = 1; k <= digits / 2; k++) {
    term = divide(multiply(multiply(term, rate), add(periods, of(k))), of(-k - 1));
    sum = add(sum, term);
  }
  return sum;
}

function inArrears({ add, multiply }: Reals, payment: Real, rate: Real, inAdvance: boolean): Real {
  return inAdvance ? add(payment, multiply(payment, rate)) : payment;
}

/** What settles an opening amount and the payments, so many periods later. */
function settlement(reals: Reals, rate: Real, periods: Real, payment: Real, opening: Real): Real {
  const { sign, add, multiply, negate, growth } = reals;
  // Nothing grows to nothing, even where the factor overflows.
  const scaled = (amount: Real, factor: Real): Real =>
    sign(amount) === 0 ? amount : multiply(amount, factor);
  const factor = accumulated(reals, rate, periods);
  // Payments that offset the interest are netted against it before both grow, or they would cancel.
  if (sign(payment) !== 0 && sign(rate) * sign(periods) > 0)
    return negate(add(opening, scaled(add(payment, multiply(opening, rate)), factor)));
  return negate(add(scaled(opening, growth(rate, periods)), scaled(payment, factor)));
}

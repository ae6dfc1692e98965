// An entry of its own, so that only the modules that compute in decimals load decimal.js.
import { Decimal } from "decimal.js";
import { type Numbers, REAL_LITERAL } from "./arithmetics/arithmetic.js";
import { divisionByZero } from "./arithmetics/faults.js";
import { wholePlaces } from "./arithmetics/floats.js";
import { fail, type Site } from "./failure.js";
import { hasTag } from "./values.js";

export type { Decimal };

/** A literal or an input is kept exact, and multiplying takes the square of its length. */
const MOST_DIGITS = 1000;

/** One for all modules, so that each takes the others' numbers as they are. */
export const decimal = /* @__PURE__ */ decimals();

/** The precision and range of IEEE 754's decimal128, which also bound the work of each operation. */
function decimals(): Numbers<Decimal> {
  const D = Decimal.clone({
    defaults: true,
    precision: 34,
    rounding: Decimal.ROUND_HALF_EVEN,
    minE: -6143,
    maxE: 6144,
    toExpPos: 34,
    toExpNeg: -35,
  });
  const exact = (value: Decimal.Value): Decimal | undefined => {
    const number = new D(value);
    return number.sd() > MOST_DIGITS ? undefined : number;
  };
  const parse = (text: string): Decimal | undefined =>
    REAL_LITERAL.test(text) ? exact(text) : undefined;
  const divisor = (value: Decimal, site: Site): Decimal =>
    value.isZero() ? divisionByZero(site) : value;

  return {
    name: "decimal",
    isNumber: (value) => hasDecimalTag(value) && value.constructor === D,
    accept(value) {
      if (typeof value === "string") return parse(value);
      if (hasDecimalTag(value)) return value.constructor === D ? value : exact(value.valueOf());
      return typeof value === "number" || typeof value === "bigint" ? exact(value) : undefined;
    },
    parse,
    toPosition(value) {
      const nearest = value.toNumber();
      return value.isInteger() || !Number.isInteger(nearest)
        ? nearest
        : value.floor().toNumber() + 0.5;
    },
    fromPosition: (position) => new D(position),
    add: (left, right) => left.plus(right),
    subtract: (left, right) => left.minus(right),
    multiply: (left, right) => left.times(right),
    divide: (left, right, site) => left.div(divisor(right, site)),
    remainder: (left, right, site) => left.mod(divisor(right, site)),
    power(base, exponent, site) {
      if (exponent.lt(0)) divisor(base, site);
      return base.eq(1) ? base : base.pow(exponent);
    },
    negate: (operand) => operand.neg(),
    equal: (left, right) => left.eq(right),
    compare: (left, right) => left.cmp(right),
    builtins: builtinsOf(D),
  } as Numbers<Decimal>;
}

/** It may come from another copy of decimal.js, or from one with other settings. */
function hasDecimalTag(value: unknown): value is Decimal {
  return hasTag(value, "Decimal");
}

function builtinsOf(D: Decimal.Constructor): NonNullable<Numbers["builtins"]> {
  // decimal.js knows only so many digits of pi, and its series are slow on large arguments.
  const angle = (x: Decimal, site: Site): Decimal =>
    x.isFinite() && (x.e > 100 || x.sd() > 200)
      ? fail(
          "LimitExceeded",
          "an angle may have at most 100 digits before the point, and 200 in all",
          site,
        )
      : x;
  const short = (x: Decimal): Decimal => x.toSignificantDigits(100);
  // A series never ends if a power of its argument leaves the range, and near 0 none is needed.
  const tiny = (x: Decimal): boolean => x.e < -40;
  const odd = (x: Decimal, series: () => Decimal): Decimal =>
    tiny(x) ? x.toSignificantDigits() : series();
  const atan = (x: Decimal): Decimal =>
    odd(x, () => (x.e > 40 ? x.times(Infinity) : short(x)).atan());
  const far = (x: Decimal): boolean => x.abs().gt(50);
  const halfExp = (x: Decimal): Decimal => x.abs().exp().div(2);
  const unary: Readonly<Record<string, (x: Decimal, site: Site) => Decimal | boolean>> = {
    floor: (x) => x.floor(),
    ceil: (x) => x.ceil(),
    round: (x) => x.toDecimalPlaces(0, Decimal.ROUND_HALF_UP),
    trunc: (x) => x.trunc(),
    frac: (x) => x.minus(x.trunc()),
    abs: (x) => x.abs(),
    sign: (x) => new D(D.sign(x)),
    exp: (x) => (x.abs().gt(15_000) ? new D(x.isNegative() ? 0 : Infinity) : short(x).exp()),
    ln: (x) => short(x).ln(),
    log2: (x) => short(x).log(2),
    log10: (x) => short(x).log(10),
    sqrt: (x) => x.sqrt(),
    cbrt: (x) => x.cbrt(),
    sin: (x, site) => odd(x, () => angle(x, site).sin()),
    cos: (x, site) => (tiny(x) ? new D(1) : angle(x, site).cos()),
    tan: (x, site) => odd(x, () => angle(x, site).tan()),
    asin: (x) => odd(x, () => short(x).asin()),
    acos: (x) => (tiny(x) ? new D(0) : short(x)).acos(),
    atan,
    sinh: (x) => (far(x) ? halfExp(x).times(D.sign(x)) : odd(x, () => short(x).sinh())),
    cosh: (x) => (far(x) ? halfExp(x) : tiny(x) ? new D(1) : short(x).cosh()),
    tanh: (x) => (far(x) ? new D(D.sign(x)) : odd(x, () => short(x).tanh())),
    asinh: (x) =>
      x.e > 40 ? short(x).abs().times(2).ln().times(D.sign(x)) : odd(x, () => short(x).asinh()),
    acosh: (x) => (x.e > 40 ? short(x).times(2).ln() : short(x).acosh()),
    atanh: (x) => odd(x, () => short(x).atanh()),
    is_nan: (x) => x.isNaN(),
    is_finite: (x) => x.isFinite(),
  };
  return {
    ...unary,
    INF: () => new D(Infinity),
    NaN: () => new D(NaN),
    E: () => new D(1).exp(),
    PI: () => D.acos(-1),
    atan2(y: Decimal, x: Decimal) {
      const gap = y.isZero() || x.isZero() ? 0 : y.e - x.e;
      if (gap > 40) return D.atan2(y, 0);
      if (gap < -40) return x.isNegative() ? D.atan2(y.times(0), x) : y.div(x);
      return D.atan2(short(y), short(x));
    },
    hypot: (x: Decimal, y: Decimal) => D.hypot(x, y),
    round_to(x: Decimal, places: Decimal, site: Site) {
      const count = Math.max(-7000, Math.min(wholePlaces(places.toNumber(), site), 7000));
      if (count >= 0) return x.toDecimalPlaces(count, Decimal.ROUND_HALF_UP);
      return -count > x.e + 1 ? x.times(0) : x.toNearest(`1e${-count}`, Decimal.ROUND_HALF_UP);
    },
  };
}

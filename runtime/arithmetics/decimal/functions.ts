// The constants and functions of `decimal`, each with what it costs.
import { Decimal } from "decimal.js";
import { fail, type Site } from "../../failure.js";
import { Decimal128, narrow, positionOf, Wide } from "./number.js";
import * as series from "./series.js";
import { wholePlaces } from "../floats.js";

/** A power, a root or a series takes about as long as this many other operations. */
export const SERIES_STEPS = 100;

interface Entry {
  readonly apply: (...args: never[]) => Decimal | boolean;
  /** What a call counts toward the limit on steps. */
  readonly steps: number;
}

export function decimalFunctions(): Readonly<Record<string, Entry>> {
  type Unary = (x: Decimal) => Decimal;
  const free = (apply: (x: Decimal, y: Decimal, site: Site) => Decimal | boolean): Entry => ({
    apply,
    steps: 0,
  });
  const toPlaces = (mode: Decimal.Rounding): Entry =>
    free((x, places, site) => roundToPlaces(x, places, mode, site));
  const slow = (apply: Entry["apply"]): Entry => ({ apply, steps: SERIES_STEPS });
  const bySeries = (compute: Unary): Entry => slow((x: Decimal) => narrow(compute(new Wide(x))));
  const ofAngle = (compute: Unary): Entry =>
    slow((x: Decimal, site: Site) => narrow(compute(new Wide(angle(x, site)))));

  return {
    // A module works out its constants as it loads, which is no part of any run.
    INF: free(() => new Decimal128(Infinity)),
    NaN: free(() => new Decimal128(NaN)),
    E: free(() => Decimal128.exp(1)),
    PI: free(() => Decimal128.acos(-1)),
    floor: free((x) => x.floor()),
    ceil: free((x) => x.ceil()),
    round: free((x) => x.toDecimalPlaces(0, Decimal.ROUND_HALF_UP)),
    round_to: toPlaces(Decimal.ROUND_HALF_UP),
    round_even: toPlaces(Decimal.ROUND_HALF_EVEN),
    floor_to: toPlaces(Decimal.ROUND_FLOOR),
    ceil_to: toPlaces(Decimal.ROUND_CEIL),
    trunc: free((x) => x.trunc()),
    frac: free((x) => x.minus(x.trunc())),
    abs: free((x) => x.abs()),
    sign: free((x) => new Decimal128(Decimal128.sign(x))),
    is_nan: free((x) => x.isNaN()),
    is_finite: free((x) => x.isFinite()),
    sqrt: slow((x: Decimal) => forRoot(x).sqrt()),
    cbrt: slow((x: Decimal) => forRoot(x).cbrt()),
    hypot: slow((x: Decimal, y: Decimal) => narrow(Wide.hypot(x, y))),
    exp: bySeries(series.exp),
    ln: bySeries(series.ln),
    log2: bySeries((x) => series.ln(x).div(Wide.ln(2))),
    log10: bySeries((x) => series.ln(x).div(Wide.ln(10))),
    sin: ofAngle(series.sin),
    cos: ofAngle(series.cos),
    tan: ofAngle((x) => series.sin(x).div(series.cos(x))),
    asin: bySeries(series.asin),
    acos: bySeries(series.acos),
    atan: bySeries((x) => series.atan2(x, new Wide(1))),
    atan2: slow((y: Decimal, x: Decimal) => narrow(series.atan2(new Wide(y), new Wide(x)))),
    sinh: bySeries(series.sinh),
    cosh: bySeries(series.cosh),
    tanh: bySeries(series.tanh),
    asinh: bySeries(series.asinh),
    acosh: bySeries(series.acosh),
    atanh: bySeries(series.atanh),
  };
}

/** A longer angle could come closer to a multiple of pi than the known digits of pi can tell. */
function angle(x: Decimal, site: Site): Decimal {
  if (!x.isFinite() || series.isTiny(x) || (x.e <= 100 && x.sd() <= 200)) return x;
  const message = "an angle may have at most 100 digits before the point, and 200 in all";
  fail("LimitExceeded", message, site);
}

/** decimal.js rounds a root exactly, which can take it a round for every four digits of `x`. */
function forRoot(x: Decimal): Decimal {
  return x.toSignificantDigits(110, Decimal.ROUND_DOWN);
}

function roundToPlaces(x: Decimal, places: Decimal, mode: Decimal.Rounding, site: Site): Decimal {
  const count = Math.max(-8000, Math.min(wholePlaces(positionOf(places), site), 8000));
  if (count >= 0) return x.toDecimalPlaces(count, mode);
  return new Decimal128(new Wide(x).toNearest(`1e${-count}`, mode));
}

import { Decimal } from "decimal.js";

/** The precision and range of IEEE 754's decimal128, which also bound the work of each operation. */
export const Decimal128 = /* @__PURE__ */ Decimal.clone({
  defaults: true,
  precision: 34,
  rounding: 6, // ROUND_HALF_EVEN
  minE: -6143,
  maxE: 6144,
  toExpPos: 34,
  toExpNeg: -35,
});

/** For the steps inside a function: it has ten guard digits, and a range that none of them leaves. */
export const Wide = /* @__PURE__ */ Decimal.clone({ defaults: true, precision: 44 });

/** Rounds a `Wide` result, once. */
export function narrow(wide: Decimal): Decimal {
  return new Decimal128(wide.toSignificantDigits(Decimal128.precision, Decimal128.rounding));
}

/** The nearest JavaScript number, which is whole only if the decimal is. */
export function positionOf(value: Decimal): number {
  if (value.isZero()) return 0;
  const nearest = value.toNumber();
  return value.isInteger() || !Number.isInteger(nearest) ? nearest : value.floor().toNumber() + 0.5;
}

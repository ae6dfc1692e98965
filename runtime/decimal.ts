// An entry of its own, so that only the modules that compute in decimals load decimal.js.
import { plainNumbers } from "./arithmetics/decimal/plain-numbers.js";
import { scaledNumbers } from "./arithmetics/decimal/scaled-numbers.js";

export type { Decimal } from "decimal.js";
export { decimalReals } from "./arithmetics/decimal/reals.js";

/** Computes on `Decimal`s throughout. Modules of version 0.1 hand these to the host as they are. */
export const decimal = /* @__PURE__ */ plainNumbers();

/** Gives the same results, far sooner. */
export const scaledDecimal = /* @__PURE__ */ scaledNumbers(decimal);

// Sums of a field over many rows, which lose nothing to their number.
import { Decimal } from "decimal.js";
import { hasTag } from "../../../runtime/values.js";

export type Amount = number | bigint | Decimal;

/** Far more digits than a sum of 34-digit numbers needs. The bound is for `1e999999 + 1`. */
const Exact = Decimal.clone({ defaults: true, precision: 1000 });

/** What a double holds for certain. The rest of a sum of them is noise. */
const FLOAT_DIGITS = 15;

export function isAmount(value: unknown): value is Amount {
  return typeof value === "number" || typeof value === "bigint" || hasTag(value, "Decimal");
}

/** A float counts as the digits that are printed for it, so from 0.1 to 0.3 is 0.2. */
export function difference(before: Amount, after: Amount): Decimal {
  return new Exact(after).minus(before);
}

export class Total {
  #exact = new Exact(0);
  #floats = 0;
  /** What rounding has taken from `#floats`, as in Neumaier's summation. */
  #lost = 0;

  add(amount: Amount): void {
    if (typeof amount !== "number") {
      this.#exact = this.#exact.plus(amount);
      return;
    }
    const sum = this.#floats + amount;
    this.#lost +=
      Math.abs(this.#floats) >= Math.abs(amount)
        ? this.#floats - sum + amount
        : amount - sum + this.#floats;
    this.#floats = sum;
  }

  get value(): Decimal {
    if (!Number.isFinite(this.#floats)) return new Exact(this.#floats);
    const floats = new Exact(this.#floats).plus(this.#lost);
    return this.#exact.plus(floats.isInteger() ? floats : floats.toSignificantDigits(FLOAT_DIGITS));
  }
}

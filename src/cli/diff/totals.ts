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

/** A float counts as the digits that it holds for certain, unless only the others differ. */
export function difference(before: Amount, after: Amount): Decimal {
  const certain = (amount: Amount): Decimal =>
    typeof amount === "number" ? withoutNoise(new Exact(amount)) : new Exact(amount);
  const rounded = certain(after).minus(certain(before));
  return rounded.isZero() ? new Exact(after).minus(before) : rounded;
}

function withoutNoise(float: Decimal): Decimal {
  return float.isInteger() ? float : float.toSignificantDigits(FLOAT_DIGITS);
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
    return this.#exact.plus(withoutNoise(new Exact(this.#floats).plus(this.#lost)));
  }
}

export type Round = (part: number) => number;

/**
 * A finite float whose exponent is kept apart, so that it cannot overflow or underflow. Its
 * operations round as plain ones do, so they give the same digits wherever those stay in range.
 */
export class UnboundedFloat {
  readonly #fraction: number;
  readonly #exponent: number;
  readonly #round: Round;

  /** `value * 2 ^ exponent` */
  constructor(value: number, round: Round, exponent = 0) {
    const shift = value === 0 ? 0 : exponentOf(value);
    this.#fraction = round(scaled(value, -shift));
    // In a sum, a zero must never be the term that sets the scale.
    this.#exponent = value === 0 ? Number.MIN_SAFE_INTEGER : exponent + shift;
    this.#round = round;
  }

  times(other: UnboundedFloat): UnboundedFloat {
    return this.make(this.#fraction * other.#fraction, this.#exponent + other.#exponent);
  }

  over(other: UnboundedFloat): UnboundedFloat {
    return this.make(this.#fraction / other.#fraction, this.#exponent - other.#exponent);
  }

  plus(other: UnboundedFloat): UnboundedFloat {
    const exponent = Math.max(this.#exponent, other.#exponent);
    return this.make(this.#inUnitsOf(exponent) + other.#inUnitsOf(exponent), exponent);
  }

  minus(other: UnboundedFloat): UnboundedFloat {
    return this.plus(this.make(-other.#fraction, other.#exponent));
  }

  toNumber(): number {
    return this.#round(this.#inUnitsOf(0));
  }

  #inUnitsOf(exponent: number): number {
    return scaled(this.#fraction, this.#exponent - exponent);
  }

  private make(value: number, exponent: number): UnboundedFloat {
    return new UnboundedFloat(value, this.#round, exponent);
  }
}

/** The binary exponent, or one more just below a power of two. */
export function exponentOf(value: number): number {
  return Math.floor(Math.log2(Math.abs(value)));
}

/** `value * 2 ^ exponent`, in two steps because the factor may be out of range by itself. */
export function scaled(value: number, exponent: number): number {
  const bounded = Math.max(-2000, Math.min(exponent, 2000));
  const half = Math.trunc(bounded / 2);
  return value * 2 ** half * 2 ** (bounded - half);
}

/** A complex number. Its text is a formula for it. */
export class Complex {
  constructor(
    readonly re: number,
    readonly im: number,
  ) {
    // A result may be one of the module's constants, which the host must not be able to change.
    Object.freeze(this);
  }

  get [Symbol.toStringTag](): string {
    return "arithc.Complex";
  }

  toString(): string {
    const { re, im } = this;
    if (Number.isNaN(re) || Number.isNaN(im)) return "NaN";
    // `INF * i` would have NaN for its real part.
    const digits = (part: number): string => String(part).replace("Infinity", "1e999");
    if (im === 0) return digits(re).replace("1e999", "INF");
    return re === 0
      ? `${digits(im)}i`
      : `${digits(re)} ${im < 0 ? "-" : "+"} ${digits(Math.abs(im))}i`;
  }
}

export type Round = (part: number) => number;

const exact: Round = (part) => part;

// The optimiser writes these two out on unboxed parts, operation for operation.

export function multiply(a: Complex, b: Complex, round = exact): Complex {
  return new Complex(
    round(round(a.re * b.re) - round(a.im * b.im)),
    round(round(a.re * b.im) + round(a.im * b.re)),
  );
}

export function divide(a: Complex, b: Complex, round = exact): Complex {
  const scale = round(round(b.re * b.re) + round(b.im * b.im));
  return new Complex(
    round(round(round(a.re * b.re) + round(a.im * b.im)) / scale),
    round(round(round(a.im * b.re) - round(a.re * b.im)) / scale),
  );
}

/** `Math.hypot` is many times slower, and is needed only where the squares leave the range. */
export function magnitude(re: number, im: number): number {
  const squares = re * re + im * im;
  return squares > 1e-290 && squares < 1e290 ? Math.sqrt(squares) : Math.hypot(re, im);
}

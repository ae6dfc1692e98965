// The normal form of arithmetic: a sum of terms, each a coefficient times powers of values that are
// not sums or products. A product of sums is not multiplied out.
import type { Num } from "../../runtime/arithmetics/arithmetic.js";
import type { Complex } from "../../runtime/arithmetics/complex-number.js";
import type { Site } from "../../runtime/failure.js";
import { numberText } from "../../runtime/library/conversions.js";
import { isSymbolic } from "../../runtime/symbolic/symbolic.js";
import type { IdealSession } from "./ideal.js";
import * as exact from "./rational.js";
import { equals, MINUS_ONE, ONE, type Rational, rational } from "./rational.js";
import { type Factor, type Term, writeSum } from "./write.js";

/** Its terms by their factors, in the order of their first appearance. None is zero. */
export class Sum extends Map<string, Term> {}

/** A longer sum or product is not opened again, which keeps all the work linear. */
const MOST_PARTS = 24;
/** A longer coefficient is rounded, and one that stays longer is left as it was written. */
const LONGEST_NUMBER = 80;
const LONGEST_INTEGER = 400;

/** Each operation takes over its operands, and declines if a coefficient would be out of range. */
export class Sums {
  /** The place of the operation at hand. */
  site: Site;
  readonly #written = new Map<unknown, Sum>();
  /** For each set of terms, the first order that they came in. */
  readonly #orders = new Map<string, Sum>();

  /** The imaginary unit, which is a factor like any other. */
  readonly #unit: unknown;

  constructor(private readonly session: IdealSession) {
    const isComplex = session.arithmetic?.family === "complex";
    this.#unit = isComplex ? session.dialect.numbers.parse("1i") : undefined;
    // Met first, it is multiplied into the coefficient.
    if (isComplex) session.identify(this.#unit);
  }

  /** Nothing for a number that is not finite, or is very large or small. */
  of(value: unknown): Sum | undefined {
    if (value instanceof Sum) return value;
    const known = this.#written.get(value);
    if (known) return new Sum(known);
    if (isSymbolic(value)) return this.#single(ONE, [[value, ONE]]);
    if (!this.#unit) {
      const number = this.#read(value as Num);
      return number && this.#single(number, []);
    }
    const { re, im } = value as Complex;
    const [real, imaginary] = [re, im].map((part) => exact.fromText(String(part)));
    const unit: Factor = [this.#unit, ONE];
    return real && imaginary && this.add(this.#single(real, []), this.#single(imaginary, [unit]));
  }

  write(sum: Sum): unknown {
    const key = Array.from(sum, ([factors, { coefficient }]) => `${keyOf(coefficient)} ${factors}`);
    const same = this.#orders.get(key.sort().join()) ?? new Sum(sum);
    this.#orders.set(key.join(), same);
    const value = writeSum(this.session, [...same.values()], this.site);
    if (isSymbolic(value) && sum.size <= MOST_PARTS) this.#written.set(value, same);
    return value;
  }

  add(left: Sum, right: Sum): Sum | undefined {
    // Two multiples of one sum stay a multiple of it.
    const alike = left.size === 1 && right.size === 1 && left.has([...right.keys()].join());
    const sum = alike ? left : this.#opened(left);
    const added = alike
      ? right
      : this.#opened(right.size > MOST_PARTS ? this.#closed(right) : right);
    const merged: [string, Term][] = [];
    for (const [key, term] of added) {
      const old = sum.get(key)?.coefficient;
      const coefficient = old ? this.#tidy(exact.plus(old, term.coefficient)) : term.coefficient;
      if (!coefficient) return undefined;
      merged.push([key, { ...term, coefficient }]);
    }
    for (const [key, term] of merged) {
      if (equals(term.coefficient, 0n)) sum.delete(key);
      else sum.set(key, term);
    }
    return sum;
  }

  negate(sum: Sum): Sum {
    const opened = sum.size > MOST_PARTS ? this.#closed(sum) : sum;
    return this.#scaled(opened, MINUS_ONE) ?? opened;
  }

  multiply(left: Sum, right: Sum): Sum | undefined {
    if (left.size === 0 || right.size === 0) return new Sum();
    const [first, second] = [this.#term(left), this.#term(right)];
    const factors = new Map<number, Factor>();
    for (const [base, exponent] of [...first.factors, ...second.factors]) {
      const identity = this.session.identify(base);
      const old = factors.get(identity)?.[1];
      const total = old ? this.#tidy(exact.plus(old, exponent)) : exponent;
      if (!total) return undefined;
      factors.set(identity, [base, total]);
    }
    const coefficient = this.#tidy(exact.times(first.coefficient, second.coefficient));
    return coefficient && this.#single(coefficient, [...factors.values()]);
  }

  power(base: Sum, exponentSum: Sum): Sum | undefined {
    const [exponent, number] = [constantOf(exponentSum), constantOf(base)];
    if ((exponent && equals(exponent, 0n)) || (number && equals(number, 1n))) {
      return this.#single(ONE, []);
    }
    if (!exponent || base.size === 0) return undefined;
    if (equals(exponent, 1n)) return base;
    const { numerator, denominator } = exponent;
    if (!this.session.isField && numerator < 0n) return undefined;

    // `(x ^ 2) ^ 0.5` is not `x`, so only a whole power reaches inside.
    const { coefficient, factors } = this.#term(base);
    const reaches = denominator === 1n && (equals(coefficient, 1n) || exact.size(numerator) <= 64n);
    if (!reaches) return number ? undefined : this.#single(ONE, [[this.write(base), exponent]]);
    const raised = factors.flatMap(([inner, old]): Factor[] => {
      const total = this.#tidy(exact.times(old, exponent));
      return total ? [[inner, total]] : [];
    });
    const scale = this.#tidy(exact.toThe(coefficient, numerator));
    return scale && raised.length === factors.length ? this.#single(scale, raised) : undefined;
  }

  divide(left: Sum, right: Sum): Sum | undefined {
    const divisor = constantOf(right);
    if (divisor && equals(divisor, 1n)) return left;
    const inverse = this.power(right, this.#single(MINUS_ONE, []));
    return inverse && this.multiply(left, inverse);
  }

  #single(coefficient: Rational, given: readonly Factor[]): Sum {
    if (equals(coefficient, 0n)) return new Sum();
    const identify = ([base]: Factor): number => this.session.identify(base);
    const factors = given
      .filter(([, exponent]) => !equals(exponent, 0n))
      .sort((a, b) => identify(a) - identify(b));
    const key = factors.map((factor) => `${identify(factor)}^${keyOf(factor[1])}`).join(" ");
    return new Sum([[key, { coefficient, factors }]]);
  }

  #term(sum: Sum): Term {
    const [only] = sum.values();
    if (only && sum.size === 1 && only.factors.length < MOST_PARTS) return only;
    return { coefficient: ONE, factors: [[this.write(sum), ONE]] };
  }

  #closed(sum: Sum): Sum {
    return this.#single(ONE, [[this.write(sum), ONE]]);
  }

  /** `2 * (x + 1)` as `2 * x + 2`. */
  #opened(sum: Sum): Sum {
    const [term] = sum.values();
    const [[base, exponent] = [], other] = term?.factors ?? [];
    const inner = exponent && equals(exponent, 1n) && !other && this.#written.get(base);
    return (term && inner && sum.size === 1 && this.#scaled(inner, term.coefficient)) || sum;
  }

  #scaled(sum: Sum, by: Rational): Sum | undefined {
    const scaled = new Sum();
    for (const [key, term] of sum) {
      const coefficient = this.#tidy(exact.times(term.coefficient, by));
      if (!coefficient) return undefined;
      scaled.set(key, { ...term, coefficient });
    }
    return scaled;
  }

  #read(number: Num): Rational | undefined {
    const { numbers } = this.session.dialect;
    // A modular literal must stay whole, in case it is an exponent.
    const text = typeof number === "bigint" ? String(number) : numberText(numbers, number);
    const read = exact.fromText(text);
    return read && this.#tidy(read);
  }

  /** The number, kept short, if the arithmetic has it. */
  #tidy(number: Rational): Rational | undefined {
    const { isField, dialect } = this.session;
    const isLong = (one: Rational): boolean =>
      exact.lengthOf(one) > (isField ? LONGEST_NUMBER : LONGEST_INTEGER);
    const short = isField && isLong(number) ? exact.fromText(exact.toText(number)) : number;
    if (!short || isLong(short)) return undefined;
    if (equals(short, 0n)) return short;
    const size = rational(exact.size(short.numerator), short.denominator);
    const parsed = dialect.numbers.parse(exact.toText(size));
    const nearest = parsed === undefined ? 0 : dialect.numbers.toPosition(parsed);
    return nearest === 0 || (isField && nearest === Infinity) ? undefined : short;
  }
}

function keyOf({ numerator, denominator }: Rational): string {
  return `${numerator}/${denominator}`;
}

function constantOf(sum: Sum): Rational | undefined {
  if (sum.size === 0) return rational(0n);
  return sum.size === 1 ? sum.get("")?.coefficient : undefined;
}

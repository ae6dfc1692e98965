// From the normal form back to operations, spelled as a person would.
import type { Site } from "../../runtime/failure.js";
import type { BinaryOperator } from "../../runtime/symbolic/symbolic.js";
import type { IdealSession } from "./ideal.js";
import { equals, type Rational, rational, size, toText } from "./rational.js";

export type Factor = readonly [base: unknown, exponent: Rational];

export interface Term {
  readonly coefficient: Rational;
  readonly factors: readonly Factor[];
}

const LARGEST_FRACTION = 1_000_000n;

export function writeSum(session: IdealSession, terms: readonly Term[], site: Site): unknown {
  const apply = (operator: BinaryOperator, left: unknown, right: unknown): unknown =>
    session.binary(operator, left, right, site);
  const number = ({ numerator, denominator }: Rational): unknown =>
    session.dialect.numbers.parse(toText(rational(size(numerator), denominator)));
  const product = (parts: readonly unknown[]): unknown =>
    parts.reduce((left, right) => apply("*", left, right));

  const writeTerm = ({ coefficient, factors }: Term, negated: boolean): unknown => {
    const { numerator, denominator, divided } = coefficient;
    const asFraction =
      divided && factors.length > 0 && size(numerator) + denominator <= LARGEST_FRACTION;
    const side = (scale: Rational, below: boolean): unknown[] => [
      ...(equals(scale, 1n) || equals(scale, -1n) ? [] : [number(scale)]),
      ...factors
        .filter(([, exponent]) => exponent.numerator < 0n === below)
        .map(([base, exponent]) =>
          equals(exponent, below ? -1n : 1n) ? base : apply("^", base, number(exponent)),
        ),
    ];
    const [first = session.whole(1), ...others] = side(
      asFraction ? rational(numerator) : coefficient,
      false,
    );
    const above = product([negated ? session.unary("-", first, site) : first, ...others]);
    const below = side(rational(asFraction ? denominator : 1n), true);
    return below.length > 0 ? apply("/", above, product(below)) : above;
  };

  // The constant comes last, unless the sum would then start with a minus sign.
  const ordered = terms.toSorted((a, b) => Number(!a.factors.length) - Number(!b.factors.length));
  const isNegative = ({ coefficient }: Term): boolean => coefficient.numerator < 0n;
  const first = ordered.find((term) => !isNegative(term)) ?? ordered[0];
  if (!first) return session.whole(0);
  return ordered
    .filter((term) => term !== first)
    .reduce(
      (sum, term) => apply(isNegative(term) ? "-" : "+", sum, writeTerm(term, false)),
      writeTerm(first, isNegative(first)),
    );
}

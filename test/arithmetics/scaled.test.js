// Compiled decimal code against decimal.js, digit for digit, on numbers that crowd the edges.
import { compile } from "arithc";
import { decimal, scaledDecimal } from "arithc/runtime/decimal";
import { Decimal } from "decimal.js";
import fc from "fast-check";

const D = Decimal.clone({ precision: 34, rounding: 6, minE: -6143, maxE: 6144 });
const RUNS = Number(process.env.ARITHC_SEEDS ?? 1) > 1 ? 50_000 : 1500;
const check = (property, numRuns = RUNS) => fc.assert(property, { seed: 12, numRuns });

const near = (centre) => fc.bigInt(-3n, 3n).map((offset) => centre + offset);
const coefficients = fc.oneof(
  fc.bigInt(0n, 12n),
  fc.bigInt(0n, 100_000n),
  fc.bigInt(0n, 2000n).map((whole) => whole * 10n + 5n),
  fc.integer({ min: 0, max: 42 }).chain((digits) => fc.bigInt(0n, 10n ** BigInt(digits))),
  fc.integer({ min: 1, max: 42 }).chain((digits) => near(10n ** BigInt(digits))),
  fc.integer({ min: 1, max: 42 }).chain((digits) => near(5n * 10n ** BigInt(digits))),
  fc.constantFrom(26n, 31n, 32n, 50n, 51n, 52n, 53n, 54n).chain((bits) => near(2n ** bits)),
  fc.tuple(fc.bigInt(0n, 30n), fc.bigInt(0n, 15n)).map(([twos, fives]) => 2n ** twos * 5n ** fives),
  fc.bigInt(10n ** 33n, 10n ** 34n).map((whole) => whole * 10n + 5n),
);
const exponents = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: -4, max: 0 }) },
  { weight: 4, arbitrary: fc.integer({ min: -24, max: 18 }) },
  { weight: 1, arbitrary: fc.integer({ min: -130, max: 130 }) },
  { weight: 1, arbitrary: fc.constantFrom(-6100, -3080, 3060, 6090) },
);
const texts = fc
  .tuple(fc.constantFrom("", "", "-"), coefficients, exponents, fc.boolean())
  .map(([sign, coefficient, exponent, plain]) => {
    const text = `${sign}${coefficient < 0n ? 0n : coefficient}e${exponent}`;
    return plain && exponent > -200 && exponent < 200
      ? new Decimal(text).toFixed(Math.max(0, -exponent))
      : text;
  });
const amounts = fc.oneof(
  { weight: 6, arbitrary: texts },
  { weight: 4, arbitrary: texts.map(Number) },
  { weight: 2, arbitrary: texts.map((text) => new Decimal(text)) },
  { weight: 1, arbitrary: fc.double() },
  {
    weight: 1,
    arbitrary: fc.constantFrom(
      0,
      -0,
      0.1 + 0.2,
      1.005,
      21474836.48,
      -21474836.48,
      "-0.00",
      ".5",
      "5.",
    ),
  },
);

const coded = (code) => {
  throw Object.assign(new Error(code), { code });
};
const over = (x, y) => (y.isZero() ? coded("DivisionByZero") : x.div(y));
const order = (x, y) => (x.isNaN() || y.isNaN() ? coded("CannotCompare") : x.cmp(y));
const max = (x, y) => (order(x, y) >= 0 ? x : y);
const min = (x, y) => (order(x, y) <= 0 ? x : y);
const places = (x, count) => x.toDecimalPlaces(count, Decimal.ROUND_HALF_UP);

const FORMULAS = {
  a: (a) => a,
  "a + b": (a, b) => a.plus(b),
  "a - b": (a, b) => a.minus(b),
  "a * b": (a, b) => a.times(b),
  "a / b": over,
  "a % b": (a, b) => (b.isZero() ? coded("DivisionByZero") : a.mod(b)),
  "(-a, abs(a), floor(a), ceil(a), trunc(a), round(a), frac(a))": (a) => [
    ...[a.neg(), a.abs(), a.floor(), a.ceil(), a.trunc(), places(a, 0), a.minus(a.trunc())],
  ],
  "(round_to(a, 1), round_to(a, 2), round_to(a, 22), round_to(a, 23))": (a) =>
    [1, 2, 22, 23].map((count) => places(a, count)),
  "(round_to(a / b, 2), round_to(a / b, 9), round(a / b))": (a, b) =>
    [2, 9, 0].map((count) => places(over(a, b), count)),
  "(floor(a / b), ceil(a / b), trunc(a / b))": (a, b) =>
    ["floor", "ceil", "trunc"].map((method) => over(a, b)[method]()),
  "(a < b, a <= b, a == b, a != b, a > b, a + 0 == a)": (a, b) => [
    ...[a.lt(b), a.lte(b), a.eq(b), !a.eq(b), a.gt(b), a.plus(0).eq(a)],
  ],
  "(min(a, b), max(a, b))": (a, b) => [min(a, b), max(a, b)],
  "clamp(a, b, c)": (a, b, c) => (order(b, c) > 0 ? coded("InvalidArgument") : min(max(a, b), c)),
  "a * b / c - a": (a, b, c) => over(a.times(b), c).minus(a),
  "round_to(a / 3 * b + c / 7, 2)": (a, b, c) => places(a.div(3).times(b).plus(c.div(7)), 2),
  "(a, b, c).fold(0, |sum, x| sum * 1.05 + x)": (...all) =>
    all.reduce((sum, x) => sum.times("1.05").plus(x), new D(0)),
};

/** The fields of a `Decimal` are compared, so one that prints right but is built wrong shows too. */
function outcome(compute) {
  const fields = (x) => (Decimal.isDecimal(x) ? [x.isZero() ? 1 : x.s, x.e, x.d] : x);
  try {
    return [compute()].flat().map(fields);
  } catch (error) {
    return error.code ?? error;
  }
}

const MODES = [{}, { optimize: false }, { limits: { steps: 1e9 } }];

test.each(Object.entries(FORMULAS))("%s", (formula, expected) => {
  const runs = MODES.map(
    (mode) => compile(`a: Num; b: Num; c: Num; ${formula}`, { arithmetic: "decimal", ...mode }).run,
  );
  check(
    fc.property(amounts, amounts, amounts, (a, b, c) => {
      const wanted = outcome(() => expected(new D(a), new D(b), new D(c)));
      for (const run of runs) expect(outcome(() => run({ a, b, c }))).toEqual(wanted);
    }),
  );
});

test("the rest of the arithmetic agrees with the one on plain decimals", () => {
  const small = fc.oneof(fc.integer({ min: -4, max: 60 }), fc.constantFrom(0.5, "2.0"));
  const questions = (numbers, a, b) => {
    const [x, y] = [numbers.accept(a), numbers.accept(b)];
    const { sign, is_nan, is_finite, round_to } = numbers.builtins;
    return [
      [String(x), numbers.toPosition(x), is_nan(x), is_finite(x)],
      outcome(() => numbers.release(sign(x))),
      outcome(() => numbers.release(round_to(x, y))),
      outcome(() => numbers.release(numbers.power(x, y))),
    ];
  };
  check(
    fc.property(amounts, small, (a, b) => {
      expect(questions(scaledDecimal, a, b)).toEqual(questions(decimal, a, b));
    }),
  );
});

test("both take the same texts", () => {
  const written = fc.string({ unit: fc.constantFrom(..."00159.-+e "), maxLength: 6 });
  check(
    fc.property(written, (text) => {
      expect(scaledDecimal.parse(text)?.toString()).toBe(decimal.parse(text)?.toString());
    }),
  );
});

test("a result is a `Decimal` of its own, which computes to 34 digits", () => {
  const { run } = compile("(1.5, x + 0)", { arithmetic: "decimal" });
  const [constant, sum] = run({ x: -0 });
  expect(constant).toBeInstanceOf(Decimal);
  expect(constant.div(7).toString()).toBe("0.2142857142857142857142857142857143");
  expect(JSON.stringify(sum)).toBe('"0"');
  constant.d[0] = 9;
  expect(String(run({ x: 0 })[0])).toBe("1.5");
});

test("a long value is short again once it is rounded, and the host is asked once for each row", () => {
  const third = scaledDecimal.divide(scaledDecimal.accept(1), scaledDecimal.accept(3));
  expect(third.wide).toBeDefined();
  expect(third.round(2)).toMatchObject({ coefficient: 33, scale: 2, wide: undefined });

  const asked = [];
  const rate = (x) => (asked.push(String(x)), x.eq(2) ? 0.1 + 0.2 : 0.5);
  const source = "rate: (Num) -> Num; xs: [Num]; xs.map(|x| round_to(x * rate(x), 2)).sum()";
  expect(String(compile(source, { arithmetic: "decimal" }).run({ rate, xs: [1, 2, 3] }))).toBe(
    "2.6",
  );
  expect(asked).toEqual(["1", "2", "3"]);
});

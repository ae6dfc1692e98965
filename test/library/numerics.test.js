import { ERF, NORM } from "@formulajs/formulajs";
import { compile, derivative, evaluate, show, substitute } from "arithc";
import { Decimal } from "decimal.js";
import { expectEverywhere } from "../support/every-mode.js";
import { expectFailure, expectValue } from "../support/running.js";
import { between, exactly, expectDigits, formula, Precise, samples, whole } from "./precise.js";

const DECIMAL = { arithmetic: "decimal" };

describe.each([
  ["round_even", Decimal.ROUND_HALF_EVEN],
  ["floor_to", Decimal.ROUND_FLOOR],
  ["ceil_to", Decimal.ROUND_CEIL],
])("%s", (name, mode) => {
  const rounded = (x, places, how = mode) => x.toNearest(`1e${-places}`, how);
  const inArithmetic = (arithmetic) => formula(`${name}(x, n)`, ["x", "n"], arithmetic);

  test.each([
    ["f64", Number],
    ["f32", Math.fround],
  ])("goes by the exact value in %s", (arithmetic, narrow) => {
    const round = inArithmetic(arithmetic);
    for (const [digits, shift, n] of samples(1500, whole(-99999, 99999), whole(0, 6), whole(-4, 6)))
      for (const [x, places] of [
        [narrow(digits / 10 ** shift), n],
        [narrow(digits / 2 ** shift), n],
        [narrow(digits / 7), n + 13],
        [narrow(digits / 1e27), n + 24],
      ]) {
        const to = (how) => narrow(rounded(exactly(x), places, how).toNumber()) + 0;
        const expected = to(Decimal.ROUND_HALF_EVEN) === x ? x : to(mode);
        expect([x, places, round(x, places) + 0]).toEqual([x, places, expected]);
      }
  });

  test.each(["decimal", "i32", "i64", "bigint"])("agrees with decimal.js in %s", (arithmetic) => {
    const round = inArithmetic(arithmetic);
    for (const [digits, shift, n] of samples(500, whole(-9999, 9999), whole(0, 4), whole(-6, 4))) {
      const x = arithmetic === "decimal" ? (digits * 5) / 10 ** shift : digits * 5;
      expect(String(round(x, n))).toBe(String(rounded(new Precise(x), n)));
    }
  });

  test("takes over a division of decimals", () => {
    const round = formula(`${name}(a / b, 2)`, ["a", "b"], "decimal");
    for (const [a, b] of samples(500, between(-9, 9, 2), whole(1, 16)))
      expect(String(round(a, b))).toBe(String(rounded(Precise.div(a, b), 2)));
  });

  test("wants whole places", () => {
    for (const arithmetic of ["f64", "decimal"])
      expectFailure(`${name}(1, 0.5)`, {}, "InvalidArgument", undefined, { arithmetic });
  });
});

test("rounding at the edges", () => {
  expectValue("(floor_to(0.29, 2), ceil_to(0.07, 2), round_even(1.005, 2))", {}, [0.29, 0.07, 1]);
  expectValue("(ceil_to(-0.006, 2), floor_to(NaN, 2), ceil_to(INF, -2))", {}, [-0, NaN, Infinity]);
  expectValue("(floor_to(1, -1e9), ceil_to(1, -1e9), ceil_to(0.1, 1e9))", {}, [0, Infinity, 0.1]);
  expectValue("floor_to(7, -1000000000)", {}, 0n, { arithmetic: "bigint" });
  expectFailure("ceil_to(7, -1000000000)", {}, "LimitExceeded", undefined, {
    arithmetic: "bigint",
  });
  expectFailure("ceil_to(MAX_VALUE, -1)", {}, "IntegerOverflow", undefined, { arithmetic: "i32" });
});

describe("the normal distribution", () => {
  const Long = Decimal.clone({ precision: 200 });
  const ROOT_PI = Long.acos(-1).sqrt();

  /** By Maclaurin's series, or far out by the asymptotic one. The runtime uses neither. */
  function erfc(x) {
    const square = x.times(x);
    let [sum, term] = [new Long(0), new Long(1)];
    if (x.gt(11)) {
      for (let k = 1; k < 100; k++) [sum, term] = [sum.plus(term), term.times(0.5 - k).div(square)];
      return sum.times(square.neg().exp()).div(x).div(ROOT_PI);
    }
    for (let k = 0; term.e > -120; k++)
      [sum, term] = [sum.plus(term.div(2 * k + 1)), term.times(square).div(-k - 1)];
    return Long.sub(1, sum.times(x).times(2).div(ROOT_PI));
  }
  const cdf = (z) => erfc(new Long(z).div(Long.sqrt(2)).neg()).div(2);
  const spread = samples(25, between(-9, 6, 3)).flat();

  test.each([
    ["f64", 12, exactly],
    ["decimal", 33, (x) => new Precise(x)],
  ])("in %s has %i digits", (arithmetic, digits, read) => {
    const [erf, normCdf, normInv] = ["erf", "norm_cdf", "norm_inv"].map((name) =>
      formula(`${name}(x)`, ["x"], arithmetic),
    );
    for (const x of [...spread, 1e-30, -2.3, -2.31, -3.82, -3.83, -13.1, -21.7, -37.3]) {
      expectDigits(normCdf(x), cdf(read(x)), digits, x);
      expectDigits(erf(-x), Long.sub(1, erfc(new Long(read(-x)))), digits, x);
    }
    for (const p of [
      5e-324,
      1e-300,
      1e-20,
      1e-4,
      0.02,
      0.2,
      0.21,
      0.5 + 2 ** -40,
      0.8,
      1 - 1e-15,
    ]) {
      const z = exactly(normInv(p));
      const density = z.times(z).div(-2).exp().div(ROOT_PI).div(Long.sqrt(2));
      expectDigits(z, z.minus(cdf(z).minus(read(p)).div(density)), digits, p);
    }
  });

  test("agrees with formula.js", () => {
    const all = formula("(erf(x), norm_cdf(x), norm_inv(p))", ["x", "p"]);
    for (const [x, p] of samples(300, between(-6, 6, 4), between(0.0001, 0.9999, 6))) {
      const expected = [ERF(x), NORM.S.DIST(x, true), NORM.S.INV(p)];
      expect(all(x, p)).toEqual(expected.map((value) => expect.closeTo(value, 10)));
    }
  });

  test.each(["f64", "f32", "decimal"])("has its limits in %s", (arithmetic) => {
    const at = (name, values) => show(evaluate(`(${values}).map(${name})`, {}, { arithmetic }));
    expect(at("erf", "-INF, -1e30, 0, INF, NaN")).toBe("(-1, -1, 0, 1, NaN)");
    expect(at("norm_cdf", "-INF, -1e30, 0, INF, NaN")).toBe("(0, 0, 0.5, 1, NaN)");
    expect(at("norm_inv", "-1, 0, 0.5, 1, 2, NaN")).toBe("(NaN, -INF, 0, INF, NaN, NaN)");
  });

  test.each(["erf", "norm_cdf", "norm_inv"])("%s has a derivative", (name) => {
    const { run, partial } = compile(`${name}(x * x)`, { inputs: { x: "Num" } });
    const slope = (run({ x: 0.600001 }) - run({ x: 0.599999 })) / 2e-6;
    expect(substitute(derivative(partial({}), "x"), { x: 0.6 })).toBeCloseTo(slope, 8);
  });
});

describe("solve", () => {
  test.each([
    ["x * x - 2", "0, 2", Precise.sqrt(2), 15],
    ["ln(x) - 1", "0, 100", Precise.exp(1), 20],
    ["3 * x - 1", "-1e30, 1e30", Precise.div(1, 3), 60],
    ["cbrt(x - 1 / 3)", "0, 1", Precise.div(1, 3), 150],
    ["(x - 0.7) ^ 3", "0, 1", 0.7, 150],
    ["tanh(1000 * (x - 0.3))", "-5, 5", 0.3, 40],
    ["x ^ 3 - 1e-30", "-1, 2", 1e-10, 80],
    ["x * abs(x)", "-1, 2", 0, 150],
    ["x - 1", "1, 1", 1, 2],
  ])("finds the root of %s", (body, bounds, root, mostCalls) => {
    for (const [arithmetic, digits] of [
      ["f32", 6],
      ["f64", 15],
      ["decimal", 32],
    ]) {
      let calls = 0;
      const seen = (x) => (calls++, x);
      const options = { arithmetic, inputs: { seen: "(Num) -> Num" } };
      const found = evaluate(`solve(|x| seen(${body}), ${bounds})`, { seen }, options);
      expectDigits(found, root, digits, arithmetic);
      expect(calls).toBeLessThanOrEqual(mostCalls);
    }
  });

  test.each([
    ["exp(x) - 1 - c * 1e-10", (c) => c * 1e-10, 15],
    ["(1e10 + x) - 1e10 - c", (c) => c, 5],
    ["(1e6 + x) - 1e6 + 9 * x - c", (c) => c / 10, 10],
    ["(1e6 + x) - 1e6 - 0.9 * x - c / 10", (c) => c, 8],
  ])("is not put off by the rounding errors of %s", (body, root, places) => {
    const solved = formula(`solve(|x| ${body}, -1, 1)`, ["c"]);
    for (const [c] of samples(200, between(0.1, 0.9, 9)))
      expect(solved(c)).toBeCloseTo(root(c), places);
  });

  test.each([1, 2, 3])("takes bounds that are %i numbers apart", (count) => {
    const high = Math.SQRT2;
    const low = high - count * Number.EPSILON;
    expect(evaluate("solve(|x| x * x - 2, low, high)", { low, high })).toBeCloseTo(high, 15);
  });

  test.each([
    "1e12 * (x - 0.3) + if(x < 0.3, -1, 1)",
    "if(x < 0.3, -1, 1 + 1e14 * (x - 0.3))",
    "1e30 * (x - 0.3) ^ 3 + if(x < 0.3, -1, 1)",
    "x - 0.3 + if(x < 0.3, -1e-12, 1e-12)",
  ])("sees the jump beside the slope of %s", (body) => {
    for (const arithmetic of ["f64", "decimal"])
      expectFailure(`solve(|x| ${body}, 0, 1)`, {}, "NoSolution", undefined, { arithmetic });
  });

  test("says what it saw", () => {
    expect(() => evaluate("solve(|x| x * x + 1, 0, 2)")).toThrow("it is 1 at 0, and 5 at 2");
    expect(() => evaluate("solve(|x| if(x < 1, 3, -2), 0, 2)")).toThrow("from 3 to -2, at 1");
  });

  test.each([
    "|x| x * x + 1, -1, 1",
    "tan, 1, 2",
    "|x| 1 / (x - 0.3 - 1e-40), 0, 2",
    "|x| if(x < 0.3, -1, 1), -1e30, 1e30",
    "|x| if(x < 0, -1, 1), -1, 2",
    "|x| if(x < 1, x - 1, 1), 0, 2",
    "|x| x - 1 + if(x < 1, -0.01, 0.01), 0, 3",
    "|x| floor(x) - 1000.5, 0, 1e6",
    "|x| sqrt(x) - 1, -1, 4",
    "|x| if(abs(x) < 1, NaN, x), -2, 3",
  ])("finds none for %s", (args) => {
    for (const arithmetic of ["f32", "f64", "decimal"])
      expectFailure(`1 + solve(${args})`, {}, "NoSolution", `solve(${args})`, { arithmetic });
  });

  test.each(["0, INF", "NaN, 1", "1, -1"])("refuses the bounds %s", (bounds) => {
    expectFailure(`solve(|x| x, ${bounds})`, {}, "InvalidArgument");
  });

  test("passes on the function's own failure", () => {
    expectFailure("solve(|x| 1 / x, -1, 1)", {}, "DivisionByZero", undefined, DECIMAL);
  });

  test.each([
    ["f = |x| x + x; (solve(f, -4, c), f((5, 6)))", "(0, (10, 12))"],
    ["solve(|x| solve(|y| y - x, 0, 9) - c, 0, 8)", "4"],
    ["(|x| x - c, |x| x - 1).map(|f| solve(f, 0, 9))", "(4, 1)"],
    ['solve(|x| error("no") + c, 0, 9)', "Raised: no"],
  ])("%s in every mode", (body, expected) => {
    expectEverywhere(`c: Num; ${body}`, { c: 4 }, expected);
  });

  test("may be given the function that calls it", () => {
    expectValue("f = defer(|f| |x| if(x > 10, solve(f, 0, 9), x - c)); f(11)", { c: 4 }, 4);
  });

  test("counts its work", () => {
    const limits = { steps: 5 };
    expectFailure("solve(cos, 0, 2)", {}, "LimitExceeded", undefined, { limits });
    expectFailure("norm_inv(0.01)", {}, "LimitExceeded", undefined, { ...DECIMAL, limits });
  });
});

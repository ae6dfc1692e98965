import * as sheet from "@formulajs/formulajs";
import { compile, evaluate, show, transpile } from "arithc";
import fc from "fast-check";
import { project } from "../support/project.js";
import { expectFailure, expectValue } from "../support/running.js";
import { between, exactly, expectDigits, formula, Precise, samples, whole } from "./precise.js";

const TYPES = { early: "Bool", flows: "[Num]", dates: "[Date]" };
const ARITHMETICS = [
  ["f64", 12, exactly],
  ["decimal", 32, (x) => new Precise(x)],
];

function library(arithmetic) {
  const of = (name, ...parameters) =>
    formula(`${name}(${parameters.join(", ")})`, parameters, arithmetic, TYPES);
  const annuities = ["pmt", "pv", "fv", "nper", "rate"].map((name) => [
    name,
    of(name, "a", "b", "c", "d", "early"),
  ]);
  return {
    ...Object.fromEntries(annuities),
    npv: of("npv", "r", "flows"),
    irr: of("irr", "flows"),
    xnpv: of("xnpv", "r", "flows", "dates"),
    xirr: of("xirr", "flows", "dates"),
  };
}

const dayAt = (days) => new Date(Date.UTC(2020, 0, 1 + days));

/** An outlay, and then returns on rising days. */
const investments = (count) =>
  samples(
    count,
    between(0.4, 1.3, 2),
    fc.array(fc.tuple(between(1, 900, 2), whole(90, 400)), { minLength: 2, maxLength: 12 }),
  ).map(([share, returns]) => {
    const amounts = returns.map(([amount]) => amount);
    let day = 0;
    return {
      flows: [-Math.ceil(share * amounts.reduce((a, b) => a + b)), ...amounts],
      days: [0, ...returns.map(([, gap]) => (day += gap))],
    };
  });

test("agrees with formula.js", () => {
  const { pmt, pv, fv, nper, rate, npv, irr, xnpv, xirr } = library("f64");
  const loans = samples(
    200,
    between(0.001, 0.03, 4),
    whole(2, 120),
    between(1000, 9000, 2),
    between(-500, 0, 2),
    fc.boolean(),
  );
  for (const loan of loans) {
    const [r, n, present, future, early] = loan;
    const type = Number(early);
    const payment = sheet.PMT(r, n, present, future, type);
    expectDigits(pmt(...loan), payment, 10, loan);
    expectDigits(pv(r, n, payment, future, early), sheet.PV(r, n, payment, future, type), 10, loan);
    expectDigits(fv(r, n, -50, -present, early), sheet.FV(r, n, -50, -present, type), 10, loan);
    expectDigits(
      nper(r, payment, present, future, early),
      sheet.NPER(r, payment, present, future, type),
      9,
      loan,
    );
    expectDigits(
      rate(n, payment, present, future, early),
      sheet.RATE(n, payment, present, future, type, 0.02),
      6,
      loan,
    );
  }
  for (const { flows, days } of investments(100)) {
    const dates = days.map(dayAt);
    // It reads dates in the local zone.
    const local = days.map((day) => new Date(2020, 0, 1 + day));
    expectDigits(npv(0.07, flows), sheet.NPV(0.07, ...flows), 12, flows, flows[0]);
    expectDigits(xnpv(0.07, flows, dates), sheet.XNPV(0.07, flows, local), 12, flows, flows[0]);
    const [found, datedFound] = [irr(flows), xirr(flows, dates)];
    expectDigits(sheet.NPV(found, ...flows), 0, 12, flows, flows[0]);
    expectDigits(sheet.XNPV(datedFound, flows, local), 0, 12, flows, flows[0]);
  }
});

describe.each(ARITHMETICS)("in %s, to %i digits", (arithmetic, digits, read) => {
  const { pmt, pv, fv, nper, rate, npv, irr, xnpv, xirr } = library(arithmetic);
  const worth = (r, flows, times) =>
    Precise.sum(...flows.map((flow, i) => read(flow).div(r.plus(1).pow(times[i]))));

  /** The sign changes within so many digits of it. */
  function expectRoot(found, f) {
    const [below, above] = [-1, 1].map((side) =>
      f(exactly(found).times(Precise.add(1, `${side}e-${digits}`))),
    );
    expect([String(found), below.times(above).lte(0)]).toEqual([String(found), true]);
  }

  test.each([1e-40, 1e-17, -3e-13, 7e-9, 2e-5, 0.004, -0.03, 0.75])(
    "annuities at a rate of %d",
    (r) => {
      for (const [n, early] of [
        [1, false],
        [12.5, true],
        [360, false],
      ]) {
        const growth = read(r).plus(1).pow(n);
        const factor = growth
          .minus(1)
          .div(read(r))
          .times(early ? read(r).plus(1) : 1);
        expectDigits(
          pmt(r, n, 900, 50, early),
          growth.times(-900).minus(50).div(factor),
          digits,
          n,
        );
        expectDigits(
          pmt(r, n, 900, -900, early),
          growth.times(-900).plus(900).div(factor),
          digits,
          n,
        );
        expectDigits(fv(r, n, -7, -900, early), growth.times(900).plus(factor.times(7)), digits, n);
        expectDigits(pv(r, n, -7, -900, early), factor.times(7).plus(900).div(growth), digits, n);
      }
      const periods = read(r).times(-900).div(1000).plus(1).ln().neg().div(read(r).plus(1).ln());
      expectDigits(nper(r, -1000, 900, 0, false), periods, digits, r);
    },
  );

  test.each([
    [48, -200, 8000, 0],
    [10, -1e11, 1e12 - 1, 0],
    [10, -1e11, 1e12 + 1, 0],
    [360, -1, 100000, 0],
    [1e6, -5, 1000, 0],
    [0.5, 0, -100, 120],
    [3, 0, -1, 1e15],
    [12, -100, 0, 1300],
  ])("rate(%d, %d, %d, %d)", (n, payment, present, future) => {
    for (const early of [false, true])
      expectRoot(rate(n, payment, present, future, early), (r) => {
        const growth = r.plus(1).pow(n);
        const factor = growth
          .minus(1)
          .div(r)
          .times(early ? r.plus(1) : 1);
        return growth.times(present).plus(factor.times(payment)).plus(future);
      });
  });

  test("cash flows", () => {
    const extremes = [
      [-1e12, 1e12 + 1],
      [-1, 1e9],
      [-1e6, 1],
      [0, 0, -5, 0, 7, 0],
    ].map((flows) => ({
      flows,
      days: flows.map((_, i) => i * 400),
    }));
    for (const { flows, days } of [...investments(4), ...extremes]) {
      const [periods, years] = [flows.map((_, i) => i + 1), days.map((d) => Precise.div(d, 365))];
      const dates = days.map(dayAt);
      for (const r of [1e-13, 0.3]) {
        expectDigits(npv(r, flows), worth(read(r), flows, periods), digits, flows);
        expectDigits(xnpv(r, flows, dates), worth(read(r), flows, years), digits, flows);
      }
      expectRoot(irr(flows), (r) => worth(r, flows, periods));
      expectRoot(xirr(flows, dates), (r) => worth(r, flows, years));
    }
  });

  test("of two rates, the nearer to 0.1 is found, even where they are close", () => {
    for (const [a, gap] of samples(40, whole(300, 4000), whole(1, 60))) {
      const rates = [a, a + gap].map((growth) => growth / 1000 - 1);
      const found = Number(irr([1e6, -1000 * (2 * a + gap), a * (a + gap)]));
      const distances = rates.map((r) => Math.abs(r - 0.1));
      expect(Math.abs(found - 0.1)).toBeCloseTo(Math.min(...distances), 9);
    }
  });

  test("dates may come in any order, and more than once", () => {
    const dates = [365, 0, 730, 365].map(dayAt);
    expectDigits(xnpv(0.25, [3, -80, 125, 4], dates), 7, digits);
    expectDigits(xirr([3, -80, 125, -3], dates), 0.25, digits);
  });

  test.each([
    ["irr(())", "NoSolution"],
    ["irr((0, 0))", "NoSolution"],
    ["irr((-100, 230, -133))", "NoSolution"],
    ["irr((-1, NaN))", "InvalidArgument"],
    ["rate(12, 100, 400)", "NoSolution"],
    ["rate(12, -100, 100, 0, true)", "NoSolution"],
    ["rate(12, 0, 0, 5)", "NoSolution"],
    ["rate(0, -100, 400)", "InvalidArgument"],
    ["nper(0.1, -100, 1000)", "NoSolution"],
    ["nper(0.1, -50, 1000)", "NoSolution"],
    ["nper(0, 0, 1000)", "NoSolution"],
    ["pmt(0.1, 0, 1000)", "InvalidArgument"],
    ["pv(-1, 2, 1000)", "InvalidArgument"],
    ["npv(-2, (1, 2))", "InvalidArgument"],
    ["xirr((-1, 2), (date(2020, 1, 1), date(2020, 1, 1)))", "NoSolution"],
    ["xnpv(0.1, (-1, 2), (date(2020, 1, 1),))", "TupleLenMismatch"],
  ])("%s is %s", (source, code) => {
    expectFailure(source, {}, code, source, { arithmetic });
  });

  test.each([
    ["(pmt(0, 10, 50), pv(0, 10, 5), fv(0, 10, 5, 1), nper(0, -5, 50))", "(-5, -50, -51, 10)"],
    ["(rate(10, -5, 50), irr((-1, 2, -1)), npv(0.1, ()), xnpv(0.1, (), ()))", "(0, 0, 0, 0)"],
    [
      "(pmt(0.5, 1e9, 10), pv(0.5, INF, -5), fv(0.5, 1e9, -1), fv(0.5, 1e9, 0))",
      "(-5, 10, INF, 0)",
    ],
    [
      "(fv(0.1, 400, -100, 1000), fv(0.05, 20000, -50, 1000), fv(0.25, 900, -20, 100, true))",
      "(-1000, -1000, -100)",
    ],
    ["pv(-0.5, 2000, 5, -10)", "10"],
    ["(npv(0, (INF, 1)), npv(0.1, (1, -INF)), npv(0.1, (INF, -INF)))", "(INF, -INF, NaN)"],
    ["(pmt(NaN, 1, 1), fv(0.1, NaN, 1), npv(NaN, (1,)), npv(0.1, (NaN,)))", "(NaN, NaN, NaN, NaN)"],
  ])("%s", (source, expected) => {
    expect(show(evaluate(source, {}, { arithmetic }))).toBe(expected);
  });
});

test("an exact result in decimal is exact", () => {
  const source = "(npv(0.1, (-100, 110)), pv(0.07, 2, 0, -114.49), irr((-100, 7, 107)))";
  expect(show(evaluate(source, {}, { arithmetic: "decimal" }))).toBe("(0, 100, 0.07)");
});

test("a search for a rate counts each pass over the flows", () => {
  const flows = [-5000, ...Array(1000).fill(7)];
  const limited = (steps) => ({ limits: { steps }, inputs: { flows: "[Num]" } });
  expectFailure("irr(flows)", { flows }, "LimitExceeded", "irr(flows)", limited(5000));
  expectValue("irr(flows)", { flows }, expect.closeTo(0.000715, 6), limited(50000));
});

test("the new names capture no input", () => {
  expect(evaluate("rate * pv + Finance", { rate: 2, pv: 3, Finance: 1 })).toBe(7);
  expect(evaluate("rate(1, 2, 3)", { rate: (a, b, c) => a + b + c })).toBe(6);
  expect(evaluate("Finance.rate * 2", { Finance: { rate: 4 } })).toBe(8);
});

test("a host's own `Finance` keeps its fields, in memory and as an emitted file", () => {
  const source = "((-1, 2),).map(Finance.irr)";
  const { run } = compile(source);
  expect([run({}), run({ Finance: { irr: () => 7 } })]).toEqual([[1], [7]]);
  expect(compile("Finance.rate").run({ Finance: { rate: 4 } })).toBe(4);

  const { write, json } = project();
  write("returns.js", transpile(source).code);
  const results = json(`
    import run from "./returns.js";
    console.log(JSON.stringify([run({}), run({ Finance: { irr: () => 7 } })]));
  `);
  expect(results).toEqual([[1], [7]]);
});

import { PERCENTILE, MEDIAN, STDEV, VAR } from "@formulajs/formulajs";
import { compile, derivative, evaluate, show, substitute } from "arithc";
import { verifiedPasses } from "../support/passes.js";
import { expectFailure, expectValue, MODES, thrownBy } from "../support/running.js";

const UNCHECKED = MODES.filter(({ check }) => check === false);
const METERED = { limits: { steps: 1e7, memory: 1e7 } };

function expectShown(source, expected, options = {}, modes = [...MODES, METERED]) {
  for (const mode of modes)
    expect([mode, show(evaluate(source, {}, { ...options, ...mode }))]).toEqual([mode, expected]);
}

function generator(seed) {
  return (bound) => (seed = (seed * 48271 + 11) % 2147483647) % bound;
}

describe("keys", () => {
  test.each([
    ["[0, -0, NaN, NaN, 1]", 4],
    ["[(1, NaN), (1, NaN), (1, 0), (1, -0)]", 3],
    ['[("a,b", "c"), ("a", "b,c"), ("a,b", "c")]', 2],
    ["[[[1], [2]], [[1, 2]], [[1], [2]], [[], [1, 2]]]", 3],
    ["[#{ a: 1, b: 2 }, #{ b: 2, a: 1 }, #{ a: 2, b: 1 }]", 2],
    ["[date(2020, 1, 1), date(2020, 1, 2), date(2019, 12, 31).add_days(1)]", 2],
    [
      '[empty(), 1, empty(), attempt(|| error("a")), attempt(|| error("a")), attempt(|| error("b"))]',
      4,
    ],
    ["[1.0, 1.00, 0.5 * 2, 1.000000000000000, 0, -0, NaN, NaN]", 4, "decimal"],
    [
      "[1e30, 1e30 + 1, 10 * 1e29, 0.1, 0.1 + 1e-25, 4.000000000000001, 4.0000000000000010]",
      5,
      "decimal",
    ],
    ["[2 ^ 64, 2 ^ 65, 2 ^ 64 + 1, 2 * 2 ^ 63, 1]", 4, "bigint"],
    ["[1, 1 + 0i, 1i, 1 + 1i, 1i + 1, NaN, NaN]", 5, "complex64"],
  ])("%s has %d that differ", (list, distinct, arithmetic = "f64") => {
    const source = `xs = ${list}; (xs.unique().len(), xs.group_by(|x| x).len())`;
    expectShown(source, `(${distinct}, ${distinct})`, { arithmetic });
  });

  test("they are told apart just as `==` tells them apart", () => {
    const below = generator(1);
    const leaves = [
      0,
      -0,
      1,
      NaN,
      "1",
      "",
      true,
      null,
      "x".repeat(16_001),
      `${"x".repeat(16_000)}y`,
    ];
    const some = (depth) => Array.from({ length: below(3) }, () => value(depth - 1));
    const value = (depth) =>
      [
        () => leaves[below(leaves.length)],
        () => new Date(below(2)),
        () => some(depth),
        () => Object.fromEntries(some(depth).map((part) => ["ab"[below(2)], part])),
      ][below(depth ? 4 : 2)]();
    const xs = Array.from({ length: 400 }, () => value(2));
    const slowly = "xs.fold((), |seen, x| if(seen.contains(x), seen, seen.push(x)))";
    const expected = evaluate(slowly, { xs }, { check: false });
    expectValue("xs.unique()", { xs }, expected, {}, UNCHECKED);
    expectValue("xs.group_by(|x| x).map(|(k, _)| k)", { xs }, expected, {}, UNCHECKED);
  });

  test("the host's own numbers are compared by its `equal`", () => {
    const arithmetic = {
      name: "clock",
      isNumber: (value) => typeof value === "number",
      literal: Number,
      add: (a, b) => a + b,
      subtract: (a, b) => a - b,
      multiply: (a, b) => a * b,
      divide: (a, b) => a / b,
      negate: (a) => -a,
      equal: (a, b) => a % 12 === b % 12,
    };
    expectValue("[1, 2, 13, 3, 14].unique()", {}, [1, 2, 3], { arithmetic });
  });

  test("the steps grow with the number of keys, not with its square", () => {
    const source = "array(20000, |i| #{ a: (i, i * 2 ^ 64) }).unique().len()";
    expect(evaluate(source, {}, { arithmetic: "bigint", limits: { steps: 1e6 } })).toBe(20000n);
  });

  test("a key whose parts are shared cannot outrun the limits", () => {
    const source = "[array(60, |i| i).fold(1, |t, _| (t, t))].unique().len()";
    expectFailure(source, {}, "LimitExceeded", undefined, { limits: { steps: 1e4 } }, UNCHECKED);
  });

  test("a record is a key with the fields that its type does not name", () => {
    const xs = [
      { a: 1, b: 1 },
      { a: 1, b: 2 },
    ];
    const source = "(xs.map(|x| x.a).sum(), xs.unique().len(), xs.group_by(|x| x).len())";
    expectValue(source, { xs }, [2, 2, 2]);
  });
});

test.each([
  ["(xs.first(), xs.last(), xs.min_by(abs), xs.max_by(abs))", [], [null, null, null, null]],
  ["(xs.first(), xs.last(), xs.min_by(abs), xs.max_by(abs))", [2, -1, -2, 1], [2, 1, -1, 2]],
  ["xs.max_by(|x| (x > 0, -x))", [-5, 3, 2], 2],
  ["xs.scan(0, |a, x| a + x).scan(1, |a, x| a * x).sum()", [1, 2, 3], 22],
  ["xs.scan(0, |a, x| a + x).filter(|a| a != 3).sum()", [1, 2, 3], 7],
  ["xs.scan(0, |a, x| a + x).find(|a| a > 2)", [1, 2, 3], 3],
  ["xs.filter(|x| x > 1).scan(0, |a, x| a + x).len()", [1, 2, 3], 2],
  [
    "xs.scan([], |ys, x| ys.push(x)).map(|ys| ys.push(0))",
    [1, 2],
    [
      [1, 0],
      [1, 2, 0],
    ],
  ],
  ["xs.scan([], |ys, x| ys.push(x)).fold([], |yss, ys| yss.push(ys))", [1, 2], [[1], [1, 2]]],
  [
    "xs.map(|x| (x, x > 1)).unique()",
    [1, 2, 1],
    [
      [1, false],
      [2, true],
    ],
  ],
  ["xs.min_by(as_text)", [9, 10], 10],
  ["xs.filter(|x| x > 1).first()", [1, 2, 3], 2],
  ["xs.count(|x| x > 1)", [1, 2, 3], 2],
  ["xs.enumerate().filter(|(i, _)| i > 0).map(|(i, x)| i * x)", [5, 6, 7], [6, 14]],
  ["xs.filter(|x| x > 0).scan([], |ys, x| ys.push(x))", [1, 0, 2], [[1], [1, 2]]],
  [
    "xs.scan((0, 1), |(a, b), x| (b, a + x))",
    [5, 7],
    [
      [1, 5],
      [5, 8],
    ],
  ],
  ["xs.map(|x| array(x, |i| i)).flatten()", [2, 0, 1], [0, 1, 0]],
  ["xs.map(|x| attempt(|| [7, 8][x])).present()", [1, 5, 0], [8, 7]],
  [
    "xs.group_by(|x| x % 2)",
    [3, 2, 1],
    [
      [1, [3, 1]],
      [0, [2]],
    ],
  ],
  ["xs.map(|x| xs.unique().len())", [3, 3, 1], [2, 2, 2]],
  ["(xs.minimum(), xs.maximum())", [0, -0], [0, 0]],
  [
    "(xs.median(), xs.quantile(0), xs.quantile(1))",
    [Infinity, 1, -Infinity],
    [1, -Infinity, Infinity],
  ],
  ["xs.median()", [-1e308, 1e308], 0],
  ["xs.variance()", [1e15 + 1, 1e15 + 3, 1e15 + 2], 1],
  ["xs.stdev()", [0.1, 0.1, 0.1], 0],
  ["xs.stdev()", [1e200, 1e200], 0],
  ["xs.stdev()", [-1e308, 1e308, 0], 1e308],
  ["xs.variance()", [-1e308, 1e308, 0], Infinity],
  ["xs.stdev()", [0, 5e-324, 1e-323], 5e-324],
  ["round(xs.stdev() / 1e300)", [0, 5e-324, 1, 2e300], 1],
  ["(xs.stdev(), xs.reverse().stdev())", [1, 2, Infinity], [NaN, NaN]],
  ["xs.group_by(|x| x > 4).map(|(_, g)| g.variance())", [1, 5, 3, 9], [2, 8]],
  ["xs.map(|x| (x, 1, 2).variance() + (1, 3).variance())", [0, 3, 0], [3, 3, 3]],
  ["xs.flat_map(|x| range(x)).fold([], |ys, y| ys.push(y))", [2, 0, 3], [0, 1, 0, 1, 2]],
  ["xs.flat_map(|x| range(x)).any(|y| y == 1)", [2, 1], true],
  ["xs.filter(|x| x > 1).enumerate().map(|(i, x)| i * x)", [2, 1, 3], [0, 3]],
  ["xs.scan(0, |a, x| a + x).enumerate().map(|(i, x)| i * x)", [2, 1, 3], [0, 3, 12]],
])("%s of %j", (body, xs, expected) => {
  verifiedPasses(`xs: [Num]; ${body}`);
  expectValue(`xs: [Num]; ${body}`, { xs }, expected, {}, [...MODES, METERED]);
});

describe.each(["f64", "decimal"])("in %s", (arithmetic) => {
  test.each([
    ["xs.median()", [], "InvalidArgument"],
    ["xs.median()", [NaN], "CannotCompare"],
    ["xs.quantile(1.5)", [1], "InvalidArgument"],
    ["xs.quantile(NaN)", [1], "InvalidArgument"],
    ["xs.stdev()", [1], "InvalidArgument"],
    ["xs.min_by(abs)", [NaN], "CannotCompare"],
    ["xs.max_by(|x| (1, x))", [1, NaN], "CannotCompare"],
    ["xs.maximum()", [], "InvalidArgument"],
    ["xs.maximum()", [NaN, 1], "CannotCompare"],
    ["xs.minimum()", [1, NaN, 0], "CannotCompare"],
  ])("%s of %p is %s", (body, xs, code) => {
    const list = `[${xs.join(", ")}].filter(|_| true)`;
    expectFailure(`xs = ${list}; ${body}`, {}, code, body, { arithmetic });
  });

  test("the statistics agree with formula.js", () => {
    const below = generator(2);
    const { run } = compile("(xs.median(), xs.quantile(p), xs.variance(), xs.stdev())", {
      arithmetic,
    });
    for (let round = 0; round < 200; round++) {
      const xs = Array.from({ length: 2 + below(30) }, () => (below(20_000) - 9000) / 100);
      const p = below(101) / 100;
      const expected = [MEDIAN([...xs]), PERCENTILE.INC([...xs], p), VAR.S(xs), STDEV.S(xs)];
      expect(run({ xs, p }).map(Number)).toEqual(expected.map((x) => expect.closeTo(x, 8)));
    }
  });
});

test("decimal statistics keep every digit", () => {
  const source =
    "xs = [1e25 + 0.1, 1e25 + 0.3, 1e25 + 0.2]; (xs.variance(), xs.quantile(0.3) - 1e25)";
  expectShown(source, "(0.01, 0.16)", { arithmetic: "decimal" });
});

test.each([
  ["an outlier first", (i) => (i === 0 ? 1e9 : i % 7)],
  ["a drift", (i) => 1e12 + i],
  ["a jump", (i) => (i < 40_000 ? 1e15 : 1e15 + 1000) + (i % 3)],
])("the variance keeps its digits with %s", (_, element) => {
  const xs = Array.from({ length: 50_000 }, (_, i) => element(i));
  const total = (term) => xs.reduce((sum, x) => sum + term(BigInt(x)), 0n);
  const size = BigInt(xs.length);
  const exact = Number(size * total((x) => x * x) - total((x) => x) ** 2n) / 50_000 / 49_999;
  expect(compile("xs.variance()").run({ xs }) / exact).toBeCloseTo(1, 11);
});

test("the spread has a derivative", () => {
  const slope = (body) => substitute(derivative(compile(body).partial({}), "x"), { x: 1 });
  expect([slope("(x, 3, 5).variance()"), slope("(x, 3, 5).stdev()")]).toEqual([-2, -0.5]);
});

describe("dictionaries", () => {
  test("keys come in the order of their code points", () => {
    const d = { "😀": 1, "\uffff": 2, 9: 3, 10: 4 };
    const expected = [
      ["10", "9", "\uffff", "😀"],
      [4, 3, 2, 1],
    ];
    expectValue("d: { [Text]: Num }; (d.keys(), d.values())", { d }, expected);
  });

  test("`__proto__` is a key like any other", () => {
    const source =
      'd = [("__proto__", 1)].from_entries(); (d.entries(), d["__proto__"], d["valueOf"])';
    expectValue(source, {}, [[["__proto__", 1]], 1, null]);
  });

  test.each(["keys(1)", "values((1, 2))", "from_entries([(1, 2)])", 'from_entries([("a",)])'])(
    "unchecked, %s fails in its place",
    (source) => {
      const { span } = thrownBy(() => evaluate(source, {}, { check: false }));
      expect(source.slice(span.start, span.end)).toBe(source);
    },
  );
});

test("the deviation scales with its elements, however large or small", () => {
  const { run } = compile("xs.stdev()");
  const xs = [3, 3, 3, 1, 4, 1, 5, 9, 2, 6, 5, 3e9];
  for (let exponent = -1000; exponent < 990; exponent += 7) {
    const scale = 2 ** exponent;
    expect(run({ xs: xs.map((x) => x * scale) }) / scale).toBe(run({ xs }));
  }
});

test.each(["mean()", "minimum()", "maximum()", "median()", "quantile(0.5)"])(
  "%s of an empty list names itself",
  (call) => {
    const message = `\`${call.replace(/\(.*/, "")}\` needs at least one element, but the list is empty`;
    for (const mode of MODES)
      expect(() => compile(`xs: [Num]; xs.${call}`, mode).run({ xs: [] })).toThrow(message);
  },
);

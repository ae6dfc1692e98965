import { check, derivative, evaluate, show, simplify, substitute, sym } from "arithc";
import { CORE, LIBRARY } from "../../dist/src/builtins/prelude.js";
import { Random } from "../random/random.js";
import { thrownBy } from "../support/running.js";
import { inWorker } from "../support/worker.js";

const pragmaOf = (source) => /^\/\/ @.*\n/.exec(source)?.[0] ?? "";

test.each([
  ["x + 1 + 2", "x + 3"],
  ["x * 1 + y * 0", "x"],
  ["2 * x + 3 * x - y + y", "5 * x"],
  ["0.1 * x + 0.2 * x", "0.3 * x"],
  ["x / 4 + x / 4", "x / 2"],
  ["2 * (x + 1) - 2 * x", "2"],
  ["(x + y) * (y + x)", "(x + y) ^ 2"],
  ["sin(x) + sin(x)", "2 * sin(x)"],
  ["-(-x) - 1 - 2 * x", "-x - 1"],
  ["if(x > 0 && true, y * 0, 0)", "0"],
  ["assert(x > 0); max(x, 1); x + x", "assert(x > 0); 2 * x"],
  ["xs.map(|v| v + v + k * 0)", "xs.map(|v| 2 * v)"],
  ["(x + 0, #{ a: p.y - p.y })", "(x, #{ a: 0 })"],
  ["x + 1 = 2 * x + x", "x + 1 = 3 * x"],
  ["// @arithmetic complex64\nx + 2i + 3i + x", "2 * x + 5i"],
  ["// @arithmetic u32\ny - x - 1 + 2 * y", "3 * y - x - 1"],
  // None of these may change.
  ["(x ^ 2) ^ 0.5", "(x ^ 2) ^ 0.5"],
  ["x + INF - INF", "x + INF - INF"],
  ['a + "-" + a', 'a + "-" + a'],
  ["// @arithmetic i64\nx / 2 * 2", "2 * (x / 2)"],
])("simplify: %s", (source, expected) => {
  expect(show(simplify(evaluate(source)))).toBe(pragmaOf(source) + expected);
});

test("a symbol that may be a tuple is not taken for a number", () => {
  const rest = simplify(evaluate("xs: [Num; N]; xs - xs * 1"));
  expect(substitute(rest, { xs: [1, 2] })).toEqual([0, 0]);
});

test.each([
  ["x ^ 3 + 2 * x", "3 * x ^ 2 + 2"],
  ["sin(x) * x", "x * cos(x) + sin(x)"],
  ["1 / x", "-1 / x ^ 2"],
  ["if(x > 0, x ^ 2, -x)", "if(x > 0, 2 * x, -1)"],
  ["square = |v| v * v; array(3, |i| square(x) * i).sum()", "6 * x"],
  ["while((0, 1), |(n, _)| n < 3, |(n, p)| (n + 1, p * x)).1", "3 * x ^ 2"],
  ["#{ a: (x, y), b: x * y }", "#{ a: (1, 0), b: y }"],
  ["f(y) * x + xs.sum()", "f(y)"],
  ["assert(x > 0); ln(x)", "assert(x > 0); 1 / x"],
  ["x ^ 2 = y * x", "2 * x = y"],
  ["5", "0"],
  ["// @arithmetic decimal\nexp(2 * x) / 3", "2 * exp(2 * x) / 3"],
])("derivative: %s", (source, expected) => {
  expect(show(derivative(evaluate(source), "x"))).toBe(pragmaOf(source) + expected);
});

test.each([
  ["1 + f(x)", "f(x)"],
  ["xs.fold(0, |a, v| a + v * x)", "xs.fold(0, |a, v| a + v * x)"],
  ["x > 0", "x > 0"],
  ["// @arithmetic i64\nx / 2", "x / 2"],
])("%s has no derivative", (source, text) => {
  const { code, span } = thrownBy(() => derivative(evaluate(source), "x"));
  expect([code, source.slice(span.start, span.end)]).toEqual(["NotDifferentiable", text]);
});

/** The slope by central differences, or nothing where two step sizes disagree, as at a corner. */
function slopeAt(value, point) {
  const at = (step) => substitute(value, { ...point, x: point.x + step });
  const [coarse, fine] = [1e-4, 1e-5].map((step) => (at(step) - at(-step)) / (2 * step));
  const smooth = Math.abs(at(1e-5) + at(-1e-5) - 2 * at(0)) < 1e-7;
  return smooth && Math.abs(at(0)) < 1e4 && Math.abs(coarse - fine) < 1e-5 ? fine : undefined;
}

const near = (number, digits) => expect.closeTo(number, digits - Math.log10(1 + Math.abs(number)));

const REAL = [...CORE, ...LIBRARY].filter(
  ({ type, name }) =>
    /^\((Num(, Num)*|\[Num\])\) -> Num$/.test(type) &&
    // One that f64 lacks is an input.
    !(name in check(`${name}(1)`).inputs),
);

test.each(REAL.map((builtin) => [builtin.name, builtin]))(
  "the rule for %s",
  (name, { type, parameters }) => {
    const inside = name === "acosh" ? "x + 1" : "x";
    const calls = type.includes("[")
      ? ["(x, x * x, 0.5)"]
      : parameters.map((_, varied) =>
          parameters.map((__, i) => (i === varied ? inside : ["0.9", "0.2", "0.7"][i])).join(", "),
        );
    for (const args of name === "round_to" ? ["x, 2"] : calls) {
      const value = evaluate(`${name}(${args})`);
      const point = { x: 0.371 };
      expect(substitute(derivative(value, "x"), point)).toEqual(near(slopeAt(value, point), 6));
    }
  },
);

function randomExpression(random, depth) {
  const part = () => randomExpression(random, depth - 1);
  if (depth === 0) return random.pick(["x", "x", "y", "1", "2", "0", "0.5", "3"]);
  return random.pick([
    () => `(${part()} + ${part()})`,
    () => `(${part()} - ${part()})`,
    () => `(${part()} * ${part()})`,
    () => `(${part()} / (2 + ${part()} ^ 2))`,
    () => `(-${part()})`,
    () => `(${part()} ^ ${random.pick([2, 3])})`,
    () => `((1 + ${part()} ^ 2) ^ ${random.pick(["0.5", "(-1)", "y", "sin(x)"])})`,
    () => `${random.pick(["sin", "cos", "atan", "tanh", "abs"])}(${part()})`,
    () => `${random.pick(["min", "max", "hypot"])}(${part()}, ${part()})`,
    () => `if(${random.pick(["x", "y"])} > 0.3, ${part()}, ${part()})`,
    () => `({ t = ${part()}; t * t - t })`,
    () => `(1, 2, 3).fold(${part()}, |a, k| a / k + x)`,
  ])();
}

const cases = Array.from({ length: Number(process.env.ARITHC_SEEDS ?? 300) }, (_, seed) => {
  const random = new Random(seed);
  const source = `${randomExpression(random, random.integer(1, 4))} + 0 * x * y`;
  return { source, point: { x: random.fraction() * 3 - 1.5, y: random.fraction() * 3 - 1.5 } };
});

test("on random expressions, simplify keeps values and derivative agrees with differences", () => {
  let compared = 0;
  for (const { source, point } of cases) {
    const value = evaluate(source);
    const simple = substitute(simplify(value), point);
    expect([source, simple]).toEqual([source, near(substitute(value, point), 9)]);
    const slope = slopeAt(value, point);
    const exact = evaluate(show(derivative(value, "x")), point);
    // Such as that of `hypot(x - x, 0)`, where a rule divides zero by zero.
    if (slope === undefined || Number.isNaN(exact)) continue;
    expect([source, exact]).toEqual([source, near(slope, 5)]);
    compared++;
  }
  expect(compared).toBeGreaterThan(cases.length * 0.85);
});

test("a bare symbol has algebra too", () => {
  expect([derivative(sym("x"), "x"), derivative(sym("x"), "y"), simplify(7)]).toEqual([1, 0, 7]);
});

test("long chains need no stack", async () => {
  expect(await inChains("chain", 30_000)).toEqual(["30001 * x + 30000", "30001"]);
});

const inChains = inWorker(new URL("chains.js", import.meta.url));

// The text of what remains must carry all that the program said about its inputs and its numbers.
import { compile, derivative, Environment, evaluate, show, substitute } from "arithc";

const DAY = "2024-01-01";
const LINES = [{ at: DAY, off: 1 }, { at: DAY }];

test.each([
  ["// @arithmetic i32\nx / y", { x: 7 }, { y: 2 }],
  ["// @arithmetic u32\n// @wrapping\nx - y", { x: 1 }, { y: 2 }],
  ["due: Date; paid: Date; paid > due", {}, { due: DAY, paid: `${DAY}T00:00:00Z` }],
  ["a: { x: Num }; b: { x: Num }; a == b", {}, { a: { x: 1, id: 1 }, b: { x: 1, id: 2 } }],
  ["// @arithmetic decimal\na: Num; as_text(a)", {}, { a: "1.10" }],
  ["a: Date; as_number(a)", {}, { a: DAY }],
  ["y = year(a); as_number(a)", {}, { a: DAY }],
  ['t: Task; (as_text(t), t == task("a"))', {}, { t: { text: "a", status: "pending" } }],
  ["off: Num?; s: Text; (off.or(1), s + s)", {}, { s: "a" }],
  ["d: Num?; k: Num; d == k", { k: 1 }, { d: null }],
  ["xs: [Num?]; k: Num; xs[k].or(0)", { xs: [1, null] }, { k: 1 }],
  [
    "xs: [{ at: Date, off: Num? }]; d: Date; xs.filter(|x| x.at <= d).map(|x| x.off.or(0))",
    { xs: LINES },
    { d: DAY },
  ],
  ["xs.filter(|x| x.at.year() > 0 && x.at <= d).push(xs[0]).len()", { d: DAY }, { xs: LINES }],
  ["x: Num; x.or(1) - x", {}, { x: 3 }],
  ["INF: Num; k: Num; (1 / k, -1 / k, INF)", { k: 0 }, { INF: 3 }],
  ["f: (Num) -> Num; d: Num?; f(d.or(1))", { f: (x) => x + 1 }, { f: (x) => x + 1 }],
  ...[
    ["// @arithmetic decimal\nf: (Num) -> Num; x: Num; f(x)", (x) => x + 10],
    ["// @arithmetic decimal\nif(true, f(x), f(x) + 1)", () => "1.10"],
    ["f: ('T, Num) -> ('T, Date); x: Num; (f(true, x), f(x, x))", (first) => [first, DAY]],
    ["f: (Num) -> Date; x: Num; f(x)", () => DAY],
    ["f: (Num) -> { a: Num }; x: Num; f(x)", () => ({ a: 1, id: 2 })],
  ].flatMap(([source, f]) => [
    [source, { f }, { f, x: 1 }],
    [source, { x: 1 }, { f }],
  ]),
  [
    "max: (Num) -> Num; x: Num; max(x) + Num.max(x, 2)",
    { max: Math.abs },
    { max: Math.abs, x: -1 },
  ],
])("%s", (source, early, late) => {
  const { run, partial } = compile(source);
  const text = show(partial(early));
  expect([text, compile(text).run(late)]).toEqual([text, run({ ...early, ...late })]);
  // What remains of that must hold up as well.
  expect(compile(show(compile(text).partial())).run(late)).toEqual(run({ ...early, ...late }));
});

test("an input is not declared where its use shows its type", () => {
  expect(show(evaluate("d.year() + x * (1 + 1)", {}, { arithmetic: "decimal" }))).toBe(
    "d.year() + x * 2",
  );
});

test.each(["sqrt(max(x, 0))", "sqrt(if(x > 0, x * x, 0))", "max(0, min(-1, sqrt(x + 1)))"])(
  "%s is flat at -1",
  (source) => {
    expect(substitute(derivative(evaluate(source), "x"), { x: -1 })).toBe(0);
  },
);

test("a modular derivative keeps its exponent whole", () => {
  const slope = derivative(evaluate("x ^ 9", {}, { arithmetic: "u64/7" }), "x");
  expect(substitute(slope, { x: 3 })).toBe((9n * 3n ** 8n) % 7n);
});

test("a use does not fix the type of a binding in an Environment", () => {
  const environment = new Environment();
  environment.evaluate("e = empty();");
  expect([environment.evaluate("e.or(1)"), environment.evaluate('e.or("a")')]).toEqual([1, "a"]);
});

test("an Environment recurses a thousand levels deep", () => {
  const source = "f = defer(|f| |n| if(n < 1, 0, 1 + f(n - 1))); f(1000)";
  expect(new Environment().evaluate(source)).toBe(1000);
});

test("a record or tuple of symbolic parts keeps the program's pragmas", () => {
  const remainder = compile("// @arithmetic decimal\n#{ sum: (x + 0.2,) }").partial({});
  const { sum } = compile(show(remainder)).run({ x: 0.1 });
  expect(String(sum[0])).toBe("0.3");
});

import { capture, compile, Environment, transpile } from "arithc";
import { MODES, thrownBy } from "../support/running.js";
import { project } from "../support/project.js";

const LOAN = `
half = |x| x / 2;
split = |total, { share }| { part = half(total) * share; assert(part >= 0); part };
fee = 3;
mine = split(amount, #{ share: 0.5 });
mine + half(fee)`;

const traceOf = (source, inputs, options, limit) => {
  const { run } = compile(source, { trace: true, ...options });
  return capture(() => run(inputs), { limit });
};
const names = (entries) => entries.map(({ name }) => name);

describe.each(MODES)("with %j", (mode) => {
  test("calls are spans, and bindings and assertions are events", () => {
    const { value, error, trace } = traceOf(LOAN, { amount: 40 }, mode);
    expect({ value, error }).toEqual({ value: 11.5, error: undefined });
    expect(String(trace).split("\n")).toEqual([
      "fee = 3",
      "split(total: 40, share: 0.5) = 10",
      "├─ half(x: 40) = 20",
      "├─ part = 10",
      "└─ assert(true) holds",
      "mine = 10",
      "half(x: 3) = 1.5",
    ]);
    const [split, half] = trace.descendants();
    expect(Object.entries(split.values).flat()).toEqual(["total", 40, "share", 0.5, "result", 10]);
    expect([half.value("x"), half.value(), half.value("toString")]).toEqual([40, 20, undefined]);
    expect(LOAN.slice(half.span.start, half.span.end)).toBe("|x| x / 2");
    expect(split.stats).toMatchObject({ entered: 1, exited: 1, closed: true });
    expect(split.stats.duration).toBeGreaterThanOrEqual(half.stats.duration);
    expect(half.parent).toBe(split);
    expect(names(split.events[0].ancestors())).toEqual(["split"]);
    expect(names(trace.children)).toEqual(["split", "half"]);
    expect(names(trace.events)).toEqual(["half", "split", "fee", "mine"]);
    expect(names(split.descendantEvents())).toEqual(["part", "assert"]);
  });

  test("a failed run keeps its trace up to the failure", () => {
    const { value, error, trace } = traceOf(LOAN, { amount: -4 }, mode);
    expect([value, error.code]).toEqual([undefined, "AssertionFailed"]);
    expect(trace.scanSpans().single().values).toEqual({ total: -4, share: 0.5, error });
    expect(trace.deepScanEvents().last()).toMatchObject({ kind: "assertion", passed: false });
  });

  test("a caught error ends only the calls that it leaves", () => {
    const source = "bad = |x| (1,)[x]; safe = |x| { y = attempt(|| bad(x)).or(7); y }; safe(k)";
    expect(String(traceOf(source, { k: 3 }, mode).trace).split("\n")).toEqual([
      "safe(x: 3) = 7",
      "├─ bad(x: 3) fails with IndexOutOfBounds",
      "└─ y = 7",
    ]);
  });

  test("a closure follows from the call that made it, and takes the name it is bound to", () => {
    const source = "adder = |n| |x| x + n; one = adder(1); two = adder(2); two(one(adder(9)(0)))";
    const { trace } = traceOf(source, {}, mode);
    const made = trace.children.map((span) => [span.name, span.followsFrom?.value("n")]);
    expect(made.slice(2)).toEqual([
      ["adder", undefined],
      ["adder(…)", 9],
      ["one", 1],
      ["two", 2],
    ]);
  });

  test("a tail call is a child, and still takes no stack", () => {
    const source = "down = defer(|down| |n| if(n == 0, 7, down(n - 1))); x = down(count); x";
    const { trace } = traceOf(source, { count: 2 }, mode);
    expect(trace.descendants().map((span) => [span.ancestors().length, span.value()])).toEqual([
      [0, 7],
      [1, 7],
      [2, 7],
    ]);
    expect(trace.scanEvents().single("x").value()).toBe(7);

    const long = traceOf(source, { count: 100_000 }, mode);
    expect(long.value).toBe(7);
    expect(long.trace.descendants().at(-1).values).toEqual({ n: 90_002, result: 7 });
    expect(String(long.trace).length).toBeLessThan(1_000_000);
  });

  test("values are those of their moment, whatever the run or the host does later", () => {
    const source =
      "grow = defer(|grow| |xs| if(len(xs) == 3, xs, grow(xs.push(len(xs)) as [Num]))); grow(start)";
    const { value, trace } = traceOf(source, { start: [9] }, mode);
    value.fill(0);
    expect(trace.descendants().map((span) => span.value("xs"))).toEqual([[9], [9, 1], [9, 1, 2]]);
    expect(trace.children[0].value()).toEqual([9, 1, 2]);
  });
});

test("a million calls stay within the cap, and the trace says that it was cut", () => {
  const source = "f = |x| x + 1; total = |n| range(n).map(f).sum(); total(1000000)";
  const { value, trace } = traceOf(source);
  expect(value).toBe(500_000_500_000);
  expect(trace.descendants().length + trace.descendantEvents().length).toBe(10_000);
  expect(trace).toMatchObject({ truncated: true, dropped: 990_003 });
  expect(trace.children[0].values).toEqual({ n: 1e6, result: value });
  expect(String(trace)).toMatch(/\nthe trace was cut: 990003 later calls/);
  expect(traceOf(source, {}, {}, 4).trace.descendants()).toHaveLength(2);
});

test("running out of stack closes every span", () => {
  const { error, trace } = traceOf("f = defer(|f| |n| 1 + f(n + 1)); f(0)");
  expect(error.code).toBe("StackOverflow");
  expect(trace.descendants().filter(({ stats }) => !stats.closed)).toEqual([]);
});

test("entries are ordered within a trace, and not across traces", () => {
  const [one, other] = [1, 2].map(() => traceOf(LOAN, { amount: 1 }).trace);
  const [first, second] = one.children;
  expect(Math.sign(first.compare(second))).toBe(-1);
  expect(Math.sign(second.compare(first.events[0]))).toBe(1);
  expect(first.compare(one.descendants()[0])).toBe(0);
  expect(first.compare(other.children[0])).toBeNaN();
});

test("every run is traced in full, and only into the innermost capture", () => {
  const { run } = compile("base = 2 + 3; y = base * x;", { trace: true });
  run({ x: 0 });
  const outer = capture(() => {
    const inner = capture(() => run({ x: 1 }));
    run({ x: 2 });
    return inner.trace;
  });
  expect([outer.value, outer.trace].map(String)).toEqual(["base = 5\ny = 5", "base = 5\ny = 10"]);
});

test("a parameter called result does not hide the result", () => {
  const [span] = traceOf("f = |result, __proto__| result + 1; f(1, 5)").trace.children;
  expect(Object.entries(span.values).flat()).toEqual(["result'", 1, "__proto__", 5, "result", 2]);
});

test("partial runs and environments are traced, apart from code that may never run", () => {
  const { partial } = compile("f = |x| x * 2; assert(k > 0); if(k > 1, f(1), 0) + f(k)", {
    trace: true,
  });
  expect(String(capture(partial).trace)).toBe("assert(k > 0) waits\nf(x: k) = k * 2");
  const environment = new Environment({ trace: true });
  environment.evaluate("down = defer(|down| |n| if(n == 0, 0, down(n - 1)));");
  const { trace } = capture(() => environment.evaluate("down(1)"));
  expect(String(trace)).toBe("down(n: 1) = 0\n└─ down(n: 0) = 0");
});

test.each([{}, { standalone: true }])("a precompiled module is traced (%j)", (options) => {
  const { json } = project({ "rule.js": transpile(LOAN, { trace: true, ...options }).code });
  const code = `import { capture } from "arithc/runtime"; import run from "./rule.js";
    console.log(JSON.stringify(String(capture(() => run({ amount: 40 })).trace)));`;
  expect(json(code, ["--disallow-code-generation-from-strings"])).toBe(
    String(traceOf(LOAN, { amount: 40 }).trace),
  );
});

test("without the option there is nothing of tracing", () => {
  expect(transpile(LOAN).code).not.toMatch(/trace|about_/i);
  expect(transpile(LOAN, { trace: false }).code).toBe(transpile(LOAN).code);
  expect(String(capture(() => compile(LOAN).run({ amount: 1 })).trace)).toBe("");
});

test.each([[[1]], [[() => 1, { limit: -1 }]], [[() => 1, { limt: 1 }]]])(
  "capture refuses %p",
  (args) => {
    expect(thrownBy(() => capture(...args)).code).toMatch(/^Invalid/);
  },
);

describe("scanners", () => {
  const { trace } = traceOf(LOAN, { amount: 40 }, { arithmetic: "decimal" });
  const message = (action) => thrownBy(action).message;

  test.each([
    [{ name: /^ha/, values: { x: 40 } }, "20"],
    [{ values: { result: (result) => result.lt(2) } }, "1.5"],
    [{ ancestor: "split" }, "20"],
    [{ parent: { values: { share: 0.5 } } }, "20"],
    [(span) => span.children.length > 0, "10"],
  ])("%p picks a span", (predicate, result) => {
    expect(String(trace.deepScanSpans().single(predicate).value())).toBe(result);
  });

  test("a shallow scan sees only children", () => {
    expect(String(trace.scanSpans().single("half"))).toBe("half(x: 3) = 1.5");
    expect(String(trace.deepScanSpans().first("half"))).toBe("half(x: 40) = 20");
    expect(String(trace.deepScanSpans().last("half"))).toBe("half(x: 3) = 1.5");
    trace.scanEvents().none("part");
    expect(trace.children[0].scanEvents().all({ parent: "split" })).toHaveLength(2);
  });

  test("values are compared by their parts", () => {
    const events = traceOf("p = #{ b: (1, 2), a: true };").trace.scanEvents();
    events.single({ values: { p: { a: true, b: [1, 2] } } });
    events.none({ values: { p: { a: true, b: [1, "2"] } } });
    events.none({ values: { p: { a: true } } });
  });

  test("a failure says what was there", () => {
    const spans = trace.scanSpans();
    expect(message(() => spans.first({ name: "tax" }))).toBe(
      'expected some span to match { name: "tax" }, but none of these does\n  split(total: 40, share: 0.5) = 10\n  half(x: 3) = 1.5',
    );
    expect(message(() => trace.deepScanSpans().single("half"))).toMatch(/2 match\n {2}half\(x: 40/);
    expect(message(() => spans.all("half"))).toMatch(/these do not\n {2}split/);
    expect(message(() => spans.none("half"))).toMatch(/these do\n {2}half/);
    expect(message(() => spans.none({ nme: "half" }))).toMatch(/got nme/);
  });
});

describe("a cut trace", () => {
  const source = "f = |x| x; g = |x| f(x); g(1) + range(50).map(f).len() + g(2)";
  const { trace } = traceOf(source, {}, {}, 20);
  const spans = trace.deepScanSpans();

  test.each([
    ["none", { name: "g", values: { x: 2 } }],
    ["single", "g"],
    ["last", "f"],
    ["all", /[fg]/],
    ["first", { values: { x: 49 } }],
  ])("does not answer `%s` from the part that it kept", (method, predicate) => {
    expect(thrownBy(() => spans[method](predicate)).message).toMatch(/the trace was cut/);
  });

  test("answers what the cut cannot change", () => {
    expect(spans.first(/^g/).scanSpans().single().values).toEqual({ x: 1, result: 1 });
  });
});

test("a scanner that finds nothing at all asks about the option", () => {
  const { trace } = traceOf("f = |x| x; f(1)", {}, { trace: false });
  expect(thrownBy(() => trace.scanSpans().first()).message).toMatch(/trace: true/);
});

// The playground's worker, which needs no browser. test/browser has the page.
import { answer } from "../examples/playground/worker/answer.js";

const ask = (source, drafts = {}, tab = "result") =>
  Object.assign({}, ...answer({ source, drafts, tab }));
const output = (...request) => ask(...request).output;

test.each([
  ["x + 1", "1 / 4", "1.25"],
  ["// @arithmetic decimal\nx + 0.2", "0.1", "0.3"],
  ["// @arithmetic bigint\nx + 1", "9007199254740993", "9007199254740994"],
  ["// @arithmetic complex64\nx * x", "2i", "-4"],
  ["x: Text; x + x", " ", "  "],
  ['x: "" | "a"; x + "!"', undefined, "!"],
  ["!x", "false", "true"],
  ["x ?? 7", "", "7"],
  ["x: Date; x.add_days(1)", "2024-02-28", "2024-02-29"],
  ["x: [Num]; x.sum()", [], "0"],
  ["x: (Num, Num); x.0 - x.1", { 0: "5", 1: "3" }, "2"],
  ["x: [Num]?; (x ?? (0, 0)).sum()", "(1, 2)", "3"],
  ['x: { [Text]: Num }; x["__proto__"]', [{ key: "__proto__", value: "3" }], "3"],
  ['x: { [Text]: Num }; x["a"]', { a: "4" }, "4"],
  ["x: { n: Num }?; x?.n ?? 7", { n: "2" }, "2"],
  ["x: { n: Num }?; x?.n ?? 7", { n: " " }, "7"],
  ["x: { n: Num? }; x.n ?? 7", undefined, "7"],
  ["x(2) + 1", "|n| n * 10", "21"],
])("%j reads the draft %j", (source, x, text) => {
  expect(output(source, { x })).toMatchObject({ view: { text } });
});

test("a form has its fields in the order of their declaration", () => {
  const [{ doc, shape }] = ask("type P = { z: Num, a: Bool };\n/// Points.\nps: [P]; ps").fields;
  expect([doc, shape.element.parts.map(([name]) => name)]).toEqual(["Points.", ["z", "a"]]);
});

test.each([
  ["constructor * 2", {}, "constructor * 2"],
  ["xs: [Num]; xs.sum()", { xs: "left from another type" }, "xs.sum()"],
  ["p: { n: Num }; p.n * 2", { p: { n: "" } }, "p_n * 2"],
  ["ps: [{ n: Num }]; ps[0].n + ps[1].n", { ps: [{ n: "2" }, ""] }, "2 + ps_1_n"],
])("a blank in %j remains", (source, drafts, remaining) => {
  expect(output(source, drafts).remaining).toContain(remaining);
});

test.each([
  ["xs.sum()", { xs: ["1", "two"] }, "xs[1]"],
  ["!x", { x: "12" }, "x"],
  ["x + 1", { x: "while(1, |n| n > 0, |n| n + 1)" }, "x"],
  ["d: { [Text]: Num }; d", { d: Array(2).fill({ key: "a", value: "1" }) }, "d[1].key"],
])("a bad control of %j is named", (source, drafts, badField) => {
  expect(output(source, drafts)).toMatchObject({ badField });
});

test("a formula without a result says so, unless it fails", () => {
  expect(output("y = 2;")).toEqual({ note: expect.stringContaining("End the formula") });
  expect(output("assert(x > 1);", { x: "0" }).problem).toContain("AssertionFailed");
});

test("an import is refused in the playground's own terms", () => {
  expect(output('{ a } = import("./a.arith"); a').problem).toContain("the playground has no files");
});

test("a trace is kept up to a failure", () => {
  const { trace, problem } = output("y = x + 1; assert(y > 5); y", { x: "1" }, "trace");
  expect(trace).toContain("y = 2");
  expect(problem).toContain("AssertionFailed");
});

test("a long series is cut in its list, and keeps its peak in its plot", () => {
  const { items, more, plots } = output("array(100000, |n| if(n == 54321, 9, 1))").view;
  expect(items.length + more).toBe(100_000);
  expect(plots[0].points.length).toBeLessThan(2000);
  expect(plots[0].points).toContainEqual([54321, 9]);
});

test("a result whose parts are shared has a view of bounded size", () => {
  const { view } = output("a = range(50); b = a.map(|_| a); c = a.map(|_| b); a.map(|_| c)");
  expect(JSON.stringify(view).length).toBeLessThan(1e6);
});

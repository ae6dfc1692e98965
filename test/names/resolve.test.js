import { floats } from "../../dist/src/arithmetics/floats.js";
import { preludeOf } from "../../dist/src/builtins/prelude.js";
import { nearestName } from "../../dist/src/diagnostics/nearest.js";
import { resolveNames } from "../../dist/src/names/resolve.js";
import { parseProgram } from "../../dist/src/syntax/parse.js";

const prelude = preludeOf(floats(64));

const resolve = (source, options) =>
  resolveNames(parseProgram(source).program, { prelude, closed: false, declared: [], ...options });
const resultOf = (source, options) => resolve(source, options).program.result;
const inputsOf = (source, options) => resolve(source, options).program.inputs.map((i) => i.name);
const errorsOf = (source) => resolve(source, { closed: true }).diagnostics;
const builtin = (name) => ({ kind: "builtin", builtin: { name } });
const input = (name) => ({ kind: "input", input: { name } });

test("a name means the latest binding in scope, and reads are counted", () => {
  const { statements, result } = resolve("x = 1; x = x + x; { x = 3; }; |x| x; x").program;
  const [first, second] = statements.map(({ statement }) => statement.pattern?.local);
  expect(result.local).toBe(second);
  expect([first.reads, second.reads]).toEqual([2, 1]);
});

test("inputs come declared first, then in order of use", () => {
  expect(inputsOf("b.f(a) + PI + b")).toEqual(["b", "f", "a"]);
  expect(inputsOf("a + b; b: Num; a: Num;", { declared: ["c", "a"] })).toEqual(["b", "a", "c"]);
});

test("declared inputs close the program and given ones do not; both shadow built-ins", () => {
  const declared = resolve("E + y", { declared: ["E"] });
  expect(declared.program.result.left).toMatchObject(input("E"));
  expect(declared.diagnostics).toMatchObject([{ code: "UndefinedVar", span: { start: 4 } }]);
  expect(inputsOf("E + y", { given: ["E", "unused"] })).toEqual(["E", "y"]);
});

test("a binding is constant unless an input reaches it", () => {
  const { scope } = resolve("/// One\na = 1; f = || n; (b, c) = (f, a); d = a; a = c;").program;
  expect([...scope].filter(([, { constant }]) => constant).map(([name]) => name)).toEqual(["d"]);
  expect(resolve("/// One\na = 1;").program.scope.get("a").doc).toBe("One");
});

test.each([
  ["x.max(y)", { callee: builtin("max"), args: [input("x"), input("y")], method: true }],
  ["#{ x }", { fields: [{ name: "x", value: input("x") }] }],
  ["Num.sqrt", builtin("sqrt")],
  ["sqrt = 1; Num.sqrt(x)", { callee: builtin("sqrt"), args: [input("x")], method: false }],
  ["Num = 4; Num.sqrt()", { args: [{ kind: "local" }], method: true }],
  ["if(c, a, b)", { kind: "branch", condition: input("c"), alternate: input("b") }],
  ["c.if(a, b)", { kind: "branch", condition: input("c"), consequent: input("a") }],
  ["if(c, || a, || b)()", { kind: "branch", consequent: input("a"), alternate: input("b") }],
  ["if(c, || a, |x| b)()", { kind: "call", callee: { kind: "branch" } }],
  ["if(c, a)", { kind: "call", callee: builtin("if") }],
  ["if = f; if(c, a, b)", { kind: "call", callee: { kind: "local" } }],
])("%s is spelled out", (source, expected) => {
  expect(resultOf(source)).toMatchObject(expected);
});

test("a bare namespace is an object of its members", () => {
  const names = resultOf("Array").fields.map(({ name }) => name);
  expect(names).toEqual([...prelude.namespaces.get("Array").keys()]);
});

test("a library function is found only where a function is wanted", () => {
  const year = { name: "year", namespace: "Date", type: "(Date) -> Num" };
  const namespaces = new Map([...prelude.namespaces, ["Date", new Map([["year", year]])]]);
  const options = { prelude: { ...prelude, namespaces } };
  expect(inputsOf("(year(d), d.year(), d.map(year), Date.year)", options)).toEqual(["d"]);
  expect(inputsOf("(max(year, 1), Date)", options)).toEqual(["year", "Date"]);
  expect(resultOf("year + year(d)", options).right.callee).toMatchObject(builtin("year"));
});

test.each([
  ["total = 1; totl", "`total`"],
  ["sqtr(4)", "`sqrt`"],
  ["pi", "`PI`"],
  ["Num.sqr(4)", "`sqrt`"],
  ["f = |n| f(n);", "f = defer(|f|"],
  ["_ = 1; _", "discards"],
])("%s gets advice", (source, advice) => {
  const help = expect.stringContaining(advice);
  expect(errorsOf(source)).toMatchObject([{ code: "UndefinedVar", help }]);
});

test("a name that is like no other gets no suggestion", () => {
  expect(nearestName("x", ["y", "E"])).toBeUndefined();
  expect(nearestName("weight", ["width", "price"])).toBeUndefined();
});

test("rebinding an input is no self reference", () => {
  expect(resolve("x = x + 1; xs = xs.map(|x| xs.0);").diagnostics).toEqual([]);
});

test.each([
  "x = 1 + ; x",
  "(a, ...b, ...c) = (); (a, b, c)",
  "let x = 1; x",
  "x = 1\ny = x; y",
  "x: [Num = 1; x",
  "x: ; x",
  "f = x => x; f(1)",
  "fn f(x) { x }; f(1)",
])("the syntax error in %j causes no name error", (source) => {
  expect(errorsOf(source)).toEqual([]);
});

test.each([
  ["terms", "x" + " + x".repeat(19_999)],
  ["statements", "x = x + 1;".repeat(20_000)],
  ["methods", "x" + ".sqrt().a.0[0](1).if(1, 2)".repeat(5000)],
  ["casts", "x" + " as Num".repeat(20_000)],
  ["levels", "x || x && x == x + x * x ^ (".repeat(256) + "x" + ")".repeat(256)],
])("many %s fit on the stack", (_, source) => {
  expect(parseProgram(source).diagnostics).toEqual([]);
  expect(inputsOf(source)).toEqual(["x"]);
});

test("a flood of errors is cut short", () => {
  expect(errorsOf("nope;".repeat(5000)).slice(100)).toMatchObject([{ code: "LimitExceeded" }]);
});

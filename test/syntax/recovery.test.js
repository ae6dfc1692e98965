// After a syntax error the front end goes on, for `check` and for editors.
import { check, Environment } from "arithc";
import { settingsOf } from "../../dist/src/api/options.js";
import { analyse } from "../../dist/src/driver/analyse.js";
import { placeAt } from "../../dist/src/driver/inspect.js";
import { printType } from "../../dist/src/types/print.js";
import { RULES } from "./rules.js";

const faultsOf = (source) =>
  check(source).diagnostics.map(({ phase, span }) => `${phase} ${span.line}`);

test.each([
  "x = o.",
  "x = o.;",
  "x = o?.",
  "x = max(1, ",
  "x = max(1, ;",
  "x = max(1, , 2, 3);",
  "x = (1, 2;",
  "x = [1, 2",
  "x = 1 +",
  "x = 1 2;",
  'x = "open;',
  'x = f"{o.a;',
  "x = { b = 1 +; b };",
  "x = match o.a { 1 => , 2 => 3 };",
  "x = match o.a { _ 1, 2 => 3 };",
  "x = o.a in (1, 2);",
  "x: { a: };",
  "x Num;",
  "x = if(o.a > 1, ",
  'x = f"{a}}";',
  "x: { a: Num;",
  "type T = ; x: T;",
  "interface T { a: Num }; x: T;",
])("%j hides no other error, and causes none", (line) => {
  const source = `o: { a: Num };\n${line}\ny = (x.b, x(1), x + 1);\nz = missing;\n!1`;
  expect(faultsOf(source)).toEqual(["syntax 2", "name 4", "type 5"]);
});

test("an error in a block leaves its other statements to be checked", () => {
  expect(faultsOf("f = |x| {\n y = x +;\n !1\n};")).toEqual(["syntax 2", "type 3"]);
});

test("each faulty arm is reported", () => {
  expect(faultsOf("match x {\n 1 2,\n 3 => 4,\n 5 => *,\n}")).toEqual(["syntax 2", "syntax 4"]);
});

test("a program that is cut short has no error but in its syntax", () => {
  for (const source of RULES) {
    expect(faultsOf(source)).toEqual([]);
    // A cut in a word would leave another word.
    for (const { index } of source.matchAll(/(?<=\W)/g)) {
      const faults = faultsOf(source.slice(0, index));
      if (!faults.some((fault) => fault.startsWith("syntax"))) continue;
      expect([source.slice(0, index), faults.length]).toEqual([expect.any(String), 1]);
    }
  }
});

test("an environment runs nothing of a source with a syntax error", () => {
  const environment = new Environment();
  expect(() => environment.evaluate("a = 1; b = (2;")).toThrow(/never closed/);
  expect(environment.get("a")).toBeUndefined();
});

describe("the place at an offset", () => {
  /** `‸` marks the offset. */
  function at(marked, options) {
    const source = marked.replace("‸", "");
    const place = placeAt(analyse(source, settingsOf(options)), marked.indexOf("‸"));
    if (!place) return undefined;
    const { span, type, binding } = place;
    const meaning = binding && binding[binding.kind];
    const origin = binding && `${binding.kind} ${meaning.span?.start ?? meaning.name}`;
    return [source.slice(span.start, span.end), type && printType(type), origin];
  }

  test.each([
    ['a = 1; a = "b"; ‸a', ["a", "Text", "local 7"]],
    ["‸a = 1 > 2; a", ["a", "Bool", "local 0"]],
    ["‸n: Num; n", ["n", "Num", "input 0"]],
    ["n: Num; n‸ > 1", ["n", "Num", "input 0"]],
    ["n: Num; n ‸> 1", ["n > 1", "Bool", undefined]],
    ["o: { a: Text }; o.‸a", ["o.a", "Text", undefined]],
    ["(1, 2).map(|‸x| x + 1)", ["x", "Num", "local 12"]],
    ["‸true", ["true", "Bool", "builtin true"]],
    ["x: Num?; match x { ‸n? => n, _ => 0 }", ["n", "Num", "local 19"]],
    ["o: { a: Num }?; ‸o?.a", ["o", "{ a: Num }?", "input 0"]],
    ["(a, b) = ‸(1, 2)", ["(1, 2)", "(Num, Num)", undefined]],
    ["o: { a: Num }; o‸.", ["o", "{ a: Num }", "input 0"]],
    ["o: { a: { b: Num } }; x = max(1, o.‸a.\ny = 2;", ["o.a", "{ b: Num }", undefined]],
    ["n: Num; max(‸n, ", ["n", "Num", "input 0"]],
    ["ls: [{ a: Num }]; ls.map(|l| l‸.", ["l", "{ a: Num }", "local 26"]],
    ["a = 1; ‸ b = 2;", undefined],
  ])("in %j is %j", (marked, expected) => {
    expect(at(marked)).toEqual(expected);
  });

  test("has a binding but no type in an unchecked program", () => {
    expect(at("a = 1; ‸a", { check: false })).toEqual(["a", undefined, "local 0"]);
  });
});

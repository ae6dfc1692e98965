// The forms for rules: how they are read, and what they leave as it was.
import { check, evaluate, parse } from "arithc";
import { grouping } from "./outline.js";

const codesOf = (source, options) => check(source, options).diagnostics.map(({ code }) => code);

test.each([
  ["match = |x| x + 1; match(2) * 2", 6],
  ["match = |x| x; match (2).{ |y| y + 1 }()", 3],
  ["match = #{ a: 1 }; (match as { a: Num }).a", 1],
  ["match = (4, 5); match[1] - match.0", 1],
  ["match = |x| x; match(1) + match match(2) { 2 => 10, _ => 0 }", 11],
  ["type = 2; type * type", 4],
  ['f = "a"; f + "{b}"', "a{b}"],
  ["1..max(2)", 2],
  ["1..{ |x| x + 1 }()", 2],
  ["t = ((1, 2), 3); t.0.1", 2],
  ["g: () -> Num?? = empty(); g.is_empty()", true],
])("%j means what it did before the words had other uses", (source, value) => {
  expect(evaluate(source)).toEqual(value);
});

test("an equation may go on in the next line", () => {
  expect(parse("p.\na = 1").result).toMatchObject({ kind: "equation", left: { kind: "field" } });
});

test.each([
  ["a ?? b + c", "[a ?? [b + c]]"],
  ["a ?? b > c ?? d", "[[a ?? b] > [c ?? d]]"],
  ["a ?? b ?? c", "[[a ?? b] ?? c]"],
  ["x as Num? ?? 0", "[[x as Num?] ?? 0]"],
  ["x as Num??? 0", "[[x as Num?] ?? 0]"],
  ["x as Num ?? 0", "[[x as Num] ?? 0]"],
  ['x as "a" | "b" || y', '[[x as "a" | "b"] || y]'],
  ['r."a b"(1)', "[[r .a b](1)]"],
])("%s is %s", (source, grouped) => {
  expect(grouping(source)).toBe(grouped);
});

test.each([
  ["match 3 { 1..max(2, 4) => 1, _ => 0 }", 1],
  ["low = 1; high = 4; match 4 { low..high => 1, low..=high => 2, _ => 0 }", 2],
  ["match 2 { -1.5..0.5 => 1, 2.. if true => 2, _ => 0 }", 2],
  ["match 7 { (1 + 1)..(2 * 4) => 1, _ => 0 }", 1],
  ["{ limit = 5; match 4 { < limit => 1, _ => 0 } }", 1],
  ["match 1 { < len((1, 2).map(|x| x)) => 1, _ => 0 }", 1],
  ["match if(true, 1, 2) { 1 => 5, _ => 0 }", 5],
  ["ok = true; match { !ok => 1, (ok) => 2, _ => 0 }", 2],
  ["ok = true; match 1 { n if ok => n, _ => 0 }", 1],
  ["true = false; match (1 == 1) { true => 1, false => 0 }", 1],
  ['match #{ "a b": 2 } { { "a b": n } => n }', 2],
  ['{ "a b": n } = #{ "a b": 2 }; n', 2],
  ['match "b" { ("a" | "b") => 1, _ => 0 }', 1],
  ["1_000.000_5", 1000.0005],
  ['f"{if(true, "}", "")}{f"{#{ a: 1 }.a}"}\\u{41}"', "}1A"],
])("%s gives %j", (source, value) => {
  expect(evaluate(source)).toEqual(value);
});

test.each([
  ["match x { < limit => 1, _ => 0 }", "VaryingBound"],
  ["limit = y + 1; match x { 0..limit => 1, _ => 0 }", "VaryingBound"],
  ["limit = || y; match x { 0..limit() => 1, _ => 0 }", "VaryingBound"],
  ["|a| match 1 { < a => 1, _ => 0 }", "VaryingBound"],
  ["|a| { b = a + 1; match 1 { b.. => 1, _ => 0 } }", "VaryingBound"],
  ["match (x, y) { (a, > a) => 1, _ => 0 }", "VaryingBound"],
  ["match x { a => match 1 { > a => 1, _ => 0 } }", "VaryingBound"],
  ["match (x, y) { (0, { n }) | (1, _) => 1, _ => 0 }", "BindingInAlternative"],
  ["match (x, y) { (a, a) => 1 }", "RepeatedAssignment"],
  ["x: Num; match x { a if a > 0 => 1, _ => a }", "UndefinedVar"],
  ['#{ a: 1, ...o, "a": 2 }', "RepeatedField"],
  ["{ type T = Num; 1 }", "MisplacedAlias"],
  ["1__0", "InvalidLiteral"],
  ['1 "+" 2', "UnexpectedToken"],
  ["x == null", "ForeignSyntax"],
])("%s draws %s", (source, code) => {
  expect(codesOf(source, { check: false })).toEqual([code]);
});

test("a literal in a pattern must be a number of the arithmetic", () => {
  const source = (low) => `match x { ${low}..0 => 1, _ => 0 }`;
  expect(codesOf(source("-2_147_483_648"), { arithmetic: "i32" })).toEqual([]);
  expect(codesOf(source("2_147_483_648"), { arithmetic: "i32" })).toEqual(["InvalidLiteral"]);
});

test("disabling `order` or `tuples` reaches into patterns", () => {
  const source = "match xs { [1..2, > 3] => 1, _ => 0 }";
  expect(codesOf(source, { disable: ["order"] })).toEqual(["DisabledSyntax", "DisabledSyntax"]);
  expect(codesOf(source, { disable: ["tuples"] })).toEqual(["DisabledSyntax"]);
});

test("the tree keeps what was written", () => {
  const { result, comments } = parse('// one\nmatch r?."a" { >= 1_0 => 1 /* two */ }');
  expect(comments).toMatchObject([{ text: "// one" }, { text: "/* two */", span: { line: 2 } }]);
  expect(result).toMatchObject({
    subject: { kind: "field", optional: true, name: { text: "a", quoted: true } },
    arms: [{ pattern: { kind: "comparison", operator: ">=", bound: { text: "1_0" } } }],
  });
});

test.each([
  ["optional steps", `a${"?.b".repeat(30_000)}`],
  ["steps after one", `a?.b${".c(1)[0]".repeat(10_000)}`],
  ["fallbacks", `a${" ?? a".repeat(30_000)}`],
  ["calls of `match`", `match(1)${" + match(1)".repeat(30_000)}`],
  ["alternatives", `match x { 0${" | 1".repeat(30_000)} => 1 }`],
  ["arms", `match (x, y) { ${'("a", 1..2) if z => 1,'.repeat(5000)} }`],
  ["expressions in a text", `f"${"{x} ".repeat(30_000)}"`],
])("there is room for many %s", (_, source) => {
  expect(codesOf(`c = |x, y| x; ${source}`, { check: false })).toEqual([]);
});

test.each(["match a[", "match x { _ => ", "match x { < g(", 'f"{', "[..."])(
  "%j nests only up to the limit",
  (opening) => {
    const closing = opening === 'f"{' ? '}"' : "";
    expect(codesOf(`${opening.repeat(5000)}1${closing.repeat(5000)}`)).toEqual(["LimitExceeded"]);
  },
);

import * as service from "../../dist/src/service/index.js";
import { among, at, textOf } from "./support.js";

const { openDocument } = service;

describe("diagnostics", () => {
  const found = (source, options) => {
    const document = openDocument(source, options);
    return service
      .diagnostics(document)
      .map((one) => `${one.code ?? one.severity} ${textOf(document, one)}`);
  };

  test.each([
    ['"😀" + ;\r\n1 + true', ["UnexpectedToken ;", "FailedConstraint true"]],
    ["a: Num; b: Num; c = 1; _d = 2; f = |p, q| p; f(a, a)", ["unused b", "unused c", "unused q"]],
    ["rate = 1; rate = 2; f = |x| { y = 1; x };", ["unused rate", "unused y"]],
    ["a = 1; b = a a; 2", ["UnexpectedToken a"]],
  ])("of %j", (source, expected) => expect(found(source)).toEqual(expected));

  test("follow the options", () => {
    expect(found("|y| x + y + z", { inputs: { x: "Num" }, disable: ["functions"] })).toEqual([
      "DisabledSyntax |y| x + y + z",
      "UndefinedVar z",
    ]);
    expect(() => openDocument("1", { input: {} })).toThrow("did you mean `inputs`");
  });

  test("of an imported file are labels of the import", () => {
    const [document] = among({
      "./a.arith": '‸{ x } = import("./b.arith"); x',
      "./b.arith": "x = 1 +;",
    });
    expect(service.diagnostics(document)).toMatchObject([
      { code: "ImportFailed", start: 8, labels: [{ file: "./b.arith", start: 7, end: 8 }] },
    ]);
  });
});

test.each([
  ["total: Num; tot‸l", ["total: Num; total"]],
  ["o: { name: Text }; o.nm‸ae", ["o: { name: Text }; o.name"]],
  ['s: "small" | "large"; s == "sm‸al"', ['s: "small" | "large"; s == "small"']],
  ["x: Nu‸n; x", ["x: Num; x"]],
  ["x: Num; lo‸g(x)", ["x: Num; ln(x)", "x: Num; log10(x)"]],
  ["2 *‸* 3 + 4 ** 5", ["2 ^ 3 + 4 ** 5"]],
  ["2‸x + 3y", ["2 * x + 3y"]],
  ["0x‸ff", ["255"]],
  ["a ‸? b : c", ["if(a, b, c)"]],
  ["xs.map((x) =‸> x.len())", ["xs.map(|x| x.len())"]],
  ["0 < ‸x < 9", ["0 < x && x < 9"]],
  ["-x ‸^ 2", ["(-x) ^ 2", "-(x ^ 2)"]],
  ["p = { ‸x: 1 };", ["p = #{ x: 1 };"]],
  ["“a ‸b”", ['"a b"']],
  ["l‸et mut x = 1; x", ["x = 1; x"]],
  ["x = 1‸\ny = 2;", ["x = 1;\ny = 2;"]],
  ["if(a ‸= b, 1, 2)", ["if(a == b, 1, 2)"]],
  ["match xs { [h, .‸.t] => h, _ => 0 }", ["match xs { [h, ...t] => h, _ => 0 }"]],
  // These hints are examples, and no edits.
  ["i‸f a { 1 } else { 2 }", []],
  ["‸# note", []],
  ['thr‸ow "no"', []],
  ["x i‸s null", []],
  ["x +‸= 1;", []],
  ["d: Date; d < 20‸24", []],
  [`-(${"x + ".repeat(12)}x) ‸^ 2`, []],
])("the fixes for %j give %j", (source, expected) => {
  const [document, offset] = at(source);
  const fixes = service.fixes(document, { start: offset, end: offset });
  expect(fixes.map(({ edit }) => document.edited([edit]).source)).toEqual(expected);
});

test.each([
  ["/// Net.\nx = 1; ‸x", "x: Num", "Net."],
  ["{ /// Inner.\n y = true; y‸ }", "y: Bool", "Inner."],
  ["/// Years.\nage: Num; a‸ge +", "age: Num", "Years."],
  ["1 ‸< 2", "Bool", undefined],
  ["o: { a: Num }?; o?.‸a", "a: Num?", undefined],
  ["xs: [Date]; xs.map(|‸d| d.", "d: Date", undefined],
  ['"a".l‸en()', "len(text): (Text) -> Num", expect.stringContaining("code points")],
  ["o: { /// Net.\n a: Num }; o.‸a", "a: Num", "Net."],
  ['o: { "a b": Num }; o."a‸ b"', '"a b": Num', undefined],
  ["i‸f(true, 1, 2)", expect.stringMatching(/^if\(condition, /), expect.any(String)],
  ["if‸(true, 1, 2)", "Num", undefined],
  ["match (1) { x i‸f (x > 0) => 1, _ => 2 }", "Num", undefined],
  ["/// A.\ntype A = [Num]; x: ‸A; x", "type A = [Num];", "A."],
])("the hover of %j is %j", (source, code, doc) => {
  expect(service.hover(...at(source))).toMatchObject({ code, doc });
});

test.each(["{ rate } = LIB; ra‸te", "{ ra‸te: r } = LIB; r", "lib = LIB; lib.ra‸te"])(
  "the hover of %s has the exporter's comment",
  (source) => {
    const main = source.replace("LIB", 'import("./lib.arith")');
    const [document, offset] = among({
      "./main.arith": main,
      "./lib.arith": "/// VAT.\nrate = 0.2;",
    });
    expect(service.hover(document, offset)).toMatchObject({ code: "rate: Num", doc: "VAT." });
  },
);

test("the hover of a field has its comment from another file", () => {
  const [document, offset] = among({
    "./main.arith": '{ rates } = import("./lib.arith"); rates.‸low',
    "./lib.arith": "rates = #{\n/// For food.\nlow: 0.07 };",
  });
  expect(service.hover(document, offset)).toMatchObject({ code: "low: Num", doc: "For food." });
});

describe("completion", () => {
  const labels = (source, options) =>
    service.complete(...at(source, options)).items.map(({ label }) => label);
  const SIZE = 'type Size = "S" | "L"; s: Size; ';

  test.each([
    ["a = 1; f = |x| { y = 2; ‸", ["y", "x", "a"], ["f"]],
    ["a = 1; g = |p| p; b = ‸; c = 2;", ["g", "a"], ["p", "b", "c"]],
    ["match t { (a, _) => 1, (_, b) => b‸ }", ["b", "t"], ["a"]],
    ['n: Num; f"{‸}"', ["n"], []],
    ['o: { a: Num, "b c": Text }; o.‸', ["a", '"b c"'], ["sqrt", "map"]],
    ["o: { a: Num }?; o?.‸", ["a"], []],
    ["xs: [{ p: Num }]; xs.map(|x| x.‸", ["p"], ["upper"]],
    ["xs: [Num]; xs.ma‸(|x| x)", ["map"], ["upper", "year"]],
    ["half = |x: Num| x / 2; shout = |t: Text| t; 4.h‸", ["half"], ["shout", "map"]],
    ["t = (1, true); t.‸\nu = 2;", ["0", "1"], ["sum"]],
    ['o: { a: Num, "b c": Text }; o."‸"', ['"b c"'], ["a"]],
    ["o: { a: Num, b: Num }; { a, ‸ } = o;", ["b"], ["a", "o"]],
    ["f = |p| match ‸", ["p"], []],
    ["f = |p| match { ‸ };", ["p"], []],
    ["Num.‸", ["floor"], ["map"]],
    ["type A = Num; x: { a: ‸", ["A", "Num"], ["sqrt"]],
    [`${SIZE}s == ‸`, ['"S"', '"L"', "s"], []],
  ])("of %j starts with %j and lacks %j", (source, first, absent) => {
    const found = labels(source);
    expect(found.slice(0, first.length)).toEqual(first);
    expect(found.filter((label) => absent.includes(label))).toEqual([]);
  });

  test.each([
    "match o.‸",
    "y = match o.‸\nz = 1;",
    "abs(match o.‸)",
    "match abs(o.‸)",
    "match abs(o.‸",
    "match { o.‸ }",
    "match { o.‸ > 1 }",
    "match { o.a > 1 => 1, abs(o.‸ + 1) }",
    "match (1) { x if o.‸ }",
    'f"{o.‸',
    'y = f"a {o.‸";',
    'f"{abs(o.‸',
  ])("of the unfinished %j has the fields", (source) => {
    expect(labels(`o: { a: Num }; ${source}`)[0]).toBe("a");
  });

  test("of a pattern for an import has the exports", () => {
    const load = () => "rate = 1; gross = |x| x; _own = 2;";
    expect(labels('{ rate, ‸ } = import("./tax.arith");', { load })).toEqual(["gross"]);
  });

  test.each([
    "match s { ‸ }",
    'match s { "S" => 1,\n‸',
    "match (1, s) { (_, ‸) }",
    'o: { s: Size }; #{ ...o, s: "‸" }',
    's == "‸',
    '"‸" != s',
    'match s { "‸" }',
    'match s { "S" => 1, "‸',
    'match (1, s) { (_, "S" | "‸") => 1 }',
    'f = |a, b: Size| a; f(1, "‸")',
    'f = |o: { z: [Size] }| 1; f(#{ z: ["‸"] })',
    't: Size = if(true, "‸", s);',
    '[s].contains("‸")',
  ])("of %j is the members of the choice", (source) => {
    expect(labels(SIZE + source)).toEqual(['"S"', '"L"']);
  });

  test.each(["1 // ‸", "/* ‸ */", '"a‸"', 'f"a‸"', "ab‸ = 1;", "|a‸| 1", "12‸", 'f"a‸'])(
    "of %j is nothing",
    (source) => {
      expect(labels(source)).toEqual([]);
    },
  );

  test("has a method that only an undeclared input is named like", () => {
    expect(labels("sum + [1].‸")).toContain("sum");
    expect(labels("sum: Num; sum + [1].‸")).not.toContain("sum");
  });

  test("replaces the whole word", () => {
    expect(service.complete(...at('"😀".up‸per()'))).toMatchObject({ start: 5, end: 10 });
  });

  test("replaces a text that is not closed up to the cursor", () => {
    expect(service.complete(...at('s: "S"; s == "a‸, 1'))).toMatchObject({ start: 13, end: 15 });
  });

  test("follows the options", () => {
    const options = { inputs: { order: "{ qty: Num }" }, disable: ["methods", "match"] };
    expect(labels("order.‸", options)).toEqual(["qty"]);
    expect(labels("‸", options)[0]).toBe("order");
    expect(labels("‸", options)).not.toContain("match");
    expect(labels("// @arithmetic i32\n‸")).not.toContain("sin");
  });

  test("of a path lists folders and other formulas", () => {
    const folders = { "/p/": ["a.arith", "b.arith", "c.js", "lib/"], "/p/lib/": ["tax.arith"] };
    const options = { filename: "/p/a.arith", list: (path) => folders[path] };
    expect(labels('x = import("‸', options)).toEqual(["./b.arith", "./lib/"]);
    expect(labels('x = import("./lib/t‸");', options)).toEqual(["tax.arith"]);
  });
});

test.each([
  ["round_to(1, ‸", "round_to(x: Num, places: Num) -> Num", "places: Num"],
  ["1.5.round_to(‸)", "round_to(x: Num, places: Num) -> Num", "places: Num"],
  ['round_to(1, "a‸', "round_to(x: Num, places: Num) -> Num", "places: Num"],
  ['f"{round_to(1, ‸', "round_to(x: Num, places: Num) -> Num", "places: Num"],
  ["match round_to(1, ‸)", "round_to(x: Num, places: Num) -> Num", "places: Num"],
  ["match { round_to(1, ‸) }", "round_to(x: Num, places: Num) -> Num", "places: Num"],
  ["assert(true, ‸", "assert(condition: Bool, message: Text) -> ()", "message: Text"],
  ['"a".slice(1, ‸', "slice(text: Text, start: Num, end: Num) -> Text", "end: Num"],
  ["range(1, ‸)", "range(start: Num, end: Num) -> [Num]", "end: Num"],
  ["range(1‸)", "range(end: Num) -> [Num]", "end: Num"],
  ["Num.round_to(‸)", "round_to(x: Num, places: Num) -> Num", "x: Num"],
  ["f = |a: Num, b: Text| a; f(sqrt(1)‸, ", "f(a: Num, b: Text) -> Num", "a: Num"],
  ["f = |a: Num, b: Text| a; f(sqrt(‸1), ", "sqrt(x: Num) -> Num", "x: Num"],
  ["g: (Num, Bool) -> Num; g(1,‸ true)", "g(Num, Bool) -> Num", "Bool"],
  [
    "if(true, ‸1, 2)",
    expect.stringMatching(/^if\(condition: Bool, /),
    expect.stringMatching(/: 'T$/),
  ],
])("the signature at %j is %j", (source, label, active) => {
  const found = service.signature(...at(source));
  expect(found.label).toEqual(label);
  expect(textOf({ source: found.label }, found.parameters[found.active])).toEqual(active);
});

test.each(["sqrt‸(1)", "sqrt(1)‸", "sqrt(1; ‸2"])("there is no signature at %j", (source) => {
  expect(service.signature(...at(source))).toBeUndefined();
});

test("inlays are the types that are not written", () => {
  const document = openDocument("a: Num = 1; (b, c) = (a, true); f = |x| !x; [a].map(|y| y)");
  const edits = service
    .inlays(document)
    .map(({ offset, type }) => ({ start: offset, end: offset, text: `: ${type}` }));
  expect(document.edited(edits).source).toBe(
    "a: Num = 1; (b: Num, c: Bool) = (a, true); f: (Bool) -> Bool = |x| !x; [a].map(|y: Num| y)",
  );
});

test("the outline nests the bindings of a body", () => {
  expect(
    service.outline(openDocument("type T = Num; x: T; f = |a| { b = !a; b }; y = 1 +;")),
  ).toMatchObject([
    { name: "T", kind: "type" },
    { name: "x", kind: "input", detail: "T" },
    { name: "f", kind: "function", children: [{ name: "b", detail: "Bool" }] },
    { name: "y", kind: "variable" },
  ]);
});

test("tokens are classified by meaning", () => {
  const document = openDocument(
    `/// d\nx: { a: ['T] }; match = 1; f = |p| match p { _ if true => Num.sqrt(x.a as any), _ => f"a{match}" }; $`,
  );
  const shown = service
    .tokens(document)
    .filter(({ kind }) => kind !== "punctuation" && kind !== "operator")
    .map((token) => `${textOf(document, token)}=${token.kind}`);
  expect(shown.join(" ")).toBe(
    "/// d=doc x=input a=field 'T=typeVariable match=variable 1=number f=function p=parameter " +
      "match=keyword p=parameter _=variable if=keyword true=constant Num=namespace sqrt=builtin " +
      'x=input a=field as=keyword any=type _=variable f"=text a=text match=variable "=text $=invalid',
  );
});

test("formatting is one edit, or none", () => {
  const edit = (source) => service.formatting(openDocument(source));
  expect(edit("x=1;\r\nx")).toEqual({ start: 0, end: 7, text: "x = 1;\r\nx\r\n" });
  expect([edit("x = 1;\n"), edit("x=;")]).toEqual([undefined, undefined]);
});

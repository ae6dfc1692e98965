import fc from "fast-check";
import { formatDiagnostic } from "../../dist/src/diagnostics/format.js";
import { parseProgram } from "../../dist/src/syntax/parse.js";
import { codesOf, diagnosticsOf } from "./outline.js";

test.each([
  ["a > 0 ? b : c", "if(a > 0, b, c)"],
  ["xs.map(x => x + 1)", "|x| x + 1"],
  ["(a, b) => a", "|a, b| a"],
  ["2 ** 3", "^"],
  ["2x", "2 * x"],
  ["2(x + 1)", "2 * (x + 1)"],
  ["0xff", "255"],
  ["let x = 1; x", "x = …;"],
  ["const (a, b) = t; a", "(a, b) = …;"],
  ["p = { x: 1 };", "#{ x: 1 }"],
  ["f = |x| { x, y: 2 };", "#{ x, y: 2 }"],
  ["a and b", "&&"],
  ["a or b", "||"],
  ["not a", "!(condition)"],
  ["a === b", "=="],
  ["if(a = b, 1, 2)", "=="],
  ["if (a) { 1 } else { 2 }", "if(condition, a, b)"],
  ["x += 1;", "x = x + …;"],
  ["f(x, y) = x;", "f = |x, y| …;"],
  ["x = 1\ny = 2;", "x = 1;"],
  ["x = f\n(a, b) = t;", "x = f;"],
  ["0 < x < 9", "0 < x && x < 9"],
  ["t.0(1)", "(t.0)(…)"],
  ["2 × 3", "*"],
  ["2 − 3", "-"],
  ["“a b”", '"a b"'],
  ["x²", "x ^ 2"],
  ["# note", "// comment"],
  ["switch (x) { case 1: 2; default: 3 }", "match x { 1 => a, 2 | 3 => b, _ => c }"],
  ["if a { 1 } else if b { 2 } else { 3 }", "match { x > 9 => a, x > 0 => b, _ => c }"],
  ["match x { case 1 => 2, _ => 3 }", "pattern => value,"],
  ["match x { 1 => 2, default: 3 }", "_ => value"],
  ["match { a => 2, else => 3 }", "_ => value"],
  ["match x { 1 -> 2, _ => 3 }", "=>"],
  ["match x { 1 || 2 => 2, _ => 3 }", "|"],
  ["match x { 1, 2 => 2, _ => 3 }", "1 | …"],
  ["match x { x > 1 => 2, _ => 3 }", "x if x > …"],
  ["match x { > 1 && < 5 => 2, _ => 3 }", "low..high"],
  ["match x { null => 2, _ => 3 }", "x? => …"],
  ["match x { Some(v) => v, _ => 3 }", "x? => …"],
  ["match x { True => 2, _ => 3 }", "true"],
  ["match x { rates.low => 2, _ => 3 }", "x if x == rates.low"],
  ["match x {\n (1, 2) => 2\n (_, _) => 3\n}", ","],
  ["match x + 1 { _ => 3 }", "match (x + 1) { … }"],
  ["match -x { _ => 3 }", "match (-x) { … }"],
  ["a && x in (1, 2)", "[1, 2].contains(x)"],
  ["x not in xs", "!xs.contains(x)"],
  ["x is null", "x.is_empty()"],
  ["[x * 2 for x in xs]", "xs.map(|x| x * 2)"],
  ["`Hi ${name}`", 'f"Hi {name}"'],
  ['f "a{x}"', 'f"a{x}"'],
  ['f"{x:.2f}"', "{to_fixed(x, 2)}"],
  ['f"{x"', "}"],
  ['f"a}"', "}}"],
  ['f"{}"', "{{}}"],
  ['f"{g(\\"a\\")}"', 'f"…"'],
  ["a ?: 1", "a ?? …"],
  ["a?[0]", "a?.[0]"],
  ["a.b?", "a.b?.name"],
  ["a!.b", "a?.name ?? …"],
  ["xs[1..3]", "xs.slice(low, high)"],
  ["max(...xs)", "[...xs, 1]"],
  ['{ "a": 1 }', '#{ "a": 1 }'],
  ["x: Num | null;", "Num?"],
  ["x: Num??;", "?"],
  ["x?: Num;", "x: Num?"],
  ["x: { a?: Num };", "a: Num?"],
  ["x: Record<Text, Num>;", "{ [Text]: Num }"],
  ["x: { [Num]: Num };", "{ [Text]: Num }"],
  ['|x: "a" | "b"| x', '("a" | "b")'],
  ["match xs { [h, ..] => h, _ => 0 }", "..."],
  ["{ a: (h, ..t) } = o; h", "...t"],
  ["(h, ..t) = xs; h", "...t"],
  ["f = |h, ..t| h;", "...t"],
  ["enum Zone { A, B }", 'type Name = "a" | "b";'],
])("%j draws one error, which shows %j", (source, spelling) => {
  const help = expect.stringContaining(`\`${spelling}\``);
  expect(diagnosticsOf(source)).toMatchObject([{ severity: "error", help }]);
});

test.each([
  ["-x ^ 2", /`\(-x\) \^ 2`.*`-\(x \^ 2\)`/],
  ["2 ^ 3 ^ n ^ 5", /`\(2 \^ 3\) \^ n`.*`2 \^ \(3 \^ n\)`/],
])("%s is a warning with both spellings", (source, spellings) => {
  const help = expect.stringMatching(spellings);
  expect(diagnosticsOf(source)).toMatchObject([{ severity: "warning", help }]);
});

test("a placeholder in a plain text is a warning", () => {
  const help = 'Write `f"Hi {name}"`.';
  expect(diagnosticsOf('"Hi ${name}"')).toMatchObject([{ severity: "warning", help }]);
  expect(diagnosticsOf('f"${price}"')).toEqual([]);
});

test.each(["(-x) ^ 2", "-(x ^ 2)", "2 ^ -x", "(a ^ b) ^ c", "1 - x ^ 2"])(
  "%s is clear",
  (source) => {
    expect(codesOf(source)).toEqual([]);
  },
);

test("one run reports each faulty statement once, and keeps the others", () => {
  const source = "a = 1 + ;\nb = { c = * 2; ) };\nd = (1, 2;\ne = f(1; 2);\n};\ng = 3;\ng";
  const { program, diagnostics } = parseProgram(source);
  expect(diagnostics.map(({ span }) => `${span.line}:${span.column}`)).toEqual([
    "1:9",
    "2:11",
    "2:16",
    "3:5",
    "4:8",
    "5:1",
  ]);
  expect(program.statements.at(-1)).toMatchObject({ pattern: { name: { text: "g" } } });
  expect(program.result).toMatchObject({ text: "g" });
});

test.each([
  "1 +",
  "(1,",
  "f = |x| {\n y = x",
  "|a,",
  "x = 1 /* a",
  "x: [Num;",
  "xs.",
  "{ x,",
  "{{",
  "match x {\n 1 => 2,",
  "[1,",
  "if(a > 1,",
  "a ??",
])("%j is unfinished", (source) => {
  expect(parseProgram(source)).toMatchObject({ unfinished: true, diagnostics: [{}] });
});

test.each(["", "1", "1 + )", "(1 2", "{ * ", "a = ; (", "$ (", "(".repeat(300)])(
  "more lines would not help (%#)",
  (source) => {
    expect(parseProgram(source).unfinished).toBe(false);
  },
);

test("any jumble of tokens gives a tree, and errors that lie within the source", () => {
  const words =
    "( ) { } [ ] # | , ; : . ... = => -> ? + - ^ < > ! 1 .5 x _ as let if for dyn 'T /* “ × $ \n" +
    ' match match type .. ..= ?. ?? f" " "a" 1_0';
  const token = fc.constantFrom(...words.split(" "), " ");
  fc.assert(
    fc.property(fc.array(token, { maxLength: 14 }), (tokens) => {
      const source = tokens.join("");
      const { program, diagnostics } = parseProgram(source);
      if (JSON.stringify(program).includes('"invalid"')) expect(diagnostics).not.toEqual([]);
      for (const diagnostic of diagnostics) {
        const { start, end } = diagnostic.span;
        expect(0 <= start && start <= end && end <= source.length).toBe(true);
        expect(formatDiagnostic(diagnostic, source)).toMatch(/│ +\^/);
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

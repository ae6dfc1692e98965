import { parseProgram, parseTypeText } from "../../dist/src/syntax/parse.js";
import { codesOf, grouping } from "./outline.js";

test.each([
  ["a || b && c == d + e % f ^ g", "[a || [b && [c == [d + [e % [f ^ g]]]]]]"],
  ["a - b - c", "[[a - b] - c]"],
  ["a ^ b ^ c", "[[a ^ b] ^ c]"],
  ["-a as Num ^ -b", "[[[-a] as Num] ^ [-b]]"],
  ["x as dyn Lin + 1", "[[x as dyn Lin] + 1]"],
  ["as as Num", "[as as Num]"],
  ["-4.sqrt()", "[-[4 .sqrt()]]"],
  ["4.{f}(1)", "[4 .{f}(1)]"],
  ["5. + .5 + +3 + 1.e3", "[[[5. + .5] + 3] + 1.e3]"],
  ["2.exp()", "[2 .exp()]"],
  ["t.1.0.x[i + 1](2)", "[[[[[t .1] .0] .x] at [i + 1]](2)]"],
  ["((1), (1,), ())", "tuple(1, tuple(1), tuple())"],
  ["|x||y| x || y", "[|x| [|y| [x || y]]]"],
  ["a|||| b", "[a || [|| b]]"],
  ["|x| { x } + 1", "[[|x| { x }] + 1]"],
  ["{ x: Num = 1; x }", "{ x: Num = 1; x }"],
  ["let + val * not", "[let + [val * not]]"],
  ["if(a, b, c) as Num", "[[if(a, b, c)] as Num]"],
  ["cafe\u0301 + 价格 * 𝑥", "[caf\u00e9 + [价格 * 𝑥]]"],
  ["\uFEFF1\u00A0+\u2009\u200B2", "[1 + 2]"],
])("%s is %s", (source, expected) => {
  expect(grouping(source)).toBe(expected);
});

test("spans count lines across every kind of line break and comment", () => {
  const { program } = parseProgram("\uFEFFa;\r\n/* x\ny */\r  (b + 1) * 2", { file: "f.arith" });
  expect(program.statements[0].span).toMatchObject({ start: 1, end: 3, line: 1, column: 1 });
  expect(program.result.span).toEqual({ file: "f.arith", start: 17, end: 28, line: 4, column: 3 });
});

test("patterns keep their parts and survive JSON", () => {
  const { program } = parseProgram("(a, ...mid: Num, { x, y -> (_), z: w: Num }) = t;");
  expect(JSON.parse(JSON.stringify(program))).toEqual(program);
  expect(program.statements[0].pattern).toMatchObject({
    start: [{ name: { text: "a" } }],
    rest: { name: { text: "mid" }, annotation: { name: "Num" } },
    end: [
      {
        fields: [
          { name: { text: "x" }, value: undefined },
          { value: { kind: "tuple", start: [{ kind: "wildcard" }] } },
          { value: { name: { text: "w" }, annotation: { name: "Num" } } },
        ],
      },
    ],
  });
});

test("doc comments attach to inputs, bindings and the result", () => {
  const { program } = parseProgram("/// A\r\n///  b\nn: Num;\n//// rule\nx = 1;\n/// Sum\nx + n");
  expect(program.statements).toMatchObject([
    { kind: "input", doc: "A\n b" },
    { kind: "binding", doc: undefined },
  ]);
  expect(program.doc).toBe("Sum");
});

test("the arithmetic decides what a literal is", () => {
  const problem = (text, negated) => (Number(text) > (negated ? 128 : 127) ? "big" : undefined);
  const numbers = { imaginary: false, problem };
  expect(codesOf("(-128, 127)", { numbers })).toEqual([]);
  for (const source of ["128", "1 - 128", "-128.abs()", "-(128)"]) {
    expect(codesOf(source, { numbers })).toEqual(["InvalidLiteral"]);
  }
  const complex = { numbers: { imaginary: true, problem: () => undefined } };
  expect(grouping("1.5e1i + 2j * i", complex)).toBe("[1.5e1i + [2j * i]]");
  expect(codesOf("2in", complex)).toEqual(["ForeignSyntax"]);
});

describe("types", () => {
  test("the whole notation", () => {
    const text =
      "for<len! N, M; 'T: Lin, 'U: { x: 'T } + Ops> (Bool, ...[_; N + 1], [any; 3]) -> [dyn Lin]";
    expect(parseTypeText(text).type).toMatchObject({
      constraints: {
        staticLengths: [{ name: "N" }, { name: "M" }],
        variables: [
          { name: "T", bounds: [{ name: "Lin" }] },
          { name: "U", bounds: [{ fields: [{ type: { name: "T" } }] }, { name: "Ops" }] },
        ],
      },
      parameters: {
        start: [{ name: "Bool" }],
        middle: { element: { kind: "inferred" }, length: { name: "N", offset: 1 } },
        end: [{ element: { kind: "any" }, length: { name: undefined, offset: 3 } }],
      },
      result: { element: { kind: "dyn" }, length: undefined },
      span: { start: 0, end: text.length },
    });
  });

  test.each(["", "Num Num", "[Num", "() ->", "(...Num)", "for<'T> () -> ()", "{ x }", "Num[]"])(
    "%j is one error",
    (text) => {
      expect(parseTypeText(text)).toMatchObject({ type: undefined, diagnostics: [{}] });
    },
  );
});

describe("limits", () => {
  test.each([
    ["(", "1", ")"],
    ["{", "1", "}"],
    ["-", "1", ""],
    ["|| ", "1", ""],
    ["f(", "1", ")"],
    ["#{ x: ", "1", "}"],
  ])("%s nests 256 deep and no deeper", (open, inner, close) => {
    const nest = (depth) => open.repeat(depth) + inner + close.repeat(depth);
    expect(codesOf(nest(256))).toEqual([]);
    expect(codesOf(nest(257))).toEqual(["LimitExceeded"]);
    expect(codesOf(open.repeat(100_000))).toEqual(["LimitExceeded"]);
  });

  test.each([
    `x: ${"[".repeat(9999)}`,
    `x: ${"() -> ".repeat(9999)}`,
    `x: ${"dyn { x: ".repeat(9999)}`,
    `${"(".repeat(9999)}x${")".repeat(9999)} = 1;`,
    "a ? b : ".repeat(9999),
    "x => ".repeat(9999),
    "価".repeat(8_000_000),
    `a${"\u0301\u0323".repeat(1_000_000)}`,
    " ".repeat(8 * 2 ** 20 + 1),
  ])("types, patterns, foreign syntax and size are limited too (%#)", (source) => {
    expect(codesOf(source)).toEqual(["LimitExceeded"]);
  });

  test.each(["1 + ;", "$", "a and "])("a flood of %j stops after 100 errors", (mistake) => {
    const codes = codesOf(mistake.repeat(5000));
    expect(codes).toHaveLength(101);
    expect(codes.at(-1)).toBe("LimitExceeded");
  });
});

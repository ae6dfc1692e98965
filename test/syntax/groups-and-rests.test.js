import { check, evaluate, format, parseType, Type } from "arithc";

test.each([
  ['("S" | "L")?', '"S" | "L"?'],
  ['(("S"))', '"S"'],
  ['[("S" | "L")]', '["S" | "L"]'],
  ['("S" | "L",)', '("S" | "L",)'],
  ['("S" | "L", Num)', '("S" | "L", Num)'],
  ['("S" | "L") -> Num', '("S" | "L") -> Num'],
  ["(Num)?", "(Num)?"],
])("the type %s is %s", (written, printed) => {
  expect(String(parseType(written))).toBe(printed);
  expect(String(parseType(printed))).toBe(printed);
  expect(check(format(`x: ${written}; x`)).type).toBe(printed);
});

test("a tuple of one choice stays a tuple", () => {
  expect(String(Type.tuple('"S" | "L"'))).toBe('("S" | "L",)');
  expect(check('x: "S" | "L"; (x,)').type).toBe('("S" | "L",)');
});

test("a grouped choice can be optional, and a parameter", () => {
  const source = 'size: ("S" | "L")?; big = |s: ("S" | "L")| s == "L"; big(size ?? "S")';
  expect([{ size: "L" }, { size: null }].map((inputs) => evaluate(source, inputs))).toEqual([
    true,
    false,
  ]);
});

test.each([
  "match xs { [h, ..t] => h + t.sum(), _ => 0 }",
  "xs: [Num]; match xs { [h, ..t] => t, _ => [] }",
  "|t| match t { [..t, h] => h, _ => 0 }",
])("%s draws one error, which shows `...t`", (source) => {
  expect(check(source).diagnostics).toMatchObject([
    { code: "ForeignSyntax", help: "Write `...t`." },
  ]);
});

test("with a constant, `..t` in a list is a range", () => {
  expect(evaluate("t = 5; match [1, 2] { [h, ..t] => h, _ => 0 }")).toBe(1);
});

import { capture, compile, transpile } from "arithc";
import { expectEverywhere } from "../support/every-mode.js";

const FILES = {
  "./tax.arith":
    'income: Num; relief: Num?; rate = 0.25; assert(income >= 0, "no income"); due = income * rate; due - (relief ?? 0)',
  "./twice.arith": '{ default: tax } = import("./tax.arith"); tax(#{ income: x }) * 2',
  "./fixed.arith": "7",
};
const options = { load: (path) => FILES[path] };
const TAX = '{ default: tax } = import("./tax.arith");';

test.each([
  [`${TAX} incomes.map(|income| tax(#{ income }))`, { incomes: [8, 20] }, "(2, 5)"],
  [`${TAX} tax(#{ income: x, relief: 1 }) + tax(#{ income: x })`, { x: 8 }, "3"],
  [`${TAX} tax(#{ income: x })`, { x: -1 }, "AssertionFailed: no income"],
  [`p: { income: Num, relief: Num? }; ${TAX} tax(p)`, { p: { income: 8, relief: 1 } }, "1"],
  [`ps: [{ income: Num }]; ${TAX} ps.map(tax)`, { ps: [{ income: 8 }] }, "(2,)"],
  [`p: { income: Num }; ${TAX} tax(p)`, { p: { income: 8 } }, "2"],
  ['{ default: tax, rate } = import("./tax.arith"); tax(#{ income: x }) + rate', { x: 4 }, "1.25"],
  [
    `${TAX} { default: twice } = import("./twice.arith"); twice(#{ x }) + tax(#{ income: x })`,
    { x: 8 },
    "6",
  ],
  ['{ default: fixed } = import("./fixed.arith"); fixed(#{}) + x', { x: 1 }, "8"],
])("%s", (...row) => expectEverywhere(...row, options));

test("an optional input that is given must have its type, and no other may be left out", () => {
  expect(() => compile(`${TAX} tax(#{ income: 1, relief: "none" })`, options)).toThrow(/relief/);
  expect(() => compile(`${TAX} tax(#{ relief: 1 })`, options)).toThrow(/income/);
});

test("it is inlined, with no object of its inputs", () => {
  const source = `${TAX.replace("tax }", "_tax }")} _tax(#{ income: x })`;
  const { code } = transpile(source, { ...options, omit: ["partial", "scope"] });
  expect(code).not.toMatch(/income:|relief/);
});

test("a call is a span of the trace", () => {
  const { run } = compile(`${TAX} tax(#{ income: x })`, { ...options, trace: true });
  expect(String(capture(() => run({ x: 8 })).trace)).toContain(
    "./tax.arith(income: 8, relief: empty()) = 2",
  );
});

// Tables in the words of release 0.1.0, written out here so that each word has a case.
import { f64, runPartially } from "arithc/runtime";

const signature = (symbol, more) => ({
  numbers: f64,
  types: "strict",
  inputs: [["x", (value) => value, undefined]],
  symbols: [symbol],
  ...more,
});

test.each([
  [{ type: "Num", sort: "number" }, {}, "-x"],
  [{ type: "Num", sort: "number", hides: true }, {}, "x: _; -x"],
  [{ type: "{ a: Num }", converted: "as stated" }, {}, "x: { a: Num }; -x"],
  [{ type: "{ a: Num }", converted: "as used" }, {}, "-x"],
  [{ fragile: "always" }, {}, "// @no-check\n-x"],
  [{ fragile: "in arithmetic" }, {}, "// @no-check\n-x"],
  [{ type: "Num", sort: "number" }, { fragile: true }, "// @no-check\n-x"],
])("an input described as %j in %j", (symbol, more, text) => {
  const rest = runPartially(signature(symbol, more), {}, ($, [x]) => $.unary("-", x));
  expect(String(rest)).toBe(text);
});

test.each([
  [{ demands: "-", total: true }, (x) => x, "7"],
  [{ demands: "s", total: true }, (x) => [x], "7"],
  [{ demands: "s", total: true }, (x) => x, "f(x)"],
  [{ demands: "d", total: true }, (x) => [x], "f((x,))"],
  [{ demands: "d", total: true, namespace: "Text", qualified: true }, (x) => x, "Text.f(x)"],
])("a built-in described as %j (%#)", (facts, argument, text) => {
  const builtin = { name: "f", ...facts, run: () => 7 };
  const body = ($, [x]) => $.builtin(builtin, undefined, argument(x));
  expect(String(runPartially(signature({}), {}, body))).toBe(text);
});

test.each([
  [true, "1"],
  [undefined, "f(x); 1"],
])("an unused call of a built-in with `total: %s` leaves %s", (total, text) => {
  const body = ($, [x]) => {
    $.builtin({ name: "f", demands: "d", total, run: () => 7 }, undefined, x);
    return 1;
  };
  expect(String(runPartially(signature({}), {}, body))).toBe(text);
});

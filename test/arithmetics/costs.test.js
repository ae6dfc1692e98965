import { compile } from "arithc";
import { thrownBy } from "../support/running.js";
import fractions from "./fractions.js";

const run = (arithmetic, source, x) =>
  compile(`x: Num; ${source}`, { arithmetic, limits: { steps: 50 } }).run({ x });

test.each([
  ["decimal", "sqrt(x)", 2],
  ["decimal", "atan2(x, 1)", 2],
  ["decimal", "x ^ 3", 2],
  ["decimal", "x * x", "7".repeat(900)],
  ["decimal", "x % 7", "1e6000"],
  ["bigint", "x + x", 2n ** 5000n],
  ["bigint", "x ^ 5000", 2],
  [`mod/${2n ** 127n - 1n}`, "1 / x", 2],
])("in %s, %s pays for its work", (arithmetic, source, x) =>
  expect(thrownBy(() => run(arithmetic, source, x)).code).toBe("LimitExceeded"),
);

test.each([
  ["decimal", "round_to(abs(x) * x / 3, 2)", 2, "1.33"],
  ["i64", "x ^ 5000", 1, "1"],
  ["wrapping u64", "x ^ 5000", 2, "0"],
  ["u64/7", "1 / x + x ^ 5000", 1, "2"],
])("in %s, %s is cheap", (arithmetic, source, x, text) => {
  const options = {
    arithmetic: arithmetic.replace("wrapping ", ""),
    wrapping: arithmetic.startsWith("wrapping"),
  };
  expect(String(compile(source, { ...options, limits: { steps: 50 } }).run({ x }))).toBe(text);
});

test.each([
  ["PI", "3.141592653589793238462643383279503"],
  ["E", "2.718281828459045235360287471352662"],
])("the decimal constant %s is no part of a run's work", (name, digits) => {
  expect(String(run("decimal", `if(x > 0, ${name}, 1)`, 1))).toBe(digits);
});

test("an arithmetic's name does not decide its costs", () => {
  expect(run({ ...fractions, name: "mod/fractions" }, "x * x / x", [1n, 2n])).toEqual([1n, 2n]);
});

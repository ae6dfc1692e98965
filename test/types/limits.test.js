import { check } from "arithc";

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i));
const codesOf = (source) => check(source).diagnostics.map(({ code }) => code);

test.each([
  ["tuples that double", `a = 1; ${"a = (a, a);".repeat(100)} 1`],
  ["compared tuples that double", `a = 1; b = 1; ${"a = (a, a); b = (b, b);".repeat(100)} a == b`],
  ["functions that square", `f = |x| (x, x); ${"f = |x| f(f(x));".repeat(100)} f(1)`],
  ["slices of slices", `n = (${"1,".repeat(200)}); a = 1; ${"a = n.map(|_| a);".repeat(9)} a`],
  ["deep tuples", `a = 1; ${"a = (a,);".repeat(20_000)} -a`],
  ["deep fields", `p${".x".repeat(20_000)}`],
  ["deep calls", `f${"(1)".repeat(20_000)}`],
])("%s end in LimitExceeded", (_, source) => {
  expect(codesOf(source)).toEqual(["LimitExceeded"]);
});

test.each([
  ["statements", `x = 0; ${"x = max(x, 1) + 1;".repeat(20_000)} x`],
  ["functions", `f = |x| x; ${"f = |x| f(x);".repeat(20_000)} f(1)`],
  ["inputs", lines(20_000, (i) => `x${i}`).join(" + ")],
  ["fields", lines(20_000, (i) => `p.x${i}`).join(" + ")],
  ["methods", `xs${".map(|x| x + 1).push(1)".repeat(2_000)}[0]`],
])("a long program of %s is checked", (_, source) => {
  expect(check(source)).toMatchObject({ ok: true, type: "Num" });
});

test("a message shortens a large type", () => {
  const [{ message }] = check(`a = 1; ${"a = (a, a);".repeat(12)} !a`).diagnostics;
  expect(message).toContain("…");
  expect(message.length).toBeLessThan(300);
});

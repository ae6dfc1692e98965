import { readFileSync } from "node:fs";
import { compile, Complex, evaluate, show, substitute, transpile } from "arithc";
import { printed, project } from "../support/project.js";
import { expectFailure, expectValue, MODES } from "../support/running.js";
import fractions from "./fractions.js";

test.each([
  ["f32", "x + 0.2", 0.1, "0.30000001192092896"],
  ["i32", "x / 2", -7, "-3"],
  ["u128", "x * x", 2n ** 60n, String(2n ** 120n)],
  ["bigint", "x ^ 100", 2, String(2n ** 100n)],
  ["u64/7", "1 / x + x ^ 8", 3, "0"],
  [`mod/${2n ** 127n - 1n}`, `x ^ ${2n ** 127n - 2n}`, 5, "1"],
  ["c64", "x * x + 1i", new Complex(0, 2), "-4 + 1i"],
  ["complex32", "x + 0.1i", 1, "1 + 0.10000000149011612i"],
  ["decimal", "(x + 0.2, round_to(1.005, 2), 1 / 3)", 0.1, `(0.3, 1.01, 0.${"3".repeat(34)})`],
])("%s works in every mode, by option and by pragma", (arithmetic, source, x, text) => {
  for (const mode of MODES) {
    const { run, partial } = compile(source, { arithmetic, ...mode });
    const rest = partial({});
    const results = [
      run({ x }),
      substitute(rest, { x }),
      compile(`// @arithmetic ${arithmetic}\n${show(rest)}`, mode).run({ x }),
    ];
    expect(results.map((result) => show(result))).toEqual([text, text, text]);
  }
});

test.each([
  ["i64", "MIN_VALUE / x", -1, "IntegerOverflow"],
  ["decimal", "1 / x", 0, "DivisionByZero"],
  ["u64/12", "1 / x", 4, "NoInverse"],
  ["c64", "x < 1", 0, "CannotCompare"],
  ["bigint", "2 ^ x", 9e9, "LimitExceeded"],
])("%s: %s fails", (arithmetic, source, x, code) => {
  expectFailure(source, { x }, code, source, { arithmetic });
});

const loopOf = (source, arithmetic) =>
  /while [^]*?\n +}/.exec(transpile(source, { arithmetic }).code)[0];

test("a complex loop makes an object only where a step leaves the range", () => {
  const source = "while((0, z), |(n, _)| n != 9, |(n, z)| (n + 1, z ^ 2 / (z + 1i) - c)).1";
  const loop = /while [^]*?\n {4}}/.exec(transpile(source, { arithmetic: "c64" }).code)[0];
  const usualPath = loop.replace(/else {[^}]*}/g, "");
  expect(usualPath).toContain(" / ");
  expect(usualPath).not.toMatch(/new |numbers|\[/);
  expectValue("z * z + 1", { z: new Complex(1, 1) }, new Complex(1, 2), { arithmetic: "c64" });
});

test.each([
  ["f32", "Math.fround(n * 3)"],
  ["wrapping i32", "Math.imul(n, 3)"],
  ["wrapping u32", ">>> 0"],
])("%s compiles to inline operations", (arithmetic, code) => {
  const loop = loopOf("while(x, |n| n < 100, |n| n * 3 + 1)", arithmetic);
  expect(loop).toContain(code);
  expect(loop).not.toContain("numbers");
});

describe("a custom arithmetic", () => {
  const options = { arithmetic: fractions };

  test("works in memory, though its numbers look like tuples", () => {
    expectValue("(x + 1 / 6, x < 1)", { x: [1n, 3n] }, [[1n, 2n], true], options);
    expect(substitute(evaluate("x * 2 / 4", {}, options), { x: [3n, 1n] })).toEqual([3n, 2n]);
    expectFailure("1 / x", { x: [0n, 1n] }, "HostError", "1 / x", options);
    expectFailure("2 ^ 2", {}, "UnexpectedOperand", "2 ^ 2", options);
    expectFailure("0.5", {}, "InvalidLiteral", "0.5", options);
  });

  test("works on the command line, and in a built module", () => {
    const { arithc, node, read } = project({
      "lib/fractions.js": readFileSync(new URL("fractions.js", import.meta.url)),
      "third.arith": "x / 3 + 1",
    });
    expect(arithc("eval", "(1 / 3 + 1 / 6, 2)", "-a", "lib/fractions.js")).toEqual(
      printed("(1 / 2, 2)"),
    );
    expect(arithc("build", "third.arith", "-o", "out", "-a", "lib/fractions.js").stderr).toBe("");
    expect(read("out/third.d.ts")).toContain("readonly [bigint, bigint]");
    const main = 'import run from "./out/third.js"; console.log(run({ x: [1n, 1n] }).join("/"))';
    expect(node(main)).toEqual(printed("4/3"));
  });
});

test("the root of a negative number is above the axis", () => {
  expectValue("sqrt(-4) == 2i", {}, true, { arithmetic: "c64" });
});

test.each([
  [2.675, 2],
  [1.45, 1],
  [1.005, 2],
  [-2.5, 0],
  [0.125, 2],
])("round_to and to_fixed agree on %d", (x, places) => {
  expectValue("round_to(x, places) == as_number(x.to_fixed(places))", { x, places }, true);
});

const HALF_PI = "1.570796326794896619231321691639751";

test.each([
  ["atan(-1e3100)", `-${HALF_PI}`],
  ["acos(1e-6000)", HALF_PI],
  ["atan2(1, -1e-3100)", HALF_PI],
  ["atan2(-1e-3100, -1)", "-3.141592653589793238462643383279503"],
  ["atan2(1e-3100, 2)", "5e-3101"],
  ["(cos(1e-6143), cosh(1e-6143), tanh(-1e-6143), sin(1e-50))", "(1, 1, -1e-6143, 1e-50)"],
])("at the ends of the decimals' range, %s", (source, expected) =>
  expect(show(evaluate(source, {}, { arithmetic: "decimal" }))).toBe(expected),
);

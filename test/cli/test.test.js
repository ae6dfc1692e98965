import { capture, compile } from "arithc";
import { failed, project } from "../support/project.js";

/** Tests rules, each given as its source, its cases and perhaps their format, in one command. */
function tested(rules, ...flags) {
  const files = Object.entries(rules).flatMap(([name, [source, cases, format = "csv"]]) => [
    [`${name}.arith`, source],
    [`${name}.test.${format}`, cases],
  ]);
  const result = project(Object.fromEntries(files)).arithc("test", ".", ...flags);
  const failures = [...result.stdout.matchAll(/^FAIL +(\w+)\.test\.\w+:(\d+)/gm)];
  return { ...result, failures: failures.map(([, name, line]) => `${name}:${line}`) };
}

const jsonl = (...rows) => [rows.map((row) => JSON.stringify(row)).join("\n"), "jsonl"];
const summaryOf = ({ stdout }) => stdout.trimEnd().split("\n").at(-1);

describe("each kind of value", () => {
  // In each, the first case must pass and the second must fail.
  const RULES = {
    float: ["1 / x", "x,expect\n3,0.333333333\n3,0.33333334"],
    half: ["x + 0", "x,expect\n1.0000000049999,1.000000005001\n1e-20,0"],
    endless: ["1 / x", "x,expect\n0,INF\n0,1e308"],
    nan: ["0 / x", "x,expect\n0,NaN\n1,NaN"],
    decimal: ["// @arithmetic decimal\nx + 0.2", "x,expect\n0.1,0.30\n0.1,0.3000000000000000001"],
    big: [
      "// @arithmetic bigint\n2 ^ x",
      "x,expect\n64,18446744073709551616\n64,18446744073709551617",
    ],
    complex: ["// @arithmetic complex64\nx * i", 'x,expect\n2,"{""re"":0,""im"":2}"\n2,2'],
    text: ["x: Text; x", "x,expect\n007,007\n007,7"],
    blank: ['x: Num; if(x > 0, "", "a")', 'x,expect\n1,""\n0,""'],
    bool: ["x > 0", "x,expect\n1,yes\n1,no"],
    date: ["x: Date; x.add_days(1)", "x,expect\n2024-12-30,31/12/2024\n2024-01-01,01/02/2024"],
    optional: ["x: Num?; y: Num; x", "x,y,expect\n,1,\n0,1,"],
    list: ["array(x, |n| n)", 'x,expect\n2,"[0, 1]"\n3,"[0, 1]"'],
    element: ["array(x, |n| #{ n })", "x,expect.1.n\n2,1\n1,1"],
    nested: ["#{ a: #{ unit_price: x + 0 }, b: 1 }", "X;Expect.A.Unit Price\n1;1,0\n1;1,5"],
    record: [
      "#{ a: x + 0, b: 1 }",
      ...jsonl({ x: 1, expect: { a: 1 } }, { x: 1, expect: { c: 1 } }),
    ],
    nothing: ["#{ a: x + 0 }", ...jsonl({ x: 1, "expect.a": 1 }, { x: 1, expect: {} })],
    dictionary: [
      "x: { [Text]: Num }; x",
      ...jsonl({ x: { a: 1 }, expect: { a: 1 } }, { x: { a: 1, b: 2 }, expect: { a: 1 } }),
    ],
    ordering: ["cmp(x, 1)", "x,expect\n0,LESS\n1,LESS"],
    fails: ["assert(x > 0)", "x,fails\n0,AssertionFailed\n0,IndexOutOfBounds"],
    passes: ["assert(x > 0)", "x,fails\nabc,InputTypeMismatch\n1,AssertionFailed"],
    named: ["count * base", "case,count,base,expect\na,2,3,6\nb,2,3,7"],
  };

  test("agrees with itself, and with nothing else", () => {
    const result = tested(RULES);
    const names = Object.keys(RULES).sort();
    const secondCases = names.map((name) => `${name}:${RULES[name][2] ? 2 : 3}`);
    expect(result).toMatchObject({ status: 2, stderr: "", failures: secondCases });
    expect(summaryOf(result)).toBe(`${names.length} passed, ${names.length} failed`);
  });

  test("is told by the result where there are no types", () => {
    const { float, list, record } = RULES;
    const { failures } = tested({ float, list, record }, "--no-check");
    expect(failures).toEqual(["float:3", "list:3", "record:2"]);
  });
});

test("a flawed case fails, says why, and does not stop the others", () => {
  const cases = "x,expect,fails,remark\n1,,,2\n1,2,NoField,\nabc,2,,\n1,2,,\n1,2,,,,5";
  const result = tested({ a: ["x * 2", cases] });
  expect(result).toMatchObject({ status: 2, failures: ["a:2", "a:3", "a:4", "a:6"] });
  for (const words of ["expects nothing", "both a result and an error", 'a number, got "abc"'])
    expect(result.stdout).toContain(words);
  expect(result.stderr).toContain("`remark` is neither an input nor");
});

test("a failure shows the error or the field that is missing, and obeys no escape code", () => {
  const { stdout } = tested({
    a: ["assert(x > 0); #{ total: x }", "x,expect.totl\n0,1\n1,1"],
    b: ["x: Text; y = x; y", "case,x,expect\n\x1b[2J,\x9b2J,\x1b[1m"],
  });
  expect(stdout).toContain("got the error AssertionFailed at a.arith:1:1");
  expect(stdout).toContain("did you mean `total`?");
  expect(stdout).toContain('expected "\\u001b[1m", got "\\u009b2J"');
  expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
});

test("finding nothing to test is an error, and a broken rule spares the others", () => {
  const { arithc } = project({
    "none/a.arith": "1",
    "empty/a.arith": "x",
    "empty/a.test.csv": "x,expect\n",
    "some/bad.arith": "1 +",
    "some/bad.test.csv": "expect\n1",
    "some/good.arith": "1",
    "some/good.test.csv": "expect\n1",
    "some/gone.test.csv": "expect\n1",
  });
  expect(arithc("test", "none")).toEqual(failed(1, "there are no tests in none"));
  expect(arithc("test", "none/a.arith")).toEqual(failed(1, "a.test.csv"));
  expect(arithc("test", "empty")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("has no cases"),
  });
  const some = arithc("test", "some", "some/good.arith");
  expect([some.status, summaryOf(some)]).toEqual([
    2,
    "1 passed, 0 failed, 1 file could not be run",
  ]);
  expect(some.stderr).toContain("gone.test.csv has no rule beside it");
});

test("coverage sees long runs, long matches, failed runs and imports", () => {
  const arms = Array.from({ length: 30 }, (_, n) => `${n} => ${n * 2},\n`).join("");
  const { arithc } = project({
    "lib.arith": "sign = |x| if(x < 0, -1, if(x > 0, 1, 0));",
    "a.arith": '{ sign } = import("./lib.arith"); assert(sign(x) > 0)',
    "a.test.csv": "x,fails\n-5,AssertionFailed",
    "b.arith": '{ sign } = import("./lib.arith"); array(x, |n| if(n < 20000, 0, sign(n))).sum()',
    "b.test.csv": "x,expect\n20001,1",
    "c.arith": `match x {\n${arms}_ => 0 }`,
    "c.test.csv": `x,expect\n${arms.replaceAll(",", "").replaceAll(" => ", ",").replace("7,14\n", "")}-1,0`,
  });
  const { status, stdout } = arithc("test", ".", "--coverage");
  expect([status, ...stdout.trimEnd().split("\n").slice(3)]).toEqual([
    0,
    "coverage: 35 of 37 arms and branches taken; no case takes",
    "  c.arith:9:1  match arm: 7 => 14",
    "  lib.arith:1:39  if false: 0",
    "32 passed, 0 failed",
  ]);
});

test("an `if` is no event in any other trace", () => {
  const { run } = compile("y = if(x > 0, 1, 2); y", { trace: true });
  expect(String(capture(() => run({ x: 1 })).trace)).toBe("y = 1");
});

test("a slip for `expect` or `fails` is an error, since its column would go unchecked", () => {
  const slips = {
    "expct.b": "expect.b",
    "Expect B": "expect.b",
    expected: "expect",
    fail: "fails",
  };
  const rules = Object.keys(slips).map((slip, at) => [
    `r${at}`,
    ["#{ a: x + 0, b: 2 }", `x,expect.a,${slip}\n1,1,3`],
  ]);
  const { status, stdout, stderr } = tested(Object.fromEntries(rules));
  expect([status, stdout]).toEqual([1, "0 passed, 0 failed, 4 files could not be run\n"]);
  expect(stderr.match(/(?<=did you mean `).*(?=`)/g)).toEqual(Object.values(slips));
});

describe("a failure", () => {
  test.each([
    ["decimal", "0.667", 3],
    ["decimal", "66.67%", 4],
    ["decimal", "0.666", undefined],
    ["f64", "0.67", 2],
    ["f64", "2", undefined],
  ])("in %s that expects %s of 2 / 3 hints at rounding to %s places", (name, cell, places) => {
    const { stdout, failures } = tested({ a: ["x / 3", `x,expect\n2,${cell}`] }, "-a", name);
    expect([failures, /round_to\(…, (\d+)\)/.exec(stdout)?.[1]]).toEqual([
      ["a:2"],
      places?.toString(),
    ]);
  });

  test("with a message under `fails` names the code", () => {
    const rule = 'assert(x > 0, "Negative or zero")';
    const { stdout } = tested({ a: [rule, "x,fails\n0,or zero\n0,Negative\n0,NoField"] });
    expect(stdout.match(/not its message: write `AssertionFailed`/g)).toHaveLength(2);
  });

  test("shows a loop's first and last turn", () => {
    const rule = "a = 1;\nxs = range(x).map(|n| { twice = 2 * n; twice });\nb = 2;\nxs.len()";
    const { stdout } = tested({ a: [rule, "x,expect\n100,0"] });
    expect(stdout.match(/(?<=^ {4})(\w+ = \d+|….*)/gm)).toEqual([
      "x = 100",
      "a = 1",
      "twice = 0",
      "… 98 more steps",
      "twice = 198",
      "b = 2",
    ]);
  });

  test("shows the turn that failed", () => {
    const rule = "f = |n| { assert(n != 50); n };\nrange(x).map(f).sum()";
    const { stdout } = tested({ a: [rule, "x,expect\n100,0"] });
    expect(stdout).toMatch(/f\(n: 50\) fails.*\n.*assert\(false\) fails/);
    expect(stdout.split("\n").length).toBeLessThan(15);
  });
});

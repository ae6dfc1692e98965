import { evaluate } from "arithc";
import { failed, printed, project } from "../support/project.js";

const { arithc, shell } = project({
  "area.arith": "width * height",
  "size.json": '{ "width": 2, "height": 3, "unused": null }',
  "text.json": '{ "width": "2", "height": 3 }',
  "list.json": "[1]",
  "broken.json": '{\n  "width": 2,\n}',
  "chain.arith": "inner = |x| assert(x > 1);\nouter = |x| { inner(x); x };\n\nouter(0)",
});

test("a printed result reads back as the same value", () => {
  const source = "(-0, 0 / 0, -1 / 0, 1e21, 1e-7, (1,), (), #{}, #{ a: (true, LESS) })";
  expect(evaluate(arithc("eval", source).stdout)).toEqual(evaluate(source));
});

test("--set wins over --inputs, and sees what was given before it", () => {
  const args = ["--set", "two=2", "--set", "width = width * two", "--inputs", "size.json"];
  expect(arithc("run", "area.arith", ...args)).toEqual(printed("12"));
});

test("inputs that do not fit the program's types take those of their values", () => {
  expect(arithc("eval", "x + y", "--set", "x=(1, 2)", "--set", "y=1")).toEqual(printed("(2, 3)"));
});

test("an input may be a function, or be called __proto__", () => {
  const args = ["--set", "f=|x| x * 2", "--set", "__proto__=4"];
  expect(arithc("eval", "f(__proto__)", ...args)).toEqual(printed("8"));
});

test("setting what the program does not take draws a warning", () => {
  expect(arithc("eval", "x = 1; x", "--set", "x=2")).toEqual({
    ...printed("1"),
    stderr: expect.stringContaining("`x` is set, but is not an input"),
  });
});

test("--closed accepts the inputs that are given", () => {
  expect(arithc("run", "area.arith", "--closed", "--inputs", "size.json")).toEqual(printed("6"));
});

test("--no-check runs what the checker refuses", () => {
  expect(arithc("eval", "1 == true").status).toBe(2);
  expect(arithc("eval", "1 == true", "--no-check")).toEqual(printed("false"));
});

test("the program's pragmas hold for --set too", () => {
  expect(arithc("eval", "// @no-check\nx", "--set", "x = 1 == true")).toEqual(printed("false"));
});

test("a warning goes to standard error and the result still comes", () => {
  expect(arithc("eval", "2 ^ 3 ^ 2")).toEqual({
    ...printed("64"),
    stderr: expect.stringContaining("AmbiguousPower"),
  });
});

test.each([
  [["eval", "x: Num; x", "--closed"], 2, "MissingInput"],
  [["eval", "x ^ 2", "--derivative", "y"], 1, "not an input"],
  [["eval", "f(x)", "--derivative", "x"], 2, "NotDifferentiable"],
  [["run", "area.arith", "--set", "width=1", "--closed"], 2, "UndefinedVar"],
  [["run", "area.arith", "--set", "width=1 +"], 2, "<--set width>:1:"],
  [["run", "area.arith", "--inputs", "text.json"], 2, "width"],
  [["run", "area.arith", "--inputs", "list.json"], 1, "not an object"],
  [["run", "area.arith", "--inputs", "broken.json"], 1, "broken.json:3:1 is not valid JSON"],
  [["run", "absent.arith"], 1, "cannot read absent.arith: no such file"],
  [["run", "."], 1, "it is a folder"],
  [["eval", "f = defer(|f| |n| 1 + f(n + 1)); f(0)"], 2, "StackOverflow"],
])("%j exits with %d and no stack dump", (args, status, message) => {
  const result = arithc(...args);
  expect(result).toEqual(failed(status, message));
  expect(result.stderr).not.toMatch(/^\s+at .*\.js/m);
});

test("a failed run shows the calls that led to it", () => {
  const { status, stderr } = arithc("run", "chain.arith");
  expect(status).toBe(2);
  expect(stderr).toContain("chain.arith:1:13");
  expect(stderr).toContain("outer(0)");
  expect(stderr.match(/called from here/g)).toHaveLength(2);
});

test("a long result comes whole through a pipe, and is cut short quietly", () => {
  const line = "arithc eval 'array(300000, |i| i)' --json";
  expect(JSON.parse(shell(line).stdout)).toHaveLength(300_000);
  expect(shell(`(${line}; echo "exit $?" >&2) | head -c 4`)).toEqual({
    status: 0,
    stdout: "[0,1",
    stderr: "exit 0\n",
  });
});

test("an input that hides a built-in draws a warning, unless it is declared", () => {
  expect(arithc("eval", "E * 2", "--set", "E=3").stderr).toContain("`E` hides a built-in");
  expect(arithc("eval", "E: Num; E * 2", "--set", "E=3")).toEqual(printed("6"));
});

test.each([
  ["i64", "[Num]", "[9007199254740993,-9223372036854775808]"],
  ["bigint", "{ n: Num }", '{"n":123456789012345678901234567890}'],
  ["decimal", "[Num]", "[0.1000000000000000000000000000000001,1e+40]"],
  ["complex64", "Num", '{"re":0.1,"im":-2}'],
  ["f64", "(Text, Date)", '["\\"1.0\\" \\\\ 2","2024-02-29T10:00:00.000Z"]'],
  ["decimal", "Task", '{"text":"call 555","status":"done"}'],
  ["f64", "[Num?]", '[1,null,{"$error":{"code":"HostError","message":"down"}}]'],
])("--inputs and --json lose nothing of a %s %s", (arithmetic, type, json) => {
  const line = `arithc eval 'x: ${type}; x' -a ${arithmetic} --inputs in.json --json`;
  expect(project({ "in.json": `{"x":${json}}` }).shell(line)).toEqual(printed(json));
});

test.each(["2.5", "2.0000000000000000001", "9223372036854775808"])("%s is not an i64", (number) => {
  const { shell } = project({ "in.json": `{"x":${number}}` });
  expect(shell("arithc eval 'x + 1' -a i64 --inputs in.json")).toEqual(
    failed(2, "InputTypeMismatch"),
  );
});

test("an optional input that the file leaves out is empty", () => {
  expect(arithc("eval", "depth.or(1) * width", "--inputs", "size.json")).toEqual(printed("2"));
});

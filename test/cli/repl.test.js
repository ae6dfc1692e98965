import { spawn } from "node:child_process";
import { once } from "node:events";
import { BIN, printed, project } from "../support/project.js";

const { repl, arithc, shell } = project({ "lib.arith": "half = |x| x / 2;" });

test("piped entries keep their bindings, and may span lines", () => {
  const lines = [
    "k = 2;",
    "scale = |x| {",
    "  x * k",
    "};",
    "scale(3) +",
    "1",
    "scale(y)",
    "z = 5",
  ];
  expect(repl(lines)).toEqual(printed("7\ny * 2\n5"));
});

test("an error shows its entry, and the session goes on", () => {
  const { status, stdout, stderr } = repl(["get = |i| (1, 2)[i];", "a = 1; get(7);", "a", "(1,"]);
  expect([status, stdout]).toEqual([0, "1\n"]);
  expect(stderr).toMatch(/IndexOutOfBounds[^]*<entry 1>:1:11[^]*UnclosedDelimiter/);
});

test("the commands", () => {
  const lines = [
    ".load lib.arith",
    "n = half(5);",
    ".type (half, n)",
    ".dump",
    ".clear",
    ".dump",
    ".5",
  ];
  expect(repl([...lines, ".exit", "1"])).toEqual(
    printed("((Num) -> Num, Num)\nhalf: (Num) -> Num\nn: Num = 2.5\n0.5"),
  );
  expect(repl([".dump all"]).stdout).toContain("\nsqrt: (Num) -> Num\n");
  expect(repl([".js x * 2"]).stdout).toContain("return x * 2;");
  expect(repl([".help"]).stdout).toContain(".load FILE");
  expect(repl([".dumb", ".type", ".load none"]).stderr).toMatch(
    /`.dump`[^]*usage[^]*cannot read none/,
  );
});

test("flags hold for the whole session", () => {
  expect(repl(["x + 0.2"], "-a", "decimal", "--set", "x=0.1")).toEqual(printed("0.3"));
  expect(shell("echo 'x * 2' | arithc eval -i 'x = 4;'")).toEqual(printed("8"));
});

test("an interrupt stops a running formula and keeps the bindings", async () => {
  const child = spawn(process.execPath, [BIN, "repl"]);
  let [stdout, stderr] = ["", ""];
  child.stdout.on("data", (data) => (stdout += data));
  child.stderr.on("data", (data) => (stderr += data));
  // The warning is the last thing to come before the formula runs.
  child.stdin.end("a = 41;\nwhile(-1 ^ 2, |n| n > 0, |n| n + 1)\na + 1\n");
  await once(child.stderr, "data");
  await new Promise((resolve) => setTimeout(resolve, 1000));
  child.kill("SIGINT");
  const [status] = await once(child, "close");
  expect([status, stdout]).toEqual([0, "42\n"]);
  expect(stderr).toContain("stopped");
});

test("a missing input stays symbolic, with a note", () => {
  expect(arithc("eval", "x + 2 * 3")).toEqual({
    ...printed("x + 6"),
    stderr: expect.stringContaining("no value was given for `x`"),
  });
  expect(arithc("eval", "x + x", "--simplify").stdout).toBe("2 * x\n");
  expect(arithc("eval", "x ^ 3", "--derivative", "x")).toEqual(printed("3 * x ^ 2"));
  expect(arithc("eval", "x ^ 3", "--derivative", "x", "--set", "x=2")).toEqual(printed("12"));
});

import { readFileSync } from "node:fs";
import { failed, printed, project, ROOT } from "../support/project.js";

const { arithc, shell } = project({ "one.arith": "1" });

test.each([
  [["eval", "-1 + 2"], "1"],
  [["eval", "-0"], "-0"],
  [["eval", "-x", "--set", "x=2"], "-2"],
  [["eval", "-a + w", "--set=a=2", "--set", "w=-1"], "-3"],
  [["eval", "--set", "a=2", "--", "-a"], "-2"],
  [["eval", "--json", "false"], "false"],
  [["eval", "help", "--set", "help=1"], "1"],
  [["-a", "f64", "--types", "eval", "1"], "1"],
])("%j prints %s", (args, result) => {
  expect(arithc(...args)).toEqual(printed(result));
});

test("a formula is never read as a JavaScript number", () => {
  expect(arithc("eval", "0x10")).toEqual(failed(2, "0x10"));
});

test.each([
  [[], "no command was given"],
  [["evl"], "did you mean `arithc eval`?"],
  [["one.arith"], "did you mean `arithc run one.arith`?"],
  [["eval", "1", "--jsno"], "did you mean `--json`?"],
  [["eval", "1", "-q"], "`-q` is not a flag"],
  [["build", "-q", "one.arith"], "`-q` is not a flag"],
  [["eval", "1", "--show-types"], "`--show-types` is not a flag of `eval`"],
  [["eval", "1", "+", "2"], "put the whole formula in quotes"],
  [["run"], "no file was given"],
  [["build", "one.arith", "-o"], "`--out-dir` needs a value"],
  [["eval", "1", "--set", "--json"], "`--set` needs a value"],
  [["eval", "1", "--set", "x"], "takes NAME=FORMULA"],
  [["eval", "1", "--json=no"], "`--json` takes no value"],
  [["eval", "1", "--types", "--no-check"], "contradict"],
  [["eval", "1", "-a", "f65"], "f65"],
  [["check", "one.arith", "-a", "f65"], "f65"],
  [["build", "one.arith", "-a", "f65"], "f65"],
])("%j is a bad command line", (args, message) => {
  expect(arithc(...args)).toEqual(failed(1, message));
});

test("--version is the package's", () => {
  const { version } = JSON.parse(readFileSync(`${ROOT}/package.json`, "utf8"));
  expect(arithc("--version")).toEqual(printed(version));
});

test("--help lists the commands, or the flags of one", () => {
  expect(arithc("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("ast") });
  const { stdout } = arithc("build", "-h");
  expect(stdout).toContain("--out-dir");
  expect(stdout).not.toContain("--set");
});

test.each([
  ["arithc eval '1 +'", false],
  ["arithc eval '1 +' --color", true],
  ["NO_COLOR=1 arithc run absent.arith --color", true],
  ["arithc eval '1 +' --no-color", false],
])("%s is coloured: %s", (line, coloured) => {
  expect(shell(line).stderr.includes("\x1b[")).toBe(coloured);
});

import { failed, project, SILENT } from "../support/project.js";

const { arithc } = project({
  "good/sum.arith": "twice = |x| x * 2; twice(n)",
  "good/fails-when-run.arith": "assert(false)",
  "good/node_modules/other/bad.arith": "1 +",
  "good/.hidden/bad.arith": "1 +",
  "bad/a.arith": "1 +",
  "bad/deep/b.arith": "\n1 + true",
  "warns.arith": "2 ^ 3 ^ 2",
  "none/notes.txt": "",
});

test("good files pass in silence, and nothing is run", () => {
  expect(arithc("check", "good")).toEqual(SILENT);
});

test("every bad file is reported", () => {
  const stderr = expect.stringMatching(/bad\/a\.arith:1:.*bad\/deep\/b\.arith:2:/s);
  expect(arithc("check", "bad", "good")).toEqual({ status: 2, stdout: "", stderr });
});

test("a warning fails only with --deny-warnings", () => {
  expect(arithc("check", "warns.arith")).toEqual(failed(0, "AmbiguousPower"));
  expect(arithc("check", "warns.arith", "--deny-warnings")).toEqual(failed(2, "AmbiguousPower"));
});

test("--json has one report for each file", () => {
  const { status, stdout, stderr } = arithc(
    "check",
    "good/sum.arith",
    "bad",
    "bad/a.arith",
    "--json",
  );
  expect({ status, stderr }).toEqual({ status: 2, stderr: "" });
  expect(JSON.parse(stdout)).toMatchObject([
    { file: "good/sum.arith", ok: true, type: "Num", inputs: { n: "Num" }, diagnostics: [] },
    { file: "bad/a.arith", ok: false, diagnostics: [{ phase: "syntax" }] },
    { file: "bad/deep/b.arith", ok: false, diagnostics: [{ phase: "type", span: { line: 2 } }] },
  ]);
});

test("a folder with no sources does not pass", () => {
  expect(arithc("check", "none")).toEqual(failed(1, "no .arith files in none"));
});

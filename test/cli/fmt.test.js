import * as fs from "node:fs";
import { failed, project, SILENT } from "../support/project.js";

const { arithc, shell, path, read, write } = project();

test("files are rewritten, but one with a syntax error is left alone", () => {
  write("rules/a.arith", "1 +");
  write("rules/deep/b.arith", "x=1;x");
  expect(arithc("fmt", "rules")).toEqual(failed(2, "rules/a.arith:1"));
  expect([read("rules/a.arith"), read("rules/deep/b.arith")]).toEqual(["1 +", "x = 1;\nx\n"]);
});

test("`--check` lists what would change, and changes nothing", () => {
  write("checked/tidy.arith", "1 + 2\n");
  write("checked/untidy.arith", "1+2\n");
  expect(arithc("fmt", "--check", "checked")).toEqual({
    status: 2,
    stdout: "checked/untidy.arith\n",
    stderr: "",
  });
  expect(read("checked/untidy.arith")).toBe("1+2\n");
  expect(arithc("fmt", "--check", "checked/tidy.arith")).toEqual(SILENT);
});

test("with no path it filters standard input", () => {
  expect(shell("echo 'a+b' | arithc fmt")).toEqual({ ...SILENT, stdout: "a + b\n" });
  expect(shell("echo 'a+' | arithc fmt")).toEqual(failed(2, "<stdin>:1"));
});

test("a reader that leaves early is no error", () => {
  write("long.txt", "x=1;".repeat(30_000));
  expect(shell("arithc fmt < long.txt | head -n 1")).toEqual({ ...SILENT, stdout: "x = 1;\n" });
});

const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8 with a mark and CRLF", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
  ["lone CRs", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["UTF-16 with a mark", (text) => utf16(`\uFEFF${text}`)],
  ["big-endian UTF-16 with no mark", (text) => utf16(text).swap16()],
])("a file stays in %s", (_, save) => {
  write("saved.arith", save('a="é😀";\nb=a;b'));
  expect(arithc("fmt", "saved.arith")).toEqual(SILENT);
  expect(fs.readFileSync(path("saved.arith"))).toEqual(save('a = "é😀";\nb = a;\nb\n'));
});

test("a link stays a link, and a file keeps its mode", () => {
  fs.chmodSync(write("target.arith", "1+2"), 0o640);
  fs.symlinkSync("target.arith", path("link.arith"));
  expect(arithc("fmt", "link.arith")).toEqual(SILENT);
  expect(fs.lstatSync(path("link.arith")).isSymbolicLink()).toBe(true);
  expect([read("target.arith"), fs.statSync(path("target.arith")).mode & 0o777]).toEqual([
    "1 + 2\n",
    0o640,
  ]);
});

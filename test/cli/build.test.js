import { statSync, symlinkSync } from "node:fs";
import { SourceMap } from "node:module";
import { failed, printed, project, SILENT } from "../support/project.js";

const outputsOf = (...stems) =>
  stems.flatMap((stem) => [`${stem}.d.ts`, `${stem}.js`, `${stem}.js.map`]);

const SOURCES = { "src/a.arith": "x + 1", "src/deep/b.arith": "half = |x| x / 2; half(y)" };

test("the output runs", () => {
  const { arithc, node } = project(SOURCES);
  expect(arithc("build", "src", "-o", "out")).toEqual(SILENT);
  const use = 'import run, { half } from "./out/deep/b.js"; console.log(run({ y: 8 }), half(3))';
  expect(node(use)).toEqual(printed("4 1.5"));
});

test.each([
  [["src"], outputsOf("a", "deep/b")],
  [["src/deep/b.arith"], outputsOf("b")],
  [["src/deep/b.arith", "src/a.arith"], outputsOf("a", "deep/b")],
  [["src", "src2"], outputsOf("src/a", "src/deep/b", "src2/a")],
])("%j keeps its layout", (paths, expected) => {
  const { arithc, list } = project({ ...SOURCES, "src2/a.arith": "2" });
  arithc("build", ...paths, "-o", "out");
  expect(list("out")).toEqual(expected);
});

test("without -o the output goes beside the source", () => {
  const { arithc, list } = project(SOURCES);
  arithc("build", ".");
  expect(list("src/deep")).toEqual(["b.arith", ...outputsOf("b")]);
});

test("the map leads from the written code to the source", () => {
  const { arithc, read } = project({ "src/a #1.arith": "\n\nscaled = |x| x * 1234;\n\nscaled" });
  arithc("build", "src", "-o", "out");
  const lines = read("out/a #1.js").trimEnd().split("\n");
  expect(lines.at(-1)).toBe("//# sourceMappingURL=a%20%231.js.map");
  const line = lines.findIndex((text) => text.includes("* 1234"));
  const map = new SourceMap(JSON.parse(read("out/a #1.js.map")));
  expect(map.findEntry(line, lines[line].indexOf("1234"))).toMatchObject({
    generatedLine: line,
    originalSource: "../src/a %231.arith",
    originalLine: 2,
  });
});

test("the output does not depend on how a path was spelled", () => {
  const { arithc, read, path } = project(SOURCES);
  arithc("build", "./src/a.arith", "-o", "one");
  arithc("build", path("src/a.arith"), "-o", path("two"));
  for (const name of outputsOf("a")) expect(read(`two/${name}`)).toBe(read(`one/${name}`));
});

test("a second build replaces what changed and touches nothing else", () => {
  const { arithc, node, path, write } = project(SOURCES);
  arithc("build", "src");
  const { mtimeMs } = statSync(path("src/deep/b.js"));
  write("src/a.arith", "7");
  expect(arithc("build", "src")).toEqual(SILENT);
  expect(node('import run from "./src/a.js"; console.log(run())')).toEqual(printed("7"));
  expect(statSync(path("src/deep/b.js")).mtimeMs).toBe(mtimeMs);
});

test.each([
  ["a bad program", { "src/z.arith": "1 +" }, failed(2, "src/z.arith:1:")],
  ["an unreadable source", { "src/z.arith": Buffer.of(0xe9) }, failed(1, "not valid UTF-8")],
  ["a user's code", { "out/deep/b.js": "mine" }, failed(1, "did not generate it")],
  ["a user's map", { "out/deep/b.js.map": '{"version":3}' }, failed(1, "did not generate it")],
  ["a user's declaration", { "out/deep/b.d.ts": "" }, failed(1, "did not generate it")],
  ["a file where a folder goes", { "src/z/c.arith": "1", "out/z": "" }, failed(1, "cannot write")],
])("%s leaves all earlier output whole", (_, obstacles, expected) => {
  const { arithc, list, read, write } = project(SOURCES);
  const snapshot = () => list("out").map((name) => [name, read(`out/${name}`)]);
  arithc("build", "src", "-o", "out");
  write("src/a.arith", "7");
  for (const [name, content] of Object.entries(obstacles)) write(name, content);
  const before = snapshot();
  expect(arithc("build", "src", "-o", "out")).toEqual(expected);
  expect(snapshot()).toEqual(before);
});

test("a link back to an enclosing folder is not followed", () => {
  const { arithc, list, path } = project(SOURCES);
  symlinkSync("..", path("src/deep/up"));
  arithc("build", "src", "-o", "out");
  expect(list("out")).toEqual(outputsOf("a", "deep/b"));
});

test("only .arith files are built", () => {
  const { arithc } = project({ "a.js": "1" });
  expect(arithc("build", "a.js")).toEqual(failed(1, "does not end in .arith"));
});

describe("--omit", () => {
  const exportsIn = (text) => text.match(/\$(scope|partial)/g) ?? [];

  test.each([
    [["--omit", "partial"], ["$scope"]],
    [["--omit=scope"], ["$partial"]],
    [["--omit", "partial,scope"], []],
    [["--omit", "scope", "--omit", "partial"], []],
  ])("%j leaves %j in the code and in both declarations", (flags, kept) => {
    const { arithc, read } = project({ "a.arith": "x + 1" });
    for (const command of ["build", "types"])
      expect(arithc(command, ...flags, "a.arith").stderr).toBe("");
    for (const file of ["a.js", "a.d.ts", "a.d.arith.ts"])
      expect(exportsIn(read(file))).toEqual(kept);
  });

  test.each(["run", "partial,"])("%s is refused", (names) => {
    const { arithc, list } = project({ "a.arith": "x + 1" });
    expect(arithc("build", "a.arith", "--watch", "--omit", names)).toEqual(
      failed(1, "omit: expected"),
    );
    expect(list()).toEqual(["a.arith"]);
  });
});

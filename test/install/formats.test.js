// The output of `arithc build` in each kind of package, under Node, Jest and TypeScript.
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { printed, project, ROOT, SILENT } from "../support/project.js";

const JS = ["a.d.ts", "a.js", "a.js.map"];
const MJS = ["a.d.mts", "a.mjs", "a.mjs.map"];
const CJS = ["a.cjs", "a.cjs.map", "a.d.cts"];
const BOTH = [...JS, ...MJS].sort();

function typeErrors(files, options) {
  const settings = { strict: true, types: [], target: "es2022", lib: ["es2022"], ...options };
  const program = ts.createProgram(files, ts.convertCompilerOptionsFromJson(settings).options);
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

describe("the names of the output", () => {
  const built = (files, ...flags) => {
    const made = project({ "a.arith": "x + 1", ...files });
    expect(made.arithc("build", "a.arith", "-o", "out", ...flags)).toEqual(SILENT);
    return made;
  };

  test.each([
    ["{}", "esm", BOTH],
    ["{}", "cjs", JS],
    ['{ "config": { "type": "module" } }', "esm", BOTH],
    ['{ "config": { "type": "module" }, "type": "commonjs" }', "esm", MJS],
    ['{ "config": { "type": "commonjs" }, "type": "module" }', "cjs", CJS],
    ['{ "config": { "type": "module" } }', "cjs", [...CJS, ...JS].sort()],
    ['{ "config": { "type": "commonjs" }, "type": "module" }', "esm", BOTH],
    ['{ "type": "module", /* not JSON */ }', "esm", JS],
    ['{ "type": "module", /* not JSON */ }', "cjs", CJS],
    ["", "esm", BOTH],
    ['\uFEFF{ "type": "module" }', "esm", JS],
  ])("in the package %s, as %s", (manifest, format, names) => {
    expect(built({ "package.json": manifest }, "--format", format).list("out")).toEqual(names);
  });

  test("follow the package that a linked folder really lies in", () => {
    const { arithc, list, path } = project({
      "a.arith": "1",
      "other/package.json": '{ "type": "commonjs" }',
    });
    mkdirSync(path("other/lib"));
    symlinkSync("other/lib", path("out"));
    arithc("build", "a.arith", "-o", "out/new");
    expect(list("other/lib/new")).toEqual(MJS);
  });

  test("include the explicit one in node_modules, where Node heeds no outer type", () => {
    const { arithc, list } = project({ "a.arith": "1", "package.json": '{ "type": "commonjs" }' });
    expect(arithc("build", "a.arith", "-o", "node_modules/.rules")).toEqual(SILENT);
    expect(list("node_modules/.rules")).toEqual(BOTH);
  });

  test("leave a user's own .js alone where a nested type asks for .cjs", () => {
    const files = { "package.json": '{ "config": { "type": "module" } }', "out/a.js": "mine" };
    expect(built(files, "--format", "cjs").list("out")).toEqual([...CJS, "a.js"]);
  });

  test("with no type, give Node and TypeScript a module that they take as it is", () => {
    const { shell, write } = built({ "package.json": "{}" });
    const use = 'import run from "./out/a.mjs"; const y = run({ x: 1 });';
    write("main.mjs", `${use} console.log(y);`);
    expect(shell("node main.mjs")).toEqual(printed("2"));
    const typed = write("main.mts", `${use} y satisfies number;`);
    expect(typeErrors([typed], { module: "nodenext" })).toEqual([]);
  });

  test("with no type, leave a user's own .mjs alone", () => {
    const { read, path } = built({ "package.json": "{}", "out/a.mjs": "mine" });
    expect([read("out/a.mjs"), existsSync(path("out/a.d.mts"))]).toEqual(["mine", false]);
  });

  test("include those of an earlier build, when the package gains a type", () => {
    const { arithc, node, write } = built({ "package.json": "{}" });
    write("package.json", '{ "type": "module" }');
    write("a.arith", "7");
    arithc("build", "a.arith", "-o", "out");
    expect(node('import run from "./out/a.mjs"; console.log(run())')).toEqual(printed("7"));
  });
});

describe("--format cjs", () => {
  const { arithc, json, shell, write } = project({
    "package.json": "{}",
    "money.arith": "// @arithmetic decimal\nx + 0.2",
    "kinds.arith": '#{ job: task("a"), order: cmp(x, 2), caught: attempt(|| (1, 2)[x]) }',
    "pick.arith": "pick = |i| (1, 2)[i]; pick(x) * y",
  });
  beforeAll(() => {
    expect(arithc("build", ".", "-o", "cjs", "--format", "cjs", "--trace")).toEqual(SILENT);
    expect(arithc("build", ".", "-o", "esm")).toEqual(SILENT);
  });

  test("runs under Jest with no settings", () => {
    write(
      "rules.test.js",
      `const { ArithError, LESS } = require("arithc/runtime");
      test("rules", () => {
        expect(String(require("./cjs/money").default({ x: 0.1 }))).toBe("0.3");
        expect(require("./cjs/kinds").default({ x: 1 }).order).toBe(LESS);
        expect(() => require("./cjs/pick").default({ x: 5, y: 1 })).toThrow(ArithError);
      });`,
    );
    const { status, stderr } = shell(`node "${join(ROOT, "node_modules/jest/bin/jest.js")}"`);
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining("1 passed") });
  });

  test.each([
    { module: "node16" },
    { module: "nodenext" },
    { module: "commonjs", moduleResolution: "node10", ignoreDeprecations: "6.0" },
  ])("type-checks with %j", (options) => {
    const file = write(
      "use.ts",
      `import { ArithError, LESS, Task, type Trace } from "arithc/runtime";
      import kinds from "./cjs/kinds";
      import money from "./cjs/money";
      export const job: Task = kinds({ x: 1 }).job;
      export const less: boolean = kinds({ x: 1 }).order === LESS;
      export const code = (error: unknown) => error instanceof ArithError && error.code;
      export type Kept = Trace["truncated"];
      // @ts-expect-error
      export const text: string = money({ x: 1 }).plus(1);`,
    );
    expect(typeErrors([file], options)).toEqual([]);
  });

  test("has the types that an ES module has", () => {
    const file = write(
      "both.mts",
      `import common from "./cjs/kinds.js";
      import run from "./esm/kinds.mjs";
      export const result: ReturnType<typeof run> = common.default({ x: 1 });`,
    );
    expect(typeErrors([file], { module: "node16" })).toEqual([]);
  });

  const MEETING = `import { createRequire } from "node:module";
    import { ArithError, capture, show, substitute } from "arithc";
    import money from "./esm/money.mjs";
    const require = createRequire(import.meta.url);
    const pick = require("./cjs/pick.js");
    console.log(JSON.stringify({
      oneCopy: require("arithc/runtime").ArithError === ArithError,
      money: String(money({ x: require("./cjs/money.js").default({ x: money({ x: 0.1 }) }) })),
      shown: show(require("./cjs/kinds.js").default({ x: 1 }).job),
      substituted: substitute(pick.$partial({ x: 1 }), { y: 21 }),
      traced: capture(() => pick.default({ x: 1, y: 1 })).trace.descendants().some(({ name }) => name === "pick"),
    }));`;
  const MET = { money: "0.7", shown: 'task("a")', substituted: 42, traced: true };

  test("shares the runtime of ES modules under Node", () => {
    expect(json(MEETING, ["--no-warnings"])).toEqual({ ...MET, oneCopy: true });
  });

  test("exchanges values with ES modules where it has a runtime of its own", () => {
    expect(json(MEETING, ["--no-experimental-require-module"])).toEqual({ ...MET, oneCopy: false });
  });
});

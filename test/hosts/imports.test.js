import { spawn } from "node:child_process";
import { check, compile, derivative, Environment, show, transpile } from "arithc";
import { failed, printed, project } from "../support/project.js";
import { expectValue, MODES, thrownBy } from "../support/running.js";

const FILES = {
  "lib/units.arith": "scale = 2; _private = 1; varying = input + 1;",
  "lib/geometry.arith": `{ scale } = import("./units.arith");
dist = |a, b| hypot(a.x - b.x, a.y - b.y) * scale;
pair = |x| (x, x);
twice = |f, x| f(f(x));
pick = |i| (1, 2)[i];
origin = #{ x: 0, y: 0 };`,
  "main.arith": `{ dist, pair, twice, pick, origin } = import("./lib/geometry.arith");
(dist(origin, #{ x, y: 4 }), pair(1), pair(true), twice(|n| n + pick(i), 0))`,
};
const RESULT = [10, [1, 1], [true, true], 4];
const load = (path) => FILES[path.replace("./", "")];
const options = { filename: "main.arith", load };

test("imports are typed, and generic functions stay generic", () => {
  expect(check(FILES["main.arith"], options).type).toBe("(Num, (Num, Num), (Bool, Bool), Num)");
  expectValue(FILES["main.arith"], { x: 3, i: 1 }, RESULT, options);
  expectValue('units = import("./lib/units.arith"); units', {}, { scale: 2 }, options);
});

test("an imported function is applied to symbols, and lasts in an Environment", () => {
  const environment = new Environment({ load });
  environment.evaluate('{ twice } = import("./lib/geometry.arith");');
  expect(show(derivative(environment.evaluate("twice(|v| v * v, x)"), "x"))).toBe("4 * x ^ 3");
});

test("an error inside an imported function has its place there", () => {
  for (const mode of MODES) {
    const { code, span } = thrownBy(() =>
      compile(FILES["main.arith"], { ...options, ...mode }).run({ x: 3, i: 7 }),
    );
    expect([code, span.file, span.line]).toEqual(["IndexOutOfBounds", "./lib/geometry.arith", 5]);
  }
});

test.each([
  ['{ a } = import("./none.arith");', {}, ["ImportFailed"]],
  ['{ _private } = import("./lib/units.arith");', {}, ["MissingFields"]],
  ['{ varying } = import("./lib/units.arith");', {}, ["MissingFields"]],
  [
    'a = import("./a.arith");',
    { "a.arith": "b = 1 + true;" },
    ["FailedConstraint", "ImportFailed"],
  ],
  [
    'a = import("./a.arith");',
    { "a.arith": 'b = import("./lib/../main.arith");' },
    ["ImportCycle", "ImportFailed"],
  ],
  ['// @arithmetic i32\nu = import("./lib/units.arith");', {}, ["MixedArithmetics"]],
  ['f = || { u = import("./lib/units.arith"); u };', {}, ["InvalidImport"]],
  ['u = import("/lib/units.arith");', {}, ["InvalidImport"]],
])("%s", (source, more, codes) => {
  const { diagnostics } = check(source, {
    ...options,
    load: (path) => more[path.slice(2)] ?? load(path),
  });
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
  expect(diagnostics.at(-1).span.file).toBe("main.arith");
});

test("a file is read once, and endless imports end", () => {
  const reads = [];
  const twoDeep = (path) => (
    reads.push(path),
    reads.length < 40
      ? `_a = import("./${reads.length}.arith"); _b = import("./${reads.length}.arith");`
      : ""
  );
  expect(compile(twoDeep(""), { load: twoDeep }).run()).toEqual([]);
  expect(new Set(reads).size).toBe(reads.length);
  const deeper = 'a = import("./more/a.arith");';
  expect(check(deeper, { load: () => deeper }).diagnostics[0].code).toBe("LimitExceeded");
});

describe("only what is imported is compiled in", () => {
  const files = {
    "./base.arith": 'one = 1; broken = (1, 2)[5]; unused = "unused text";',
    "./lib.arith": `{ one, broken } = import("./base.arith");
      _step = one + 1; step = _step; _step = 100;
      endless = defer(|self| |n| self(n + 1))(0) + 1;
      (low, high) = (step, 10);
      next = |x| x + step; fails = |x| x + broken;`,
  };
  const options = { load: (path) => files[path] };

  test("other bindings neither fail nor run", () => {
    const source = '{ next, high } = import("./lib.arith"); next(x) + high';
    expectValue(source, { x: 1 }, 13, options);
    expect(show(compile(source, options).partial({}))).toBe("x + 2 + 10");
    expect(transpile(source, options).code).not.toMatch(
      /unused text|endless|broken|from ".*arith"/,
    );
  });

  test("a binding that is needed fails in its own file", () => {
    const source = '{ fails } = import("./lib.arith"); fails(x)';
    const { code, span } = thrownBy(() => compile(source, options).run({ x: 1 }));
    expect([code, span.file]).toEqual(["IndexOutOfBounds", "./base.arith"]);
  });

  test("a later import adds what an earlier one left out", () => {
    const source = `{ low } = import("./lib.arith"); { next, one: again } = import("./lib.arith");
      { one } = import("./base.arith"); (low, next(one), again)`;
    expectValue(source, {}, [2, 3, 1], options);
  });

  test("unchecked code that asks for a missing name fails when it runs", () => {
    const { run } = compile('{ nope } = import("./lib.arith"); 1', { ...options, check: false });
    const inOneFile = compile("{ nope } = #{}; 1", { check: false }).run;
    expect(thrownBy(run).message).toBe(thrownBy(inOneFile).message);
  });
});

test("a program in two files has the code that it has in one", () => {
  const terms = Array.from({ length: 40 }, (_, i) => `sin(v + ${i})`);
  const library = `wave = |v: Num| ${terms.join(" + ")};`;
  const codeOf = (head) =>
    transpile(`${head} wave(x) / wave(y)`, { load: () => library, omit: ["partial"] })
      .code.replace(/^const (at|file).*\n/gm, "")
      .replace(/at\d[\d_]*|\barg1\b|"arg1"/g, (name) =>
        name.startsWith("at") ? "at" : name.replace("arg1", "v"),
      )
      .replaceAll("check_arg1", "check_v");
  expect(codeOf('{ wave } = import("./lib.arith");')).toBe(codeOf(library));
});

describe("on the command line", () => {
  const main = (load) => `${load};
    console.log(JSON.stringify(run({ x: 3, i: 1 })));
    try { run({ x: 3, i: 7 }); } catch (error) { console.log(error.code, error.stack.match(/\\w+\\.arith:\\d+:\\d+/)[0]); }`;
  const OUTPUT = printed(`${JSON.stringify(RESULT)}\nIndexOutOfBounds geometry.arith:5:12`);
  const MAPS = ["--enable-source-maps", "--disallow-code-generation-from-strings"];

  test("run follows imports, and shows the other file in an error", () => {
    const { arithc } = project(FILES);
    expect(arithc("run", "main.arith", "--set", "x=3", "--set", "i=7")).toEqual(
      failed(2, "pick = |i| (1, 2)[i];"),
    );
  });

  test("build writes the imported files too", () => {
    const { arithc, node, list } = project(FILES);
    expect(arithc("build", "main.arith", "-o", "out").stderr).toBe("");
    expect(list("out").filter((name) => name.endsWith(".js"))).toEqual([
      "lib/geometry.js",
      "lib/units.js",
      "main.js",
    ]);
    expect(node(main('import run from "./out/main.js"'), MAPS)).toEqual(OUTPUT);
  });

  test.each([
    ["module", "cjs"],
    ["commonjs", "js"],
  ])("--format cjs in a %s package", (type, extension) => {
    const { arithc, write, shell } = project({
      ...FILES,
      "package.json": JSON.stringify({ type }),
    });
    expect(arithc("build", ".", "--format", "cjs").stderr).toBe("");
    write("app.cjs", main(`const run = require("./main.${extension}").default`));
    expect(shell("node --no-warnings --enable-source-maps app.cjs")).toEqual(OUTPUT);
  });

  test.each(["f64", "decimal", "c64"])("--standalone in %s needs no other file", (arithmetic) => {
    const source =
      '{ scale } = import("./lib/units.arith"); (x * scale + 1, task("a"), LESS, attempt(|| x))';
    const { arithc, read, node } = project({ ...FILES, "main.arith": source });
    expect(arithc("build", "main.arith", "--standalone", "-a", arithmetic).stderr).toBe("");
    expect(read("main.d.ts")).not.toContain("import(");
    // A module at a data URL can import no package and no file.
    const url = `data:text/javascript;base64,${btoa(unescape(encodeURIComponent(read("main.js"))))}`;
    const probe = `import run, { $partial } from "${url}"; console.log(String(run({ x: 2 })[0]), String($partial({})[0]))`;
    expect(node(probe)).toEqual(printed("5 x * 2 + 1"));
  });

  test("Node imports formulas through arithc/register, with mapped stacks", () => {
    const { node, write } = project(FILES);
    const register = ["--import", "arithc/register"];
    expect(node(main('import run from "./main.arith"'), register)).toEqual(OUTPUT);
    write("bad #1.arith", "1 +\n true");
    expect(node('import "./bad %231.arith";', register)).toEqual(failed(1, "bad #1.arith:2:2"));
  });

  test("node --watch starts again when a file that a formula imports changes", async () => {
    const { path, write } = project({
      "app.js": 'import run from "./main.arith"; console.log(run());',
      "main.arith": '{ k } = import("./lib #1.arith"); k',
      "lib #1.arith": "k = 111;",
    });
    const flags = ["--watch", "--import", "arithc/register", "app.js"];
    const child = spawn(process.execPath, flags, { cwd: path(".") });
    let output = "";
    child.stdout.on("data", (text) => (output += text));
    try {
      for (let turn = 0; turn < 40 && !output.includes("222"); turn++) {
        if (output.includes("111")) write("lib #1.arith", "k = 222;");
        await new Promise((wake) => setTimeout(wake, output.includes("111") ? 2000 : 500));
      }
      expect(output).toMatch(/111.*222/s);
    } finally {
      child.kill();
    }
  });

  test("types writes what TypeScript needs to import a formula", () => {
    const { arithc, write, shell, path } = project(FILES);
    expect(arithc("types", ".").stderr).toBe("");
    const tsc = `node ${path("../node_modules/arithc/node_modules/typescript/bin/tsc")} --strict --noEmit --allowArbitraryExtensions --module nodenext use.ts`;
    write(
      "use.ts",
      `import run from "./main.arith";
      const distance: number = run({ x: 1, i: 0 })[0];
      // @ts-expect-error
      run({ x: "1", i: 0 });`,
    );
    expect(shell(tsc)).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});

describe("however it is shipped", () => {
  const built = (files, ...flags) => {
    const shipped = project(files);
    expect(shipped.arithc("build", ...flags).stderr).toBe("");
    return shipped;
  };

  test("a pragma does not reach into an import", () => {
    const { arithc } = project({
      "lib.arith": "h = 7 / 2;",
      "main.arith": '// @arithmetic i32\n{ h } = import("./lib.arith"); h',
    });
    expect(arithc("run", "main.arith")).toEqual(failed(2, "MixedArithmetics"));
  });

  test("an imported function equals itself, and JavaScript can import it too", () => {
    const main =
      'a = import("./lib.arith"); b = import("./lib.arith"); (a.f == b.f, (a.at)(xs, 1))';
    const { json } = built(
      { "lib.arith": "f = |a| a + 1; at = |xs: [Num], i| xs[i];", "main.arith": main },
      "main.arith",
    );
    expect(
      json('import run from "./main.js"; console.log(JSON.stringify(run({ xs: [1, 2] })))'),
    ).toEqual([true, 2]);
    expect(json('import { f } from "./lib.js"; console.log(f(1))')).toBe(2);
  });

  test("an import from outside the folder moves no output", () => {
    const files = { "src/main.arith": '{ k } = import("../k.arith"); k', "k.arith": "k = 5;" };
    const { list, json } = built(files, "src", "-o", "lib");
    expect(list("lib")).toEqual(["main.d.ts", "main.js", "main.js.map"]);
    expect(json('import run from "./lib/main.js"; console.log(run())')).toBe(5);
  });

  test("a CommonJS package gets modules that end in .mjs", () => {
    const { list } = built(
      { "package.json": '{ "type": "commonjs" }', "a.arith": "1" },
      "a.arith",
      "-o",
      "lib",
    );
    expect(list("lib")).toEqual(["a.d.mts", "a.mjs", "a.mjs.map"]);
  });

  test("a linked file whose import could mean two files is refused", () => {
    const { shell } = project({
      "real/k.arith": "k = 1;",
      "real/lib.arith": '{ k } = import("./k.arith"); k',
      "k.arith": "k = 100;",
    });
    expect(shell("ln -s real/lib.arith . && arithc run lib.arith")).toEqual(failed(2, "is a link"));
  });
});

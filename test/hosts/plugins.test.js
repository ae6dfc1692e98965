import { tmpdir } from "node:os";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import terser from "@rollup/plugin-terser";
import { rollup, watch } from "rollup";
import { SourceMapConsumer } from "source-map";
import { build, createServer } from "vite";
import { arith } from "arithc";
import rollupPlugin from "arithc/rollup";
import vitePlugin from "arithc/vite";
import { project } from "../support/project.js";
import { thrownBy } from "../support/running.js";

/** Each gives the bundle of `entry`, minified, as `{ code, map }`. */
const BUNDLERS = {
  async rollup(root, entry, options, onwarn) {
    const plugins = [rollupPlugin(options), nodeResolve(), terser()];
    const bundle = await rollup({ input: `${root}/${entry}`, plugins, onwarn });
    return (await bundle.generate({ sourcemap: true })).output[0];
  },
  async vite(root, entry, options, onwarn) {
    const rolldownOptions = {
      input: `${root}/${entry}`,
      preserveEntrySignatures: "strict",
      onwarn,
    };
    const settings = { write: false, sourcemap: "hidden", rolldownOptions };
    const config = {
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [vitePlugin(options)],
      build: settings,
    };
    return (await build(config).catch((error) => Promise.reject(error.errors?.[0] ?? error)))
      .output[0];
  },
};

describe.each(Object.entries(BUNDLERS))("%s", (_, bundler) => {
  const FOLDER = "règles de prix";
  async function bundle(files, options, entry = "main.js") {
    const placed = Object.entries(files).map(([name, text]) => [`${FOLDER}/${name}`, text]);
    const { path, write, read } = project(Object.fromEntries(placed));
    const warnings = [];
    const { code, map } = await bundler(
      path(FOLDER),
      entry,
      options,
      (one) => one.plugin && warnings.push(one),
    );
    return {
      code,
      map,
      warnings,
      read,
      exports: await import(pathToFileURL(write("out.js", code))),
    };
  }

  async function originOf({ code, map }, text) {
    const lines = code.slice(0, code.lastIndexOf(text)).split("\n");
    const place = { line: lines.length, column: lines.at(-1).length };
    const { source, line } = await SourceMapConsumer.with(
      JSON.parse(String(map)),
      null,
      (consumer) => consumer.originalPositionFor(place),
    );
    return `${source.replace(/.*\//, "")}:${line}`;
  }

  test.each([
    [
      "a file",
      { "price.arith": "net * (1 + tax)", "main.js": 'export { default } from "./price.arith";' },
    ],
    [
      "a program in two files",
      {
        "lib.arith": "gross = |a: Num, b: Num| a * (1 + b); table = range(0, 99).map(sqrt);",
        "price.arith": '{ gross } = import("./lib.arith"); gross(net, tax)',
        "main.js": 'export { default } from "./price.arith";',
      },
    ],
    [
      "a template",
      { "main.js": 'import { arith } from "arithc"; export default arith`net * (1 + tax)`;' },
    ],
  ])("%s ships in at most 1,500 bytes, with its checks", async (_, files) => {
    const { code, exports } = await bundle(files);
    expect(gzipSync(code).length).toBeLessThanOrEqual(1500);
    expect(exports.default({ net: 10, tax: 0.5 })).toBe(15);
    expect(thrownBy(() => exports.default({ net: "10", tax: 0 })).code).toBe("InputTypeMismatch");
  });

  test("imports, UTF-16, options and declarations; the map leads back to the line", async () => {
    const files = {
      "half.arith": Buffer.from("\uFEFFhalf = |x| x / 2;", "utf16le"),
      "rule.arith": '{ half } = import("./half.arith");\n\nhalf(x) +\n  Num.sqrt(x)',
      "main.js": 'export { default } from "./rule.arith";',
    };
    const result = await bundle(files, { arithmetic: "f32", declarations: true });
    expect(result.exports.default({ x: 2 })).toBe(Math.fround(1 + Math.fround(Math.SQRT2)));
    expect(await originOf(result, "Math.sqrt")).toBe("rule.arith:4");
    expect(result.read(`${FOLDER}/half.d.arith.ts`)).toContain("half: (x: number) => number");
    expect(result.code).not.toContain(`"${tmpdir()}`);
  });

  test("an imported file keeps its exports, its warnings and its places in the map", async () => {
    const result = await bundle({
      "base.arith": "\n\nroot = |x: Num| sqrt(x);\n-x ^ 2",
      "lib.arith": '{ root } = import("./base.arith");\nwave = |x| sin(root(x)); 7',
      "rule.arith": '{ wave } = import("./lib.arith"); k = 3; wave(x)',
      "main.js": `export { default, k } from "./rule.arith";
        export { default as seven } from "./lib.arith";`,
    });
    const { default: run, k, seven } = result.exports;
    expect([run({ x: 4 }), k, seven()]).toEqual([Math.sin(2), 3, 7]);
    expect(await originOf(result, "Math.sqrt")).toBe("base.arith:3");
    expect(await originOf(result, "Math.sin")).toBe("lib.arith:2");
    expect(result.warnings).toMatchObject([
      { loc: { file: expect.stringContaining("base.arith") } },
    ]);
  });

  test("omit leaves exports out of the module and its declaration", async () => {
    const files = { "rule.arith": "x + 1", "main.js": 'export * from "./rule.arith";' };
    const { exports, read } = await bundle(files, { omit: ["partial"], declarations: true });
    expect(Object.keys(exports)).toEqual(["$inputs", "$scope"]);
    expect(read(`${FOLDER}/rule.d.arith.ts`)).not.toContain("$partial");
    await expect(bundle(files, { omit: ["run"] })).rejects.toMatchObject({ code: "InvalidOption" });
  });

  test("templates: any local name, shadowing, and places inside the template", async () => {
    const main = `import { arith as f } from "arithc";
const Math = null;
export const other = ((f) => f\`left alone\`)(String.raw), shadow = Math;
export const root = f\`
  assert(x > 0);
  sqrt(x)\`;`;
    const result = await bundle({ "main.js": main });
    const { other, root } = result.exports;
    expect([other, root({ x: 9 })]).toEqual(["left alone", 3]);
    expect(thrownBy(() => root({ x: 0 })).span).toMatchObject({ line: 5, column: 3 });
    expect(await originOf(result, "Math.sqrt")).toBe("main.js:6");
    expect(result.code).not.toContain("UnexpectedToken");
  });

  test.each([
    ["rule.arith", { "rule.arith": "x = 1;\nx + true", "main.js": 'import "./rule.arith";' }, 2, 4],
    [
      "lib.arith",
      {
        "lib.arith": "a = 1 +;",
        "rule.arith": 'l = import("./lib.arith");',
        "main.js": 'import "./rule.arith";',
      },
      1,
      7,
    ],
    ["main.js", { "main.js": 'import { arith } from "arithc";\narith`1 + true`;' }, 2, 10],
    ["main.js", { "main.js": 'import { arith } from "arithc";\narith`1 + ${2}`;' }, 2, 10],
  ])("an error in %s has its place", async (file, files, line, column) => {
    await expect(bundle(files)).rejects.toMatchObject({
      loc: { file: expect.stringContaining(file), line, column },
      frame: expect.stringContaining("^"),
    });
  });

  test("a warning has its place", async () => {
    const { warnings } = await bundle({
      "rule.arith": "\n-x ^ 2",
      "main.js": 'export * from "./rule.arith";',
    });
    expect(warnings).toMatchObject([
      { id: expect.stringContaining("rule.arith"), loc: { line: 2, column: 0 } },
    ]);
  });
});

test("Vite serves SSR, TypeScript templates and ?raw", async () => {
  const { path } = project({
    "rule.arith": "x * 2",
    "main.ts": `import { arith } from "arithc";
      import run from "./rule.arith";
      import raw from "./rule.arith?raw";
      import url from "./rule.arith?url";
      class Box { constructor(private readonly n: number) {} }
      const add = arith<{ a: number }, number>\`a + 1\`;
      export default [run({ x: 2 }), raw, url, add({ a: <number>1 })] satisfies unknown[];`,
  });
  const server = await createServer({
    root: path("."),
    configFile: false,
    logLevel: "silent",
    plugins: [vitePlugin()],
    server: { middlewareMode: true, ws: false },
  });
  try {
    expect((await server.ssrLoadModule("/main.ts")).default).toEqual([
      4,
      "x * 2",
      "/rule.arith",
      2,
    ]);
    expect((await server.transformRequest("/main.ts")).code).not.toContain("a + 1");
  } finally {
    await server.close();
  }
});

test("ids with Windows separators and queries match, and the filter applies", () => {
  const transform = (id, options) => rollupPlugin(options).transform.call({}, "x + 1", id);
  expect(transform("C:\\my rules\\a.arith?import&t=1")).toMatchObject({
    map: { sources: ["C:/my rules/a.arith"] },
    moduleType: "js",
  });
  expect(transform("C:\\old\\a.arith", { exclude: "**/old/**" })).toBeNull();
  expect(transform("/a.arith?raw")).toBeNull();
  expect(thrownBy(() => rollupPlugin({ declaration: true })).message).toContain("`declarations`");
});

test("without a plugin, the tag compiles at run time", () => {
  expect(arith`"a\n" + name`({ name: "b" })).toBe("a\nb");
});

test("what else is imported from arithc stays, and so does a tag that has other uses", () => {
  const transform = (code) => rollupPlugin().transform.call({}, code, "/main.js").code;
  expect(transform('import { arith, show } from "arithc"; show(arith`1`());')).toContain(
    'import { show } from "arithc"',
  );
  expect(transform('import { arith } from "arithc"; arith`1`; use(arith);')).toContain(
    'import { arith } from "arithc"',
  );
  expect(transform('import * as all from "arithc"; all.arith`1`;')).not.toContain('"arithc"');
});

test("rollup --watch builds again when a formula changes, or its missing import appears", async () => {
  const { path, write, read } = project({
    "main.js": 'export { default } from "./a.arith";',
    "a.arith": "111",
  });
  const watcher = watch({
    input: path("main.js"),
    plugins: [rollupPlugin(), nodeResolve()],
    output: { file: path("out.js") },
  });
  let latest;
  watcher.on(
    "event",
    (event) => void (latest = ["BUNDLE_END", "ERROR"].includes(event.code) ? event.code : latest),
  );
  // The watcher may not be ready for the first write.
  const until = async (holds, change = () => {}) => {
    for (; !holds(); await new Promise((wake) => setTimeout(wake, 300))) change();
  };
  try {
    await until(() => latest === "BUNDLE_END");
    await until(
      () => read("out.js").includes("222"),
      () => write("a.arith", "222"),
    );
    await until(
      () => latest === "ERROR",
      () => write("a.arith", '{ k } = import("./new.arith"); k'),
    );
    await until(
      () => read("out.js").includes("333"),
      () => write("new.arith", "k = 333;"),
    );
    expect(read("out.js")).not.toContain("222");
    write("deep.arith", "k = 444;");
    await until(
      () => read("out.js").includes("444"),
      () => write("new.arith", '{ k } = import("./deep.arith");'),
    );
    await until(
      () => read("out.js").includes("555"),
      () => write("deep.arith", "k = 555;"),
    );
  } finally {
    await watcher.close();
  }
});

const CHAIN = {
  "base.arith": "k = 111;",
  "lib.arith": '{ k } = import("./base.arith");',
  "a.arith": '{ k } = import("./lib.arith"); k',
  "b.arith": '{ k } = import("./lib.arith"); k + 1',
};

test("Rollup's cache serves a new instance of the plugin", async () => {
  const { path } = project(CHAIN);
  const bundleWith = (cache) =>
    rollup({ input: path("a.arith"), plugins: [rollupPlugin(), nodeResolve()], cache });
  const again = await bundleWith((await bundleWith(true)).cache);
  expect((await again.generate({})).output[0].code).toContain("111");
});

test("Vite hot-updates each importer of a file, however indirect", async () => {
  const { path, write } = project({
    ...CHAIN,
    "main.js": `import "./a.arith"; import "./b.arith";
      import.meta.hot.accept(["./a.arith", "./b.arith"], () => {});`,
  });
  const server = await createServer({
    root: path("."),
    configFile: false,
    logLevel: "silent",
    plugins: [vitePlugin()],
    server: { middlewareMode: true, ws: false },
  });
  try {
    const { client } = server.environments;
    const codeOf = async (url) => (await client.transformRequest(url)).code;
    for (const url of ["/main.js", "/a.arith", "/b.arith"]) await codeOf(url);
    let message;
    client.hot.send = (sent) => (message ??= sent);
    // The watcher may not be ready for the first write.
    for (; !message; await new Promise((wake) => setTimeout(wake, 300)))
      write("base.arith", "k = 222;");
    expect(message.updates.map(({ acceptedPath }) => acceptedPath).sort()).toEqual([
      "/a.arith",
      "/b.arith",
    ]);
    expect(await codeOf("/a.arith")).toContain("222");
    expect(await codeOf("/b.arith")).toContain("223");
  } finally {
    await server.close();
  }
});

test("vite compiles the formulas of a worker, with patterns that start from its root", async () => {
  const { path } = project({
    "app/main.js": 'new Worker(new URL("./src/worker.js", import.meta.url), { type: "module" });',
    "app/src/worker.js": 'import run from "./a.arith"; postMessage(run());',
    "app/src/a.arith": "40 + 2",
  });
  const { output } = await build({
    root: path("app"),
    configFile: false,
    logLevel: "silent",
    plugins: [vitePlugin({ include: "src/**" })],
    build: { write: false, rolldownOptions: { input: path("app/main.js") } },
  });
  expect(String(output.find(({ fileName }) => fileName.includes("worker")).source)).toContain("42");
});

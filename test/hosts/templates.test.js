import { pathToFileURL } from "node:url";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { rollup } from "rollup";
import plugin from "arithc/rollup";
import { project } from "../support/project.js";

const DECIMAL = { arithmetic: "decimal" };
const TAG = 'import { arith } from "arithc";';
const SUM = "arith`0.1 + 0.2`";

function transform(name, code, options) {
  const warnings = [];
  const context = { warn: (warning) => warnings.push(warning) };
  return { code: plugin(options).transform.call(context, code, `/${name}`)?.code, warnings };
}

/** Gives the default export of `main.js`, and the cache for another build. */
async function build({ path, write }, instance, cache) {
  const plugins = [instance, nodeResolve()];
  const bundle = await rollup({ input: path("main.js"), external: /^arithc/, plugins, cache });
  const { code } = (await bundle.generate({ inlineDynamicImports: true })).output[0];
  const file = write(`out-${crypto.randomUUID()}.js`, code);
  return { value: (await import(pathToFileURL(file))).default, cache: bundle.cache };
}

test.each([
  ["a.js", "const f = a ? (x) => ({ x }) : y => y;"],
  ["a.jsx", "const f = a ? (x) => ({ x }) : y => <b>{y}</b>;"],
  ["a.js", "@sealed export class A { @logged accessor x = 1; }"],
  ["a.js", "const typed: number = 1;"],
  ["a.ts", "const f = a ? (x) => ({ x }) : y => y;"],
  ["a.ts", "type F = <const T>(x: T) => T; const n = <number>m;"],
  ["a.mts", "class A { constructor(@Inject() private x: X) {} } export { Declared };"],
  ["a.tsx", "const f = <T,>(x: T) => <b>{x}</b>;"],
  ["a.vue?vue&type=script&lang.ts", "const n = <number>m;"],
  ["a.html?html-proxy&index=0.js", ""],
  ["compiled-by-another-plugin.svelte", ""],
])("a template is compiled in %s beside %s", (name, other) => {
  const { code, warnings } = transform(name, `${TAG} ${other} use(${SUM});`, DECIMAL);
  expect(code).not.toMatch(/"arithc"|0\.1/);
  expect(warnings).toEqual([]);
});

test("in a component, only scripts are searched", () => {
  const inert = `<!-- <script>${SUM} +</script> --><script type="application/json">{ "a": 1 }</script>`;
  const { code } = transform("a.vue", `${inert}<script>${TAG} use(${SUM}) // end</script><p />`);
  expect(code).toContain(inert);
  expect(code).toContain("use(_formula0) // end</script><p />");
});

test.each([
  ['export { arith } from "arithc";', 'import { arith } from "./tag.js";'],
  ['export * from "arithc";', 'import { arith } from "./tag.js";'],
  ['export * as all from "arithc";', 'import { all } from "./tag.js"; const { arith } = all;'],
  [`${TAG} export default arith;`, 'import arith from "./tag.js";'],
  ["", 'const { arith } = await import("arithc");'],
  ["", 'import * as all from "arithc"; const { arith } = all;'],
  ["", 'import { arith as f, show } from "arithc"; show(f`1`()); const arith = f;'],
])("a tag that gets out keeps the options: %s %s", async (tag, imports) => {
  const folder = project({ "tag.js": tag, "main.js": `${imports} export default ${SUM}();` });
  const bundle = await rollup({
    input: folder.path("main.js"),
    external: /^arithc/,
    plugins: [plugin(DECIMAL)],
  });
  await bundle.write({ dir: folder.path("out") });
  expect(String((await import(pathToFileURL(folder.path("out/main.js")))).default)).toBe("0.3");
});

test("such a tag has the other options too, and refuses what the package's own does", async () => {
  const folder = project({ "main.js": 'export { arith as default } from "arithc";' });
  const options = { inputs: { n: "Num" }, limits: { steps: 99, depth: Infinity }, omit: ["scope"] };
  const { value: tag } = await build(folder, plugin(options));
  expect(() => tag`other`).toThrow("other");
  expect(() => tag`range(0, n).map(sqrt).sum()`({ n: 1000 })).toThrow("steps");
  expect(() => tag`1 + ${2}`).toThrow("${");
  expect(() => tag("1")).toThrow("a template");
});

test("such a tag has a custom arithmetic", async () => {
  const folder = project({
    "main.js": 'export { arith as default } from "arithc";',
    "tens.js": `const keep = (a) => a;
      export default { name: "tens", isNumber: Number.isFinite, literal: (text) => text * 10,
        add: (a, b) => a + b, subtract: keep, multiply: keep, divide: keep, negate: keep, equal: Object.is };`,
  });
  const module = folder.path("tens.js");
  const arithmetic = { ...(await import(pathToFileURL(module))).default, module };
  expect((await build(folder, plugin({ arithmetic }))).value`1 + 2`()).toBe(30);
});

test("a re-export is left alone where no option would be lost", () => {
  const defaults = { arithmetic: "f64", check: true, declarations: true, limits: {} };
  expect(transform("a.js", 'export * from "arithc";', defaults).code).toBeUndefined();
  expect(transform("a.js", 'export { show } from "arithc";', DECIMAL).code).toBeUndefined();
});

test.each([
  ["a.js", `${TAG} ${SUM} |> use`],
  ["a.astro", `---\n${TAG}\n---\n<p>{${SUM}()}</p>`],
  ["a.cjs", `const { arith } = require("arithc"); ${SUM};`],
  ["a.cjs", `const {\n  arith,\n} = require("arithc"); ${SUM};`],
  ["a.cjs", `const all = require("arithc"); with (Math) all.${SUM}; return;`],
  ["a.md", `# Sum\n\n<script setup>\n\n    ${TAG}\n</script>`],
  ["a.mdx", `# Sum\n\n    shown\n\n${TAG}`],
])("a template that is missed in %s fails the build if it would lose options", (name, code) => {
  expect(() => transform(name, code, DECIMAL)).toThrow("without the plugin's options");
  expect(transform(name, code).warnings).toEqual([expect.stringContaining("at run time")]);
});

test.each([
  ["a.md", `# Use\n\n\`\`\`js\n${TAG}\n\`\`\`\n\nOr \`${TAG}\`.`],
  ["a.md", `# Use\n\n    // first\n\n    ${TAG}\n\n> ${TAG}`],
  ["a.md", '# Use\n\n```js\nconst { arith } = require("arithc");\n```'],
  ["a.js", '// const { arith } = require("arithc");'],
  ["a.js", `export const shown = 'const { arith } = require("arithc")';`],
  ["a.cjs", 'const arith = require("arithc"); arith.compile("1");'],
  ["a.html", `<script type="module">${TAG}</script>`],
  ["package.json", '{ "name": "arith", "dependencies": { "arithc": "1" } }'],
  ["a.js", 'import { show } from "arithc"; 1 |> show'],
])("%s only mentions the package", (name, code) => {
  expect(transform(name, code, DECIMAL)).toEqual({ code: undefined, warnings: [] });
});

test("a tag from `import` of a name in backticks has the options", async () => {
  const main = `const { arith } = await import(\`arithc\`); export default String(${SUM}());`;
  expect((await build(project({ "main.js": main }), plugin(DECIMAL))).value).toBe("0.3");
});

test.each([
  ["a file", 'import run from "./a.arith";'],
  ["a template", `${TAG} const run = arith\`k: Key; k as dyn Hash\`;`],
  [
    "a late tag",
    'const { arith } = await import("arithc"); const run = arith`k: Key; k as dyn Hash`;',
  ],
])("%s has the host's types and constraints", async (_, head) => {
  const files = project({
    "key.js": "export default { is: (value) => value.isKey };",
    "a.arith": "k: Key; k as dyn Hash",
    "main.js": `${head} const k = { isKey: true }; export default run({ k }) === k;`,
  });
  const types = { Key: { is: (value) => value.isKey, module: files.path("key.js") } };
  expect((await build(files, plugin({ types, constraints: { Hash: ["Key"] } }))).value).toBe(true);
});

describe.each([
  ["a file", 'export { default } from "./a.arith";'],
  ["a template", `${TAG} export default arith\`{ k } = import("./k.arith"); k + 0.2\`;`],
])("Rollup's cache of %s", (_, main) => {
  const FILES = {
    "main.js": main,
    "a.arith": '{ k } = import("./k.arith"); k + 0.2',
    "k.arith": "k = 0.1;",
  };

  test.each(["the same", "a new"])("follows an import, with %s plugin", async (which) => {
    const [folder, first] = [project(FILES), plugin()];
    const { cache } = await build(folder, first);
    folder.write("k.arith", "k = 1;");
    const { value } = await build(folder, which === "a new" ? plugin() : first, cache);
    expect(value()).toBe(1.2);
  });

  test("follows the options", async () => {
    const folder = project(FILES);
    const { cache } = await build(folder, plugin());
    expect(String((await build(folder, plugin(DECIMAL), cache)).value())).toBe("0.3");
  });
});

// What a bundler keeps of the runtime.
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { rollup } from "rollup";
import { transpile } from "arithc";
import { project } from "../support/project.js";

/** The files that some code of the bundle comes from. */
async function filesIn(source, wanted) {
  const { write } = project({ "rule.js": transpile(source).code });
  const input = write("main.js", `export { ${wanted} } from "./rule.js";`);
  const bundle = await rollup({ input, plugins: [nodeResolve()], logLevel: "silent" });
  const [{ modules }] = (await bundle.generate({})).output;
  return Object.keys(modules)
    .filter((id) => modules[id].renderedLength > 0)
    .join("\n");
}

const SOURCE = "assert(rate > 0); xs.map(|x| round(x * rate)).sum()";

test("the default export brings no symbolic code, no dates and no other arithmetic", async () => {
  const files = await filesIn(SOURCE, "default");
  expect(files).toContain("guards");
  expect(files).not.toMatch(/symbolic|decimal|dates|complex|integers|modular|custom/);
});

test("what is used is kept", async () => {
  expect(await filesIn(SOURCE, "$partial")).toContain("symbolic");
  expect(await filesIn(`// @arithmetic decimal\n${SOURCE}`, "default")).toContain("decimal.js");
});

test("a constant set is marked as pure", () => {
  const members = Array.from({ length: 40 }, (_, i) => i * i);
  const { code } = transpile(`(${members.join(", ")}).contains(x)`);
  expect(code).toContain("/* @__PURE__ */ new Set([");
});

import plugin from "arithc/vite";
import { project } from "../support/project.js";

const FORMULA = { "main.js": 'import "./a.arith";', "a.arith": "1" };

function installed(name, manifest, files) {
  const all = { "package.json": JSON.stringify(manifest), ...files };
  return Object.entries(all).map(([file, text]) => [`node_modules/${name}/${file}`, text]);
}

test("a server leaves to Node each package that it can run", () => {
  const usesArithc = { type: "module", dependencies: { arithc: "1" } };
  const { path } = project(
    Object.fromEntries([
      ...installed("@scope/formulas", usesArithc, FORMULA),
      ...installed("parent", { type: "module", dependencies: { "@scope/formulas": "1" } }),
      ...installed("commonjs-parent", { dependencies: { parent: "1", missing: "1" } }),
      ...installed("built", usesArithc, { "a.arith": "1", "a.js": 'require("arithc/runtime");' }),
      ...installed("templates", usesArithc, { "main.js": 'import { arith } from "arithc";' }),
      ["node_modules/damaged/package.json", "{"],
    ]),
  );
  const compiled = (options) => plugin(options).config({ root: path(".") }).ssr.noExternal;
  expect(compiled({})).toEqual(["@scope/formulas", "parent"]);
  expect(compiled({ arithmetic: "decimal" })).toEqual(["@scope/formulas", "parent", "templates"]);
});

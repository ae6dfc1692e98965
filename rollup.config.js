// The part of the build that follows `tsc`.
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { parse } from "acorn";
import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";

const ENTRY = "runtime";

function identifiersIn(root) {
  const nodes = new Set([root]);
  const names = new Set();
  for (const node of nodes) {
    if (node.type === "Identifier") names.add(node.name);
    for (const [key, part] of Object.entries(node)) {
      const isLabel = (key === "property" || key === "key") && !node.computed;
      if (!isLabel && typeof part === "object" && part !== null) nodes.add(part);
    }
  }
  return names;
}

const declaredBy = (node) =>
  (node.declarations ?? [node]).flatMap(({ id }) => [...identifiersIn(id)]);

/** Cuts the bundled runtime into its top-level statements, from which `standalone` picks. */
function runtimeSource() {
  return {
    name: "runtime-source",
    resolveId: (id) => (id === ENTRY ? id : null),
    load(id) {
      if (id === ENTRY) {
        return 'export * from "./dist/runtime/index.js"; export * from "./dist/runtime/decimal.js";';
      }
      if (!id.endsWith("decimal.mjs")) return null;
      // Its statements change each other's objects, so they go in as one, with their licence.
      const body = readFileSync(id, "utf8").replace(/^export default .*|^export /gm, "");
      return `export const Decimal = (() => {\n${body}\nreturn Decimal;\n})();`;
    },
    renderChunk(code) {
      const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
      const exports = body
        .pop()
        .specifiers.map(({ exported, local }) => [exported.name, local.name]);
      const declared = new Set(body.flatMap(declaredBy));
      const statements = body.map((node) => [
        declaredBy(node),
        [...identifiersIn(node)].filter((name) => declared.has(name)),
        code.slice(node.start, node.end),
      ]);
      return [
        `export const STATEMENTS = ${JSON.stringify(statements)};`,
        `export const EXPORTS = ${JSON.stringify(Object.fromEntries(exports))};`,
      ].join("\n");
    },
  };
}

export default [
  {
    input: ENTRY,
    plugins: [runtimeSource(), nodeResolve()],
    output: { file: "dist/src/emit/runtime-source.js" },
  },
  {
    // Most of a short command's time would go to finding and opening the compiler's many modules.
    input: "dist/src/cli/main.js",
    external: (id) => !id.startsWith(".") && !isAbsolute(id),
    output: { dir: "dist/command", chunkFileNames: "[name].js", hoistTransitiveImports: false },
    // A stage's modules call each other as its grammar nests.
    onwarn: (warning, warn) => warning.code === "CIRCULAR_DEPENDENCY" || warn(warning),
  },
];

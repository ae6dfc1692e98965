// The part of the build that follows `tsc`.
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { parse, tokTypes } from "acorn";
import { analyze } from "eslint-scope";
import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { format } from "prettier";

const ENTRY = "runtime";

/** Copies stand one level deep, in lines of 100 columns. */
const STYLE = { parser: "acorn", printWidth: 98, objectWrap: "collapse" };

/** What a top-level statement declares, and the names from outside it that it reads. */
function namesIn(statement) {
  const program = { type: "Program", body: [statement], range: statement.range };
  const { scopes } = analyze(program, { ecmaVersion: 2022, sourceType: "module" });
  const { variables, through } = scopes.find(({ type }) => type === "module");
  const reads = new Set(through.map(({ identifier }) => identifier.name));
  return [variables.map(({ name }) => name), [...reads]];
}

function refuseTextOverLines({ type, value, start, end }, code) {
  const isText = type === tokTypes.template || type === tokTypes.string;
  if (isText && code.slice(start, end).includes("\n")) {
    throw new Error(`indenting a copy of the runtime would change this text: ${value}`);
  }
}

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
    async renderChunk(bundle) {
      const code = await format(bundle, STYLE);
      const { body } = parse(code, {
        ecmaVersion: "latest",
        sourceType: "module",
        ranges: true,
        onToken: (token) => refuseTextOverLines(token, code),
      });
      const exports = body
        .pop()
        .specifiers.map(({ exported, local }) => [exported.name, local.name]);
      const statements = body.map((node) => [...namesIn(node), code.slice(node.start, node.end)]);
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

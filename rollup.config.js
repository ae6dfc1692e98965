// The part of the build that follows `tsc`.
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { parse, tokTypes } from "acorn";
import { analyze } from "eslint-scope";
import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { format } from "prettier";

const ENTRY = "runtime";

/** Copies stand one level deep, in lines of 100 columns. */
const STYLE = { parser: "acorn", printWidth: 98, objectWrap: "collapse" };

/**
 * What a top-level statement declares or assigns, and the names from outside it that it reads.
 * `tsc` adds `_a = Class;` after a class whose private method mentions it.
 */
function namesIn(statement) {
  const program = { type: "Program", body: [statement], range: statement.range };
  const { scopes } = analyze(program, { ecmaVersion: 2022, sourceType: "module" });
  const { variables, through } = scopes.find(({ type }) => type === "module");
  const reads = new Set(through.map(({ identifier }) => identifier.name));
  const assigned = statement.expression?.left?.name ?? [];
  return [variables.map(({ name }) => name).concat(assigned), [...reads]];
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

/**
 * A CommonJS declaration may name an ES module's types, but not re-export its values. A copy of
 * the declarations would make two types of each symbol, so each export is declared as its original.
 */
function commonDeclarations() {
  const isClass = (value) => typeof value === "function" && /^class\b/.test(String(value));
  return {
    name: "common-declarations",
    async generateBundle(_, bundle) {
      for (const { name, facadeModuleId } of Object.values(bundle).filter((one) => one.isEntry)) {
        const from = `from "../runtime/${name}.js" with { "resolution-mode": "import" };`;
        const values = Object.entries(await import(pathToFileURL(facadeModuleId)));
        const lines = values.flatMap(([key, value]) => [
          `export declare const ${key}: typeof original.${key};`,
          ...(isClass(value) ? [`export type ${key} = original.${key};`] : []),
        ]);
        const source = [`import type * as original ${from}`, `export type * ${from}`, ...lines, ""];
        this.emitFile({ type: "asset", fileName: `${name}.d.cts`, source: source.join("\n") });
      }
    },
  };
}

const isPackage = (id) => !id.startsWith(".") && !isAbsolute(id);

export default [
  {
    input: ENTRY,
    plugins: [runtimeSource(), nodeResolve()],
    output: { file: "dist/src/emit/runtime-source.js" },
  },
  {
    // For a `require` that cannot load ES modules, such as Jest's. Node and bundlers can, so the
    // conditions `module-sync` and `module` in package.json keep them to one copy of the runtime.
    input: ["./dist/runtime/index.js", "./dist/runtime/decimal.js"],
    external: isPackage,
    plugins: [commonDeclarations()],
    output: {
      dir: "dist/commonjs",
      format: "cjs",
      entryFileNames: "[name].cjs",
      chunkFileNames: "shared.cjs",
    },
  },
  {
    // Most of a short command's time would go to finding and opening the compiler's many modules.
    input: "dist/src/cli/main.js",
    external: isPackage,
    output: { dir: "dist/command", chunkFileNames: "[name].js", hoistTransitiveImports: false },
    // A stage's modules call each other as its grammar nests.
    onwarn: (warning, warn) => warning.code === "CIRCULAR_DEPENDENCY" || warn(warning),
  },
  {
    // Apart from the command, whose files would otherwise be split into those it shares and the rest.
    input: "dist/src/rows/run/worker.js",
    external: isPackage,
    output: { file: "dist/command/rows-worker.js" },
    onwarn: (warning, warn) => warning.code === "CIRCULAR_DEPENDENCY" || warn(warning),
  },
];

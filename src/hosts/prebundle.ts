// In development, Vite bundles dependencies ahead of time, apart from its plugins: with esbuild up to
// version 7, and with Rolldown since. These plugins compile the formulas in those bundles.
import { readFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { normalizePath } from "@rollup/pluginutils";
import type { Rolldown } from "vite";
import { EXTENSION } from "../files/find.js";
import type { Report } from "./compile-file.js";
import { SCRIPT } from "./parse-script.js";
import type { Context, Core } from "./plugin.js";
import { VIRTUAL_ID } from "./virtual-modules.js";

/** The same plugins serve Vite's scan of the project's own scripts, which an error there would end. */
function isBundled(path: string): boolean {
  return path.endsWith(EXTENSION) || normalizePath(path).includes("/node_modules/");
}

export function rolldownPlugin(core: Core, name: string): Rolldown.Plugin {
  return {
    name,
    resolveId: { filter: { id: VIRTUAL_ID }, handler: (id) => core.resolveId(id) },
    load: {
      filter: { id: /\.arith(\.js)?$/ },
      handler(id) {
        return core.load(this, id);
      },
    },
    transform(code, id) {
      return isBundled(id) ? core.transform(this, code, id) : null;
    },
  };
}

/** The part of esbuild's interface that is used, as it need not be installed. */
interface Build {
  onResolve(
    options: { filter: RegExp },
    resolve: (request: { path: string }) => { path: string } | undefined,
  ): void;
  onLoad(
    options: { filter: RegExp; namespace: "file" },
    load: (request: { path: string }) => object | undefined,
  ): void;
}

export function esbuildPlugin(
  core: Core,
  name: string,
): { name: string; setup(build: Build): void } {
  const context: Context = {
    addWatchFile: () => undefined,
    // Vite hides the warnings of this step.
    warn: () => undefined,
    error({ message, frame }: Report) {
      throw new Error(`${message}\n${frame}`);
    },
  };
  return {
    name,
    setup(build) {
      build.onResolve({ filter: VIRTUAL_ID }, ({ path }) => {
        const id = core.resolveId(path);
        return id === null ? undefined : { path: id };
      });
      build.onLoad({ filter: /\.(arith|[cm]?[jt]sx?)$/, namespace: "file" }, ({ path }) => {
        if (!isBundled(path)) return undefined;
        const loaded = core.load(context, path);
        const output = core.transform(context, loaded?.code ?? readFileSync(path, "utf8"), path);
        const contents = (output ?? loaded)?.code;
        const loader = SCRIPT.test(path) ? extname(path).replace(/\.[cm]?/, "") : "js";
        return contents === undefined ? undefined : { contents, loader, resolveDir: dirname(path) };
      });
    },
  };
}

import { resolve } from "node:path";
import { normalizePath } from "@rollup/pluginutils";
import type { Plugin } from "vite";
import { settingsOf } from "../api/options.js";
import { DECIMAL_MODULE } from "../arithmetics/decimal.js";
import { RUNTIME_MODULE } from "../estree/code.js";
import { locatePackage, packagesToCompile } from "./dependencies.js";
import { Core, hooksOf, type PluginOptions } from "./plugin.js";
import { esbuildPlugin, rolldownPlugin } from "./prebundle.js";

export type { PluginOptions };

/** Given a module and the text of its file, it says `false` to keep the module out of the cache. */
type DefineCacheKey = (
  key: (module: { id: string; sourceCode: string }) => false | undefined,
) => void;

interface VitestContext {
  readonly defineCacheKeyGenerator?: DefineCacheKey;
  readonly experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

/** Compiles `.arith` files, and templates that are tagged with `arith`. */
export default function arith(options?: PluginOptions): Plugin {
  const core = new Core(options);
  let noExternal: string[] = [];

  const plugin: Plugin & { configureVitest(context: VitestContext): void } = {
    ...hooksOf(core),
    // Before types are stripped, so that a place in a template is its place in the file.
    enforce: "pre",
    config(config) {
      const root = resolve(config.root ?? ".");
      noExternal = packagesToCompile(root, core.hasOptions);
      return {
        optimizeDeps: {
          // Vite's scan cannot see these imports, and finding one late would reload the page.
          include: [RUNTIME_MODULE, DECIMAL_MODULE, ...installedModules(options, root)],
          ...prebundling(core, usesRolldown(this)),
        },
        // Vitest reads it here, before there are environments.
        ssr: { noExternal },
        // A worker is built with plugins of its own. Who lists some decides for themselves.
        ...(!config.worker?.plugins && { worker: { plugins: () => [arith(options)] } }),
      };
    },
    configEnvironment(name, { consumer = name === "client" ? "client" : "server" }) {
      return consumer === "server" && name !== "ssr" ? { resolve: { noExternal } } : null;
    },
    configResolved(config) {
      core.setRoot(config.root);
      core.mapsOneSource = config.command === "build" && !usesRolldown(this);
    },
    configureServer({ watcher }) {
      core.awaitFile = (path) => watcher.add(path);
    },
    // Vitest's cache looks at a module's own text, and neither at its imports nor at the options.
    configureVitest(context) {
      const define =
        context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      define?.(({ id, sourceCode }) => (core.concerns(sourceCode, id) ? false : undefined));
    },
    // A file that failed to compile has no imports in Vite's graph, yet must recover with them.
    hotUpdate({ file, modules }) {
      const importers = core.importersOf(file);
      if (importers.length === 0) return undefined;
      const { moduleGraph } = this.environment;
      const affected = importers.flatMap((path) => [...(moduleGraph.getModulesByFile(path) ?? [])]);
      for (const module of affected) moduleGraph.invalidateModule(module);
      return [...new Set([...modules, ...affected])];
    },
  };
  return plugin;
}

/** Vite 6 gives the hooks of its configuration no context. */
function usesRolldown(context: { readonly meta?: object } | undefined): boolean {
  return "rolldownVersion" in (context?.meta ?? {});
}

/** A part of `optimizeDeps`, whose type differs between the versions of Vite. */
function prebundling(core: Core, withRolldown: boolean): object {
  // Vite keeps its bundles until the name of one of these plugins changes.
  const name = `arithc:${core.fingerprint}`;
  return withRolldown
    ? { rolldownOptions: { plugins: [rolldownPlugin(core, name)] } }
    : { esbuildOptions: { plugins: [esbuildPlugin(core, name)] } };
}

/** The modules of a custom arithmetic and types, but not the project's own, whose edits must show. */
function installedModules({ arithmetic, types }: PluginOptions = {}, root: string): string[] {
  const settings = settingsOf({ arithmetic, types });
  const hostTypes = Array.from(settings.vocabulary.types.values(), ({ host }) => host);
  return [settings.arithmetic.custom, ...hostTypes]
    .flatMap((one) => one?.module ?? [])
    .filter((module) => {
      const name = /^(@[^/]+\/)?\w[^/]*/.exec(module)?.[0];
      const folder = name && locatePackage(name, root);
      return folder && normalizePath(folder).includes("/node_modules/");
    });
}

import type { Plugin } from "vite";
import { RUNTIME_MODULE } from "../estree/code.js";
import { Core, hooksOf, type PluginOptions } from "./plugin.js";

export type { PluginOptions };

/** Compiles `.arith` files, and templates that are tagged with `arith`. */
export default function arith(options?: PluginOptions): Plugin {
  const core = new Core(options);
  return {
    ...hooksOf(core),
    // Before types are stripped, so that a place in a template is its place in the file.
    enforce: "pre",
    config: ({ worker }) => ({
      // Vite's scan cannot see this import, and finding it late would reload the page.
      optimizeDeps: { include: [RUNTIME_MODULE] },
      // A worker is built with plugins of its own. Who lists some decides for themselves.
      ...(!worker?.plugins && { worker: { plugins: () => [arith(options)] } }),
    }),
    configureServer({ watcher }) {
      core.awaitFile = (path) => watcher.add(path);
    },
    configResolved({ root }) {
      core.setRoot(root);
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
}

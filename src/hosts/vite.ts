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
    // Vite's scan cannot see this import, and finding it late would reload the page.
    config: () => ({ optimizeDeps: { include: [RUNTIME_MODULE] } }),
    configResolved({ root }) {
      core.root = root;
    },
    // A file that failed to compile has no imports in Vite's graph, yet must recover with them.
    hotUpdate({ file, modules }) {
      const importers = [...core.imported].filter(([, files]) => files.has(file));
      if (importers.length === 0) return undefined;
      const { moduleGraph } = this.environment;
      const affected = importers.flatMap(([path]) => [
        ...(moduleGraph.getModulesByFile(path) ?? []),
      ]);
      for (const module of affected) moduleGraph.invalidateModule(module);
      return [...new Set([...modules, ...affected])];
    },
  };
}

import type { Plugin } from "rollup";
import { Core, hooksOf, type PluginOptions } from "./plugin.js";

export type { PluginOptions };

/** Compiles `.arith` files, and templates that are tagged with `arith`. */
export default function arith(options?: PluginOptions): Plugin {
  const core = new Core(options);
  core.mapsOneSource = true;
  return hooksOf(core);
}

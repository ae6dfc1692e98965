// `node --import arithc/register app.js` lets the app import `.arith` files.
import Module, { createRequire } from "node:module";

/** The first minor version of each line of Node whose `registerHooks` is known to be sound. */
const SOUND_FROM: Readonly<Record<number, number>> = { 22: 23, 24: 12, 25: 1 };

/** Early on, using it took `require.cache` from the app's CommonJS and broke other loaders. */
function hasSoundHooks(module: object): module is { registerHooks(hooks: unknown): void } {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  return "registerHooks" in module && (major >= 26 || minor >= (SOUND_FROM[major] ?? Infinity));
}

if (hasSoundHooks(Module)) {
  // Not an import: `register` loads the compiler on a thread of its own, and once is enough.
  Module.registerHooks(createRequire(import.meta.url)("./loader.js"));
} else {
  Module.register("./loader.js", import.meta.url);
}
process.setSourceMapsEnabled(true);

// The names of modules that a plugin serves from memory.
import { createHash } from "node:crypto";
import type { Transpiled } from "../api/transpile.js";

/** Picks the key out of the id of such a module, however a bundler has rewritten its start. */
export const VIRTUAL_ID = /\.([\da-f]{12})\.arith\.js(?:\?|$)/;

/** It changes with the code, so no bundler can serve a stale module. */
export function virtualKey(path: string, { code, map }: Transpiled): string {
  return createHash("sha256")
    .update(path + code + map.mappings)
    .digest("hex")
    .slice(0, 12);
}

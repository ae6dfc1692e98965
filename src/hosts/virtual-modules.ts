// The names of modules that a plugin serves from memory.
import { createHash } from "node:crypto";

/** Picks the key out of the id of such a module, however a bundler has rewritten its start. */
export const VIRTUAL_ID = /\.([\da-f]{12})\.arith\.js(?:\?|$)/;

/** The key of a module is a digest of its code, so no bundler can serve a stale one. */
export function digest(...texts: readonly string[]): string {
  return createHash("sha256").update(texts.join("\0")).digest("hex").slice(0, 12);
}

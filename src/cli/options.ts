import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Options } from "../api/options.js";
import type { Flags } from "./arguments/flags.js";
import { RequestError } from "./exit.js";

/** The compiler's options that the flags stand for. */
export async function optionsOf(flags: Flags): Promise<Options> {
  const { arithmetic = "f64", wrapping = false, closed = false } = flags;
  return {
    arithmetic: isModulePath(arithmetic) ? await importArithmetic(arithmetic) : arithmetic,
    wrapping,
    closed,
    check: !flags["no-check"],
  };
}

function isModulePath(arithmetic: string): boolean {
  return /\.[cm]?js$/.test(arithmetic);
}

async function importArithmetic(path: string): Promise<Options["arithmetic"]> {
  try {
    return (
      ((await import(pathToFileURL(resolve(path)).href)) as { default?: never }).default ??
      ({} as never)
    );
  } catch (error) {
    throw new RequestError(`cannot load the arithmetic ${path}: ${(error as Error).message}`);
  }
}

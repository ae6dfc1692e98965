import type { Options } from "../api/options.js";
import type { Flags } from "./arguments/flags.js";

/** The compiler's options for one source. */
export function optionsFor(filename: string, flags: Flags): Options {
  const { arithmetic = "f64", wrapping = false, closed = false } = flags;
  return { filename, arithmetic, wrapping, closed, check: !flags["no-check"] };
}

import { show } from "../../runtime/show.js";
import type { Flags } from "./arguments/flags.js";

/** The text of a result, in the form that the flags ask for. */
export async function resultText(result: unknown, flags: Flags): Promise<string> {
  const value = flags.simplify ? (await import("../algebra/simplify.js")).simplify(result) : result;
  return show(value, { style: flags.json ? "json" : "formula" });
}

import { admit } from "../../runtime/boundary/untyped.js";
import { show, type ShowOptions } from "../../runtime/show.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import type { Flags } from "./arguments/flags.js";

/** The text of a result, in the form that the flags ask for. */
export async function resultText(
  result: unknown,
  flags: Flags,
  arithmetic: Arithmetic,
): Promise<string> {
  const simple = flags.simplify
    ? (await import("../algebra/simplify.js")).simplify(result)
    : result;
  // Only a host's arithmetic knows how its numbers are written, and it is asked once they are taken in.
  const value = arithmetic.custom ? admit(arithmetic.numbers, simple) : simple;
  return show(value, { style: flags.json ? "json" : (flags.style as ShowOptions["style"]) });
}

import type { Invocation } from "./arguments/commands.js";
import type { Source } from "./reporter.js";

/** The formula on the command line or, failing that, on standard input. */
export async function formulaOf({ operands: [text] }: Invocation): Promise<Source> {
  if (text !== undefined) return { name: "<formula>", text };
  const { decode } = await import("../files/decode.js");
  const { buffer } = await import("node:stream/consumers");
  if (process.stdin.isTTY) process.stderr.write("Type a formula, then Ctrl-D on a new line.\n");
  const name = "<stdin>";
  return { name, text: decode(await buffer(process.stdin), name) };
}

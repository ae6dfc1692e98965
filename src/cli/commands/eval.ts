import type { Invocation } from "../arguments/commands.js";
import { execute } from "../execute.js";
import type { ExitCode } from "../exit.js";
import { formulaOf } from "../formula.js";

export async function perform(invocation: Invocation): Promise<ExitCode> {
  if (invocation.flags.interactive) return (await import("./repl.js")).perform(invocation);
  return execute(await formulaOf(invocation), invocation, "typed");
}

import { settingsOf } from "../../api/options.js";
import type { Invocation } from "../arguments/commands.js";
import { RequestError } from "../../files/request-error.js";
import { type ExitCode, SUCCESS } from "../exit.js";
import { readGiven, reportLoss } from "../given.js";
import { Entries } from "../repl/entries.js";
import { Terminal } from "../repl/terminal.js";

export async function perform(invocation: Invocation): Promise<ExitCode> {
  const { flags, options, operands, reporter } = invocation;
  if (flags.derivative !== undefined)
    throw new RequestError("the REPL does not take `--derivative`");
  const { values, losses } = await readGiven(invocation, settingsOf(options));
  for (const name of losses.keys()) await reportLoss(losses, name, reporter);
  const entries = new Entries(invocation, values);
  const terminal = new Terminal({
    complete: (line) => entries.complete(line),
    discard: () => entries.discard(),
  });
  if (terminal.interactive)
    await reporter.message("note", "`.help` lists the commands; Ctrl-D leaves");
  for (const source of operands) await terminal.busy(() => entries.take(source));

  for await (const line of terminal.lines(() => (entries.unfinished ? "... " : ">>> "))) {
    if (line.trim() === ".exit") break;
    await terminal.busy(() => entries.take(line));
  }
  await entries.finish();
  terminal.close();
  return SUCCESS;
}

import { type Request, parseArguments } from "./arguments/parse.js";
import { RequestError } from "../files/request-error.js";
import { type ExitCode, SUCCESS } from "./exit.js";
import { explain } from "./explain.js";
import { optionsOf } from "./options.js";
import { print, Reporter } from "./reporter.js";

export async function main(words: readonly string[]): Promise<void> {
  let reporter = new Reporter();
  try {
    const request = parseArguments(words);
    reporter = new Reporter(request.flags["no-color"] ? false : request.flags.color);
    for (const warning of request.warnings) await reporter.message("warning", warning);
    process.exitCode = await serve(request, reporter);
  } catch (error) {
    process.exitCode = await explain(error, reporter);
  }
}

async function serve({ command, operands, flags }: Request, reporter: Reporter): Promise<ExitCode> {
  if (flags.help || flags.version) {
    const { helpText, version } = await import("./arguments/help.js");
    await print(flags.help ? await helpText(command) : version());
    return SUCCESS;
  }
  if (!command) throw new RequestError("no command was given", "`arithc --help` lists them");
  const { perform } = await command.load();
  return perform({ operands, flags, reporter, options: await optionsOf(flags, reporter) });
}

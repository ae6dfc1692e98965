import { type Request, parseArguments } from "./arguments/parse.js";
import { BAD_PROGRAM, BAD_REQUEST, type ExitCode, RequestError, SUCCESS } from "./exit.js";
import { print, Reporter } from "./reporter.js";

export async function main(words: readonly string[]): Promise<void> {
  let reporter = new Reporter();
  try {
    const request = parseArguments(words);
    reporter = new Reporter(request.flags["no-color"] ? false : request.flags.color);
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
  return perform({ operands, flags, reporter });
}

async function explain(error: unknown, reporter: Reporter): Promise<ExitCode> {
  if (error instanceof RequestError) {
    await reporter.message("error", error.message, error.help);
    return BAD_REQUEST;
  }
  const { isArithError } = await import("../../runtime/failure.js");
  if (!isArithError(error)) {
    await reporter.message("error", String(error), "this is a bug in arithc");
  } else if (error.code === "InvalidOption") {
    await reporter.message("error", error.message, error.diagnostics[0]?.help);
    return BAD_REQUEST;
  } else {
    await reporter.diagnostics(error.diagnostics);
  }
  return BAD_PROGRAM;
}

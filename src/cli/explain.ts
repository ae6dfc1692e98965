import { RequestError } from "../files/request-error.js";
import { BAD_PROGRAM, BAD_REQUEST, type ExitCode } from "./exit.js";
import type { Reporter } from "./reporter.js";

/** Reports whatever was thrown, with no stack dump. */
export async function explain(error: unknown, reporter: Reporter): Promise<ExitCode> {
  if (error instanceof RequestError) {
    await reporter.message("error", error.message, error.help);
    return BAD_REQUEST;
  }
  const { FaultInFile } = await import("../rows/fault.js");
  if (error instanceof FaultInFile) {
    const [first, ...others] = error.fault.diagnostics ?? [];
    // The row's place goes before the message, and the rule's place below it.
    if (first) await reporter.diagnostics([{ ...first, message: error.message }, ...others]);
    else await reporter.message("error", error.message, error.fault.help);
    return BAD_PROGRAM;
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

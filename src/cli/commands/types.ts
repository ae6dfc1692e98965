import { transpile } from "../../api/transpile.js";
import { declarationFile } from "../../files/generated.js";
import type { Invocation } from "../arguments/commands.js";
import type { ExitCode } from "../exit.js";
import { importingArithmetic, omittedBy } from "../options.js";
import { writeOutputs } from "../outputs.js";

export function perform(invocation: Invocation): Promise<ExitCode> {
  const omit = omittedBy(invocation.flags);
  return writeOutputs(invocation, (text, options, stem) => {
    const { declaration, warnings } = transpile(text, {
      ...importingArithmetic(options, invocation.flags, stem),
      omit,
    });
    return { files: [declarationFile(stem, declaration)], warnings };
  });
}

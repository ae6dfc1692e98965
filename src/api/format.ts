import { parseSource, throwErrors } from "../driver/analyse.js";
import { formatProgram } from "../format/format.js";
import { type Options, settingsOf, sourceText } from "./options.js";

/** Lays a program out in the one style, keeping its comments and line ends. A syntax error is thrown. */
export function format(source: string, options?: Options): string {
  const parsed = parseSource(sourceText(source), settingsOf(options));
  throwErrors(parsed.diagnostics);
  return formatProgram(source, parsed);
}

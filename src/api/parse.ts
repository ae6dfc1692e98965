import { parseSource, throwErrors } from "../driver/analyse.js";
import type { Program } from "../syntax/tree.js";
import { type Options, settingsOf, sourceText } from "./options.js";

/** The syntax tree of a program, with a span on every node. */
export function parse(source: string, options?: Options): Program {
  const { program, diagnostics } = parseSource(sourceText(source), settingsOf(options));
  throwErrors(diagnostics);
  return program;
}

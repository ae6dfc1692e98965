import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import { analyse } from "../driver/analyse.js";
import { bindingTypes, inputTypes, resultType } from "../driver/signature.js";
import { type Options, settingsOf, sourceText } from "./options.js";

export interface CheckResult {
  /** There is no error, though there may be warnings. */
  readonly ok: boolean;
  /** The type of the result. */
  readonly type: string;
  /** The types of the top-level bindings. */
  readonly bindings: Readonly<Record<string, string>>;
  readonly inputs: Readonly<Record<string, string>>;
  readonly diagnostics: readonly Diagnostic[];
}

/** Finds a program's types and its mistakes. Bad source never makes it throw. */
export function check(source: string, options?: Options): CheckResult {
  const analysis = analyse(sourceText(source), settingsOf(options));
  const { diagnostics } = analysis;
  return {
    ok: !diagnostics.some(isError),
    type: resultType(analysis),
    bindings: bindingTypes(analysis),
    inputs: inputTypes(analysis),
    diagnostics,
  };
}

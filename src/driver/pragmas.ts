import { ARITHMETIC_NAMES, arithmeticNamed, wrapped } from "../arithmetics/named.js";
import { type Diagnostic, diagnose } from "../diagnostics/diagnostic.js";
import { readPragmas } from "../syntax/pragmas.js";
import type { Settings } from "./settings.js";

/** The settings once the source has had its say. It can name a host's arithmetic, but not load one. */
export function applyPragmas(
  source: string,
  options: Settings,
): { settings: Settings; diagnostics: readonly Diagnostic[] } {
  const pragmas = readPragmas(source, options.filename);
  const { arithmetic: chosen, noCheck, diagnostics } = pragmas;
  const keeps = !chosen || chosen.name === options.arithmetic.name;
  const named = keeps ? options.arithmetic : arithmeticNamed(chosen.name);
  const wrapping = options.wrapping || pragmas.wrapping;
  const arithmetic = named && wrapping ? wrapped(named) : (named ?? options.arithmetic);
  const settings = {
    ...options,
    arithmetic,
    wrapping,
    check: options.check && !noCheck,
    checkInputs: pragmas.checkInputs,
    pragmas:
      (keeps ? "" : `// @arithmetic ${chosen.name}\n`) +
      (wrapping && !options.wrapping ? "// @wrapping\n" : "") +
      (noCheck && options.check ? "// @no-check\n" : ""),
  };
  if (named || !chosen) return { settings, diagnostics };

  const unknown = diagnose("syntax", {
    code: "UnknownArithmetic",
    message: `there is no arithmetic called \`${chosen.name}\``,
    span: chosen.span,
    help: `use one of ${ARITHMETIC_NAMES.join(", ")}`,
  });
  return { settings, diagnostics: [...diagnostics, unknown] };
}

// The front half of the compiler: source → syntax → names → types.
import { ArithError } from "../../runtime/errors.js";
import { ARITHMETIC_NAMES, arithmeticNamed } from "../arithmetics/named.js";
import { preludeOf } from "../builtins/prelude.js";
import { type Diagnostic, diagnose, isError } from "../diagnostics/diagnostic.js";
import { resolveNames } from "../names/resolve.js";
import type { Program } from "../names/tree.js";
import { parseProgram } from "../syntax/parse.js";
import { readPragmas } from "../syntax/pragmas.js";
import { inferTypes } from "../types/infer.js";
import { typeOfValue } from "../types/of-value.js";
import type { Typing } from "../types/typing.js";
import type { Settings } from "./settings.js";

export interface Parsed extends ReturnType<typeof parseProgram> {
  /** With the source's pragmas applied. */
  readonly settings: Settings;
}

export interface Analysis {
  readonly settings: Settings;
  /** Absent after a syntax error. */
  readonly program: Program | undefined;
  /** Absent too when the program is unchecked. */
  readonly typing: Typing | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** A program without errors. Its diagnostics are warnings. */
export type Accepted = Analysis & { readonly program: Program };

export function parseSource(source: string, options: Settings): Parsed {
  const { settings, diagnostics } = applyPragmas(source, options);
  const parsed = parseProgram(source, {
    file: settings.filename,
    numbers: settings.arithmetic.syntax,
  });
  return { ...parsed, settings, diagnostics: [...diagnostics, ...parsed.diagnostics] };
}

/** `given` are the inputs, if they are known already: they hide built-ins and have their own types. */
export function analyse(
  source: string,
  options: Settings,
  given: ReadonlyMap<string, unknown> = new Map(),
): Analysis {
  const parsed = parseSource(source, options);
  const { settings } = parsed;
  if (parsed.diagnostics.some(isError)) return { ...parsed, program: undefined, typing: undefined };

  const { program, diagnostics } = resolveNames(parsed.program, {
    prelude: preludeOf(settings.arithmetic),
    closed: settings.closed,
    declared: [...settings.inputs.keys()],
    given: [...given.keys()],
  });
  const soFar = [...parsed.diagnostics, ...diagnostics];
  if (!settings.check) return { settings, program, typing: undefined, diagnostics: soFar };

  const used = program.inputs.filter(({ name }) => given.has(name));
  const inferred = inferTypes(program, {
    declared: settings.inputs,
    given: new Map(used.map(({ name }) => [name, typeOfValue(given.get(name))])),
  });
  return {
    settings,
    program,
    typing: inferred.typing,
    diagnostics: [...soFar, ...inferred.diagnostics],
  };
}

export function throwErrors(diagnostics: readonly Diagnostic[]): void {
  const [first, ...others] = diagnostics.filter(isError);
  if (first)
    throw new ArithError([first, ...others, ...diagnostics.filter((one) => !isError(one))]);
}

export function accept(analysis: Analysis): Accepted {
  throwErrors(analysis.diagnostics);
  return analysis as Accepted;
}

function applyPragmas(
  source: string,
  options: Settings,
): { settings: Settings; diagnostics: readonly Diagnostic[] } {
  const { arithmetic: chosen, noCheck, diagnostics } = readPragmas(source, options.filename);
  const settings = { ...options, check: options.check && !noCheck };
  if (!chosen) return { settings, diagnostics };
  const arithmetic = arithmeticNamed(chosen.name);
  if (arithmetic) return { settings: { ...settings, arithmetic }, diagnostics };
  const unknown = diagnose("syntax", {
    code: "UnknownArithmetic",
    message: `there is no arithmetic called \`${chosen.name}\``,
    span: chosen.span,
    help: `use one of ${ARITHMETIC_NAMES.join(", ")}`,
  });
  return { settings, diagnostics: [...diagnostics, unknown] };
}

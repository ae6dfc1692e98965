// The front half of the compiler: source → syntax → names → types.
import { givenInputs } from "../../runtime/boundary/guards.js";
import { ArithError } from "../../runtime/errors.js";
import type { Prelude } from "../builtins/builtin.js";
import { type Diagnostic, isError, type Span } from "../diagnostics/diagnostic.js";

import { resolveNames } from "../names/resolve.js";
import type { Program } from "../names/tree.js";
import { findDisabled } from "../syntax/disabled.js";
import { parseProgram } from "../syntax/parse.js";
import { adviseOnFieldCalls } from "../types/field-calls.js";
import { inferTypes } from "../types/infer.js";
import { proveMatches } from "../types/match/prove.js";
import { typeOfValue } from "../types/of-value.js";
import { typesWithin } from "../types/parts.js";
import { ANY_WITH_MAPS, type Type } from "../types/type.js";
import type { Imports, Typing } from "../types/typing.js";
import { numbersOf } from "./host-types.js";
import { Importer, type Linking } from "./imports.js";
import { applyPragmas } from "./pragmas.js";
import { type FirstReading, readBothWays } from "./readings.js";
import type { Settings } from "./settings.js";

export interface Parsed extends ReturnType<typeof parseProgram> {
  /** With the source's pragmas applied. */
  readonly settings: Settings;
}

export interface Analysis {
  readonly source: string;
  readonly settings: Settings;
  /** Absent if the source is past a limit of the parser, or its arithmetic is unknown. */
  readonly program: Program | undefined;
  /** Absent too when the program is unchecked. */
  readonly typing: Typing | undefined;
  /** What the inputs are held to, where the rest of the program is not checked. */
  readonly declared?: Typing["inputs"];
  readonly diagnostics: readonly Diagnostic[];
  /** The programs that it imports, directly or not. */
  readonly imported: ReadonlyMap<Program, Accepted>;
  /** Set if it calls later built-ins by names that a host may have functions for. */
  readonly firstReading?: FirstReading;
}

/** A program without errors. Its diagnostics are warnings. */
export type Accepted = Analysis & { readonly program: Program };

export function parseSource(source: string, options: Settings): Parsed {
  const { settings, diagnostics } = applyPragmas(source, options);
  const parsed = parseProgram(source, {
    file: settings.filename,
    numbers: settings.arithmetic.syntax,
  });
  const refused = findDisabled(parsed.program, settings.disable);
  return {
    ...parsed,
    settings,
    diagnostics: [...diagnostics, ...parsed.diagnostics, ...refused],
  };
}

/** Inputs whose values are at hand. They hide built-ins. */
export interface Given {
  readonly names: readonly string[];
  /** Nothing leaves the type to inference. */
  readonly typeOf: (name: string, settings: Settings) => Type | undefined;
}

export function givenValues(inputs: unknown): Given {
  const values = new Map(
    Object.entries(givenInputs(inputs)).filter(([, value]) => value !== undefined),
  );
  return {
    names: [...values.keys()],
    typeOf(name, settings) {
      const numbers = numbersOf(settings);
      return typeOfValue(
        values.get(name),
        (part) => numbers.accept(part) !== undefined,
        (part) => settings.vocabulary.types.get(numbers.hostTypes?.recognise(part)?.name ?? ""),
      );
    },
  };
}

/** A caller that has `parsed` the source already saves doing so again. */
export function analyse(
  source: string,
  options: Settings,
  given?: Given,
  parsed?: Parsed,
): Analysis {
  const linking = { options, analyse: analyseFile, analysed: new Map(), open: [] };
  return analyseFile(source, options, linking, given, parsed);
}

/** Later stages rely on the parser's limits, and on knowing the built-ins. */
const FATAL = ["LimitExceeded", "UnknownArithmetic"];

function analyseFile(
  source: string,
  options: Settings,
  linking: Linking,
  given?: Given,
  parsed = parseSource(source, options),
): Analysis {
  return readBothWays(parsed.settings.arithmetic, (prelude) =>
    analyseParsed(source, parsed, prelude, linking, given),
  );
}

function analyseParsed(
  source: string,
  parsed: Parsed,
  prelude: Prelude,
  linking: Linking,
  given: Given | undefined,
): Analysis {
  const { settings } = parsed;
  const importer = new Importer(settings, linking);
  const common: Analysis = {
    source,
    settings,
    program: undefined,
    typing: undefined,
    diagnostics: parsed.diagnostics,
    imported: importer.imported,
  };
  if (parsed.diagnostics.some(({ code }) => FATAL.includes(code))) return common;
  const withSyntax = (...later: (readonly Diagnostic[])[]): Diagnostic[] => [
    ...parsed.diagnostics,
    ...later.flat().filter(({ span }) => !parsed.damaged.some((part) => touches(part, span))),
  ];

  const { program, diagnostics } = resolveNames(parsed.program, {
    prelude,
    closed: settings.closed,
    declared: [...settings.inputs.keys()],
    given: given?.names,
    metered: settings.limits !== undefined,
    importFile: importer.importFile,
  });
  const soFar = (typing?: Typing): readonly Diagnostic[] => [
    ...importer.diagnostics,
    ...adviseOnFieldCalls(diagnostics, program, typing),
  ];
  if (!settings.check) {
    if (!settings.checkInputs) {
      const declared = inputsWithMaps(program, settings);
      return { ...common, program, declared, diagnostics: withSyntax(soFar()) };
    }
    const { typing, diagnostics } = inferTypes(onlyInputs(program), {
      vocabulary: settings.vocabulary,
      declared: settings.inputs,
    });
    return {
      ...common,
      program,
      declared: typing.inputs,
      diagnostics: withSyntax(soFar(), diagnostics),
    };
  }

  const inferred = inferTypes(
    program,
    {
      vocabulary: settings.vocabulary,
      declared: settings.inputs,
      given: givenTypes(program, settings, given),
    },
    typingsOf(importer.imported),
  );
  const { typing } = inferred;
  const found = withSyntax(soFar(typing), inferred.diagnostics);
  const proofs = found.some(isError) ? [] : proveMatches(program, typing, settings.arithmetic);
  return { ...common, program, typing, diagnostics: [...found, ...proofs] };
}

function touches(a: Span, b: Span): boolean {
  return (
    a.file === b.file &&
    (b.start === b.end
      ? a.start <= b.start && b.start <= a.end
      : a.start < b.end && b.start < a.end)
  );
}

/** Unchecked code holds no input to its type, but a declaration still says what a `Map` is meant as. */
function inputsWithMaps(
  program: Program,
  { inputs: declared, vocabulary }: Settings,
): Typing["inputs"] {
  const inputs = program.inputs.filter(({ name, annotation }) => annotation ?? declared.has(name));
  if (inputs.length === 0) return new Map();
  const { typing } = inferTypes({ ...onlyInputs(program), inputs }, { declared, vocabulary });
  const withMaps = [...typing.inputs].filter(([, type]) =>
    typesWithin([type]).some(({ kind }) => kind === "dictionary"),
  );
  return new Map(withMaps.map(([input]) => [input, ANY_WITH_MAPS]));
}

export function onlyInputs(program: Program): Program {
  const result = { kind: "tuple", elements: [], span: program.span } as const;
  return { ...program, statements: [], scope: new Map(), result };
}

function givenTypes(
  { inputs }: Program,
  settings: Settings,
  given: Given | undefined,
): Map<string, Type> {
  const known = new Set(given?.names);
  return new Map(
    inputs.flatMap(({ name }) => {
      const type = known.has(name) ? given?.typeOf(name, settings) : undefined;
      return type ? [[name, type] as const] : [];
    }),
  );
}

export function typingsOf(imported: Analysis["imported"]): Imports {
  return new Map(Array.from(imported, ([program, { typing }]) => [program, typing]));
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

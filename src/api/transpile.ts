import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { accept, type Accepted, analyse } from "../driver/analyse.js";
import { generate } from "../driver/generate.js";
import { sharingModuleWith } from "../driver/readings.js";
import { inputTypes } from "../driver/signature.js";
import { emitDeclaration } from "../emit/declaration/declaration.js";
import { print } from "../emit/print.js";
import { type SourceMap, sourceMapOf } from "../emit/source-map.js";
import { copyInHelpers } from "../emit/standalone.js";
import { exportsOf } from "../names/exports.js";
import { exportsKept, type Omitted } from "./omit.js";
import { booleanOption, type Options, settingsOf, sourceText } from "./options.js";
import { invalidOption } from "./validate.js";
import { requireModules } from "./vocabulary.js";

export interface TranspileOptions extends Options {
  readonly format?: "esm" | "cjs" | undefined;
  /** Copy in the helpers that the module uses. */
  readonly standalone?: boolean | undefined;
  /** Leave out `$partial` or `$scope`, for a smaller module and a quicker build. */
  readonly omit?: readonly Omitted[] | undefined;
}

export interface Transpiled {
  /** The text of a JavaScript module. */
  readonly code: string;
  readonly map: SourceMap;
  /** The text of its `.d.ts` file. */
  readonly declaration: string;
  readonly warnings: readonly Diagnostic[];
}

/** Compiles a program to a module that needs only `arithc/runtime`. */
export function transpile(source: string, options?: TranspileOptions): Transpiled {
  return transpileWith({}, source, options);
}

/** What arithc's own tools may choose beside the options. */
export interface Choices {
  /** Export `run` and nothing else. */
  readonly runOnly?: boolean;
}

export function transpileWith(
  choices: Choices,
  source: string,
  options: TranspileOptions = {},
): Transpiled {
  const settings = settingsOf(options, ["format", "standalone", "omit"]);
  const format: unknown = options.format ?? "esm";
  if (format !== "esm" && format !== "cjs") throw invalidOption("format", '"esm" or "cjs"', format);
  const standalone = booleanOption("standalone", options.standalone ?? false);
  const entries = exportsKept(options.omit);

  const today = accept(analyse(sourceText(source), settings));
  const first = today.firstReading?.read();
  const accepted = first
    ? { ...today, program: sharingModuleWith(first.program, today.program) }
    : today;
  const { program, typing, diagnostics } = accepted;
  const { custom, typescript } = accepted.settings.arithmetic;
  if (custom && custom.module === undefined) {
    throw invalidOption(
      "arithmetic.module",
      "the specifier of a module that exports it",
      undefined,
    );
  }
  requireModules(settings.vocabulary);
  const { runOnly } = choices;
  const exports = runOnly ? [] : exportsOf(program);
  const { tree } = generate(accepted, {
    format,
    first,
    hoist: true,
    ...(runOnly
      ? { entries: ["default"] }
      : { entries: ["default", ...entries], exports, inputTypes: inputTypes(accepted) }),
    ...(standalone && { copyIn: copyInHelpers }),
  });
  const { code, marks } = print(tree);
  return {
    code,
    map: sourceMapOf(code, marks, sourcesOf(accepted)),
    declaration: emitDeclaration(program, typing, {
      numberType: typescript,
      hostTypes: [...settings.vocabulary.types.values()].flatMap(
        ({ host }) => host.typescript ?? [],
      ),
      exports,
      entries,
      standalone,
      first,
      imported: [...accepted.imported.keys()],
    }),
    warnings: diagnostics,
  };
}

function sourcesOf(accepted: Accepted): ReadonlyMap<string | undefined, string> {
  const files = [accepted, ...accepted.imported.values()];
  return new Map(files.map(({ settings, source }) => [settings.filename, source]));
}

import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { accept, analyse } from "../driver/analyse.js";
import { generate } from "../driver/generate.js";
import { inputTypes } from "../driver/signature.js";
import { emitDeclaration } from "../emit/declaration/declaration.js";
import { printWithMarks } from "../emit/print.js";
import { type SourceMap, sourceMapOf } from "../emit/source-map.js";
import type { Program, TopLevelBinding } from "../names/tree.js";
import { invalidOption, type Options, settingsOf, sourceText } from "./options.js";

export interface Transpiled {
  /** The text of a JavaScript module. */
  readonly code: string;
  readonly map: SourceMap;
  /** The text of its `.d.ts` file. */
  readonly declaration: string;
  readonly warnings: readonly Diagnostic[];
}

/** Compiles a program to a module that needs only `arithc/runtime`. */
export function transpile(source: string, options?: Options): Transpiled {
  const accepted = accept(analyse(sourceText(source), settingsOf(options)));
  const { program, typing, settings, diagnostics } = accepted;
  const { custom } = settings.arithmetic;
  if (custom && custom.module === undefined) {
    throw invalidOption(
      "arithmetic.module",
      "the specifier of a module that exports it",
      undefined,
    );
  }
  const exports = exportedBindings(program);
  const { tree } = generate(accepted, {
    format: "esm",
    entries: ["default", "$scope", "$partial"],
    hoist: true,
    exports,
    inputTypes: inputTypes(accepted),
  });
  const { code, marks } = printWithMarks(tree);
  return {
    code,
    map: sourceMapOf(code, marks, settings.filename ?? "formula.arith", source),
    declaration: emitDeclaration(program, typing, {
      numberType: settings.arithmetic.typescript,
      exports,
    }),
    warnings: diagnostics,
  };
}

function exportedBindings({ scope }: Program): readonly TopLevelBinding[] {
  // A module that exports `then` would be taken for a promise by `await import(…)`.
  return [...scope.values()].filter(
    ({ local: { name }, constant }) =>
      constant && !name.startsWith("_") && name !== "default" && name !== "then",
  );
}

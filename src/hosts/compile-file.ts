// Compiles a source for a bundler or for Node, which both know files by their absolute paths.
import { isArithError } from "../../runtime/failure.js";
import {
  type Choices,
  type Transpiled,
  type TranspileOptions,
  transpileWith,
} from "../api/transpile.js";
import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import { formatDiagnostic } from "../diagnostics/format.js";
import { nameFrom, pathFrom } from "../files/names.js";
import { readImport } from "../files/read.js";

/** A diagnostic as bundlers take it. */
export interface Report {
  readonly message: string;
  readonly code: string;
  readonly id: string;
  /** Its column counts from 0. */
  readonly loc: { readonly file: string; readonly line: number; readonly column: number };
  readonly frame: string;
}

/** The work on one file, and on those that it imports. */
export class FileCompiler {
  /** The files that were imported, even if they are missing. */
  readonly imported = new Set<string>();
  readonly name: string;
  readonly #texts = new Map<string | undefined, string>();

  /** Names end up in the code, so they are relative to `root`. Both paths have forward slashes. */
  constructor(
    private readonly root: string,
    path: string,
    text: string,
    private readonly options: TranspileOptions,
  ) {
    this.name = nameFrom(root, path);
    this.#texts.set(this.name, text);
  }

  /** `source` is the file's text, or a part of it in its place. The map's sources are absolute. */
  compile(
    source: string,
    choices: Choices = {},
  ): Transpiled | { readonly errors: readonly Diagnostic[] } {
    const load = (name: string, importer = this.name): string => {
      this.imported.add(this.#pathOf(name));
      const { text } = readImport(this.#pathOf(name), this.#pathOf(importer), name);
      this.#texts.set(name, text);
      return text;
    };
    try {
      const output = transpileWith(choices, source, { ...this.options, filename: this.name, load });
      const sources = output.map.sources.map((name) => this.#pathOf(name));
      const sourcesContent = output.map.sources.map((name) => this.#texts.get(name) ?? "");
      return { ...output, map: { ...output.map, sources, sourcesContent } };
    } catch (error) {
      if (!isArithError(error) || error.code === "InvalidOption") throw error;
      return { errors: error.diagnostics.filter(isError) };
    }
  }

  /** One report, at the place of the first diagnostic, whose frame shows them all. */
  report(diagnostics: readonly Diagnostic[]): Report {
    const [{ code, message, span }] = diagnostics as [Diagnostic];
    const id = this.#pathOf(span.file ?? this.name);
    const frames = diagnostics.map((one) =>
      formatDiagnostic(one, this.#texts.get(one.span.file) ?? ""),
    );
    const loc = { file: id, line: span.line, column: span.column - 1 };
    // Vite's overlay shows a frame only if its gutter is in ASCII.
    const frame = `${frames.join("\n\n").replace(/^([ \d]*)│/gm, "$1|")}\n`;
    return { message, code, id, loc, frame };
  }

  #pathOf(name: string): string {
    return pathFrom(this.root, name);
  }
}

// Finds and analyses the files that a program imports, each once.
import type { NameCode } from "../diagnostics/codes/name-codes.js";
import { type Diagnostic, diagnose, isError, type Span } from "../diagnostics/diagnostic.js";
import type { Program } from "../names/tree.js";
import type { Accepted, Analysis } from "./analyse.js";
import type { Settings } from "./settings.js";

const DEEPEST_IMPORT = 64;

/** What all the files of one compilation share. */
export interface Linking {
  /** The options, before any file's pragmas. */
  readonly options: Settings;
  readonly analyse: (source: string, options: Settings, linking: Linking) => Analysis;
  readonly analysed: Map<string, Analysis>;
  /** The files whose analysis is waiting for an import, outermost first. */
  readonly open: string[];
}

/** The imports of one file. */
export class Importer {
  readonly diagnostics: Diagnostic[] = [];
  /** With those that they import in turn. */
  readonly imported = new Map<Program, Accepted>();

  constructor(
    private readonly settings: Settings,
    private readonly linking: Linking,
  ) {}

  readonly importFile = (specifier: string, span: Span): Program | undefined => {
    const { open } = this.linking;
    const { filename, arithmetic } = this.settings;
    const report = (code: NameCode | "LimitExceeded", message: string, help?: string): void => {
      this.diagnostics.push(diagnose("name", { code, message, span, help }));
    };
    open.push(filename === undefined ? "" : resolvePath(filename));
    try {
      const path = resolvePath(specifier, filename);
      if (open.includes(path)) {
        const circle = [...open.slice(open.indexOf(path)), path].join(" → ");
        report("ImportCycle", `These files import each other: ${circle}`);
      } else if (open.length > DEEPEST_IMPORT) {
        report("LimitExceeded", `Imports may be nested at most ${DEEPEST_IMPORT} deep`);
      } else {
        const analysis = this.#analysisOf(path);
        if (typeof analysis === "string")
          report("ImportFailed", `Cannot import \`${specifier}\`: ${analysis}`);
        else if (analysis.diagnostics.some(isError))
          this.#reportErrorsIn(analysis, specifier, span);
        else if (analysis.settings.arithmetic.name === arithmetic.name)
          return this.#accept(analysis as Accepted);
        else {
          const message = `\`${specifier}\` computes in ${analysis.settings.arithmetic.name}, and this file in ${arithmetic.name}`;
          report("MixedArithmetics", message, "A pragma holds for its own file alone.");
        }
      }
      return undefined;
    } finally {
      open.pop();
    }
  };

  /** Or else why the file cannot be read. */
  #analysisOf(path: string): Analysis | string {
    const { options, analysed, analyse } = this.linking;
    const known = analysed.get(path);
    if (known) return known;
    if (!options.load) return "reading files needs the option `load`";
    let source: unknown;
    try {
      source = options.load(path, this.settings.filename);
    } catch (error) {
      return String((Object(error) as Partial<Error>).message ?? error);
    }
    if (source == null) return "there is no such file";
    if (typeof source !== "string") return "`load` must give a string";
    const analysis = analyse(
      source,
      { ...options, filename: path, inputs: new Map() },
      this.linking,
    );
    analysed.set(path, analysis);
    return analysis;
  }

  #reportErrorsIn({ diagnostics }: Analysis, specifier: string, span: Span): void {
    const errors = diagnostics.filter(isError).filter((one) => !this.diagnostics.includes(one));
    const message = `Cannot import \`${specifier}\`: it has errors`;
    this.diagnostics.push(...errors, diagnose("name", { code: "ImportFailed", message, span }));
  }

  #accept(accepted: Accepted): Program {
    for (const [program, other] of accepted.imported) this.imported.set(program, other);
    this.imported.set(accepted.program, accepted);
    return accepted.program;
  }
}

/** The path with forward slashes and no needless `.` or `..`, seen from where `importer` is. */
export function resolvePath(path: string, importer = ""): string {
  const parts: string[] = [];
  const whole = importer.replace(/[^/\\]*$/, "") + path;
  const [root = ""] = /^([a-z]+:)?[/\\]+/i.exec(whole) ?? [];
  for (const part of whole.slice(root.length).split(/[/\\]+/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return (root.replaceAll("\\", "/") || (parts[0] === ".." ? "" : "./")) + parts.join("/");
}

import { type Options, settingsOf, sourceText } from "../api/options.js";
import type { Prelude } from "../builtins/builtin.js";
import { preludeOf } from "../builtins/prelude.js";
import { analyse, type Analysis, type Parsed, parseSource } from "../driver/analyse.js";
import { resolvePath } from "../driver/imports.js";
import { type Place, placesIn } from "../driver/inspect.js";
import { applyPragmas } from "../driver/pragmas.js";
import type { Settings } from "../driver/settings.js";
import { type Lexed, tokenize } from "../syntax/lexer.js";
import { Reporter } from "../syntax/reporter.js";

export interface DocumentOptions extends Options, Files {}

/** What the service asks about files, besides the texts that `load` gives. */
export interface Files {
  /** The names in a folder, to complete an import's path. That of a folder ends in `/`. */
  readonly list?: ((path: string) => readonly string[]) | undefined;
  /** The same for every path that leads to a file, as through a link. */
  readonly identify?: ((path: string) => string) | undefined;
}

/** Offsets in UTF-16 units, as a JavaScript string counts them. `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A range in a document, by its `filename`, or in an import, by the path that `load` was given. */
export interface Location extends Range {
  readonly file: string | undefined;
}

export interface Edit extends Range {
  readonly text: string;
}

/** One version of a text. It throws for a bad option, as `compile` does, but for no source. */
export function openDocument(source: string, options?: DocumentOptions): Document {
  return new Document(sourceText(source), settingsOf(options, ["list", "identify"]), options);
}

/** What the compiler makes of a text. Each part is worked out when a question first needs it. */
export class Document {
  #lexed: Lexed | undefined;
  #parsed: Parsed | undefined;
  #analysis: Analysis | undefined;
  #places: readonly Place[] | undefined;
  #withPragmas: Settings | undefined;
  readonly #identities = new Map<string | undefined, string>();

  constructor(
    readonly source: string,
    /** Before the source's pragmas. */
    readonly options: Settings,
    readonly files: Files = {},
  ) {}

  get file(): string | undefined {
    return this.options.filename;
  }

  get lexed(): Lexed {
    const { source, file } = this;
    this.#lexed ??=
      this.#parsed?.lexed ??
      tokenize(source, file, this.#settings.arithmetic.syntax.imaginary, new Reporter("syntax"));
    return this.#lexed;
  }

  get parsed(): Parsed {
    return (this.#parsed ??= parseSource(this.source, this.options));
  }

  get analysis(): Analysis {
    return (this.#analysis ??= analyse(this.source, this.options, undefined, this.parsed));
  }

  get places(): readonly Place[] {
    return (this.#places ??= [...placesIn(this.analysis)]);
  }

  get prelude(): Prelude {
    return preludeOf(this.#settings.arithmetic);
  }

  get #settings(): Settings {
    this.#withPragmas ??= (this.#parsed ?? applyPragmas(this.source, this.options)).settings;
    return this.#withPragmas;
  }

  /** Alike for the `file` of two locations just if they lie in one file. */
  identityOf(file: string | undefined): string {
    const known = this.#identities.get(file);
    if (known !== undefined) return known;
    const path = resolvePath(file ?? "");
    const identity = this.files.identify?.(path) ?? path;
    this.#identities.set(file, identity);
    return identity;
  }

  get identity(): string {
    return this.identityOf(this.file);
  }

  /** The document as it would be after edits that do not overlap. */
  edited(edits: readonly Edit[], options = this.options): Document {
    let [source, from] = ["", 0];
    for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
      source += this.source.slice(from, start) + text;
      from = end;
    }
    return new Document(source + this.source.slice(from), options, this.files);
  }
}

export function rangeOf({ start, end }: Range): Range {
  return { start, end };
}

export function locationOf({ file, start, end }: Location): Location {
  return { file, start, end };
}

/** A cursor at either end of a range touches it. */
export function touches({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}

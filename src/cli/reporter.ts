import { resolve } from "node:path";
import { isatty } from "node:tty";
import type { Diagnostic } from "../../runtime/errors.js";
import { printableLines } from "../diagnostics/printable.js";
import type { Source } from "../files/read.js";
import { RequestError } from "../files/request-error.js";
import type { Remark } from "../rows/fault.js";

export type { Source };

const ON_HOST_TYPES =
  "the command cannot be given a host's own types; only the option `types` of the API and the plugins adds them";

/** Writes a result to standard output. A reader that has left, as `head` does, is no error. */
export async function print(text: string): Promise<void> {
  const error = await write(process.stdout, `${text}\n`);
  if (error && error.code !== "EPIPE") {
    throw new RequestError(`cannot write to standard output: ${error.message}`);
  }
}

/** Writes messages to standard error. What formats them is loaded only when there is one. */
export class Reporter {
  readonly #texts = new Map<string | undefined, string>();
  readonly #colorFlag: boolean | undefined;

  constructor(colorFlag?: boolean) {
    this.#colorFlag = colorFlag;
  }

  /** Keeps a source, so that diagnostics can quote it. */
  remember({ name, text }: Source): void {
    this.#texts.set(name, text);
  }

  textOf(file: string | undefined): string {
    return this.#texts.get(file) ?? "";
  }

  async lines(lines: readonly string[]): Promise<void> {
    await write(process.stderr, lines.map((line) => `${line}\n`).join(""));
  }

  /** For a command on many files, where a mistake in one is found again through each importer. */
  withoutRepeats(): (diagnostics: readonly Diagnostic[]) => Promise<void> {
    const seen = new Set<string>();
    const isNew = ({ code, span }: Diagnostic): boolean =>
      seen.size < seen.add(`${code} ${span.start} ${resolve(span.file ?? "")}`).size;
    return (diagnostics) => this.diagnostics(diagnostics.filter(isNew));
  }

  async diagnostics(diagnostics: readonly Diagnostic[]): Promise<void> {
    if (diagnostics.length === 0) return;
    const { formatDiagnostic } = await import("../diagnostics/format.js");
    const options = { color: this.color };
    for (const diagnostic of diagnostics) {
      const source = this.textOf(diagnostic.span.file);
      await write(process.stderr, `${formatDiagnostic(diagnostic, source, options).trimEnd()}\n\n`);
    }
    if (diagnostics.some(mayNameHostType)) await this.message("note", ON_HOST_TYPES);
  }

  /** For a problem that has no place in a program. */
  async message(
    severity: Diagnostic["severity"] | "note",
    message: string,
    help?: string,
  ): Promise<void> {
    const { default: picocolors } = await import("picocolors");
    const { bold, cyan, red, yellow } = picocolors.createColors(this.color);
    const heading = bold({ error: red, warning: yellow, note: cyan }[severity](severity));
    const advice = help === undefined ? "" : `${bold(cyan("help"))}: ${printableLines(help)}\n`;
    await write(process.stderr, `${heading}: ${printableLines(message)}\n${advice}`);
  }

  async warnings(remarks: readonly Remark[]): Promise<void> {
    for (const { message, help } of remarks) await this.message("warning", message, help);
  }

  get color(): boolean {
    return this.#colors(2);
  }

  /** For a report, which goes to standard output. */
  get outputColor(): boolean {
    return this.#colors(1);
  }

  #colors(descriptor: number): boolean {
    const { NO_COLOR, TERM } = process.env;
    return this.#colorFlag ?? (!NO_COLOR && TERM !== "dumb" && isatty(descriptor));
  }
}

/** A type that is unknown, and no slip for a known one. */
function mayNameHostType({ code, help }: Diagnostic): boolean {
  return code === "InvalidAnnotation" && help?.startsWith("the named types") === true;
}

function write(stream: NodeJS.WriteStream, text: string): Promise<NodeJS.ErrnoException | null> {
  return new Promise((settle) => {
    // A failure reaches the callback first, then this listener; with none, it would be thrown.
    stream.once("error", settle);
    stream.write(text, (error) => {
      if (!error) stream.off("error", settle);
      settle(error ?? null);
    });
  });
}

/** A stretch of source. Offsets count UTF-16 units; `line` and `column` start at 1. */
export interface Span {
  readonly file: string | undefined;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
}

/** A second place that helps to explain a diagnostic. */
export interface Label {
  readonly span: Span;
  readonly message: string;
}

export interface Diagnostic {
  readonly code: string;
  readonly phase: "syntax" | "name" | "type" | "run";
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly span: Span;
  readonly labels: readonly Label[];
  readonly help: string | undefined;
}

/** What is thrown for a bad program or input. `code` and `span` are those of the first error. */
export class ArithError extends Error {
  override name = "ArithError";
  declare code: string;
  declare span: Span;
  declare diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly [Diagnostic, ...Diagnostic[]], options?: ErrorOptions) {
    const [{ code, message, span }] = diagnostics;
    super(message, options);
    Object.assign(this, { code, span, diagnostics });
  }
}

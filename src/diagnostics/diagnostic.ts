import type { Diagnostic, Label, Span } from "../../runtime/errors.js";

export type { Diagnostic, Label, Span };

/** What a stage says about a problem. The stage supplies the phase. */
export interface Problem<Code extends string = string> {
  readonly code: Code;
  readonly message: string;
  readonly span: Span;
  readonly severity?: Diagnostic["severity"];
  readonly labels?: readonly Label[];
  readonly help?: string | undefined;
}

export function diagnose(phase: Diagnostic["phase"], problem: Problem): Diagnostic {
  const { code, severity = "error", message, span, labels = [], help } = problem;
  return { code, phase, severity, message, span, labels, help };
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}

/** The span from the start of `first` to the end of `last`. */
export function spanning(first: Span, last: Span): Span {
  return { ...first, end: last.end };
}

import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import { exportsOf } from "../names/exports.js";
import type { Input, Local } from "../names/tree.js";
import { type Document, type Location, locationOf, type Range, rangeOf } from "./document.js";

export interface Finding extends Range {
  /** What is `unused` is no fault, and is shown faded. */
  readonly severity: "error" | "warning" | "unused";
  /** One of the manual's error codes. Absent for what is unused. */
  readonly code: string | undefined;
  readonly message: string;
  readonly help: string | undefined;
  readonly labels: readonly (Location & { readonly message: string })[];
}

/** The compiler's diagnostics, and the names that nothing reads. Each range is in this document. */
export function diagnostics(document: Document): Finding[] {
  return [...reported(document), ...unused(document)];
}

function reported({ analysis, file }: Document): Finding[] {
  const findings: Finding[] = [];
  // The errors of an imported file come just before the one that says so, and become its labels.
  const elsewhere: Diagnostic[] = [];
  for (const diagnostic of analysis.diagnostics) {
    const { code, span, labels } = diagnostic;
    if (span.file !== file) elsewhere.push(diagnostic);
    else
      findings.push(
        finding(diagnostic, span, code === "ImportFailed" ? elsewhere.splice(0) : labels),
      );
  }
  return [...findings, ...elsewhere.map((one) => finding(one, { start: 0, end: 0 }, [one]))];
}

function finding(diagnostic: Diagnostic, range: Range, labels: Diagnostic["labels"]): Finding {
  const { severity, code, message, help } = diagnostic;
  return {
    ...rangeOf(range),
    severity,
    code,
    message,
    help,
    labels: labels.map(({ span, message }) => ({ ...locationOf(span), message })),
  };
}

function unused({ analysis, places }: Document): Finding[] {
  const { program } = analysis;
  // What the parser skipped may read any name.
  const skipped = analysis.diagnostics.some((one) => one.phase === "syntax" && isError(one));
  if (!program || skipped) return [];
  // A file with no result is there for its exports.
  const isLibrary = program.result.span === program.span;
  const used = new Set<Local | Input>(
    isLibrary ? exportsOf(program).map(({ local }) => local) : [],
  );
  const declared: (Local | Input)[] = [];
  for (const { span, binding } of places) {
    if (binding?.kind === "local" && binding.local.reads === 0) declared.push(binding.local);
    if (binding?.kind !== "input") continue;
    if (binding.input.annotation && span === binding.input.span) declared.push(binding.input);
    else used.add(binding.input);
  }
  return declared
    .filter((one) => !used.has(one) && !one.name.startsWith("_"))
    .sort((a, b) => a.span.start - b.span.start)
    .map(({ name, span }) => ({
      ...rangeOf(span),
      severity: "unused",
      code: undefined,
      message: `\`${name}\` is never used`,
      help: undefined,
      labels: [],
    }));
}

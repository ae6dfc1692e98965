import { type Diagnostic, diagnose } from "../diagnostics/diagnostic.js";

/** The error for the `${` that follows this text in a tagged template. */
export function interpolationAfter(before: string, file?: string): Diagnostic {
  const start = before.length;
  const line = before.split("\n").length;
  return diagnose("syntax", {
    code: "TemplateInterpolation",
    message: "A formula cannot be put together with `${…}`",
    span: { file, start, end: start + 2, line, column: start - before.lastIndexOf("\n") },
    help: "Write a name here, and give its value as an input.",
  });
}

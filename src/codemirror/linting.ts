import { type Diagnostic, linter } from "@codemirror/lint";
import type { EditorState, Extension } from "@codemirror/state";
import { diagnostics, type Finding } from "../service/index.js";
import type { DocumentOf } from "./documents.js";
import { block, prose } from "./elements.js";

const PAUSE_MS = 300;

export function linting(documentOf: DocumentOf): Extension {
  return linter(
    ({ state }) => {
      const document = documentOf(state);
      return diagnostics(document).map((finding) => diagnosticOf(finding, state, document.file));
    },
    { delay: PAUSE_MS },
  );
}

function diagnosticOf(finding: Finding, state: EditorState, ownFile?: string): Diagnostic {
  const { start, end, severity, code, message, labels, help } = finding;
  const notes = labels.map(({ file, start, message }) => {
    const place = file === ownFile ? `Line ${state.doc.lineAt(start).number}` : (file ?? "Input");
    return `${place}: ${message}`;
  });
  if (help !== undefined) notes.push(help);
  return {
    from: start,
    to: end,
    ...(severity === "unused" ? { severity: "hint", markClass: "cm-arith-unused" } : { severity }),
    source: code,
    message,
    renderMessage: () =>
      block("finding", [prose("message", message), ...notes.map((note) => prose("note", note))]),
  };
}

import { type Action, type Diagnostic, linter } from "@codemirror/lint";
import type { EditorState, Extension } from "@codemirror/state";
import { diagnostics, type Finding, type Fix, fixes } from "../service/index.js";
import type { DocumentOf } from "./documents.js";
import { block, prose } from "./elements.js";

const PAUSE_MS = 300;

export function linting(documentOf: DocumentOf): Extension {
  return linter(
    ({ state }) => {
      const document = documentOf(state);
      const offered = fixes(document, { start: 0, end: state.doc.length });
      return diagnostics(document).map((finding) => ({
        ...diagnosticOf(finding, state, document.file),
        actions: offered.filter((fix) => answers(fix, finding)).map((fix) => actionOf(fix, state)),
      }));
    },
    { delay: PAUSE_MS },
  );
}

function answers({ finding }: Fix, { start, end, code }: Finding): boolean {
  return finding.start === start && finding.end === end && finding.code === code;
}

function actionOf({ title, edit }: Fix, { doc }: EditorState): Action {
  return {
    name: title.replace(/`(.*)`/s, "“$1”"),
    apply(view) {
      // A diagnostic outlives its text until the next pause, but the edit's offsets do not.
      if (view.state.doc !== doc) return;
      view.dispatch({ changes: { from: edit.start, to: edit.end, insert: edit.text } });
      view.focus();
    },
  };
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

// `arithc/codemirror`: the language service's answers, in CodeMirror's terms.
import { EditorState, type Extension } from "@codemirror/state";
import type { Options } from "../api/options.js";
import { completion } from "./completion.js";
import { documentsFor } from "./documents.js";
import { highlighting } from "./highlighting.js";
import { hovering } from "./hovering.js";
import { linting } from "./linting.js";
import { theme } from "./theme.js";

const LANGUAGE_DATA = {
  commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
  // A single quote begins a type variable, and has no partner.
  closeBrackets: { brackets: ["(", "[", "{", '"'], stringPrefixes: ["f"] },
};

/**
 * Highlighting, diagnostics, quick fixes, completion and hover for a formula that will be compiled
 * with these options. It runs no formula. A bad option throws here, as it would in `compile`.
 */
export function arith(options?: Options): Extension {
  const documentOf = documentsFor(options);
  return [
    highlighting(documentOf),
    linting(documentOf),
    completion(documentOf),
    hovering(documentOf),
    EditorState.languageData.of(() => [LANGUAGE_DATA]),
    theme,
  ];
}

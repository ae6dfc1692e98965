import { EditorView } from "@codemirror/view";

/** Layout only, so that it suits a light editor and a dark one. */
export const theme = EditorView.baseTheme({
  ".cm-arith-unused.cm-lintRange": { opacity: 0.55, backgroundImage: "none" },
  ".cm-arith-hover": { padding: "4px 8px" },
  ".cm-arith-hover, .cm-arith-finding": {
    maxWidth: "min(36em, 85vw)",
    whiteSpace: "pre-wrap",
    overflowWrap: "anywhere",
  },
  ".cm-arith-about": { whiteSpace: "normal" },
  ".cm-arith-hover .cm-arith-about, .cm-arith-note": { marginTop: "4px", opacity: 0.8 },
});

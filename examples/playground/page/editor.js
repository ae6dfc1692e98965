import { syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import { ArithError, format } from "arithc";
import { arith } from "arithc/codemirror";
import { basicSetup } from "codemirror";
import { options } from "../options.js";
import { highlighter } from "./colours.js";

export function createEditor(parent, onChange) {
  const extensions = [
    basicSetup,
    arith(options),
    syntaxHighlighting(highlighter),
    keymap.of([{ key: "Shift-Alt-f", run: () => (tidy(), true) }]),
    placeholder("Type a formula, such as price * qty"),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": "Formula" }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onChange(state.doc.toString());
    }),
  ];
  const view = new EditorView({ parent, extensions });

  /** As an edit, so that it can be undone. */
  function replace(source, cursor = 0) {
    const changes = view.state.changes({ from: 0, to: view.state.doc.length, insert: source });
    const selection = { anchor: Math.min(cursor, changes.newLength) };
    view.dispatch({ changes, selection, scrollIntoView: true });
  }

  /** Says whether it could: a formula with a syntax error is left alone. */
  function tidy() {
    try {
      replace(format(view.state.doc.toString()), view.state.selection.main.head);
      return true;
    } catch (error) {
      if (error instanceof ArithError) return false;
      throw error;
    }
  }

  return { replace, tidy };
}

import {
  autocompletion,
  type Completion as Option,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
  pickedCompletion,
} from "@codemirror/autocomplete";
import { EditorState, type Extension } from "@codemirror/state";
import { complete, type Completion } from "../service/index.js";
import type { DocumentOf } from "./documents.js";
import { prose } from "./elements.js";

/** CodeMirror's names for its icons. */
const ICONS: Readonly<Record<Completion["kind"], string>> = {
  variable: "variable",
  input: "variable",
  function: "function",
  constant: "constant",
  namespace: "namespace",
  field: "property",
  keyword: "keyword",
  type: "type",
  choice: "enum",
  file: "text",
  folder: "namespace",
};

/** Unasked, the list opens in a name, after a dot and after a quote. */
const TRIGGER = /[\p{ID_Continue}."]$/u;
const NAME = /^\p{ID_Continue}*$/u;

/** The service's order counts for less than the 100 by which CodeMirror ranks a better match. */
const BOOST_RANGE = 50;

export function completion(documentOf: DocumentOf): Extension {
  function autocomplete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
    if (!explicit && !TRIGGER.test(state.sliceDoc(Math.max(pos - 2, 0), pos))) return null;
    const { start, end, items } = complete(documentOf(state), pos);
    if (items.length === 0) return null;
    const inText = state.sliceDoc(start, pos).startsWith('"');
    const options = items.map((item, rank): Option => ({
      ...optionOf(item),
      boost: (-BOOST_RANGE * rank) / items.length,
      apply: inText ? replacingAlso(end - pos) : undefined,
    }));
    return { from: start, options, validFor: inText ? undefined : NAME };
  }
  const data = [{ autocomplete }];
  return [autocompletion(), EditorState.languageData.of(() => data)];
}

function optionOf({ label, kind, detail, doc }: Completion): Option {
  return { label, type: ICONS[kind], detail, info: doc ? () => prose("about", doc) : undefined };
}

/** A choice brings its own closing quote, so it replaces the rest of the text after the cursor. */
function replacingAlso(rest: number): Option["apply"] {
  return (view, option, from, to) =>
    view.dispatch({
      ...insertCompletionText(view.state, option.label, from, to + rest),
      annotations: pickedCompletion.of(option),
    });
}

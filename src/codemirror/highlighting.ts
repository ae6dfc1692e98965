// Colours come from the editor's own highlight style, so any CodeMirror theme applies.
import { defaultHighlightStyle, highlightingFor, syntaxHighlighting } from "@codemirror/language";
import { type EditorState, type Extension, Prec, RangeSetBuilder } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { type Tag, tags } from "@lezer/highlight";
import { type TokenClass, tokens } from "../service/index.js";
import type { DocumentOf } from "./documents.js";

const TAGS: Readonly<Record<TokenClass, Tag>> = {
  comment: tags.comment,
  doc: tags.docComment,
  keyword: tags.keyword,
  number: tags.number,
  text: tags.string,
  operator: tags.operator,
  punctuation: tags.punctuation,
  variable: tags.variableName,
  parameter: tags.local(tags.variableName),
  input: tags.special(tags.variableName),
  function: tags.function(tags.variableName),
  builtin: tags.standard(tags.function(tags.variableName)),
  constant: tags.constant(tags.variableName),
  namespace: tags.namespace,
  field: tags.propertyName,
  type: tags.typeName,
  typeVariable: tags.local(tags.typeName),
  invalid: tags.invalid,
};

/** Colours need the types. A longer text keeps its old ones until there is a pause in the typing. */
const LONGEST_AT_ONCE = 5000;
const PAUSE_MS = 200;

export function highlighting(documentOf: DocumentOf): Extension {
  const plugin = ViewPlugin.define((view) => new Highlighter(view, documentOf), {
    decorations: (highlighter) => highlighter.marks,
  });
  // Marks of high precedence go innermost, so a diagnostic's underline is not cut at each token.
  return [Prec.high(plugin), syntaxHighlighting(defaultHighlightStyle, { fallback: true })];
}

class Highlighter {
  marks: DecorationSet;
  private pause: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly view: EditorView,
    private readonly documentOf: DocumentOf,
  ) {
    this.marks = this.marksOf(view.state);
  }

  update({ state, changes, docChanged, transactions }: ViewUpdate): void {
    if (docChanged && state.doc.length > LONGEST_AT_ONCE) {
      this.marks = this.marks.map(changes);
      this.refreshAfterPause();
    } else if (docChanged || transactions.some(({ reconfigured }) => reconfigured)) {
      this.marks = this.marksOf(state);
    }
  }

  destroy(): void {
    clearTimeout(this.pause);
  }

  private refreshAfterPause(): void {
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      this.marks = this.marksOf(this.view.state);
      this.view.update([this.view.state.update()]);
    }, PAUSE_MS);
  }

  private marksOf(state: EditorState): DecorationSet {
    const byKind = new Map<TokenClass, Decoration>();
    const marks = new RangeSetBuilder<Decoration>();
    for (const { start, end, kind } of tokens(this.documentOf(state))) {
      const mark = byKind.get(kind) ?? markOf(kind, state);
      byKind.set(kind, mark);
      marks.add(start, end, mark);
    }
    return marks.finish();
  }
}

function markOf(kind: TokenClass, state: EditorState): Decoration {
  const themed = highlightingFor(state, [TAGS[kind]]);
  return Decoration.mark({ class: `cm-arith-${kind}${themed ? ` ${themed}` : ""}` });
}

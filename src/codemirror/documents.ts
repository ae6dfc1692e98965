import type { EditorState, Text } from "@codemirror/state";
import type { Options } from "../api/options.js";
import { Document, openDocument } from "../service/document.js";

export type DocumentOf = (state: EditorState) => Document;

/** Each version of a text is analysed at most once, however many features ask about it. */
export function documentsFor(options: Options | undefined): DocumentOf {
  const settings = openDocument("", options).options;
  const documents = new WeakMap<Text, Document>();
  return ({ doc }) => {
    const document = documents.get(doc) ?? new Document(doc.toString(), settings);
    documents.set(doc, document);
    return document;
  };
}

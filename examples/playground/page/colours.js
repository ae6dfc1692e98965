// One set of classes for formulas and for JavaScript. The style sheet gives them their colours.
import { highlightCode, tagHighlighter, tags } from "@lezer/highlight";
import { parser } from "@lezer/javascript";
import { html } from "./elements.js";

export const highlighter = tagHighlighter([
  { tag: tags.comment, class: "tok-comment" },
  { tag: tags.keyword, class: "tok-keyword" },
  { tag: [tags.number, tags.bool, tags.constant(tags.variableName)], class: "tok-number" },
  { tag: tags.string, class: "tok-text" },
  { tag: tags.special(tags.variableName), class: "tok-input" },
  { tag: tags.function(tags.variableName), class: "tok-function" },
  { tag: [tags.typeName, tags.namespace], class: "tok-type" },
]);

const typescript = parser.configure({ dialect: "ts" });

export function colouredScript(code) {
  const parts = [];
  const put = (text, classes) =>
    parts.push(classes ? html("span", { class: classes }, text) : text);
  highlightCode(code, typescript.parse(code), highlighter, put, () => put("\n"));
  return parts;
}

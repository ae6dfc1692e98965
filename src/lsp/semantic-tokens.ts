import {
  type SemanticTokens,
  SemanticTokensBuilder,
  type SemanticTokensLegend,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { ClassifiedToken, TokenClass } from "../service/index.js";

/** The protocol's standard type for each class, and then its modifiers. */
const STYLES: Record<TokenClass, readonly [type: string, ...modifiers: string[]] | undefined> = {
  comment: ["comment"],
  doc: ["comment", "documentation"],
  keyword: ["keyword"],
  number: ["number"],
  text: ["string"],
  operator: ["operator"],
  variable: ["variable"],
  parameter: ["parameter"],
  input: ["parameter", "readonly"],
  function: ["function"],
  builtin: ["function", "defaultLibrary"],
  constant: ["variable", "readonly", "defaultLibrary"],
  namespace: ["namespace"],
  field: ["property"],
  type: ["type"],
  typeVariable: ["typeParameter"],
  punctuation: undefined,
  invalid: undefined,
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(STYLES).flatMap((style) => style?.[0] ?? []))],
  tokenModifiers: [...new Set(Object.values(STYLES).flatMap((style) => style?.slice(1) ?? []))],
};

export function toSemanticTokens(
  text: TextDocument,
  tokens: readonly ClassifiedToken[],
): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  const source = text.getText();
  for (const { start, end, kind } of tokens) {
    const [type, ...modifiers] = STYLES[kind] ?? [];
    if (type === undefined) continue;
    const bits = modifiers.reduce(
      (sum, name) => sum | (1 << LEGEND.tokenModifiers.indexOf(name)),
      0,
    );
    // Few clients take a token that spans lines.
    for (const { index, 0: part } of source.slice(start, end).matchAll(/[^\r\n]+/g)) {
      const { line, character } = text.positionAt(start + index);
      builder.push(line, character, part.length, LEGEND.tokenTypes.indexOf(type), bits);
    }
  }
  return { data: builder.build().data };
}

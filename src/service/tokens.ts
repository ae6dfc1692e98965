// Sorts a text's tokens for highlighting. A name's kind comes from what it means, not how it looks.
import { boundBy } from "../names/locals.js";
import type { Token } from "../syntax/tokens.js";
import { follow } from "../types/type.js";
import { type Document, type Range, rangeOf } from "./document.js";
import { expressionsOf } from "./walk.js";
import { annotationsOn, isDot, nodesIn, tokensIn } from "./written.js";

export type TokenClass =
  | "comment"
  | "doc"
  | "keyword"
  | "number"
  | "text"
  | "operator"
  | "punctuation"
  | "variable"
  | "parameter"
  | "input"
  | "function"
  | "builtin"
  | "constant"
  | "namespace"
  | "field"
  | "type"
  | "typeVariable"
  | "invalid";

export interface ClassifiedToken extends Range {
  readonly kind: TokenClass;
}

/** The language reserves no word: these are keywords only where they name nothing. */
const KEYWORDS = new Set(["match", "if", "as", "type", "import"]);
const KEYWORDS_IN_TYPES = new Set(["type", "for", "len", "dyn"]);
const PUNCTUATION = new Set(["(", ")", "[", "]", "{", "}", ",", ";", ":", ".", "#"]);

/** All but white space, in order and without overlap. Only a block comment can span lines. */
export function tokens(document: Document): ClassifiedToken[] {
  const { tokens, comments } = document.lexed;
  const meanings = meaningsOfNames(document);
  const inTypes = new Set(
    annotationsOn(nodesIn(document)).flatMap(({ span }) => tokensIn(document, span)),
  );

  const classifyName = (token: Token, index: number): TokenClass => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const { text, span } = token;
    const meaning = meanings.get(span.end);
    if (meaning) return meaning;
    if (isDot(before)) return after?.kind === "(" ? "function" : "field";
    if ((after?.kind === ":" || after?.kind === "->") && text !== "_") return "field";
    if (inTypes.has(token)) return KEYWORDS_IN_TYPES.has(text) ? "keyword" : "type";
    if (document.prelude.namespaces.has(text)) return "namespace";
    return KEYWORDS.has(text) ? "keyword" : "variable";
  };
  const classified = [
    ...tokens.map((token, index) => ({
      // A spread would take longer than all the rest.
      start: token.span.start,
      end: token.span.end,
      kind: token.kind === "name" ? classifyName(token, index) : classify(token, document.source),
    })),
    ...comments.map(({ span, text }): ClassifiedToken => ({
      ...rangeOf(span),
      kind: /^\/{3}(?!\/)/.test(text) ? "doc" : "comment",
    })),
  ].sort((a, b) => a.start - b.start);

  // An `f"…"` that is never closed is one token, with any comment in it.
  let covered = 0;
  return classified.filter(({ start, end }) => {
    if (start < covered || start === end) return false;
    covered = end;
    return true;
  });
}

function classify({ kind, span }: Token, source: string): TokenClass {
  switch (kind) {
    case "number":
      return "number";
    case "text":
    case 'f"':
    case "piece":
    case '"':
      return "text";
    case "variable":
      return "typeVariable";
    case "invalid":
      return /^f?"/.test(source.slice(span.start, span.start + 2)) ? "text" : "invalid";
    default:
      return PUNCTUATION.has(kind) ? "punctuation" : "operator";
  }
}

/** By where each name ends, since the place of `Num.sqrt` begins at its namespace. */
function meaningsOfNames({ analysis, places, source }: Document): ReadonlyMap<number, TokenClass> {
  const meanings = new Map<number, TokenClass>();
  const { program } = analysis;
  if (!program) return meanings;
  const parameters = new Set(
    expressionsOf(program).flatMap((part) =>
      part.kind === "lambda" ? boundBy(part.parameters) : [],
    ),
  );
  for (const { span, type, binding } of places) {
    if (binding?.kind === "input") {
      meanings.set(span.end, "input");
    } else if (binding?.kind === "local") {
      const plain = type && follow(type).kind === "function" ? "function" : "variable";
      meanings.set(span.end, parameters.has(binding.local) ? "parameter" : plain);
    } else if (binding && source.endsWith(binding.builtin.name, span.end)) {
      meanings.set(span.end, binding.builtin.parameters ? "builtin" : "constant");
    }
  }
  for (const { nameSpan } of program.aliases) meanings.set(nameSpan.end, "type");
  return meanings;
}

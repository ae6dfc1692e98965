// Turns a hint that names a spelling into an edit. A hint is prose, and its spelling may be a mere
// example, so an edit is offered only if it keeps what the user wrote and the parser then accepts it.
import { nearestName } from "../diagnostics/nearest.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { libraryFunction } from "../names/library.js";
import { DECLARATION_WORDS } from "../syntax/habits.js";
import type { Token } from "../syntax/tokens.js";
import { Document, type Edit, type Range, rangeOf, touches } from "./document.js";
import { nodesNear, tokenFrom, tokensIn } from "./written.js";

export interface Fix {
  readonly title: string;
  readonly edit: Edit;
  /** The finding that it answers. */
  readonly finding: Range & { readonly code: string };
}

/** Each costs a parse. */
const MOST_DIAGNOSTICS = 10;

const GUESS = /did you mean `([^`]+)`\?/i;
const SPELLING = /\b(?:write|written|ones:|or) `([^`…]+)`/gi;

/** The quick fixes for the diagnostics that touch a range. */
export function fixes(document: Document, { start, end }: Range): Fix[] {
  return document.analysis.diagnostics
    .filter(({ span }) => span.file === document.file && span.start <= end && start <= span.end)
    .slice(0, MOST_DIAGNOSTICS)
    .flatMap((diagnostic) =>
      editsFor(document, diagnostic).map((edit) => ({
        title: edit.text
          ? `Write \`${edit.text}\``
          : `Remove \`${document.source.slice(edit.start, edit.end).trim()}\``,
        edit,
        finding: { ...rangeOf(diagnostic.span), code: diagnostic.code },
      })),
    );
}

function editsFor(document: Document, { code, phase, span, help = "" }: Diagnostic): Edit[] {
  if (code === "MissingSemicolon") return [{ ...rangeOf(span), text: ";" }];
  if (
    code === "ForeignSyntax" &&
    DECLARATION_WORDS.has(document.source.slice(span.start, span.end))
  ) {
    const next = tokenFrom(document, span.end);
    const target = next.text === "mut" ? tokenFrom(document, next.span.end) : next;
    return [{ start: span.start, end: target.span.start, text: "" }];
  }
  const meant = GUESS.exec(help)?.[1];
  // The checker's other hints show a way to convert, with names of their own.
  const spellings =
    phase === "type" ? [] : Array.from(help.matchAll(SPELLING), ([, text = ""]) => text);
  return [
    ...(meant === undefined ? [] : correction(document, span, meant)),
    ...spellings.flatMap((text) => respelling(document, span, text) ?? []),
  ];
}

/** Replaces the name or the text that is a slip for the one that is meant. */
function correction(document: Document, within: Range, text: string): Edit[] {
  const [meant, another] = tokensOf(document, text);
  if (!meant || another) return [];
  const slip = tokensIn(document, within).findLast(
    (token) =>
      token.kind === meant.kind &&
      token.text !== meant.text &&
      nearestName(token.text, [meant.text]) !== undefined,
  );
  return slip ? [{ ...rangeOf(slip.span), text }] : [];
}

/** The spelling stands for what is marked, or for the whole expression that the parser gave up. */
function respelling(document: Document, marked: Range, text: string): Edit | undefined {
  const givenUp = nodesNear(document, marked.start).findLast(
    (node) =>
      node.kind === "invalid" &&
      !("names" in node) &&
      touches(node.span, marked.start) &&
      marked.end <= node.span.end,
  );
  return [marked, ...(givenUp ? [givenUp.span] : [])]
    .map((range) => ({ ...rangeOf(range), text }))
    .find((edit) => isFaithful(document, edit) && parses(document, edit));
}

function tokensOf({ options }: Document, text: string): readonly Token[] {
  return new Document(text, options).lexed.tokens;
}

/** It brings in no name but the language's own, and loses no operand of a longer expression. */
function isFaithful(document: Document, edit: Edit): boolean {
  const { prelude, source } = document;
  const [before, after] = [tokensIn(document, edit), tokensOf(document, edit.text)];
  const written = new Set(source.slice(edit.start, edit.end).match(/\p{ID_Continue}+/gu));
  for (const { text } of before) written.add(text);
  const isKnown = (name: string): boolean =>
    written.has(name) ||
    prelude.core.has(name) ||
    prelude.namespaces.has(name) ||
    libraryFunction(prelude, name) !== undefined;
  const isKept = ({ kind, text }: Token): boolean => {
    const timesIn = (tokens: readonly Token[]): number =>
      tokens.filter((token) => token.text === text).length;
    return !["name", "number", "text"].includes(kind) || timesIn(after) >= timesIn(before);
  };
  // One word may be two tokens, as `0xff` is.
  const isOneWord = before.length === 1 || /^[\w.]+$/.test(source.slice(edit.start, edit.end));
  return (
    after.length > 0 &&
    after.every(({ kind, text }) => kind !== "name" || isKnown(text)) &&
    (isOneWord || before.every(isKept))
  );
}

/** Mending one mistake may bring the next to light, so it is enough that none is left nearby. */
function parses(document: Document, edit: Edit): boolean {
  const mended = document.edited([edit]);
  const { diagnostics } = mended.parsed;
  const reach = tokenFrom(mended, edit.start + edit.text.length).span.end;
  const nearby = diagnostics.filter(({ span }) => span.start <= reach && edit.start <= span.end);
  return nearby.length === 0 || diagnostics.length < document.parsed.diagnostics.length;
}

import type { Type } from "../types/type.js";
import { docAt, docOf, showType, usageOf } from "./describe.js";
import { type Document, type Range, rangeOf } from "./document.js";
import { fieldDefinition } from "./fields.js";
import { type Definition, occurrenceAt } from "./occurrences.js";
import { placeIn } from "./walk.js";
import { isDot, tokenBefore, tokenFrom } from "./written.js";

export interface Hover extends Range {
  /** In the language's notation: `total: Num`, or a bare type where there is no name. */
  readonly code: string;
  /** Markdown, from a `///` comment or from the library. A user wrote it, so it is no safe HTML. */
  readonly doc: string | undefined;
}

/** The type of the name or the smallest expression at an offset. */
export function hover(document: Document, offset: number): Hover | undefined {
  const { source } = document;
  const occurrence = occurrenceAt(document, offset);
  if (occurrence) {
    const { span, definition } = occurrence;
    // In `{ rate: r } = import(…)` the field is no place, so its type is the exporter's to say.
    const type = occurrence.type ?? exportedType(document, definition);
    return { ...rangeOf(span), ...describe(document, definition, showType(type)) };
  }
  const place = placeIn(document, offset);
  if (!place?.type) return undefined;
  const conditional = conditionalAt(document, offset, place.span);
  if (conditional) return conditional;
  const last = tokenBefore(document, place.span.end);
  const onField =
    (last?.kind === "name" || last?.kind === "text") &&
    last.span.start <= offset &&
    isDot(tokenBefore(document, last.span.start));
  const name = onField ? `${source.slice(last.span.start, last.span.end)}: ` : "";
  const doc = onField ? docOfField(document, offset, last.text) : undefined;
  return { ...rangeOf(place.span), code: name + showType(place.type), doc };
}

function docOfField(document: Document, offset: number, name: string): string | undefined {
  // The search walks the whole program, and few fields have a comment.
  const mayHaveDoc =
    document.analysis.imported.size > 0 ||
    document.lexed.tokens.some(({ text, doc }) => doc !== undefined && text === name);
  const site = mayHaveDoc ? fieldDefinition(document, offset) : undefined;
  return site && docAt(document, site);
}

/** A whole call of `if` is resolved to a branch, in which the name is no place. */
function conditionalAt(document: Document, offset: number, around: Range): Hover | undefined {
  const word = tokenBefore(document, offset + 1);
  const named = document.prelude.core.get("if");
  if (!named || word?.kind !== "name" || word.text !== "if" || offset >= word.span.end)
    return undefined;
  const { start, end } = word.span;
  const isCalled =
    tokenFrom(document, end).kind === "(" &&
    (start === around.start || isDot(tokenBefore(document, start)));
  return isCalled
    ? { start, end, ...describe(document, { kind: "builtin", named }, "") }
    : undefined;
}

function exportedType({ analysis }: Document, { kind, named }: Definition): Type | undefined {
  if (kind !== "local") return undefined;
  const typings = [analysis, ...analysis.imported.values()].map(({ typing }) => typing);
  return typings.map((typing) => typing?.bindings.get(named)).find(Boolean);
}

function describe(
  document: Document,
  definition: Definition,
  type: string,
): Omit<Hover, keyof Range> {
  switch (definition.kind) {
    case "local":
      return { code: `${definition.named.name}: ${type}`, doc: docOf(document, definition.named) };
    case "input":
      return { code: `${definition.named.name}: ${type}`, doc: definition.named.doc };
    case "alias": {
      const { span, doc } = definition.named;
      return { code: document.source.slice(span.start, span.end), doc };
    }
    case "builtin": {
      const { named } = definition;
      return { code: `${usageOf(named)}: ${named.type}`, doc: named.doc };
    }
  }
}

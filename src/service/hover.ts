import type { Type } from "../types/type.js";
import { docOf, showType, usageOf } from "./describe.js";
import { type Document, type Range, rangeOf } from "./document.js";
import { type Definition, occurrenceAt } from "./occurrences.js";
import { placeIn } from "./walk.js";
import { isDot, tokenBefore } from "./written.js";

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
  const last = tokenBefore(document, place.span.end);
  const onField =
    last?.kind === "name" &&
    last.span.start <= offset &&
    isDot(tokenBefore(document, last.span.start));
  const name = onField ? `${source.slice(last.span.start, last.span.end)}: ` : "";
  return { ...rangeOf(place.span), code: name + showType(place.type), doc: undefined };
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

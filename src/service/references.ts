import { resolvePath } from "../driver/imports.js";
import { Document, type Location, locationOf } from "./document.js";
import { fieldDefinition } from "./fields.js";
import { type Definition, keyOf, occurrenceAt, occurrencesIn, siteOf } from "./occurrences.js";
import { isImportPath, tokenBefore } from "./written.js";

export interface Reference extends Location {
  readonly isDefinition: boolean;
}

/** Where the name or field at an offset is defined. The path of an import leads to the start of its file. */
export function definition(document: Document, offset: number): Location | undefined {
  const occurrence = occurrenceAt(document, offset);
  const site = occurrence && siteOf(occurrence.definition);
  if (occurrence) return site && locationOf(site);
  const field = fieldDefinition(document, offset);
  if (field) return locationOf(field);
  // From the tokens, since a file with errors is not imported, and is the one that is worth a visit.
  const path = tokenBefore(document, offset + 1);
  if (path?.kind !== "text" || offset >= path.span.end || !isImportPath(document, path))
    return undefined;
  return { file: resolvePath(path.text, document.file), start: 0, end: 0 };
}

/** Each place that names what is at an offset: here, in what this imports, and in the `others`. */
export function references(
  document: Document,
  offset: number,
  others: Iterable<Document> = [],
): Reference[] {
  const target = occurrenceAt(document, offset)?.definition;
  if (!target) return [];
  const [key, site] = [keyOf(document, target), siteOf(target)];
  const files = isShared(document, target) ? filesAround(document, others) : [document];
  return files
    .filter((one) => one === document || spells(one, target))
    .flatMap((one) =>
      occurrencesIn(one)
        .filter(({ definition }) => keyOf(one, definition) === key)
        .map(({ span, definition }) => ({
          ...locationOf(span),
          isDefinition: site !== undefined && span === siteOf(definition),
        })),
    );
}

/** Whether other files can name it, or give a value for it. */
export function isShared({ analysis }: Document, { kind, named }: Definition): boolean {
  if (kind !== "local") return kind === "input";
  const programs = [analysis.program, ...analysis.imported.keys()];
  return programs.some((program) => program?.scope.get(named.name)?.local === named);
}

/** The document, the `others` and what it imports, each file once. */
export function filesAround(document: Document, others: Iterable<Document>): Document[] {
  const { options, files, analysis } = document;
  const imported = Array.from(
    analysis.imported.values(),
    ({ source, settings: { filename } }) =>
      new Document(source, { ...options, filename, inputs: new Map() }, files),
  );
  const found = new Map<string, Document>();
  for (const one of [document, ...others, ...imported])
    if (!found.has(one.identity)) found.set(one.identity, one);
  return [...found.values()];
}

/** A quick test, which spares most files an analysis. */
export function spells({ source }: Document, { named }: Definition): boolean {
  return source.normalize().includes(named.name);
}

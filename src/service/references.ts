import { resolvePath } from "../driver/imports.js";
import { Document, type Location, locationOf } from "./document.js";
import { type Definition, keyOf, occurrenceAt, occurrencesIn, siteOf } from "./occurrences.js";
import { isImportPath, tokenBefore } from "./written.js";

export interface Reference extends Location {
  readonly isDefinition: boolean;
}

/** Where the name at an offset is defined. The path of an import leads to the start of its file. */
export function definition(document: Document, offset: number): Location | undefined {
  const occurrence = occurrenceAt(document, offset);
  const site = occurrence && siteOf(occurrence.definition);
  if (site) return locationOf(site);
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
  const [key, site] = [keyOf(target), siteOf(target)];
  return documentsThatMayName(target, document, others).flatMap((one) =>
    occurrencesIn(one)
      .filter(({ definition }) => keyOf(definition) === key)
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

/** Each file once. Only those in which the name is spelled are ever analysed. */
export function documentsThatMayName(
  target: Definition,
  document: Document,
  others: Iterable<Document>,
): Document[] {
  if (!isShared(document, target)) return [document];
  const byPath = new Map([[pathOf(document), document]]);
  const add = (one: Document): void => {
    if (!byPath.has(pathOf(one)) && one.source.normalize().includes(target.named.name))
      byPath.set(pathOf(one), one);
  };
  for (const other of others) add(other);
  for (const { source, settings } of document.analysis.imported.values())
    add(
      new Document(source, { ...document.options, filename: settings.filename, inputs: new Map() }),
    );
  return [...byPath.values()];
}

export function pathOf({ file }: Pick<Location, "file">): string {
  return resolvePath(file ?? "");
}

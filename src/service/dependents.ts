// Which files import which. The tokens tell, since a file with errors is missing from an analysis.
import { isError } from "../diagnostics/diagnostic.js";
import { resolvePath } from "../driver/imports.js";
import { type Document, type Range } from "./document.js";
import { isImportPath } from "./written.js";

/** The identity of a file, and of those `documents` that import it, directly or not. */
export function dependentsOf(
  identity: string,
  documents: readonly Document[],
): ReadonlySet<string> {
  const imports = documents.map((one) => ({ importer: one.identity, paths: importsIn(one) }));
  const found = new Set([identity]);
  for (const imported of found)
    for (const { importer, paths } of imports)
      if (paths.some((path) => path.identity === imported)) found.add(importer);
  return found;
}

export function failsToImport(document: Document, identities: ReadonlySet<string>): boolean {
  return importsIn(document).some(
    ({ identity, start, end }) =>
      identities.has(identity) &&
      document.analysis.diagnostics
        .filter(isError)
        .some(({ span }) => span.file === document.file && span.start < start && end < span.end),
  );
}

function importsIn(document: Document): readonly (Range & { readonly identity: string })[] {
  if (!document.source.includes("import")) return [];
  return document.lexed.tokens
    .filter((token) => token.kind === "text" && isImportPath(document, token))
    .map(({ text, span }) => ({
      ...span,
      identity: document.identityOf(resolvePath(text, document.file)),
    }));
}

// How types and names are shown to someone who is editing.
import type { Builtin } from "../builtins/builtin.js";
import type { Span } from "../diagnostics/diagnostic.js";
import type { Local } from "../names/tree.js";
import { typePrinter } from "../types/print.js";
import type { Type } from "../types/type.js";
import { Document } from "./document.js";
import { tokenFrom } from "./written.js";

/** The type of an inner expression has no bound on its size. */
export const TYPE_STYLE = { mostParts: 100, aliases: true };

export function showType(type: Type | undefined, mostParts = TYPE_STYLE.mostParts): string {
  return type ? typePrinter({ ...TYPE_STYLE, mostParts })(type) : "any";
}

/** `round(x, digits)`, or the bare name of a constant. */
export function usageOf({ name, parameters }: Builtin): string {
  return parameters ? `${name}(${parameters.join(", ")})` : name;
}

/** The `///` comment before a token, here or in an imported file. */
export function docAt(document: Document, { file, start }: Span): string | undefined {
  if (file === document.file) return tokenFrom(document, start).doc;
  const imported = [...document.analysis.imported.values()];
  const owner = imported.find(({ settings }) => settings.filename === file);
  return owner && tokenFrom(new Document(owner.source, owner.settings), start).doc;
}

/** The `///` comment before a name where it is bound, or before the pattern of a top-level binding. */
export function docOf(document: Document, local: Local): string | undefined {
  const { program, imported } = document.analysis;
  const isOwn = local.span.file === document.file;
  for (const owner of isOwn ? [program] : imported.keys()) {
    const topLevel = owner?.scope.get(local.name);
    if (topLevel?.local === local && topLevel.doc !== undefined) return topLevel.doc;
  }
  return isOwn ? tokenFrom(document, local.span.start).doc : undefined;
}

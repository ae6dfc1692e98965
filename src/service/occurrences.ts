// Ties each name that is written to where it is defined, which may be in an imported file.
import type { Builtin } from "../builtins/builtin.js";
import type { Span } from "../diagnostics/diagnostic.js";
import { type Place, placesIn } from "../driver/inspect.js";
import type { Alias, Input, Local, Program } from "../names/tree.js";
import type { Type } from "../types/type.js";
import { type Document, touches } from "./document.js";
import { Modules } from "./modules.js";
import { overloadWith } from "./overloads.js";
import { partAt } from "./walk.js";
import { nodesIn, nodesNear, type SyntaxNode, typesOn } from "./written.js";

/** What a name means. An imported name means the binding of the file that defines it. */
export type Definition =
  | { readonly kind: "local"; readonly named: Local }
  | { readonly kind: "input"; readonly named: Input }
  | { readonly kind: "alias"; readonly named: Alias }
  | { readonly kind: "builtin"; readonly named: Builtin };

export interface Occurrence {
  readonly span: Span;
  readonly definition: Definition;
  /** Absent where the name is no expression and binds nothing, and in unchecked code. */
  readonly type?: Type | undefined;
  /** It is the field of an import, as in `tax.rate` and `{ rate } = tax;`. */
  readonly isExport?: true;
}

const known = new WeakMap<Document, readonly Occurrence[]>();

/** In source order. */
export function occurrencesIn(document: Document): readonly Occurrence[] {
  const { program } = document.analysis;
  if (!program) return [];
  const occurrences =
    known.get(document) ??
    findOccurrences(document, program, document.places, () => nodesIn(document));
  known.set(document, occurrences);
  return occurrences;
}

export function occurrenceAt(document: Document, offset: number): Occurrence | undefined {
  const { analysis } = document;
  const program = analysis.program && partAt(analysis.program, offset);
  if (!program) return undefined;
  const isHere = ({ span }: Place | Occurrence): boolean => touches(span, offset);
  const places = [...placesIn({ ...analysis, program })].filter(isHere);
  const nodes = (): readonly SyntaxNode[] => nodesNear(document, offset);
  return findOccurrences(document, program, places, nodes).findLast(isHere);
}

/** Where the name is written that defines it. A built-in and an input from the options have no such place. */
export function siteOf({ kind, named }: Definition): Span | undefined {
  if (kind === "builtin") return undefined;
  const span = kind === "alias" ? named.nameSpan : named.span;
  return span.end > span.start ? span : undefined;
}

/** Alike for one definition in the analyses of different documents. */
export function keyOf(document: Document, definition: Definition): string {
  const site = siteOf(definition);
  const { kind, named } = definition;
  return site ? `${site.start} ${document.identityOf(site.file)}` : `${kind} ${named.name}`;
}

/** In a document's whole program or a part of it, which has these `places` and `nodes`. */
function findOccurrences(
  { analysis, source }: Document,
  part: Program,
  places: readonly Place[],
  nodes: () => readonly SyntaxNode[],
): readonly Occurrence[] {
  const modules = new Modules(analysis, part);
  const local = (named: Local): Definition => ({ kind: "local", named: modules.originOf(named) });
  const found = new Map<number, Occurrence>();
  const add = (span: Span, definition: Definition, type?: Type): void => {
    if (!found.has(span.start)) found.set(span.start, { span, definition, type });
  };
  for (const { span, binding, type } of places) {
    if (binding?.kind === "local") add(span, local(binding.local), type);
    else if (binding?.kind === "input") add(span, { kind: "input", named: binding.input }, type);
    // A bare namespace is an object of its members, which all have its span.
    else if (binding && source.endsWith(binding.builtin.name, span.end))
      add(span, { kind: "builtin", named: overloadWith(binding.builtin, type) }, type);
  }
  for (const { span, exported } of modules.fields) {
    const type = found.get(span.start)?.type;
    found.set(span.start, { span, definition: local(exported), type, isExport: true });
  }

  const aliases = new Map(part.aliases.toReversed().map((alias) => [alias.name, alias]));
  for (const named of part.aliases) add(named.nameSpan, { kind: "alias", named });
  for (const type of aliases.size > 0 ? typesOn(nodes()) : []) {
    const named = type.kind === "named" && aliases.get(type.name);
    if (named) add(type.span, { kind: "alias", named });
  }
  return [...found.values()].sort((a, b) => a.span.start - b.span.start);
}

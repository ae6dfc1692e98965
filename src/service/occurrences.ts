// Ties each name that is written to where it is defined, which may be in an imported file.
import type { Builtin } from "../builtins/builtin.js";
import type { Span } from "../diagnostics/diagnostic.js";
import { resolvePath } from "../driver/imports.js";
import type { Alias, Expression, Input, Local, Pattern, Program } from "../names/tree.js";
import { type Document, touches } from "./document.js";
import { overloadWith } from "./overloads.js";
import { expressionsOf, statementsOf } from "./walk.js";
import { typesIn } from "./written.js";

/** What a name means. An imported name means the binding of the file that defines it. */
export type Definition =
  | { readonly kind: "local"; readonly named: Local }
  | { readonly kind: "input"; readonly named: Input }
  | { readonly kind: "alias"; readonly named: Alias }
  | { readonly kind: "builtin"; readonly named: Builtin };

export interface Occurrence {
  readonly span: Span;
  readonly definition: Definition;
  /** It is the field of an import, as in `tax.rate` and `{ rate } = tax;`. */
  readonly isExport?: true;
}

const known = new WeakMap<Document, readonly Occurrence[]>();

/** In source order. */
export function occurrencesIn(document: Document): readonly Occurrence[] {
  const occurrences = known.get(document) ?? findOccurrences(document);
  known.set(document, occurrences);
  return occurrences;
}

export function occurrenceAt(document: Document, offset: number): Occurrence | undefined {
  return occurrencesIn(document).findLast(({ span }) => touches(span, offset));
}

/** Where the name is written that defines it. A built-in and an input from the options have no such place. */
export function siteOf({ kind, named }: Definition): Span | undefined {
  if (kind === "builtin") return undefined;
  const span = kind === "alias" ? named.nameSpan : named.span;
  return span.end > span.start ? span : undefined;
}

/** Alike for one definition in the analyses of different documents. */
export function keyOf(definition: Definition): string {
  const site = siteOf(definition);
  const { kind, named } = definition;
  return site ? `${site.start} ${resolvePath(site.file ?? "")}` : `${kind} ${named.name}`;
}

function findOccurrences(document: Document): readonly Occurrence[] {
  const { analysis, places, source } = document;
  const { program } = analysis;
  if (!program) return [];
  const links = new Links([...analysis.imported.keys(), program]);
  const found = new Map<number, Occurrence>();
  const add = (span: Span, definition: Definition | undefined): void => {
    if (definition && !found.has(span.start)) found.set(span.start, { span, definition });
  };
  for (const { span, binding, type } of places) {
    if (binding?.kind === "local") add(span, links.definitionOf(binding.local));
    else if (binding?.kind === "input") add(span, { kind: "input", named: binding.input });
    // A bare namespace is an object of its members, which all have its span.
    else if (binding && source.endsWith(binding.builtin.name, span.end))
      add(span, { kind: "builtin", named: overloadWith(binding.builtin, type) });
  }
  for (const field of links.fields)
    if (field.span.file === document.file) found.set(field.span.start, field);

  const aliases = new Map(program.aliases.toReversed().map((alias) => [alias.name, alias]));
  for (const named of program.aliases) add(named.nameSpan, { kind: "alias", named });
  for (const type of aliases.size > 0 ? typesIn(document) : []) {
    const named = type.kind === "named" && aliases.get(type.name);
    if (named) add(type.span, { kind: "alias", named });
  }
  return [...found.values()].sort((a, b) => a.span.start - b.span.start);
}

/** Follows the objects that `import` gives, through the names that they are bound to. */
class Links {
  readonly fields: Occurrence[] = [];
  private readonly modules = new Map<Local, Program>();
  /** `{ rate } = import(…)` defines nothing new. */
  private readonly imported = new Map<Local, Definition>();

  /** A program comes after those that it imports. */
  constructor(programs: readonly Program[]) {
    if (programs.length === 1) return;
    for (const program of programs) {
      for (const statement of statementsOf(program).sort((a, b) => a.span.end - b.span.end))
        if (statement.kind === "binding")
          this.bind(statement.pattern, this.moduleOf(statement.value));
      for (const part of expressionsOf(program))
        if (part.kind === "field") this.field(this.moduleOf(part.subject), part);
    }
  }

  definitionOf(local: Local): Definition {
    return this.imported.get(local) ?? { kind: "local", named: local };
  }

  private bind(pattern: Pattern, module: Program | undefined): void {
    if (!module) return;
    if (pattern.kind === "name") this.modules.set(pattern.local, module);
    for (const field of pattern.kind === "object" ? pattern.fields : []) {
      const { name, nameSpan, value } = field;
      const definition = this.field(module, field);
      if (definition && value.kind === "name" && value.local.span === nameSpan)
        this.imported.set(value.local, definition);
      this.bind(value, this.moduleIn(module, name));
    }
  }

  private field(
    module: Program | undefined,
    { name, nameSpan: span }: { name: string; nameSpan: Span },
  ): Definition | undefined {
    const exported = name === "default" ? undefined : module?.scope.get(name);
    const definition = exported && this.definitionOf(exported.local);
    if (definition) this.fields.push({ span, definition, isExport: true });
    return definition;
  }

  private moduleOf(expression: Expression): Program | undefined {
    const names: string[] = [];
    let root = expression;
    // No chain of modules is longer than the count of their names.
    for (; root.kind === "field" && names.length <= this.modules.size; root = root.subject)
      names.push(root.name);
    const first = root.kind === "local" ? this.modules.get(root.local) : undefined;
    return names.reduceRight(
      (module, name) => this.moduleIn(module, name),
      root.kind === "import" ? root.program : first,
    );
  }

  private moduleIn(module: Program | undefined, name: string): Program | undefined {
    const exported = module?.scope.get(name);
    return exported && this.modules.get(exported.local);
  }
}

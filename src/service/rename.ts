// A renaming is tried before it is offered: the edited files are analysed, and each name in them
// must mean what it meant. So the rules of scope, of exports and of built-ins are stated only once.
import { isName } from "../api/validate.js";
import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import type { Load } from "../driver/settings.js";
import type { Local } from "../names/tree.js";
import type { Field, Spread } from "../syntax/tree.js";
import { type Document, type Edit, type Location, type Range, rangeOf } from "./document.js";
import { dependentsOf, failsToImport } from "./dependents.js";
import { Modules } from "./modules.js";
import { keyOf, occurrenceAt, occurrencesIn, siteOf, type Definition } from "./occurrences.js";
import { filesAround, isShared, spells } from "./references.js";
import { nodesIn, tokensIn } from "./written.js";

export interface Refusal {
  /** Why, in a sentence for the user. */
  readonly refused: string;
}

export interface Renaming {
  readonly edits: readonly (Edit & Location)[];
}

/** The name at an offset, if it is one that can be changed. */
export function prepareRename(document: Document, offset: number): Range | Refusal {
  const occurrence = occurrenceAt(document, offset);
  if (!occurrence) return { refused: "Only a binding, an input or a type's name can be renamed" };
  const { span, definition } = occurrence;
  const { name } = definition.named;
  if (definition.kind === "builtin") return { refused: `\`${name}\` is built in` };
  if (definition.kind === "input" && document.options.inputs.has(name))
    return { refused: `\`${name}\` is declared by the host` };
  return rangeOf(span);
}

/** The edits that give it another name: here, in what this imports, and in the `others`. */
export function rename(
  document: Document,
  offset: number,
  name: string,
  others: Iterable<Document> = [],
): Renaming | Refusal {
  const prepared = prepareRename(document, offset);
  const target = occurrenceAt(document, offset)?.definition;
  if ("refused" in prepared) return prepared;
  if (!target || !isName(name)) return { refused: `\`${name}\` is not a name` };
  const old = target.named.name;
  if (name.normalize() === old) return { edits: [] };

  const files = isShared(document, target) ? filesAround(document, others) : [document];
  const dependents = dependentsOf(document.identityOf(siteOf(target)?.file), files);
  const documents = files.filter(
    (one) => one === document || dependents.has(one.identity) || spells(one, target),
  );
  const unsure = documents.find(
    (one) =>
      mayHideUses(one, target) ||
      (one !== document && spells(one, target) && failsToImport(one, dependents)),
  );
  if (unsure)
    return {
      refused: `Mend the errors in ${unsure.file ?? "this text"} first: they may hide a use of \`${old}\``,
    };
  const edits = new Map(documents.map((one) => [one, editsIn(one, target, name)]));
  const refused =
    whatChanges(documents, afterEdits(edits)) ??
    documents.map((one) => whatChangesUnseen(one, target)).find(Boolean);
  if (refused) return { refused: `Renaming \`${old}\` to \`${name}\` would ${refused}` };
  return { edits: [...edits].flatMap(([{ file }, own]) => own.map((edit) => ({ file, ...edit }))) };
}

/** In what the parser skipped, a name has no known meaning. */
function mayHideUses(document: Document, target: Definition): boolean {
  const occurrences = occurrencesIn(document);
  if (!occurrences.some(({ definition }) => isSame(document, definition, target))) return false;
  const understood = new Set(occurrences.map(({ span }) => span.start));
  const { name } = target.named;
  return document.parsed.damaged.some((part) =>
    tokensIn(document, part).some(({ kind, text, span }) =>
      kind === "invalid"
        ? document.source.slice(span.start, span.end).includes(name)
        : kind === "name" && text === name && !understood.has(span.start),
    ),
  );
}

function isSame(document: Document, one: Definition, other: Definition): boolean {
  return keyOf(document, one) === keyOf(document, other);
}

/** An export or an input may become the field of an object, where no edit can follow it. */
function whatChangesUnseen(document: Document, target: Definition): string | undefined {
  const { analysis, file = "this text" } = document;
  const { program } = analysis;
  if (!program) return undefined;
  const isTarget = (named: Local): boolean => isSame(document, { kind: "local", named }, target);
  if (new Modules(analysis, program).takenWhole().some(isTarget))
    return `change a field of an import that ${file} uses as a whole`;
  const isCalled = program.statements.some(
    ({ statement: { value } }) =>
      value.kind === "import" &&
      value.withDefault &&
      value.program.inputs.some((named) => isSame(document, { kind: "input", named }, target)),
  );
  return isCalled ? `change the inputs that ${file} must give to \`default\`` : undefined;
}

function editsIn(document: Document, target: Definition, name: string): Edit[] {
  const found = occurrencesIn(document).filter(({ definition }) =>
    isSame(document, definition, target),
  );
  const shorthands = found.length > 0 ? shorthandFields(document) : undefined;
  return found.map(({ span, isExport }) => {
    // The field of `#{ x }` keeps its name. That of an import is the very thing that is renamed.
    const field =
      shorthands?.has(span.start) && !isExport
        ? `${document.source.slice(span.start, span.end)}: `
        : "";
    return { ...rangeOf(span), text: field + name };
  });
}

function shorthandFields(document: Document): ReadonlySet<number> {
  const fields = nodesIn(document).flatMap((node): readonly object[] =>
    node.kind === "object" ? node.fields : node.kind === "update" ? node.parts : [],
  ) as readonly (Field<unknown> | Spread)[];
  return new Set(
    fields.flatMap((field) => ("name" in field && !field.value ? field.name.span.start : [])),
  );
}

/** The edited documents, which import each other's edited texts. */
function afterEdits(edits: ReadonlyMap<Document, readonly Edit[]>): Document[] {
  const sources = new Map(
    Array.from(edits, ([one, own]) => [one.identity, one.edited(own).source]),
  );
  return Array.from(edits, ([one, own]) => {
    const load: Load = (path, importer) =>
      sources.get(one.identityOf(path)) ?? one.options.load?.(path, importer);
    return one.edited(own, { ...one.options, load: one.options.load && load });
  });
}

function whatChanges(before: readonly Document[], after: readonly Document[]): string | undefined {
  const errorsIn = ({ analysis }: Document): Diagnostic[] => analysis.diagnostics.filter(isError);
  for (const [index, one] of after.entries()) {
    const [old, errors] = [errorsIn(before[index] ?? one), errorsIn(one)];
    const added = errors.find((error) => !old.some(({ message }) => message === error.message));
    if (errors.length > old.length)
      return `cause an error in ${one.file ?? "this text"}: ${(added ?? errors[0])?.message ?? ""}`;
  }
  if (meanings(before) !== meanings(after)) return "change what a name refers to";
  const bindingsIn = (documents: readonly Document[]): number =>
    documents.reduce((sum, { analysis }) => sum + (analysis.program?.scope.size ?? 0), 0);
  return bindingsIn(after) < bindingsIn(before) ? "hide another top-level binding" : undefined;
}

/** Which of the names mean the same, whatever they are called and wherever they stand. */
function meanings(documents: readonly Document[]): string {
  const numbers = new Map<string, number>();
  return documents
    .flatMap((one) =>
      occurrencesIn(one).map(({ definition }) => {
        const key = keyOf(one, definition);
        if (!numbers.has(key)) numbers.set(key, numbers.size);
        return `${definition.kind} ${numbers.get(key) ?? ""}`;
      }),
    )
    .join();
}

// Finds where the field of a record was written: in a declared type, or in a literal. Types hold no
// places, so the record's type is looked for among the types of what is written.
import type { Span } from "../diagnostics/diagnostic.js";
import type { Analysis } from "../driver/analyse.js";
import type { Expression, Field, Pattern } from "../names/tree.js";
import type { TypeSyntax } from "../syntax/type-tree.js";
import { elementAt } from "../types/parts.js";
import { presentType, resolve, type Type } from "../types/type.js";
import { type Document, touches } from "./document.js";
import { expressionsAround, expressionsOf, statementsOf } from "./walk.js";

interface WrittenRecord {
  readonly fields: readonly Omit<Field<unknown>, "value">[];
  /** What was inferred for it. Its `fields` are the very same wherever the record goes. */
  readonly type: Type | undefined;
  /** The values that a copy spreads. */
  readonly bases?: readonly (Type | undefined)[];
}

/** For the cursor on the `price` of `line.price`. */
export function fieldDefinition({ analysis }: Document, offset: number): Span | undefined {
  const { program, typing, imported } = analysis;
  const access = (program ? expressionsAround(program, offset) : [])
    .filter((part) => part.kind === "field")
    .find(({ nameSpan }) => touches(nameSpan, offset));
  if (!access) return undefined;
  const records = [analysis, ...imported.values()].flatMap(recordsIn);
  // A list, because copies may be made of copies at any depth. The last of a name wins.
  const types = [typing?.expressions.get(access.subject)];
  const seen = new Set<WrittenRecord>();
  for (const type of types) {
    const record = fieldsIn(type)?.has(access.name) ? recordOf(type, records) : undefined;
    if (!record || seen.has(record)) continue;
    seen.add(record);
    const field = record.fields.findLast(({ name }) => name === access.name);
    if (field) return field.nameSpan;
    types.push(...(record.bases?.toReversed() ?? []));
  }
  return undefined;
}

function fieldsIn(type: Type | undefined): ReadonlyMap<string, Type> | undefined {
  const known = type && resolve(presentType(type));
  return known?.kind === "object" ? known.fields : undefined;
}

/** Each call of a generic function has a copy of its types, which only the names of fields can tell. */
function recordOf(
  type: Type | undefined,
  records: readonly WrittenRecord[],
): WrittenRecord | undefined {
  const wanted = fieldsIn(type);
  const alike = records.filter((record) => {
    const names = [...(fieldsIn(record.type)?.keys() ?? [])];
    return names.length === wanted?.size && names.every((name) => wanted.has(name));
  });
  const same = alike.find((record) => fieldsIn(record.type) === wanted);
  const places = new Set(alike.map(({ fields }) => fields));
  return same ?? (places.size === 1 ? alike[0] : undefined);
}

/** Declared types come first. */
function recordsIn({ program, typing }: Analysis): WrittenRecord[] {
  if (!program || !typing) return [];
  const records: WrittenRecord[] = [];
  const aliases = new Map(program.aliases.toReversed().map(({ name, type }) => [name, type]));
  const expanded = new Set<TypeSyntax>();
  const declare = (syntax: TypeSyntax | undefined, inferred: Type | undefined): void => {
    const type = inferred && resolve(presentType(inferred));
    if (!syntax || !type) return;
    if (syntax.kind === "named") {
      const meant = aliases.get(syntax.name);
      if (!meant || expanded.has(meant)) return;
      expanded.add(meant);
      declare(meant, type);
    } else if (syntax.kind === "object") {
      records.push({ fields: syntax.fields, type });
      for (const field of syntax.fields) declare(field.type, fieldsIn(type)?.get(field.name));
    } else for (const [part, partType] of partsOfBoth(syntax, type)) declare(part, partType);
  };
  const typeOf = (part: Expression): Type | undefined => typing.expressions.get(part);
  const bind = (pattern: Pattern): void => {
    if (pattern.kind === "name") declare(pattern.annotation, typing.bindings.get(pattern.local));
    if (pattern.kind === "tuple") [...pattern.start, ...pattern.end].forEach(bind);
  };

  const expressions = expressionsOf(program);
  for (const input of program.inputs) declare(input.annotation, typing.inputs.get(input));
  for (const statement of statementsOf(program))
    if (statement.kind === "binding") bind(statement.pattern);
  for (const part of expressions) {
    if (part.kind === "lambda") bind(part.parameters);
    if (part.kind === "cast") declare(part.annotation, typeOf(part));
  }
  for (const part of expressions) {
    if (part.kind === "object") records.push({ fields: part.fields, type: typeOf(part) });
    if (part.kind !== "update") continue;
    const bases = part.parts.flatMap((one) => ("name" in one ? [] : [typeOf(one.value)]));
    records.push({ fields: part.parts.filter((one) => "name" in one), type: typeOf(part), bases });
  }
  return records;
}

/** The parts of a written type, each with what it was read as. */
function partsOfBoth(syntax: TypeSyntax, type: Type): (readonly [TypeSyntax, Type | undefined])[] {
  if (syntax.kind === "optional") return [[syntax.value, type]];
  if (syntax.kind === "dictionary" && type.kind === "dictionary")
    return [[syntax.value, type.value]];
  if (syntax.kind === "function" && type.kind === "function") return [[syntax.result, type.result]];
  if (type.kind !== "tuple") return [];
  if (syntax.kind === "slice") return [[syntax.element, elementAt(type, 0, 1)]];
  return syntax.kind === "tuple" ? syntax.start.map((part, at) => [part, type.start[at]]) : [];
}

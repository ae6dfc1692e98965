// The names that may stand at a place.
import type { Builtin } from "../../builtins/builtin.js";
import { declaresInputs } from "../../driver/readings.js";
import { libraryFunction } from "../../names/library.js";
import { boundBy, localsOf } from "../../names/locals.js";
import type { Expression, Local, Program, Statement } from "../../names/tree.js";
import { PRIMITIVES, type Type } from "../../types/type.js";
import { docOf } from "../describe.js";
import { type Document, touches } from "../document.js";
import { expressionsAround } from "../walk.js";
import { builtinItem, type Completion, typedItem } from "./item.js";

/** A name that the program itself gives a meaning. */
export interface OwnName {
  readonly item: Completion;
  readonly type: Type | undefined;
  /** An input that is not declared gives way where a function is wanted. */
  readonly hidesLibrary: boolean;
}

/** The nearest first. What is hidden is left out, and so is the name that begins at `offset`. */
export function ownNamesAt(document: Document, offset: number): ReadonlyMap<string, OwnName> {
  const { program, typing, declared } = document.analysis;
  const names = new Map<string, OwnName>();
  if (!program) return names;
  const areDeclared = declaresInputs(document.analysis);
  const add = (name: string, kind: Completion["kind"], type?: Type, doc?: string): void => {
    if (names.has(name)) return;
    const hidesLibrary = kind !== "input" || areDeclared;
    names.set(name, { item: typedItem(name, kind, type, doc), type, hidesLibrary });
  };
  for (const local of localsAt(program, offset).reverse())
    add(local.name, "variable", typing?.bindings.get(local), docOf(document, local));
  for (const input of program.inputs) {
    const { name, span, doc } = input;
    if (span.start !== offset || span.end === offset)
      add(name, "input", (typing?.inputs ?? declared)?.get(input), doc);
  }
  return names;
}

/** In the order in which they are bound. */
function localsAt(program: Program, offset: number): Local[] {
  const boundBefore = (statements: readonly Statement[]): readonly Local[] =>
    statements.filter(({ span }) => span.end <= offset).flatMap(localsOf);
  const boundIn = (part: Expression): readonly Local[] => {
    if (part.kind === "block") return boundBefore(part.statements);
    if (part.kind === "lambda") return boundBy(part.parameters);
    const arm = part.kind === "match" && part.arms.find(({ span }) => touches(span, offset));
    return arm && arm.pattern.span.end <= offset ? boundBy(arm.pattern) : [];
  };
  const around = expressionsAround(program, offset);
  return [
    ...boundBefore(program.statements.map(({ statement }) => statement)),
    ...around.flatMap(boundIn),
  ];
}

/** The core, and what the library has under other names. */
export function builtinsOf({ prelude }: Document): readonly Builtin[] {
  const members = [...prelude.namespaces.values()].flatMap((members) => [...members.keys()]);
  return [...new Set([...prelude.core.keys(), ...members])].flatMap(
    (name) => prelude.core.get(name) ?? libraryFunction(prelude, name) ?? [],
  );
}

export function valuesAt(document: Document, offset: number): Completion[] {
  const { prelude, options } = document;
  const own = ownNamesAt(document, offset);
  const keywords = [
    ...(options.disable.includes("match") ? [] : ["match"]),
    ...(options.load ? ["import"] : []),
  ];
  const standard: Completion[] = [
    // A constant of the library is reached only through its namespace.
    ...builtinsOf(document)
      .filter(({ name, parameters }) => parameters ?? prelude.core.has(name))
      .map(builtinItem),
    ...Array.from(prelude.namespaces.keys(), (label) => ({ label, kind: "namespace" }) as const),
    ...keywords.map((label) => ({ label, kind: "keyword" }) as const),
  ];
  return [
    ...Array.from(own.values(), ({ item }) => item),
    ...standard.filter(({ label }) => !own.has(label)),
  ];
}

export function typesAt({ analysis, source }: Document, offset: number): Completion[] {
  const aliases = analysis.program?.aliases.filter(({ span }) => span.end <= offset) ?? [];
  return [
    ...aliases.map(({ name, type: { span }, doc }): Completion => ({
      label: name,
      kind: "type",
      detail: source.slice(span.start, span.end),
      doc,
    })),
    ...[
      ...PRIMITIVES.map(({ name }) => name),
      ...analysis.settings.vocabulary.types.keys(),
      "any",
    ].map((label): Completion => ({
      label,
      kind: "type",
    })),
  ];
}

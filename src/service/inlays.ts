import type { Local, Pattern } from "../names/tree.js";
import { follow, INVALID } from "../types/type.js";
import { showType } from "./describe.js";
import type { Document } from "./document.js";
import { expressionsOf, isWritten, statementsOf } from "./walk.js";

export interface Inlay {
  /** Just after a name, where an annotation would stand. */
  readonly offset: number;
  readonly type: string;
}

/** An inlay shares its line with the code. */
const MOST_PARTS = 12;

/** The inferred types of bindings and parameters that have no annotation, in source order. */
export function inlays({ analysis, source }: Document): Inlay[] {
  const { program, typing } = analysis;
  if (!program || !typing) return [];
  const bindings = statementsOf(program).filter((statement) => statement.kind === "binding");
  // The type of a named function shows those of its parameters.
  const named = new Set(bindings.map(({ value }) => value));
  const patterns = [
    ...bindings.map(({ pattern }) => pattern),
    ...expressionsOf(program).flatMap((part) =>
      part.kind === "lambda" && !named.has(part) ? part.parameters : [],
    ),
  ];
  return patterns
    .flatMap(unannotated)
    .flatMap((local) => {
      const type = typing.bindings.get(local);
      return type && isWritten(source, local) && follow(type) !== INVALID
        ? { offset: local.span.end, type: showType(type, MOST_PARTS) }
        : [];
    })
    .sort((a, b) => a.offset - b.offset);
}

/** In `{ x }` a type after the name would read as a renaming, so objects have none. */
function unannotated(pattern: Pattern): readonly Local[] {
  if (pattern.annotation) return [];
  if (pattern.kind === "tuple") return [...pattern.start, ...pattern.end].flatMap(unannotated);
  return pattern.kind === "name" ? [pattern.local] : [];
}

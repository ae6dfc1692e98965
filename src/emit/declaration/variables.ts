import { partsOf } from "../../types/parts.js";
import { resolve, type Type, type TypeVariable } from "../../types/type.js";

/** The unsolved variables in `types` that no function inside them is generic in. */
export function freeVariables(types: Iterable<Type>): TypeVariable[] {
  const variables = new Set<TypeVariable>();
  const bound = new Set<unknown>();
  // A set visits what is added during the loop: a queue that skips shared parts and needs no stack.
  const reached = new Set(types);
  for (const next of reached) {
    const type = resolve(next);
    if (type.kind === "variable") variables.add(type);
    if (type.kind === "function") for (const generic of type.generics) bound.add(generic);
    for (const part of partsOf(type)) reached.add(part);
  }
  return [...variables].filter((variable) => !bound.has(variable));
}

import type { Program, TopLevelBinding } from "./tree.js";

/** The bindings that a program offers to JavaScript and to other programs. */
export function exportsOf({ scope }: Program): readonly TopLevelBinding[] {
  // A module that exports `then` would be taken for a promise by `await import(…)`.
  return [...scope.values()].filter(
    ({ local: { name }, constant }) =>
      constant && !name.startsWith("_") && name !== "default" && name !== "then",
  );
}

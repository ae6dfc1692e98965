// `o.f(x)` calls a function `f`, never the field. Whether the field may have been meant depends on the
// type of `o`, which is not known when `f` is found to be undefined.
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Program } from "../names/tree.js";
import { fieldsOf } from "./parts.js";
import { ANY, follow, INVALID, isUnconstrained, type Type } from "./type.js";
import type { Typing } from "./typing.js";

/** Adds that advice to the errors of undefined methods. An unchecked program has no `typing`. */
export function adviseOnFieldCalls(
  diagnostics: readonly Diagnostic[],
  { undefinedMethods }: Program,
  typing?: Typing,
): readonly Diagnostic[] {
  return diagnostics.map((diagnostic) => {
    const method = undefinedMethods.get(diagnostic.span);
    if (!method) return diagnostic;
    const type = follow(typing?.expressions.get(method.receiver) ?? ANY);
    const advice = `To call a function that is a field, write \`(object.${method.name})(…)\`.`;
    if (fieldsOf(type)?.has(method.name)) return { ...diagnostic, help: advice };
    if (!mayHaveAnyField(type)) return diagnostic;
    return { ...diagnostic, help: diagnostic.help ? `${diagnostic.help} ${advice}` : advice };
  });
}

function mayHaveAnyField(type: Type): boolean {
  if (type.kind === "variable") return isUnconstrained(type) || fieldsOf(type) !== undefined;
  return type.kind === "any" && type !== INVALID;
}

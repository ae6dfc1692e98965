import type { Builtin, Prelude } from "../builtins/builtin.js";
import { withArity } from "../names/library.js";
import { isText } from "../types/texts.js";
import { follow, type Type } from "../types/type.js";

/** Of the functions that share a name, the one that the checker gave this type. */
export function overloadWith(builtin: Builtin, type: Type | undefined): Builtin {
  const known = type && follow(type);
  const first = known?.kind === "function" ? known.parameters.start[0] : undefined;
  return builtin.forText && first && isText(first) ? builtin.forText : builtin;
}

/** The same function for a call that has more arguments by now. `found` may be a variant already. */
export function overloadTaking(
  { namespaces, core }: Prelude,
  found: Builtin,
  count: number,
): Builtin {
  const isFound = ({ parameters }: Builtin): boolean => parameters === found.parameters;
  const main = [core, ...namespaces.values()]
    .map((members) => members.get(found.name))
    .find((one) => one?.variants?.some(isFound));
  return count <= (found.parameters?.length ?? 0) ? found : withArity(main ?? found, count);
}

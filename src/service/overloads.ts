import type { Builtin } from "../builtins/builtin.js";
import { isText } from "../types/texts.js";
import { follow, type Type } from "../types/type.js";

/** Of the functions that share a name, the one that the checker gave this type. */
export function overloadWith(builtin: Builtin, type: Type | undefined): Builtin {
  const known = type && follow(type);
  const first = known?.kind === "function" ? known.parameters.start[0] : undefined;
  return builtin.forText && first && isText(first) ? builtin.forText : builtin;
}

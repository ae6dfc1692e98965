import type { Arithmetic } from "../arithmetics/arithmetic.js";
import { ASSERTIONS } from "./assertions.js";
import type { Builtin, Prelude } from "./builtin.js";
import { COLLECTIONS } from "./collections.js";
import { CONTROL } from "./control.js";
import { NUMBERS } from "./numbers.js";

export const BUILTINS: readonly Builtin[] = [...CONTROL, ...COLLECTIONS, ...NUMBERS, ...ASSERTIONS];

/** The built-ins that have a meaning in an arithmetic. */
export function preludeOf(arithmetic: Arithmetic): Prelude {
  const core = new Map<string, Builtin>();
  const namespaces = new Map<string, Map<string, Builtin>>();
  for (const builtin of BUILTINS) {
    if (!builtin.lower(arithmetic)) continue;
    core.set(builtin.name, builtin);
    if (builtin.namespace === undefined) continue;
    const members = namespaces.get(builtin.namespace) ?? new Map<string, Builtin>();
    namespaces.set(builtin.namespace, members.set(builtin.name, builtin));
  }
  return { core, namespaces };
}

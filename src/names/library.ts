// A library function is a member of a namespace that is not also a core built-in. It is found only
// where a function is plainly wanted, so that adding one never captures someone's input.
import type { Builtin, Prelude } from "../builtins/builtin.js";
import { signatureOf } from "../builtins/signature.js";

export function libraryFunction(prelude: Prelude, name: string): Builtin | undefined {
  let found = prelude.namespaces.get("Array")?.get(name);
  for (const members of prelude.namespaces.values()) found ??= members.get(name);
  return found;
}

/** Only a namespace with core members is a value by itself: a bare `Date` reads an input. */
export function isCoreNamespace(prelude: Prelude, members: ReadonlyMap<string, Builtin>): boolean {
  return [...members.values()].some((member) => prelude.core.get(member.name) === member);
}

export function takesCallbackAt(builtin: Builtin, position: number): boolean {
  return signatureOf(builtin).parameters[position]?.kind === "function";
}

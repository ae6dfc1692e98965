// A library function is a member of a namespace that is not also a core built-in. It is found only
// where a function is plainly wanted, so that adding one never captures someone's input.
import type { Builtin, Prelude } from "../builtins/builtin.js";
import { signatureOf } from "../builtins/signature.js";

export function libraryFunction(prelude: Prelude, name: string): Builtin | undefined {
  let found = prelude.namespaces.get("Array")?.get(name);
  const forText = found && prelude.namespaces.get("Text")?.get(name);
  if (found && forText) return { ...found, forText };
  for (const members of prelude.namespaces.values()) found ??= members.get(name);
  return found;
}

/** The variant of a built-in that takes so many arguments, if it has one. */
export function withArity(builtin: Builtin, count: number): Builtin {
  const variant = builtin.variants?.find(({ parameters }) => parameters?.length === count);
  return variant
    ? { ...variant, forText: builtin.forText && withArity(builtin.forText, count) }
    : builtin;
}

/** Only a namespace with core members is a value by itself: a bare `Date` reads an input. */
export function isCoreNamespace(prelude: Prelude, members: ReadonlyMap<string, Builtin>): boolean {
  return [...members.values()].some((member) => prelude.core.get(member.name) === member);
}

export function takesCallbackAt(builtin: Builtin, position: number): boolean {
  return signatureOf(builtin).parameters[position]?.kind === "function";
}

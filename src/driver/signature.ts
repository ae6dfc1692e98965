// A program's types as text. An unchecked program has `any` for all of them.
import { printType, typePrinter } from "../types/print.js";
import type { Analysis } from "./analyse.js";

export function resultType({ typing }: Analysis): string {
  return typing ? printType(typing.result) : "any";
}

/** Inputs that share a type or a length share its name. */
export function inputTypes({ program, typing, declared }: Analysis): Record<string, string> {
  const print = typePrinter();
  const entries = program?.inputs.map((input) => {
    const type = (typing?.inputs ?? declared)?.get(input);
    return [input.name, type ? print(type) : "any"] as const;
  });
  return Object.fromEntries(entries ?? []);
}

export function bindingTypes({ program, typing }: Analysis): Record<string, string> {
  const entries = Array.from(program?.scope ?? [], ([name, { local }]) => {
    const type = typing?.bindings.get(local);
    return [name, type ? printType(type) : "any"] as const;
  });
  return Object.fromEntries(entries);
}

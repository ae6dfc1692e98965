import { parseTypeText } from "../syntax/parse.js";
import type { TypeSyntax } from "../syntax/type-tree.js";
import type { Builtin } from "./builtin.js";

export interface Signature {
  /** None for a constant. */
  readonly parameters: readonly TypeSyntax[];
  readonly result: TypeSyntax;
}

export function signatureOf({ name, type: text }: Builtin): Signature {
  const { type } = parseTypeText(text);
  if (!type) throw new Error(`the built-in ${name} has a malformed type: ${text}`);
  return type.kind === "function"
    ? { parameters: type.parameters.start, result: type.result }
    : { parameters: [], result: type };
}

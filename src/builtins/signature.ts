import { parseTypeText } from "../syntax/parse.js";
import type { TypeSyntax } from "../syntax/type-tree.js";
import type { Builtin } from "./builtin.js";

export interface Signature {
  readonly type: TypeSyntax;
  /** None for a constant. */
  readonly parameters: readonly TypeSyntax[];
  readonly result: TypeSyntax;
}

/** By the text of the type, which copies of an entry share. The built-ins bound its size. */
const signatures = new Map<string, Signature>();

export function signatureOf(builtin: Builtin): Signature {
  const signature = signatures.get(builtin.type) ?? parseSignature(builtin);
  signatures.set(builtin.type, signature);
  return signature;
}

function parseSignature({ name, type: text }: Builtin): Signature {
  const { type } = parseTypeText(text);
  if (!type) throw new Error(`the built-in ${name} has a malformed type: ${text}`);
  return type.kind === "function"
    ? { type, parameters: type.parameters.start, result: type.result }
    : { type, parameters: [], result: type };
}

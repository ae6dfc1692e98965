import { Symbolic } from "../../runtime/symbolic/symbolic.js";
import { CORE } from "../builtins/prelude.js";
import { inputName } from "./options.js";

/** A symbol, to give as an input or as a part of one. */
export function sym(name: string): Symbolic {
  const hides = CORE.some((builtin) => builtin.name === name || builtin.namespace === name);
  return new Symbolic({ kind: "symbol", name: inputName("name", name), hides }, [], {});
}

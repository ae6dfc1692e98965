import { Symbolic } from "../../runtime/symbolic/node.js";
import { differentiate } from "../algebra/derivative.js";
import type { Compiler } from "../algebra/rules.js";
import { isError } from "../diagnostics/diagnostic.js";
import { accept, analyse } from "../driver/analyse.js";
import { loadSymbolic } from "./load.js";
import { CORE } from "../builtins/prelude.js";
import { inputName, settingsOf } from "./options.js";

/** A symbol, to give as an input or as a part of one. */
export function sym(name: string): Symbolic {
  const hides = CORE.some((builtin) => builtin.name === name || builtin.namespace === name);
  return new Symbolic({ kind: "symbol", name: inputName("name", name), hides }, [], {});
}

/** The derivative by one symbol, simplified. That of a tuple or object is taken part by part. */
export function derivative(value: unknown, name: string): unknown {
  return differentiate(value, inputName("name", name), compileRule);
}

const compileRule: Compiler = (formula, names, arithmetic) => {
  const inputs = Object.fromEntries(names.map((name) => [name, "any"]));
  const analysis = analyse(formula, { ...settingsOf({ inputs, check: false }), arithmetic });
  return analysis.diagnostics.some(isError) ? undefined : loadSymbolic(accept(analysis), {}).body;
};

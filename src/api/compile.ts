import { accept, analyse } from "../driver/analyse.js";
import { type Formula, formulaFor, formulaOf } from "./formula.js";
import { type Options, settingsOf, sourceText } from "./options.js";

/** Compiles a program to functions in memory. It runs nothing. */
export function compile(source: string, options?: Options): Formula {
  return formulaOf(accept(analyse(sourceText(source), settingsOf(options))));
}

/**
 * Compiles and runs in one step, leaving missing inputs symbolic. The inputs have the types of their
 * values, and hide built-ins.
 */
export function evaluate(source: string, inputs?: object, options?: Options): unknown {
  return formulaFor(sourceText(source), settingsOf(options), inputs).partial(inputs);
}

import { type Formula, type Inputs, loadModule } from "./load.js";
import type { Options } from "./options.js";

/** Compiles a program to functions in memory. It runs nothing. */
export function compile(source: string, options?: Options): Formula {
  return loadModule(source, options);
}

/** Compiles and runs in one step. The inputs have the types of their values, and hide built-ins. */
export function evaluate(source: string, inputs?: Inputs, options?: Options): unknown {
  return loadModule(source, options, { given: inputs }).run(inputs);
}

import { ArithError } from "../../runtime/errors.js";
import { interpolationAfter } from "../syntax/templates.js";
import { accept, analyse } from "../driver/analyse.js";
import { type Formula, formulaFor, formulaOf } from "./formula.js";
import { type Options, settingsOf, sourceText } from "./options.js";
import { invalidOption } from "./validate.js";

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

/**
 * A tag that gives the `run` function of the formula in its template. The bundler plugins compile it
 * ahead of time. The type arguments are taken on trust; the inputs are checked when it runs.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- They stand in for a declaration.
export function arith<Inputs extends object = object, Result = unknown>(
  template: TemplateStringsArray,
  ...values: never[]
): (inputs?: Inputs) => Result {
  const [source] = (Object(template) as Partial<TemplateStringsArray>).raw ?? [];
  if (source === undefined)
    throw invalidOption("arith", "a template, as in arith`x + 1`", template);
  if (values.length > 0) throw new ArithError([interpolationAfter(source)]);
  return compile(source).run as (inputs?: Inputs) => Result;
}

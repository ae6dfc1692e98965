// Compiles a source for the inputs at hand. Their types come from the program, as they do in a
// build, so that the command and the built module agree. Values have a say only where a build
// would fail.
import { ArithError } from "../../runtime/errors.js";
import { isArithError } from "../../runtime/failure.js";
import { inputOrSymbol } from "../../runtime/symbolic/partial.js";
import { type Fields, isObject, isTuple } from "../../runtime/values.js";
import { type Formula, formulaOf } from "../api/formula.js";
import { loadSignature } from "../api/load.js";
import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import {
  accept,
  type Accepted,
  type Analysis,
  analyse,
  type Given,
  givenValues,
} from "../driver/analyse.js";
import type { Settings } from "../driver/settings.js";
import { follow, presentType, type Type } from "../types/type.js";
import type { Reporter, Source } from "./reporter.js";

export interface Prepared {
  readonly accepted: Accepted;
  readonly formula: Formula;
  /** What a build would say, if the inputs had to take their types from their values. */
  readonly refusal: Diagnostic | undefined;
}

/** Reports the source's warnings too. `later` names inputs whose values are yet to come. */
export async function prepare(
  source: Source,
  settings: Settings,
  values: Fields,
  reporter: Reporter,
  later: readonly string[] = [],
): Promise<Prepared> {
  reporter.remember(source);
  const { analysis, refusal } = analyseFor(source, settings, values, later);
  const accepted = accept(analysis);
  await reporter.diagnostics(accepted.diagnostics);
  return { accepted, formula: formulaOf(accepted, { callChains: true }, true), refusal };
}

export function analyseFor(
  { name: filename, text }: Source,
  options: Settings,
  values: Fields,
  later: readonly string[],
): { analysis: Analysis; refusal?: Diagnostic } {
  const settings = { ...options, filename };
  const atHand = givenValues(values);
  const given: Given = {
    names: [...atHand.names, ...later],
    typeOf: (name, arithmetic) =>
      later.includes(name) ? undefined : atHand.typeOf(name, arithmetic),
  };
  const byProgram = analyse(text, settings, {
    names: given.names,
    // A function from `--set` may be generic, which no use of it can show.
    typeOf: (name, settings) =>
      holdsFunction(values[name]) ? given.typeOf(name, settings) : undefined,
  });
  const refusal = refusalOf(byProgram, values);
  if (!refusal) return { analysis: byProgram };

  const byValues = analyse(text, settings, given);
  if (!hasErrors(byValues) && !mismatchIn(accept(byValues), values))
    return { analysis: byValues, refusal };

  // A value called `year` may have hidden the function in `day.year()`. In a build it does not.
  const unhidden = analyse(text, settings);
  if (!hasErrors(unhidden)) return { analysis: unhidden };
  // If the program is right but for these inputs, the run names the input at fault.
  return { analysis: hasErrors(byProgram) ? byValues : byProgram };
}

/** The failures that a build's check of its inputs leaves no room for. */
const ILL_TYPED = [
  "NoField",
  "CannotAccessFields",
  "CannotIndex",
  "UnexpectedOperand",
  "RuntimeTypeMismatch",
];

/** Rows that differ have the type `any`, and fail late. The build's error names the row at fault. */
export function blamingInputs({ refusal }: Prepared, compute: () => unknown): () => unknown {
  if (refusal?.code !== "InputTypeMismatch") return compute;
  return () => {
    try {
      return compute();
    } catch (error) {
      throw isArithError(error) && ILL_TYPED.includes(error.code)
        ? new ArithError([refusal])
        : error;
    }
  };
}

function refusalOf(analysis: Analysis, values: Fields): Diagnostic | undefined {
  return analysis.diagnostics.find(isError) ?? mismatchIn(accept(analysis), values);
}

function hasErrors({ diagnostics }: Analysis): boolean {
  return diagnostics.some(isError);
}

/** Checks the inputs that have values, and runs nothing. */
export function mismatchIn(accepted: Accepted, values: Fields): Diagnostic | undefined {
  if (!accepted.program.inputs.some(({ name }) => Object.hasOwn(values, name))) return undefined;
  const signature = loadSignature(accepted);
  try {
    signature.inputs.forEach(([name], position) => {
      if (Object.hasOwn(values, name)) inputOrSymbol(signature, position, values[name]);
    });
    return undefined;
  } catch (error) {
    if (!isArithError(error)) throw error;
    return error.diagnostics[0];
  }
}

function holdsFunction(value: unknown): boolean {
  // A set, because a value may be deeper than the stack, and may share its parts.
  const parts = new Set([value]);
  for (const part of parts) {
    if (typeof part === "function") return true;
    if (!isTuple(part) && !isObject(part)) continue;
    for (const inner of Object.values(part)) {
      if (typeof inner === "object" || typeof inner === "function") parts.add(inner);
    }
  }
  return false;
}

/** What each input must be when it is there, given only which names will have values. */
export function wantedTypes(
  { name, text }: Source,
  settings: Settings,
  names: readonly string[],
): ReadonlyMap<string, Type> {
  const given = { names, typeOf: () => undefined };
  const { typing } = analyse(text, { ...settings, filename: name, check: true }, given);
  return new Map(
    Array.from(typing?.inputs ?? [], ([input, type]) => [input.name, follow(presentType(type))]),
  );
}

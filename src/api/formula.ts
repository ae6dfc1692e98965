import { isArithError } from "../../runtime/failure.js";
import { givesFunction, givesRecord } from "../../runtime/readings.js";
import { isComplete, runPartially } from "../../runtime/symbolic/partial.js";
import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import { accept, type Accepted, analyse, givenValues } from "../driver/analyse.js";
import { numbersOf } from "../driver/host-types.js";
import type { Settings } from "../driver/settings.js";
import { inputTypes, resultType } from "../driver/signature.js";
import {
  type Entry,
  loadEntry,
  type LoadOptions,
  loadSymbolic,
  type SymbolicCode,
} from "./load.js";

/** A compiled program. Its functions need no `this`, and ignore inputs that it does not have. */
export interface Formula {
  /** The result. Every input is needed. */
  readonly run: (inputs?: object) => unknown;
  /** Computes all that it can, and gives what remains as a symbolic value. */
  readonly partial: (inputs?: object) => unknown;
  /** Runs the program, and gives its top-level bindings. */
  readonly scope: (inputs?: object) => Record<string, unknown>;
  /** The type of each input. */
  readonly inputs: Readonly<Record<string, string>>;
  /** The built-ins that the program mentions. */
  readonly builtins: readonly string[];
  /** The type of the result. */
  readonly type: string;
  readonly warnings: readonly Diagnostic[];
}

/** With `lazily`, even `run` is generated only when it is first called. */
export function formulaOf(accepted: Accepted, loading: LoadOptions = {}, lazily = false): Formula {
  const today = formulaOfReading(accepted, loading, lazily);
  if (!accepted.firstReading) return today;
  const { names, records, read } = accepted.firstReading;
  let first: Formula | undefined;
  const chosenBy = (inputs: object | undefined): Formula => {
    if (!givesFunction(inputs, names) && !givesRecord(inputs, records)) return today;
    if (first) return first;
    const reading = read();
    return (first = reading ? formulaOfReading(reading, loading, true) : today);
  };
  return {
    ...today,
    run: (inputs) => chosenBy(inputs).run(inputs),
    partial: (inputs) => chosenBy(inputs).partial(inputs),
    scope: (inputs) => chosenBy(inputs).scope(inputs),
  };
}

function formulaOfReading(accepted: Accepted, loading: LoadOptions, lazily: boolean): Formula {
  const lazy = (name: "default" | "$scope"): Entry => {
    let entry: Entry | undefined;
    return (inputs) => (entry ??= loadEntry(accepted, name, loading))(inputs);
  };
  const run = lazily ? lazy("default") : loadEntry(accepted, "default", loading);
  const names = accepted.program.inputs.map(({ name }) => name);
  const numbers = numbersOf(accepted.settings);
  let symbolic: SymbolicCode | undefined;
  return {
    run,
    partial(inputs) {
      if (isComplete(names, inputs, numbers)) return run(inputs);
      symbolic ??= loadSymbolic(accepted, loading);
      return runPartially(symbolic.signature, inputs, symbolic.body);
    },
    scope: lazy("$scope") as Formula["scope"],
    inputs: inputTypes(accepted),
    builtins: [...new Set(accepted.program.builtins.map(({ name }) => name))],
    type: resultType(accepted),
    warnings: accepted.diagnostics,
  };
}

/** A formula for inputs that are known already. They hide built-ins, and have their own types. */
export function formulaFor(
  source: string,
  settings: Settings,
  inputs: object | undefined,
): Formula {
  const given = givenValues(inputs);
  const exact = analyse(source, settings, given);
  if (!exact.diagnostics.some((one) => isError(one) && one.phase === "type")) {
    return formulaOf(accept(exact), {}, true);
  }
  // The type of a value can be too exact: that of `[1, 2]` leaves no room for a third element.
  const inferred = analyse(source, settings, { names: given.names, typeOf: () => undefined });
  const formula = formulaOf(
    accept(inferred.diagnostics.some(isError) ? exact : inferred),
    {},
    true,
  );
  const partial: Entry = (values) => {
    try {
      return formula.partial(values);
    } catch (error) {
      if (isArithError(error) && error.code === "InputTypeMismatch") accept(exact);
      throw error;
    }
  };
  return { ...formula, partial };
}

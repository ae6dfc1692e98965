// The back half of the compiler: types → IR → optimise → ESTree.
import type * as ES from "estree";
import { failure } from "../../runtime/failure.js";
import { emit } from "../emit/emit.js";
import type { EmitOptions } from "../emit/emitter.js";
import type { Format } from "../emit/formats.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import type { Module } from "../ir/ir.js";
import { lower, type LowerOptions } from "../lower/lower.js";
import { joinReadings } from "../lower/readings.js";
import { optimise, type OptimiseOptions } from "../optimise/optimise.js";
import { type Accepted, typingsOf } from "./analyse.js";
import { arithmeticOf } from "./host-types.js";

export interface Target extends Omit<
  LowerOptions,
  "arithmetic" | "imports" | "trace" | "metered" | "declared" | "pragmas"
> {
  readonly format: Format;
  /** Copy in the helpers, instead of importing them. */
  readonly copyIn?: EmitOptions["copyIn"];
  /** The program's first reading, to be put in the same module. */
  readonly first?: Accepted | undefined;
  readonly callChains?: boolean | undefined;
  readonly afterPass?: OptimiseOptions["afterPass"];
}

interface Generated {
  readonly module: Module;
  readonly tree: ES.Program;
}

export function generate(accepted: Accepted, target: Target): Generated {
  return withinEngine(accepted, () => backEnd(accepted, target));
}

/** The parser's limits leave a few ways to outgrow the stack, such as reading 100,000 inputs. */
export function withinEngine<Result>({ program }: Accepted, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const message = "the program has more inputs, names or fields than the engine can hold";
    throw failure(
      "LimitExceeded",
      message,
      { ...program.span, end: program.span.start },
      { cause },
    );
  }
}

function lowerReading(
  { program, typing, declared, settings, imported }: Accepted,
  arithmetic: Arithmetic,
  target: Target,
): Module {
  const { limits, trace, pragmas } = settings;
  const imports = typingsOf(imported);
  const metered = limits !== undefined;
  return lower(program, typing, {
    arithmetic,
    imports,
    declared,
    pragmas,
    trace,
    metered,
    ...target,
  });
}

function backEnd(accepted: Accepted, { first, ...target }: Target): Generated {
  const { optimize, limits, trace } = accepted.settings;
  const arithmetic = arithmeticOf(accepted.settings, target.format === "function");
  let lowered = lowerReading(accepted, arithmetic, target);
  if (first && accepted.firstReading) {
    const { format, entries, hoist } = target;
    lowered = joinReadings(
      lowered,
      lowerReading(first, arithmetic, { format, entries, hoist }),
      accepted.firstReading,
      arithmetic,
    );
  }
  const { hoist, afterPass } = target;
  afterPass?.("lower", lowered.body);
  // A run that is counted or traced does all of its work itself.
  const sharesWork = hoist && !limits && !trace;
  const module = optimize ? optimise(lowered, { arithmetic, sharesWork, afterPass }) : lowered;
  return {
    module,
    tree: emit(module, target.format, { arithmetic, limits, ...target }),
  };
}

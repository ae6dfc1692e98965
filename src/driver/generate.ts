// The back half of the compiler: types → IR → optimise → ESTree.
import type * as ES from "estree";
import { emit } from "../emit/emit.js";
import type { EmitOptions } from "../emit/emitter.js";
import type { Format } from "../emit/formats.js";
import type { Module } from "../ir/ir.js";
import { lower, type LowerOptions } from "../lower/lower.js";
import { optimise } from "../optimise/optimise.js";
import { type Accepted, typingsOf } from "./analyse.js";

export interface Target extends Omit<
  LowerOptions,
  "arithmetic" | "imports" | "trace" | "watched" | "declared" | "pragmas"
> {
  readonly format: Format;
  /** Copy in the helpers, instead of importing them. */
  readonly copyIn?: EmitOptions["copyIn"];
  readonly callChains?: boolean | undefined;
}

export function generate(
  { program, typing, declared, settings, imported }: Accepted,
  target: Target,
): { module: Module; tree: ES.Program } {
  const { arithmetic, optimize, limits, trace, pragmas } = settings;
  const imports = typingsOf(imported);
  const watched = trace || limits !== undefined;
  const lowered = lower(program, typing, {
    ...target,
    arithmetic,
    imports,
    declared,
    pragmas,
    trace,
    watched,
  });
  const module = optimize ? optimise(lowered, arithmetic) : lowered;
  return {
    module,
    tree: emit(module, target.format, { ...target, arithmetic, limits }),
  };
}

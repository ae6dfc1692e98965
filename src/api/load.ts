// Runs generated code in memory. It is the code that `transpile` writes, in a function.
import type { Meter } from "../../runtime/limits/meter.js";
import type { Evaluator } from "../../runtime/symbolic/evaluator.js";
import type { Signature } from "../../runtime/symbolic/partial.js";
import type { Accepted } from "../driver/analyse.js";
import { generate, type Target, withinEngine } from "../driver/generate.js";
import { modulesInMemory } from "../driver/host-types.js";
import { printForEngine } from "../emit/print.js";
import type { Module } from "../ir/ir.js";
import { PURE } from "../ir/operation.js";
import { link } from "./link.js";

export interface LoadOptions {
  /** Label each error with the calls that led to it, innermost first. */
  readonly callChains?: boolean | undefined;
  /** Counts in place of the module's own, so that modules which share functions share a budget. */
  readonly meter?: Meter | undefined;
}

export type Entry = (inputs?: object) => unknown;

export interface SymbolicCode {
  readonly signature: Signature;
  readonly body: (
    evaluator: Evaluator,
    inputs: readonly unknown[],
    report?: (value: unknown) => void,
  ) => unknown;
}

function build(
  accepted: Accepted,
  { meter, ...target }: Omit<Target, "format"> & LoadOptions,
): { module: Module; start: () => unknown } {
  const { module, tree } = generate(accepted, { format: "function", ...target });
  const { arithmetic, vocabulary } = accepted.settings;
  const start = link(printForEngine(tree), arithmetic.custom, meter, modulesInMemory(vocabulary));
  return { module, start: () => withinEngine(accepted, start) };
}

export function loadSymbolic(
  accepted: Accepted,
  loading: LoadOptions,
  reports = false,
): SymbolicCode {
  const entries = [reports ? "reporting body" : "body", "signature"] as const;
  const [body, signature] = Object.values(
    build(accepted, { entries, hoist: false, ...loading }).start() as object,
  ) as unknown[];
  return { body, signature } as SymbolicCode;
}

/** The checks of a program's inputs, without the program. */
export function loadSignature(accepted: Accepted): Signature {
  const { start } = build(accepted, { entries: ["signature"], hoist: false });
  return Object.values(start() as object)[0] as Signature;
}

export function loadEntry(
  accepted: Accepted,
  name: "default" | "$scope",
  loading: LoadOptions,
): Entry {
  const variant = (hoist: boolean): { module: Module; start: () => Entry } => {
    const { module, start } = build(accepted, { entries: [name], hoist, ...loading });
    return { module, start: () => (start() as Record<typeof name, Entry>)[name] };
  };
  const { module, start } = variant(true);
  if (onlyDefines(module)) return start();

  // Compiling runs nothing, so the constant bindings wait for the first call. If one of them fails,
  // the error must come in its turn, after those of the inputs and of earlier statements.
  const startOrDefer = (): Entry => {
    try {
      return start();
    } catch {
      return variant(false).start();
    }
  };
  let entry: Entry | undefined;
  return (inputs) => (entry ??= startOrDefer())(inputs);
}

function onlyDefines({ body }: Module): boolean {
  return body.statements.every(
    (statement) =>
      statement.kind === "functions" ||
      (statement.kind === "compute" &&
        statement.operation.kind !== "intrinsic" &&
        statement.instruction.effects === PURE),
  );
}

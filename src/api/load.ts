// Runs generated code in memory. It is the code that `transpile` writes, in a function.
import * as runtime from "../../runtime/index.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { accept, type Accepted, analyse } from "../driver/analyse.js";
import { generate } from "../driver/generate.js";
import { inputTypes, resultType } from "../driver/signature.js";
import { RUNTIME_PARAMETER } from "../emit/formats.js";
import { print } from "../emit/print.js";
import type { Module } from "../ir/ir.js";
import { PURE } from "../ir/operation.js";
import type { EntryName } from "../lower/lower.js";
import { type Options, settingsOf, sourceText } from "./options.js";

/** Values for a program's inputs, by name. Any object will do, and extra fields are ignored. */
export type Inputs = object;

/** A compiled program. Its functions need no `this`. */
export interface Formula {
  /** The result. Every input is needed. */
  readonly run: (inputs?: Inputs) => unknown;
  /** Runs the program, and gives its top-level bindings. */
  readonly scope: (inputs?: Inputs) => Record<string, unknown>;
  /** The type of each input. */
  readonly inputs: Readonly<Record<string, string>>;
  /** The built-ins that the program mentions. */
  readonly builtins: readonly string[];
  /** The type of the result. */
  readonly type: string;
  readonly warnings: readonly Diagnostic[];
}

export interface LoadOptions {
  /** The inputs, if they are known already. */
  readonly given?: Inputs | undefined;
  /** Label each error with the calls that led to it, innermost first. */
  readonly callChains?: boolean;
}

type Entry = (inputs?: Inputs) => unknown;

export function loadModule(source: string, options?: Options, loading: LoadOptions = {}): Formula {
  const given = new Map(
    Object.entries(loading.given ?? {}).filter(([, value]) => value !== undefined),
  );
  const accepted = accept(analyse(sourceText(source), settingsOf(options), given));
  let scope: Entry | undefined;
  return {
    run: loadEntry(accepted, "default", loading),
    scope: (inputs) =>
      (scope ??= loadEntry(accepted, "$scope", loading))(inputs) as Record<string, unknown>,
    inputs: inputTypes(accepted),
    builtins: accepted.program.builtins.map(({ name }) => name),
    type: resultType(accepted),
    warnings: accepted.diagnostics,
  };
}

function loadEntry(accepted: Accepted, name: EntryName, { callChains }: LoadOptions): Entry {
  const build = (hoist: boolean): { module: Module; start: () => Entry } => {
    const { module, tree } = generate(accepted, {
      format: "function",
      entries: [name],
      hoist,
      callChains,
    });
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- Running generated code is the job.
    const factory = new Function(RUNTIME_PARAMETER, print(tree)) as (
      helpers: object,
    ) => Record<EntryName, Entry>;
    return { module, start: () => factory(runtime)[name] };
  };
  const { module, start } = build(true);
  if (onlyDefines(module)) return start();

  // Compiling runs nothing, so the constant bindings wait for the first call. If one of them fails,
  // the error must come in its turn, after those of the inputs and of earlier statements.
  const startOrDefer = (): Entry => {
    try {
      return start();
    } catch {
      return build(false).start();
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

// Gives generated code its imports. It needs none of the compiler, so a worker thread can load it quickly.
import * as decimal from "../../runtime/decimal.js";
import * as runtime from "../../runtime/index.js";
import type { Meter } from "../../runtime/limits/meter.js";
import { DECIMAL_MODULE } from "../arithmetics/decimal.js";
import { RUNTIME_MODULE } from "../estree/code.js";

/** `code` is in the format `function`. What this gives runs its top level, and returns its exports. */
export function link(
  code: string,
  customArithmetic: unknown,
  meter?: Meter,
  hostTypes?: ReadonlyMap<string, unknown>,
): () => unknown {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- Running generated code is the job.
  const factory = new Function("require", code) as (require: (module: string) => object) => unknown;
  const require = (name: string): object => {
    if (name === RUNTIME_MODULE) return meter ? { ...runtime, meterOf: () => meter } : runtime;
    return name === DECIMAL_MODULE
      ? decimal
      : { default: hostTypes?.get(name) ?? customArithmetic };
  };
  return () => factory(require);
}

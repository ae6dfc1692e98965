import type { Fields } from "../../runtime/values.js";
import type { Invocation } from "./arguments/commands.js";
import type { Source } from "./reporter.js";

export interface Run {
  readonly source: Source;
  readonly inputs: Fields;
  readonly compute: () => unknown;
}

/** Runs it, with a trace if the flags ask for one. The value is boxed, since it may have a `then`. */
export async function running(invocation: Invocation, run: Run): Promise<{ value: unknown }> {
  if (!invocation.options.trace) return { value: run.compute() };
  return (await import("./trace.js")).traced(invocation, run);
}

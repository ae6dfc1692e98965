import type { Fields } from "../../runtime/values.js";
import type { Invocation } from "./arguments/commands.js";

/** Calls `run`, with a trace if the flags ask for one. The value is boxed, since it may have a `then`. */
export async function running(
  invocation: Invocation,
  inputs: Fields,
  run: () => unknown,
): Promise<{ value: unknown }> {
  if (!invocation.options.trace) return { value: run() };
  return (await import("./trace.js")).traced(invocation, inputs, run);
}

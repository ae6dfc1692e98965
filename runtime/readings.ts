import { fieldOf, isRecord } from "./boundary/guards.js";
import type { Fields } from "./values.js";

/** Whether the host gives a function of its own under one of these names of later built-ins. */
export function givesFunction(inputs: unknown, names: readonly string[]): boolean {
  for (const name of names) {
    if (typeof (inputs as Fields | undefined)?.[name] !== "function") continue;
    if (isRecord(inputs) && fieldOf(inputs, name) !== undefined) return true;
  }
  return false;
}

/** Whether it gives an object of its own under one of these names of namespaces. */
export function givesRecord(inputs: unknown, names: readonly string[]): boolean {
  for (const name of names) if (isRecord(inputs) && isRecord(fieldOf(inputs, name))) return true;
  return false;
}

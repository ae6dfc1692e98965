import { fieldOf, isRecord } from "./boundary/guards.js";

/** Whether the host gives a function of its own under one of these names of later built-ins. */
export function givesFunction(inputs: unknown, names: readonly string[]): boolean {
  return isRecord(inputs) && names.some((name) => typeof fieldOf(inputs, name) === "function");
}

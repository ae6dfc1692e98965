import type { Arithmetic } from "./arithmetic.js";
import { f64 } from "./floats.js";

export const ARITHMETIC_NAMES: readonly string[] = ["f64"];

export function arithmeticNamed(name: string): Arithmetic | undefined {
  return name === "f64" ? f64 : undefined;
}

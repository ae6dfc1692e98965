import type { Site } from "../failure.js";

/** A number of whichever arithmetic. Generic code can only hand it back to that arithmetic. */
export interface Num {
  readonly opaque: "Num";
}

/** What generic code needs to know about the numbers of a module. */
export interface Numbers<N = Num> {
  isNumber(value: unknown): value is N;
  /** The number that a host's value stands for, if any. */
  accept(value: unknown): N | undefined;
  /** The JavaScript number that it stands for as a position in a tuple. */
  toPosition(value: N): number;
  /** No operator fails on two numbers. */
  readonly total?: boolean;
  add(left: N, right: N, site?: Site): N;
  subtract(left: N, right: N, site?: Site): N;
  multiply(left: N, right: N, site?: Site): N;
  divide(left: N, right: N, site?: Site): N;
  remainder(left: N, right: N, site?: Site): N;
  power(left: N, right: N, site?: Site): N;
  negate(operand: N, site?: Site): N;
  equal(left: N, right: N): boolean;
  /** Negative, zero or positive; `NaN` for two numbers that have no order. */
  compare?(left: N, right: N): number;
}

export type BinaryMethod = "add" | "subtract" | "multiply" | "divide" | "remainder" | "power";

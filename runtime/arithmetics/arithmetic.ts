import type { HostTypes } from "../boundary/opaque.js";
import type { Site } from "../failure.js";
import type { Meter } from "../limits/meter.js";

/** A number of whichever arithmetic. Generic code can only hand it back to that arithmetic. */
export interface Num {
  readonly opaque: "Num";
}

/** What generic code needs to know about the numbers of a module. */
export interface Numbers<N = Num> {
  readonly name: string;
  /** Present in a module that was compiled with `limits`. */
  readonly meter?: Meter;
  /** Present in a module that was compiled with `types`. */
  readonly hostTypes?: HostTypes;
  isNumber(value: unknown): value is N;
  /** The number that a host's value stands for, if any. It shares nothing that the host can change. */
  accept(value: unknown): N | undefined;
  /** What the host gets for a number, if that is not the number itself. */
  release?(value: N): unknown;
  /** The number that a literal, perhaps with a `-` before it, stands for, if any. */
  parse(text: string): N | undefined;
  /** Its text, if that is not what `String` gives. */
  text?(value: N): string;
  /** The nearest JavaScript number, which is whole only if the number is. */
  toPosition(value: N): number;
  /** The number for a count of things. */
  fromPosition(position: number): N;
  /** No operator fails on two numbers. */
  readonly neverFails?: boolean;
  add(left: N, right: N, site?: Site): N;
  subtract(left: N, right: N, site?: Site): N;
  multiply(left: N, right: N, site?: Site): N;
  divide(left: N, right: N, site?: Site): N;
  remainder(left: N, right: N, site?: Site): N;
  power(left: N, right: N, site?: Site): N;
  negate(operand: N, site?: Site): N;
  equal(left: N, right: N, site?: Site): boolean;
  /** A primitive that is `===` just for equal numbers, if the number itself is not one. */
  key?(value: N): number | bigint | string;
  /** Negative, zero or positive; `NaN` for two numbers that have no order. */
  compare?(left: N, right: N, site?: Site): number;
  /** Its own constants and functions, by their names in the language. A site follows the arguments. */
  readonly builtins?: Readonly<Record<string, (...args: never[]) => unknown>>;
  /** Absent if every operation takes about as long as any other step. */
  readonly costs?: Costs<N> | undefined;
}

/** What the operations of an arithmetic count toward `limits`. */
export interface Costs<N = Num> {
  /** Each operation pays for the words of the big integers that it reads and makes. */
  readonly bySize?: boolean;
  /** The steps of an operator, beyond those. */
  readonly operators?: Estimates<N>;
  /** The words of the result, for those of `operators` whose result can dwarf their operands. */
  readonly resultSizes?: Estimates<N>;
  /** The steps of each of its `builtins`. */
  readonly builtins?: Readonly<Record<string, number>>;
}

type Estimates<N> = Readonly<Partial<Record<BinaryMethod, (left: N, right: N) => number>>>;

export type BinaryMethod = "add" | "subtract" | "multiply" | "divide" | "remainder" | "power";

/** The grammar of a real literal, with a sign. */
export const REAL_LITERAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

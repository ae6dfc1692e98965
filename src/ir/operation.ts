import type { Primitive } from "../estree/builders.js";
import type { Code } from "../estree/code.js";
import type { Boxing } from "./boxing.js";
import type { Cost } from "./cost.js";
import type { Expander } from "./expander.js";
import type { Atom } from "./ir.js";
import type { Shape } from "./shape.js";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "^";
export type OrderOperator = "<" | "<=" | ">" | ">=";

/** What a statement means, whatever is known about its operands. */
export type Operation =
  | { readonly kind: "tuple" }
  | { readonly kind: "object"; readonly names: readonly string[] }
  /**
   * A copy of a host's record, with these fields in place of its own. The others are taken in, or
   * if the copy is only `handedBack`, made fit for the host straight away.
   */
  | { readonly kind: "overlay"; readonly names: readonly string[]; readonly handedBack?: boolean }
  /** An object of fields and, where a name is `null`, of all the fields of that operand. The last wins. */
  | { readonly kind: "update"; readonly names: readonly (string | null)[] }
  /** An optional value, from whether it is `present`, its `value` if so, and its `absence` if not. */
  | { readonly kind: "optional" }
  | { readonly kind: "unwrap"; readonly part: "present" | "value" | "absence" | "empty" }
  /** A value that is an object at run time, from its native parts; and one of those parts. */
  | { readonly kind: "box"; readonly boxing: Boxing }
  | { readonly kind: "unbox"; readonly boxing: Boxing; readonly position: number }
  | { readonly kind: "field"; readonly name: string }
  /** A negative position counts from the end. `certain`: an `unpack` has shown that it is there. */
  | { readonly kind: "element"; readonly position: number; readonly certain: boolean }
  /** An element, or an entry if the key is a text. */
  | { readonly kind: "index" }
  | { readonly kind: "length" }
  /** Checks for a tuple of `count` elements, or at least that many if `open`. */
  | { readonly kind: "unpack"; readonly count: number; readonly open: boolean }
  | { readonly kind: "rest"; readonly before: number; readonly after: number }
  | { readonly kind: "arithmetic"; readonly operator: ArithmeticOperator }
  | { readonly kind: "order"; readonly operator: OrderOperator }
  | { readonly kind: "equal" }
  | { readonly kind: "negate" }
  | { readonly kind: "not" }
  | { readonly kind: "expect"; readonly expectation: Expectation }
  | { readonly kind: "call" }
  /** Makes a value fit to hand to the host. `last`: as a result, after which nothing reads it. */
  | { readonly kind: "release"; readonly last: boolean }
  | Intrinsic;

export type Expectation =
  "number" | "boolean" | "logical" | "text" | "date" | "task" | "tuple" | "object" | "function";

/** An operation that describes itself, so the passes need no case for it. Built-ins are these. */
export interface Intrinsic {
  readonly kind: "intrinsic";
  readonly select: (...operands: Atom[]) => Instruction;
  /** Rewrites it into loops and simpler operations, or declines. */
  readonly expand?: ((expander: Expander, ...operands: Atom[]) => Atom | undefined) | undefined;
}

/** How an operation is carried out, given the shapes of its operands. */
export interface Instruction {
  readonly result: Shape;
  readonly effects: Effects;
  readonly code: Code;
  /** What it counts toward `limits`, if that grows with its operands. */
  readonly cost?: Cost | undefined;
  /** A name for the result. */
  readonly hint?: string;
  /** Makes it a check: `if (failsWhen) code;`, which gives its first operand. */
  readonly failsWhen?: Code;
  /** Its result has its shape only because of a test that encloses it, so it must stay under that. */
  readonly guarded?: boolean;
  /** Checks with this same `code` fail alike, so neighbours can be one statement. */
  readonly joinable?: boolean;
  /** `code` reads an operand more than once, or not at all. */
  readonly repeatsOperands?: boolean;
  /** `code` evaluates only some of its operands, each at most once. */
  readonly choosesOperand?: boolean;
  /** Works out the result from constant operands. It declines by giving nothing, or by failing. */
  readonly fold?: (...operands: never[]) => Primitive | undefined;
  /** How many leading operands it only reads, leaving no reference to them behind. */
  readonly borrows?: number;
  /** It uses the runtime's `equal`, and so fails if that can. */
  readonly compares?: boolean;
  /** It may hand on its operands or their parts, but never looks at a field that it does not name. */
  readonly onlyMoves?: boolean;
  /** The result is a tuple that nothing else refers to. */
  readonly fresh?: boolean;
  /** The result is the elements of its first operand, and then those of its second. */
  readonly merges?: boolean;
  /** A version that changes its first operand, for when that is unshared and not used again. */
  readonly inPlace?: Pick<Instruction, "code" | "cost" | "failsWhen">;
  /** It is such a version, and gives its first operand. */
  readonly mutates?: boolean;
}

/** A set of the flags below. */
export type Effects = number;

export const PURE = 0;
export const FAILS = 1;
/** It may find an input invalid. That error is worked out afresh, so its timing does not matter. */
export const REJECTS = 2;
export const CALLS_HOST = 4;
/** It may reach a limit of the engine, such as its stack. Optimising may save such a resource. */
export const RECURSES = 8;

/** It may never finish. */
export const DIVERGES = 16;

/** It reads memory that the host can change. No entry says so: it follows from an operand's shape. */
export const READS_HOST = 32;
/** It may end the turn of the loop that it stands in. */
export const SKIPS = 64;

/** What must happen even if nothing uses the result. */
export const OBSERVABLE = FAILS | REJECTS | CALLS_HOST | DIVERGES | SKIPS;
/** What must happen in its turn. */
export const ORDERED = OBSERVABLE | READS_HOST;
/** What calling an unknown function may do. */
export const ANYTHING = FAILS | CALLS_HOST | RECURSES | DIVERGES;

/** An intrinsic that is carried out the same way whatever its operands. */
export function intrinsic(instruction: Instruction, expand?: Intrinsic["expand"]): Intrinsic {
  return { kind: "intrinsic", select: () => instruction, expand };
}

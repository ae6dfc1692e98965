import type * as ES from "estree";
import type { Code, CodeContext } from "../estree/code.js";
import type { Expander } from "../ir/expander.js";
import type { Atom, Constant } from "../ir/ir.js";
import type { Instruction, Intrinsic, Operation } from "../ir/operation.js";
import type { ArithmeticOperator, OrderOperator } from "../names/tree.js";
import type { NumberSyntax } from "../syntax/numbers.js";

/** Arithmetics of one family share the code of their built-ins. */
export type Family = "float";

/** Everything that the compiler knows about one meaning of `Num`. */
export interface Arithmetic {
  readonly name: string;
  readonly family: Family;
  readonly syntax: NumberSyntax;
  /** The TypeScript types of a number on its way in and out. */
  readonly typescript: { readonly input: string; readonly output: string };
  /** Its `Numbers` object, for the generic helpers. */
  readonly runtime: (js: CodeContext) => ES.Expression;
  /** What `typeof` says of the host's numbers, if it takes them as they are. */
  readonly hostType?: string;
  readonly literal: (text: string) => Constant | Intrinsic;
  readonly binary: (operator: ArithmeticOperator, right: Atom) => Instruction;
  readonly negate: Instruction;
  readonly equal: Instruction;
  readonly order?: (operator: OrderOperator) => Instruction;
  /** Conversions to and from a JavaScript number that counts elements. */
  readonly toPosition: Code;
  readonly fromPosition: Code;
  /** Rewrites an operation on numbers into cheaper ones with the same result, or declines. */
  readonly expand?: (
    expander: Expander,
    operation: Operation,
    operands: readonly Atom[],
  ) => Atom | undefined;
}

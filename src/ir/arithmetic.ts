import type * as ES from "estree";
import type { Numbers } from "../../runtime/arithmetics/arithmetic.js";
import type { Arithmetic as Custom } from "../../runtime/arithmetics/custom.js";
import type { Code, CodeContext } from "../estree/code.js";
import type { Boxing } from "./boxing.js";
import type { Expander } from "./expander.js";
import type { Atom, Constant } from "./ir.js";
import type {
  ArithmeticOperator,
  Instruction,
  Intrinsic,
  Operation,
  OrderOperator,
} from "./operation.js";
import type { NumberSyntax } from "../syntax/numbers.js";

/** Decides which built-ins it has, beside those of its own `numbers`. */
export type Family = "float" | "integer" | "modular" | "complex" | "decimal" | "custom";

/** Everything that the compiler knows about one meaning of `Num`. */
export interface Arithmetic {
  readonly name: string;
  readonly family: Family;
  /** What generic code computes with, and the code that gets it in a module. */
  readonly numbers: Numbers;
  readonly runtime: (js: CodeContext) => ES.Expression;
  /** The host's own, which the module needs to be handed. */
  readonly custom?: Custom;
  /** Comparing values of unknown shape may call the host's `equal`, which may throw. */
  readonly equalityFails?: boolean;
  readonly syntax: NumberSyntax;
  /** The TypeScript types of a number on its way in and out. */
  readonly typescript: { readonly input: string; readonly output: string };
  /** What `typeof` says of the host's numbers, if it takes them as they are. */
  readonly hostType?: string;
  readonly literal: (text: string) => Constant | Intrinsic;
  readonly binary: (operator: ArithmeticOperator, right: Atom) => Instruction;
  readonly negate: Instruction;
  readonly equal: Instruction;
  readonly order?: ((operator: OrderOperator) => Instruction) | undefined;
  /** Conversions to and from a JavaScript number that counts elements. */
  readonly toPosition: Code;
  readonly fromPosition: Code;
  /** Brings the result of one of JavaScript's own functions or operators into its range. */
  readonly narrow: Code;
  /** Makes what the host gets for a number, if that is not the number itself. */
  readonly release?: Code | undefined;
  /** Set if a number is an object, which the optimiser can keep as its parts. */
  readonly unboxed?: Boxing & {
    /** The parts of the number for a count. */
    readonly partsOfCount: (expander: Expander, count: Atom) => readonly Atom[];
  };
  /** Rewrites an operation on numbers into cheaper ones with the same result, or declines. */
  readonly expand?: (
    expander: Expander,
    operation: Operation,
    operands: readonly Atom[],
  ) => Atom | undefined;
  /** The same for a call of the built-in with this name. */
  readonly expandBuiltin?: (
    expander: Expander,
    name: string,
    operands: readonly Atom[],
  ) => Atom | undefined;
}

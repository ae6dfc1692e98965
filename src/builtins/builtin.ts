import type { Arithmetic, Family } from "../ir/arithmetic.js";
import type { Constant } from "../ir/ir.js";
import type { Intrinsic } from "../ir/operation.js";

export interface Builtin {
  readonly name: string;
  /** The object that also holds it, such as `Num` for `sqrt`. */
  readonly namespace?: string;
  /**
   * The release that added it, if not the first. A program from before then may call a function of
   * the host's by this name, and keeps doing so: see `driver/readings.ts`. It cannot be a core one.
   */
  readonly since?: 2;
  /** In the type notation. The checks on its arguments at run time are derived from it too. */
  readonly type: string;
  /** Names for the parameters, for messages and the manual. Absent for a constant. */
  readonly parameters?: readonly string[];
  readonly doc: string;
  /** Others of the same name, for calls with other numbers of arguments. */
  readonly variants?: readonly Builtin[];
  /** The function of the same name that a text as the first argument picks. */
  readonly forText?: Builtin | undefined;
  /** How the type of its first argument changes that of its result. */
  readonly resultRule?: "empty if it may be" | "a tuple as it is" | "like the second";
  /** It orders the elements of its first argument, or the keys that its second gives for them. */
  readonly orders?: "elements" | "keys";
  /** A core built-in that is a library function in this family of arithmetics. */
  readonly libraryIn?: Family;
  /** It looks into values of its type parameters, so it must wait for all of a symbolic one. */
  readonly inspects?: boolean;
  /** Its result may be a caught error that it has made itself. */
  readonly catches?: boolean;
  /** It takes a callback, and cannot fail unless that does. */
  readonly neverFails?: boolean;
  /** For each parameter, a formula for the derivative by it. */
  readonly derivative?: readonly string[];
  /** For a function of one tuple `xs`, a formula for its derivative, given those of the elements as `ds`. */
  readonly differential?: string;
  /** One argument must be a text literal, and each call is lowered for its own: see `names/literals.ts`. */
  readonly literal?: {
    readonly position: number;
    readonly lower: (text: string, metered: boolean) => Intrinsic | Refusal;
  };
  /** That literal, in the copy of the entry that one call has. */
  readonly boundTo?: string;
  /** What a call does once its arguments are checked. Nothing where it has no meaning. */
  readonly lower: (arithmetic: Arithmetic) => Intrinsic | Constant | undefined;
}

/** Why a literal argument will not do. */
export interface Refusal {
  readonly message: string;
  readonly help?: string;
}

/** The names that a program can use without defining them. */
export interface Prelude {
  readonly core: ReadonlyMap<string, Builtin>;
  /** The arithmetic's name, and those of the built-ins that have no meaning in it. */
  readonly arithmetic: string;
  readonly lacks: ReadonlySet<string>;
  /** For names that are left out because the program does not check with them, the reason. */
  readonly ruledOut?: ReadonlyMap<string, string>;
  /** `Array` and `Num`, with their members by name. */
  readonly namespaces: ReadonlyMap<string, ReadonlyMap<string, Builtin>>;
}

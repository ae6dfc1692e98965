import type { Binary, Expression, Input, Local, Program } from "../names/tree.js";
import type { Type } from "./type.js";

/** What inference found out about the parts of a program that its host can see. */
export interface Typing {
  readonly result: Type;
  readonly inputs: ReadonlyMap<Input, Type>;
  /** The type of each top-level binding, at least. */
  readonly bindings: ReadonlyMap<Local, Type>;
  /**
   * The type of each expression of this file. In a generic function it may hold unsolved variables.
   * No size is checked here, so look only as deep as is needed.
   */
  readonly expressions: ReadonlyMap<Expression, Type>;
  /** The types written on bindings and in casts. */
  readonly annotations: readonly Type[];
  /** Some arithmetic operator may meet a tuple or an object. */
  readonly broadcasts: boolean;
  /** The operators that apply to texts or dates, not to numbers. */
  readonly overloads: ReadonlyMap<Binary, "Text" | "Date">;
  /** Each `table[key]` that cannot miss, as the key is a choice and the table has all of its members. */
  readonly certainLookups: ReadonlySet<Expression>;
  /** Every arithmetic operator meets only numbers. */
  readonly scalar: boolean;
  /** The program states types that may say what inference would not: that two lengths differ. */
  readonly declaresLengths: boolean;
}

/** The typing of each program that is imported, directly or not. An unchecked one has none. */
export type Imports = ReadonlyMap<Program, Typing | undefined>;

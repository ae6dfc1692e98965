import type * as ES from "estree";
import type * as runtime from "../../runtime/index.js";
import type { Span } from "../diagnostics/diagnostic.js";
import * as b from "./builders.js";

export const RUNTIME_MODULE = "arithc/runtime";

export type HelperName = keyof typeof runtime;

/** What a piece of code may ask of the module that it lands in. */
export interface CodeContext {
  /** An import from the runtime. */
  helper(name: HelperName): ES.Expression;
  /** An import from another module, and what to call it if not by its own name. */
  imported(module: string, name: string, local?: string): ES.Expression;
  /** The runtime's object for the module's arithmetic. */
  numbers(): ES.Expression;
  /** The module's counters, if it is compiled with `limits`. */
  readonly meter: (() => ES.Expression) | undefined;
  /** The operation's place in the source, or `undefined` where it takes that of its caller. */
  site(elsewhere?: Span): ES.Expression;
  /** A constant at the top of the module, built once for each `key`. */
  hoist(key: string, name: string, build: () => ES.Expression): ES.Expression;
}

/** JavaScript for an operation. It evaluates each operand once, in order. */
export type Code = (js: CodeContext, ...operands: ES.Expression[]) => ES.Expression;

/** `name(a, b)` */
export function helper(name: HelperName): Code {
  return (js, ...operands) => b.call(js.helper(name), ...operands);
}

/** `name(a, b, site)` */
export function failingHelper(name: HelperName): Code {
  return (js, ...operands) => b.call(js.helper(name), ...operands, js.site());
}

/** `name(numbers, a, b, site)` */
export function genericHelper(name: HelperName): Code {
  return (js, ...operands) => b.call(js.helper(name), js.numbers(), ...operands, js.site());
}

export function infix(operator: ES.BinaryOperator): Code {
  return (_, left, right) => b.binary(left, operator, right);
}

export function math(name: keyof Math & string): Code {
  return (_, ...operands) => b.method(b.id("Math"), name, ...operands);
}

export const unchanged: Code = (_, operand) => operand;

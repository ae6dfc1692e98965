// The least that an arithmetic needs: every operation is a method call on its runtime object.
// Each arithmetic starts from this, and puts native code in wherever it has some.
import type * as ES from "estree";
import type { Numbers } from "../../runtime/arithmetics/arithmetic.js";
import { isArithError } from "../../runtime/failure.js";
import * as b from "../estree/builders.js";
import { type Code, type CodeContext, unchanged } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { type Constant, constant } from "../ir/ir.js";
import {
  FAILS,
  type Instruction,
  intrinsic,
  type Intrinsic,
  type OrderOperator,
  PURE,
} from "../ir/operation.js";
import { BROADCAST_HELPERS, IDENTICAL, nativeOrder } from "../ir/select.js";
import { BOOLEAN, NUMBER } from "../ir/shape.js";

interface Description<N> extends Pick<Arithmetic, "family" | "typescript"> {
  readonly numbers: Numbers<N>;
  /** The code that makes `numbers`. */
  readonly make: (js: CodeContext) => ES.Expression;
  /** What a literal must be, for the message about one that is not. */
  readonly literals: string;
}

export function byMethods<N>({
  family,
  typescript,
  make,
  literals,
  ...given
}: Description<N>): Arithmetic {
  const numbers = given.numbers as unknown as Numbers;
  const runtime = (js: CodeContext): ES.Expression =>
    js.hoist("numbers", "numbers", () => b.pure(make(js)));
  const method =
    (name: keyof Numbers): Code =>
    (js, ...args) =>
      b.method(js.numbers(), name, ...args);
  const operator = (
    name: (typeof BROADCAST_HELPERS)[keyof typeof BROADCAST_HELPERS] | "negate",
  ): Instruction => ({
    result: NUMBER,
    effects: numbers.neverFails ? PURE : FAILS,
    code: (js, ...operands) => method(name)(js, ...operands, js.site()),
    // Engines round powers of floats differently, and a power of an integer can be huge.
    ...(name !== "power" && {
      fold: (...operands: never[]) => asConstant(numbers[name](...(operands as [never, never]))),
    }),
  });
  // Only a host's arithmetic can fail to compare two numbers.
  const comparison = (name: "equal" | "compare"): Code =>
    family === "custom" ? (js, ...sides) => method(name)(js, ...sides, js.site()) : method(name);
  const order = (relation: OrderOperator): Instruction => ({
    result: BOOLEAN,
    effects: family === "custom" ? FAILS : PURE,
    code: (js, ...sides) => b.binary(comparison("compare")(js, ...sides), relation, b.literal(0)),
  });

  return {
    name: numbers.name,
    family,
    numbers,
    runtime,
    typescript,
    syntax: {
      imaginary: family === "complex",
      problem: (text, negated) =>
        parses(numbers, text) || (negated && parses(numbers, `-${text}`))
          ? undefined
          : `In ${numbers.name.replace("wrapping ", "")} a literal must be ${literals}`,
    },
    literal: (text) =>
      numberConstant(numbers.parse(text), text, (js) => method("parse")(js, b.literal(text))),
    binary: (name) => operator(BROADCAST_HELPERS[name]),
    negate: operator("negate"),
    equal: {
      result: BOOLEAN,
      effects: family === "custom" ? FAILS : PURE,
      code: comparison("equal"),
    },
    order: numbers.compare && order,
    toPosition: method("toPosition"),
    fromPosition: method("fromPosition"),
    narrow: unchanged,
    release: numbers.release && method("release"),
  };
}

function parses(numbers: Numbers, text: string): boolean {
  try {
    return numbers.parse(text) !== undefined;
  } catch (error) {
    // A host's arithmetic may refuse a literal by throwing.
    if (isArithError(error)) return false;
    throw error;
  }
}

/** Folding must stay cheap, so it stops at large integers. */
function asConstant(result: unknown): b.Primitive | undefined {
  if (typeof result === "bigint") return BigInt.asIntN(256, result) === result ? result : undefined;
  return typeof result === "number" ? result : undefined;
}

/** A literal of JavaScript if there is one for the value, or else a constant of the module. */
export function numberConstant(value: unknown, key: string, make: Code): Constant | Intrinsic {
  if (typeof value === "number" || typeof value === "bigint") return constant(value, NUMBER);
  const name = /^\p{L}/u.test(key) ? key : `n${key.replace(/\W/g, "_").slice(0, 20)}`;
  return intrinsic({
    result: NUMBER,
    effects: PURE,
    code: (js) => js.hoist(`number ${key}`, name, () => b.pure(make(js))),
  });
}

/** For numbers that JavaScript's own operators compare. */
export const NATIVE_COMPARISONS = {
  equal: IDENTICAL,
  order: nativeOrder,
};

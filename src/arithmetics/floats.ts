import { f64 as doubles } from "../../runtime/arithmetics/floats.js";
import * as b from "../estree/builders.js";
import { type Code, helper, infix } from "../estree/code.js";
import { type Atom, at, constant } from "../ir/ir.js";
import { type Instruction, PURE } from "../ir/operation.js";
import { BROADCAST_HELPERS, IDENTICAL } from "../ir/select.js";
import { BOOLEAN, NUMBER } from "../ir/shape.js";
import type { ArithmeticOperator, OrderOperator } from "../names/tree.js";
import type { Arithmetic } from "./arithmetic.js";

const ORDERS: Readonly<Record<OrderOperator, (left: number, right: number) => boolean>> = {
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

/** For numbers that JavaScript's own operators compare. */
export function nativeOrder(operator: OrderOperator): Instruction {
  return { result: BOOLEAN, effects: PURE, code: infix(operator), fold: ORDERS[operator] };
}

export const unchanged: Code = (_, operand) => operand;

function binary(operator: ArithmeticOperator, right: Atom): Instruction {
  if (operator === "^") {
    // Never folded: engines round it differently, and the one that runs the module decides.
    const ordinary = right.kind === "constant" && Number.isFinite(right.value) && right.value !== 2;
    return { result: NUMBER, effects: PURE, code: ordinary ? infix("**") : helper("pow") };
  }
  const fold = (a: number, b: number): number => doubles[BROADCAST_HELPERS[operator]](a, b);
  return { result: NUMBER, effects: PURE, code: infix(operator), fold };
}

export const f64: Arithmetic = {
  name: "f64",
  family: "float",
  syntax: { imaginary: false, problem: () => undefined },
  typescript: { input: "number", output: "number" },
  runtime: (js) => js.helper("f64"),
  hostType: "number",
  literal: (text) => constant(Number(text), NUMBER),
  binary,
  negate: {
    result: NUMBER,
    effects: PURE,
    code: (_, x) => b.unary("-", x),
    fold: (x: number) => -x,
  },
  equal: IDENTICAL,
  order: nativeOrder,
  toPosition: unchanged,
  fromPosition: unchanged,
  expand(expander, operation, operands) {
    if (operation.kind !== "arithmetic" || operation.operator !== "^") return undefined;
    const [base, exponent] = [at(operands, 0), at(operands, 1)];
    if (exponent.kind !== "constant" || exponent.value !== 2) return undefined;
    return expander.compute({ kind: "arithmetic", operator: "*" }, base, base);
  },
};

// Instruction selection: native code where the shapes of the operands are known, and a generic
// helper where they are not. Unchecked code is simply the case in which little is known.
import * as b from "../estree/builders.js";
import { type Code, failingHelper, genericHelper, helper, infix } from "../estree/code.js";
import type { Arithmetic } from "./arithmetic.js";
import { READS, TAKES_METER, WALKS } from "./cost.js";
import { type Atom, at } from "./ir.js";
import {
  ANYTHING,
  type Expectation,
  FAILS,
  type Instruction,
  type Operation,
  type OrderOperator,
  PURE,
  RECURSES,
} from "./operation.js";
import { selectAccess } from "./select-access.js";
import { selectIndex } from "./select-index.js";
import { selectOptional } from "./select-optional.js";
import { selectUpdate } from "./select-update.js";
import * as shapes from "./shape.js";
import { BOOLEAN, fits, NUMBER, type Shape, UNKNOWN } from "./shape.js";

export const BROADCAST_HELPERS = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "^": "power",
} as const;

export const EXPECTATIONS: Readonly<Record<Expectation, { shape: Shape; code: Code }>> = {
  number: { shape: NUMBER, code: genericHelper("expectNumber") },
  boolean: { shape: BOOLEAN, code: failingHelper("expectBoolean") },
  logical: { shape: BOOLEAN, code: failingHelper("expectLogical") },
  text: { shape: shapes.TEXT, code: failingHelper("expectText") },
  date: { shape: shapes.DATE, code: failingHelper("expectDate") },
  task: { shape: shapes.TASK, code: failingHelper("expectTask") },
  tuple: { shape: shapes.LIST, code: failingHelper("expectTuple") },
  object: { shape: shapes.objectShape([], "unknown"), code: failingHelper("expectObject") },
  function: { shape: shapes.FUNCTION, code: failingHelper("expectFunction") },
};

export function select(
  operation: Operation,
  operands: readonly Atom[],
  arithmetic: Arithmetic,
): Instruction {
  const all = (shape: Shape): boolean => operands.every((operand) => fits(operand.shape, shape));
  switch (operation.kind) {
    case "intrinsic":
      return comparing(operation.select(...operands), arithmetic);
    case "arithmetic":
      if (all(NUMBER)) return arithmetic.binary(operation.operator, at(operands, 1));
      if (all(shapes.TEXT) && operation.operator === "+") return CONCATENATE;
      return generic(genericHelper(BROADCAST_HELPERS[operation.operator]));
    case "negate":
      return all(NUMBER) ? arithmetic.negate : generic(genericHelper("negate"));
    case "not":
      return all(BOOLEAN) ? NOT : { ...generic(failingHelper("not")), cost: TAKES_METER };
    case "order": {
      const { operator } = operation;
      const code: Code = (js, ...sides) =>
        b.binary(genericHelper("compare")(js, ...sides), operator, b.literal(0));
      if (all(shapes.DATE)) return { result: BOOLEAN, effects: PURE, code: infix(operator) };
      if (all(shapes.TEXT)) {
        const byCodePoint: Code = (js, ...sides) =>
          b.binary(helper("compareTexts")(js, ...sides), operator, b.literal(0));
        return { result: BOOLEAN, effects: PURE, code: byCodePoint, cost: READS };
      }
      if (all(shapes.NATIVE)) return nativeOrder(operator);
      const native = all(NUMBER) ? arithmetic.order?.(operator) : undefined;
      return native ?? { result: BOOLEAN, effects: FAILS, code };
    }
    case "equal":
      if (all(NUMBER)) return arithmetic.equal;
      if (operands.some(({ shape }) => shape.kind === "text")) return EQUAL_TEXTS;
      return operands.some(({ shape }) => isComparedByIdentity(shape))
        ? IDENTICAL
        : equality(arithmetic);
    case "expect": {
      const { shape, code } = EXPECTATIONS[operation.expectation];
      return { result: shape, effects: FAILS, code, onlyMoves: true };
    }
    case "box":
      return { result: operation.boxing.shape, effects: PURE, code: operation.boxing.build };
    case "unbox":
      return {
        result: shapes.NATIVE,
        effects: PURE,
        code: at(operation.boxing.parts, operation.position).read,
      };
    case "optional":
    case "unwrap":
      return selectOptional(operation, operands, arithmetic);
    case "update":
      return selectUpdate(operation.names, operands);
    case "index":
      return selectIndex(at(operands, 0).shape, at(operands, 1).shape, arithmetic);
    case "call":
      return selectCall(at(operands, 0).shape, operands.length - 1);
    case "release":
      return selectRelease(at(operands, 0).shape);
    default: {
      const instruction = selectAccess(operation, operands);
      // A field that is not certain to be there may be one of those that a record only carries along.
      return operation.kind === "field" && instruction.effects
        ? instruction
        : { ...instruction, onlyMoves: true };
    }
  }
}

function generic(code: Code): Instruction {
  return { result: UNKNOWN, effects: FAILS | RECURSES, code };
}

const CONCATENATE: Instruction = {
  result: shapes.TEXT,
  effects: RECURSES,
  code: infix("+"),
  cost: { makes: true },
};

const NOT: Instruction = {
  result: BOOLEAN,
  effects: PURE,
  code: (_, operand) => b.not(operand),
  fold: (operand: boolean) => !operand,
};

export const IDENTICAL: Instruction = {
  result: BOOLEAN,
  effects: PURE,
  code: infix("==="),
  fold: (left: unknown, right: unknown) => left === right,
};

const ORDERS: Readonly<Record<OrderOperator, (left: number, right: number) => boolean>> = {
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

export function nativeOrder(operator: OrderOperator): Instruction {
  return { result: BOOLEAN, effects: PURE, code: infix(operator), fold: ORDERS[operator] };
}

const EQUAL_TEXTS: Instruction = { ...IDENTICAL, cost: READS };

const EQUAL: Instruction = {
  result: BOOLEAN,
  effects: RECURSES,
  code: (js, left, right) => b.call(js.helper("equal"), js.numbers(), left, right),
  borrows: 2,
};

function equality({ equalityFails }: Arithmetic): Instruction {
  return equalityFails
    ? { ...EQUAL, effects: FAILS | RECURSES, code: genericHelper("equal") }
    : EQUAL;
}

function comparing(instruction: Instruction, { equalityFails }: Arithmetic): Instruction {
  return equalityFails && instruction.compares
    ? { ...instruction, effects: instruction.effects | FAILS }
    : instruction;
}

function isComparedByIdentity({ kind }: Shape): boolean {
  return ["boolean", "ordering", "function", "native"].includes(kind);
}

function selectCall(callee: Shape, argumentCount: number): Instruction {
  const direct = callee.kind === "function" && callee.arity === argumentCount;
  const code: Code = direct
    ? (_, target, ...args) => b.call(target, ...args)
    : (js, target, ...args) => b.call(js.helper("call"), target, js.site(), ...args);
  return { result: UNKNOWN, effects: ANYTHING, code };
}

function selectRelease(shape: Shape): Instruction {
  const result = shapes.RELEASED;
  if (!shapes.isPlainData(shape))
    return { result, effects: RECURSES, code: genericHelper("release"), cost: WALKS };
  const flat = shapes.isTupleLike(shape) && shapes.isScalar(shapes.elementShape(shape));
  return {
    result,
    effects: PURE,
    code: flat ? (_, list) => b.method(list, "slice") : helper("copy"),
    cost: WALKS,
  };
}

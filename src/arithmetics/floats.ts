import { f64, singles } from "../../runtime/arithmetics/floats.js";
import * as b from "../estree/builders.js";
import { type Code, helper, infix, math, unchanged } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { type Atom, at } from "../ir/ir.js";
import type { ArithmeticOperator } from "../ir/operation.js";
import { byMethods, NATIVE_COMPARISONS } from "./by-methods.js";

export function floats(bits: 32 | 64): Arithmetic {
  const base = byMethods({
    family: "float",
    numbers: bits === 64 ? f64 : singles(),
    make: helper("singles"),
    typescript: { input: "number", output: "number" },
    literals: "a real number",
  });
  const narrow = bits === 64 ? unchanged : math("fround");
  return {
    ...base,
    ...NATIVE_COMPARISONS,
    ...(bits === 64 && { runtime: (js) => js.helper("f64"), hostType: "number" }),
    binary(operator, right) {
      const exact = nativeOperator(operator, right);
      return {
        ...base.binary(operator, right),
        code: (js, ...sides) => narrow(js, exact(js, ...sides)),
      };
    },
    negate: { ...base.negate, code: (_, operand) => b.unary("-", operand) },
    toPosition: unchanged,
    fromPosition: narrow,
    narrow,
    expand(expander, operation, operands) {
      if (operation.kind !== "arithmetic" || operation.operator !== "^") return undefined;
      const [number, exponent] = [at(operands, 0), at(operands, 1)];
      if (exponent.kind !== "constant" || exponent.value !== 2) return undefined;
      return expander.compute({ kind: "arithmetic", operator: "*" }, number, number);
    },
  };
}

function nativeOperator(operator: ArithmeticOperator, right: Atom): Code {
  if (operator !== "^") return infix(operator);
  const ordinary = right.kind === "constant" && Number.isFinite(right.value) && right.value !== 2;
  return ordinary ? infix("**") : helper("pow");
}

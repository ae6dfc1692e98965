import type { Family } from "../arithmetics/arithmetic.js";
import { type Code, failingHelper, genericHelper, helper, math } from "../estree/code.js";
import { constant } from "../ir/ir.js";
import { type Effects, FAILS, intrinsic, PURE } from "../ir/operation.js";
import { NUMBER, ORDERING } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";

type ByFamily = Readonly<Partial<Record<Family, Code>>>;

function numeric(codes: ByFamily, effects: Effects = PURE): Builtin["lower"] {
  return ({ family }) =>
    codes[family] && intrinsic({ result: NUMBER, effects, code: codes[family] });
}

function unary(name: string, doc: string, codes: ByFamily): Builtin {
  const type = "(Num) -> Num";
  return { name, namespace: "Num", type, parameters: ["x"], doc, lower: numeric(codes) };
}

function floatConstant(name: string, doc: string, value: number): Builtin {
  return { name, type: "Num", doc, lower: () => constant(value, NUMBER) };
}

function extreme(name: "min" | "max", doc: string): Builtin {
  return {
    name,
    namespace: "Num",
    type: "(Num, Num) -> Num",
    parameters: ["x", "y"],
    doc: `${doc}, and \`x\` on a tie. NaN is the error \`CannotCompare\`.`,
    lower: numeric({ float: failingHelper(name) }, FAILS),
  };
}

function ordering(name: "LESS" | "EQUAL" | "GREATER", relation: string): Builtin {
  return {
    name,
    type: "Ordering",
    doc: `What \`cmp(x, y)\` gives when \`x ${relation} y\`.`,
    lower: () => intrinsic({ result: ORDERING, effects: PURE, code: (js) => js.helper(name) }),
  };
}

export const NUMBERS: readonly Builtin[] = [
  floatConstant("INF", "Infinity.", Infinity),
  floatConstant("INFINITY", "The same as `INF`.", Infinity),
  floatConstant("inf", "The same as `INF`.", Infinity),
  floatConstant("NaN", "Not a number. It equals nothing, not even itself.", NaN),
  floatConstant("nan", "The same as `NaN`.", NaN),
  floatConstant("E", "The base of the natural logarithm.", Math.E),
  floatConstant("PI", "Half a turn, in radians.", Math.PI),

  unary("floor", "Rounds down.", { float: math("floor") }),
  unary("ceil", "Rounds up.", { float: math("ceil") }),
  unary("round", "The nearest whole number; halves go away from zero.", { float: helper("round") }),
  unary("frac", "The part after the point, with the sign of `x`.", { float: helper("frac") }),
  unary("exp", "`E ^ x`.", { float: math("exp") }),
  unary("ln", "The natural logarithm.", { float: math("log") }),
  unary("sqrt", "The square root.", { float: math("sqrt") }),
  unary("cbrt", "The cube root.", { float: math("cbrt") }),
  unary("sin", "The sine of an angle in radians.", { float: math("sin") }),
  unary("cos", "The cosine of an angle in radians.", { float: math("cos") }),
  unary("tan", "The tangent of an angle in radians.", { float: math("tan") }),
  unary("asin", "The inverse of `sin`.", { float: math("asin") }),
  unary("acos", "The inverse of `cos`.", { float: math("acos") }),
  unary("atan", "The inverse of `tan`.", { float: math("atan") }),
  unary("sinh", "The hyperbolic sine.", { float: math("sinh") }),
  unary("cosh", "The hyperbolic cosine.", { float: math("cosh") }),
  unary("tanh", "The hyperbolic tangent.", { float: math("tanh") }),
  unary("asinh", "The inverse of `sinh`.", { float: math("asinh") }),
  unary("acosh", "The inverse of `cosh`.", { float: math("acosh") }),
  unary("atanh", "The inverse of `tanh`.", { float: math("atanh") }),

  extreme("min", "The smaller of the two"),
  extreme("max", "The larger of the two"),
  {
    name: "cmp",
    namespace: "Num",
    type: "(Num, Num) -> Ordering",
    parameters: ["x", "y"],
    doc: "How `x` compares with `y`. NaN is the error `CannotCompare`.",
    lower: () => intrinsic({ result: ORDERING, effects: FAILS, code: genericHelper("cmp") }),
  },
  ordering("LESS", "<"),
  ordering("EQUAL", "=="),
  ordering("GREATER", ">"),
];

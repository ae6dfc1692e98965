// The core built-ins on real and complex numbers.
import { type Code, failingHelper, genericHelper, helper, math } from "../estree/code.js";
import { FAILS, intrinsic, PURE } from "../ir/operation.js";
import { ORDERING } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";
import { numeric, numericConstant } from "./numeric.js";

function unary(name: string, doc: string, float?: Code, derivative?: string): Builtin {
  return {
    name,
    namespace: "Num",
    type: "(Num) -> Num",
    parameters: ["x"],
    doc,
    lower: numeric(name, float ? { float } : {}),
    ...(derivative && { derivative: [derivative] }),
  };
}

function value(name: string, doc: string, own: string, float?: number): Builtin {
  return { name, type: "Num", doc, lower: numericConstant(own, float) };
}

function extreme(name: "min" | "max", doc: string, first: string): Builtin {
  const ordered = name === "min" ? "lesser" : "greater";
  return {
    name,
    namespace: "Num",
    type: "(Num, Num) -> Num",
    parameters: ["x", "y"],
    doc: `${doc}, and \`x\` on a tie. NaN is the error \`CannotCompare\`.`,
    lower: numeric(name, { float: failingHelper(name), fails: true, ordered, everywhere: true }),
    derivative: [`if(${first}, 1, 0)`, `if(${first}, 0, 1)`],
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
  value("INF", "Infinity.", "INF", Infinity),
  value("INFINITY", "The same as `INF`.", "INF", Infinity),
  value("inf", "The same as `INF`.", "INF", Infinity),
  value("NaN", "Not a number. It equals nothing, not even itself.", "NaN", NaN),
  value("nan", "The same as `NaN`.", "NaN", NaN),
  value("E", "The base of the natural logarithm.", "E", Math.E),
  value("PI", "Half a turn, in radians.", "PI", Math.PI),
  value("i", "The imaginary unit.", "i"),
  value("j", "The same as `i`.", "j"),

  unary("floor", "Rounds down.", math("floor"), "0"),
  unary("ceil", "Rounds up.", math("ceil"), "0"),
  unary("round", "The nearest whole number; halves go away from zero.", helper("round"), "0"),
  unary("frac", "The part after the point, with the sign of `x`.", helper("frac"), "1"),
  unary("exp", "`E ^ x`.", math("exp"), "exp(x)"),
  unary("ln", "The natural logarithm.", math("log"), "1 / x"),
  { ...unary("sqrt", "The square root.", math("sqrt"), "1 / (2 * sqrt(x))"), libraryIn: "complex" },
  unary("cbrt", "The cube root.", math("cbrt"), "1 / (3 * cbrt(x) ^ 2)"),
  unary("sin", "The sine of an angle in radians.", math("sin"), "cos(x)"),
  unary("cos", "The cosine of an angle in radians.", math("cos"), "-sin(x)"),
  unary("tan", "The tangent of an angle in radians.", math("tan"), "1 / cos(x) ^ 2"),
  unary("asin", "The inverse of `sin`.", math("asin"), "1 / sqrt(1 - x ^ 2)"),
  unary("acos", "The inverse of `cos`.", math("acos"), "-1 / sqrt(1 - x ^ 2)"),
  unary("atan", "The inverse of `tan`.", math("atan"), "1 / (1 + x ^ 2)"),
  unary("sinh", "The hyperbolic sine.", math("sinh"), "cosh(x)"),
  unary("cosh", "The hyperbolic cosine.", math("cosh"), "sinh(x)"),
  unary("tanh", "The hyperbolic tangent.", math("tanh"), "1 / cosh(x) ^ 2"),
  unary("asinh", "The inverse of `sinh`.", math("asinh"), "1 / sqrt(x ^ 2 + 1)"),
  unary("acosh", "The inverse of `cosh`.", math("acosh"), "1 / sqrt(x ^ 2 - 1)"),
  unary("atanh", "The inverse of `tanh`.", math("atanh"), "1 / (1 - x ^ 2)"),
  unary("norm", "The distance from 0, as a real number."),
  unary("arg", "The angle from the real axis, from `-PI` to `PI`."),

  extreme("min", "The smaller of the two", "x <= y"),
  extreme("max", "The larger of the two", "x >= y"),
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

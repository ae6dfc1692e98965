// The core built-ins of the integer arithmetics.
import type * as ES from "estree";
import { type Code, infix } from "../estree/code.js";
import { COPIES_BOTH } from "../ir/cost.js";
import { type Intrinsic, intrinsic, PURE } from "../ir/operation.js";
import { NUMBER } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";
import { type Meanings, numeric, numericConstant } from "./numeric.js";

function binary(name: string, doc: string, integer: NonNullable<Meanings["integer"]>): Builtin {
  return {
    name,
    namespace: "Num",
    type: "(Num, Num) -> Num",
    parameters: ["x", "y"],
    doc,
    lower: numeric(name, { integer }),
  };
}

function bitwise(name: string, operator: ES.BinaryOperator, doc: string): Builtin {
  return binary(name, `The bits that are set in ${doc}.`, ({ narrow, numbers }) => {
    const code: Code = (js, ...sides) => narrow(js, infix(operator)(js, ...sides));
    const unbounded = !numbers.builtins?.MAX_VALUE;
    return intrinsic({
      result: NUMBER,
      effects: PURE,
      code,
      cost: unbounded ? COPIES_BOTH : undefined,
    });
  });
}

function counting(name: string, doc: string): Builtin {
  return {
    name,
    namespace: "Num",
    type: "(Num) -> Num",
    parameters: ["x"],
    doc: `How many ${doc}.`,
    lower: numeric(name, {}),
  };
}

export const INTEGERS: readonly Builtin[] = [
  {
    name: "MIN_VALUE",
    type: "Num",
    doc: "The smallest number.",
    lower: numericConstant("MIN_VALUE"),
  },
  {
    name: "MAX_VALUE",
    type: "Num",
    doc: "The largest number.",
    lower: numericConstant("MAX_VALUE"),
  },
  binary("rem", "`x % y`.", (arithmetic): Intrinsic => ({
    kind: "intrinsic",
    select: (_, y) => arithmetic.binary("%", y),
  })),
  bitwise("bit_and", "&", "both"),
  bitwise("bit_or", "|", "either"),
  bitwise("xor", "^", "just one of the two"),
  counting("count_ones", "bits are set"),
  counting("count_zeros", "bits are clear"),
  counting("leading_zeros", "bits are clear above the highest that is set"),
  counting("trailing_zeros", "bits are clear below the lowest that is set"),
];

// The `Num` library.
import * as b from "../estree/builders.js";
import { type Code, failingHelper, genericHelper, math } from "../estree/code.js";
import { FAILS, intrinsic } from "../ir/operation.js";
import { BOOLEAN, NUMBER } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";
import { type Meanings, numeric } from "./numeric.js";

function member(
  name: string,
  parameters: readonly string[],
  doc: string,
  meanings: Meanings,
  derivative?: readonly string[],
): Builtin {
  const type = `(${parameters.map(() => "Num").join(", ")}) -> ${meanings.result === BOOLEAN ? "Bool" : "Num"}`;
  return {
    name,
    namespace: "Num",
    type,
    parameters,
    doc,
    lower: numeric(name, meanings),
    ...(derivative && { derivative }),
  };
}

const test =
  (name: string): Code =>
  (_, x) =>
    b.method(b.id("Number"), name, x);

export const NUMBER_LIBRARY: readonly Builtin[] = [
  member("abs", ["x"], "The distance from 0.", { float: math("abs"), ordered: "abs" }, ["sign(x)"]),
  member(
    "sign",
    ["x"],
    "-1, 0 or 1. For a complex number, `x / abs(x)`.",
    { float: math("sign"), ordered: "sign" },
    ["0"],
  ),
  member("trunc", ["x"], "Rounds towards 0.", { float: math("trunc") }, ["0"]),
  member(
    "round_to",
    ["x", "places"],
    "Rounds to so many places after the point, or before it if negative. Halves go away from zero.",
    {
      float: failingHelper("roundTo"),
      fails: true,
      integer: () =>
        intrinsic({ result: NUMBER, effects: FAILS, code: genericHelper("roundWhole") }),
    },
    ["0", "0"],
  ),
  member(
    "clamp",
    ["x", "low", "high"],
    "`x`, or the bound that it lies beyond.",
    { ordered: "clamp" },
    ["if(x < low || x > high, 0, 1)", "if(x < low, 1, 0)", "if(x > high, 1, 0)"],
  ),
  member("log2", ["x"], "The logarithm to base 2.", { float: math("log2") }, ["1 / (x * ln(2))"]),
  member("log10", ["x"], "The logarithm to base 10.", { float: math("log10") }, [
    "1 / (x * ln(10))",
  ]),
  member(
    "atan2",
    ["y", "x"],
    "The angle of the point `(x, y)`, from `-PI` to `PI`.",
    { float: math("atan2") },
    ["x / (x ^ 2 + y ^ 2)", "-y / (x ^ 2 + y ^ 2)"],
  ),
  member(
    "hypot",
    ["x", "y"],
    "`sqrt(x ^ 2 + y ^ 2)`, without overflow.",
    { float: math("hypot") },
    ["x / hypot(x, y)", "y / hypot(x, y)"],
  ),
  member(
    "mod",
    ["x", "y"],
    "The remainder with the sign of `y`, where `%` has that of `x`.",
    { ordered: "mod" },
    ["1", "-floor(x / y)"],
  ),
  member("is_nan", ["x"], "Whether it is NaN.", { float: test("isNaN"), result: BOOLEAN }),
  member("is_finite", ["x"], "Whether it is neither infinite nor NaN.", {
    float: test("isFinite"),
    result: BOOLEAN,
  }),
  member("re", ["z"], "The real part.", {}),
  member("im", ["z"], "The imaginary part, as a real number.", {}),
  member("conj", ["z"], "The conjugate.", {}),
];

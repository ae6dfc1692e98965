// The members of `Num` for other ways of rounding, the normal distribution, and roots.
import * as b from "../estree/builders.js";
import { type Code, genericHelper, type HelperName } from "../estree/code.js";
import { ANYTHING, FAILS, intrinsic, PURE } from "../ir/operation.js";
import { NUMBER } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";
import { numeric } from "./numeric.js";
import { onReals } from "./reals.js";

function rounding(name: string, way: "even" | "floor" | "ceil", doc: string): Builtin {
  const by =
    (helper: HelperName): Code =>
    (js, ...args) =>
      genericHelper(helper)(js, ...args, b.literal(way));
  return {
    name,
    namespace: "Num",
    since: 2,
    type: "(Num, Num) -> Num",
    parameters: ["x", "places"],
    doc,
    derivative: ["0", "0"],
    lower: numeric(name, {
      float: by("roundFloat"),
      fails: true,
      integer: () => intrinsic({ result: NUMBER, effects: FAILS, code: by("roundInteger") }),
    }),
  };
}

function special(
  name: string,
  parameter: string,
  helper: HelperName,
  doc: string,
  derivative: string,
): Builtin {
  return {
    name,
    namespace: "Num",
    since: 2,
    type: "(Num) -> Num",
    parameters: [parameter],
    doc,
    derivative: [derivative],
    lower: onReals(helper, { effects: PURE }),
  };
}

/** The runtime calls `f` with numbers alone, so it is given a copy that is made for them. */
const solve: Builtin["lower"] = (arithmetic) => {
  const general = onReals("solve", { effects: ANYTHING })(arithmetic);
  if (general?.kind !== "intrinsic") return general;
  return {
    ...general,
    expand({ compute, versionFor }, f, low, high) {
      const onNumbers = versionFor(f, NUMBER);
      return onNumbers && compute(general, onNumbers, low, high);
    },
  };
};

export const NUMERICS: readonly Builtin[] = [
  rounding("round_even", "even", "As `round_to`, but halves go to the even digit."),
  rounding("floor_to", "floor", "Rounds down to so many places."),
  rounding("ceil_to", "ceil", "Rounds up to so many places."),
  special("erf", "x", "erf", "The error function.", "2 / sqrt(PI) * exp(-(x ^ 2))"),
  special(
    "norm_cdf",
    "x",
    "normCdf",
    "The probability that a standard normal variable is at most `x`.",
    "exp(-(x ^ 2) / 2) / sqrt(2 * PI)",
  ),
  special(
    "norm_inv",
    "p",
    "normInv",
    "The inverse of `norm_cdf`. It is infinite at 0 and 1, and NaN beyond them.",
    "sqrt(2 * PI) * exp(Num.norm_inv(p) ^ 2 / 2)",
  ),
  {
    name: "solve",
    namespace: "Num",
    since: 2,
    type: "((Num) -> Num, Num, Num) -> Num",
    parameters: ["f", "low", "high"],
    doc: "An `x` from `low` to `high` at which `f` is 0. It is `NoSolution` if `f` has one sign at both, or if the change of sign that is found is a jump or a pole.",
    lower: solve,
  },
];

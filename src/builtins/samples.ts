// The members of `Array` that describe a sample. They need fractions and an order.
import { type Code, failingHelper, genericHelper } from "../estree/code.js";
import { READS } from "../ir/cost.js";
import { elementsOf } from "../ir/expander.js";
import { constant } from "../ir/ir.js";
import { FAILS, type Intrinsic, intrinsic } from "../ir/operation.js";
import { NUMBER, UNKNOWN } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";

function statistic(code: Code, expand?: Intrinsic["expand"]): Builtin["lower"] {
  return ({ family }) =>
    ["float", "decimal"].includes(family)
      ? intrinsic({ result: NUMBER, effects: FAILS, code, cost: READS, borrows: 1 }, expand)
      : undefined;
}

/** A loop whose state is the runtime's spread. That changes, so its shape is unknown and no pass shares it. */
function ofSpread(measure: "varianceOf" | "deviationOf"): Builtin["lower"] {
  return (arithmetic) => {
    const finish: Code = (js, spread) => arithmetic.narrow(js, failingHelper(measure)(js, spread));
    const step = intrinsic({
      result: UNKNOWN,
      effects: arithmetic.binary("+", constant(0, NUMBER)).effects,
      code: genericHelper("spreadWith"),
    });
    const end = intrinsic({ result: NUMBER, effects: FAILS, code: finish });
    const expand: Intrinsic["expand"] = ({ compute, reduce, suggest }, tuple) => {
      const spread = reduce(elementsOf(tuple), constant(null, UNKNOWN), (soFar, item) =>
        compute(step, soFar, compute({ kind: "expect", expectation: "number" }, item)),
      );
      return compute(end, suggest("spread", spread));
    };
    const whole: Code = (js, tuple) => finish(js, genericHelper("spreadOf")(js, tuple));
    return statistic(whole, expand)(arithmetic);
  };
}

const OF_SAMPLE = {
  namespace: "Array",
  since: 2,
  type: "([Num]) -> Num",
  parameters: ["xs"],
} as const;

const COVARIANCE =
  "(xs - xs.mean()).zip(ds).fold(0, |total, (x, d)| total + x * d) / (len(xs) - 1)";

export const SAMPLES: readonly Builtin[] = [
  {
    ...OF_SAMPLE,
    name: "median",
    doc: "The middle element in ascending order, or halfway between the middle two. There must be one, and NaN is the error `CannotCompare`.",
    lower: statistic(genericHelper("median")),
  },
  {
    ...OF_SAMPLE,
    name: "quantile",
    type: "([Num], Num) -> Num",
    parameters: ["xs", "p"],
    doc: "Like `median`, but `p` of the way from the smallest element (0) to the largest (1). It is linear between ranks, as `PERCENTILE.INC` is.",
    lower: statistic(genericHelper("quantile")),
  },
  {
    ...OF_SAMPLE,
    name: "variance",
    doc: "The variance of a sample, which divides by `len(xs) - 1`. There must be two elements.",
    differential: `2 * ${COVARIANCE}`,
    lower: ofSpread("varianceOf"),
  },
  {
    ...OF_SAMPLE,
    name: "stdev",
    doc: "The standard deviation of a sample: the square root of its `variance`.",
    differential: `${COVARIANCE} / xs.stdev()`,
    lower: ofSpread("deviationOf"),
  },
];

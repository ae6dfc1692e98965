// The members of `Array` that describe a sample. They need fractions and an order.
import * as b from "../estree/builders.js";
import { type Code, genericHelper, math, unchanged } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { READS } from "../ir/cost.js";
import { FAILS, intrinsic } from "../ir/operation.js";
import { NUMBER } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";

function statistic(code: Code, finish: (arithmetic: Arithmetic) => Code): Builtin["lower"] {
  return (arithmetic) =>
    ["float", "decimal"].includes(arithmetic.family)
      ? intrinsic({
          result: NUMBER,
          effects: FAILS,
          code: (js, ...operands) => finish(arithmetic)(js, code(js, ...operands)),
          cost: READS,
          borrows: 1,
        })
      : undefined;
}

function squareRoot({ family, narrow }: Arithmetic): Code {
  return family === "float"
    ? (js, x) => narrow(js, math("sqrt")(js, x))
    : (js, x) => b.method(b.member(js.numbers(), "builtins"), "sqrt", x, js.site());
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
    lower: statistic(genericHelper("median"), () => unchanged),
  },
  {
    ...OF_SAMPLE,
    name: "quantile",
    type: "([Num], Num) -> Num",
    parameters: ["xs", "p"],
    doc: "Like `median`, but `p` of the way from the smallest element (0) to the largest (1). It is linear between ranks, as `PERCENTILE.INC` is.",
    lower: statistic(genericHelper("quantile"), () => unchanged),
  },
  {
    ...OF_SAMPLE,
    name: "variance",
    doc: "The variance of a sample, which divides by `len(xs) - 1`. There must be two elements.",
    differential: `2 * ${COVARIANCE}`,
    lower: statistic(genericHelper("variance"), ({ narrow }) => narrow),
  },
  {
    ...OF_SAMPLE,
    name: "stdev",
    doc: "The standard deviation of a sample: the square root of its `variance`.",
    differential: `${COVARIANCE} / xs.stdev()`,
    lower: statistic(genericHelper("variance"), squareRoot),
  },
];

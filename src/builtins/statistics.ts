// The members of `Array` that make one number of many.
import { genericHelper, type HelperName } from "../estree/code.js";
import { READS } from "../ir/cost.js";
import { type Expander, foldElements } from "../ir/expander.js";
import { type Atom, constant } from "../ir/ir.js";
import { FAILS, type Intrinsic, intrinsic } from "../ir/operation.js";
import { INCREMENT } from "../ir/select-access.js";
import { NATIVE, NUMBER } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";
import { extreme, nonEmpty } from "./extremes.js";

type Step = (state: Atom, item: Atom) => Atom;

const ZERO = constant(0, NATIVE);

function fold(expander: Expander, tuple: Atom, initial: Atom, step: Step): Atom {
  return foldElements(expander, tuple, initial, (state, item) =>
    step(state, expander.compute({ kind: "expect", expectation: "number" }, item)),
  );
}

function combining(
  { compute, number }: Expander,
  operator: "+" | "*",
): [initial: Atom, step: Step] {
  return [
    number(constant(operator === "+" ? 0 : 1, NATIVE)),
    (state, item) => compute({ kind: "arithmetic", operator }, state, item),
  ];
}

function total(operator: "+" | "*"): Intrinsic["expand"] {
  return (expander, tuple) =>
    expander.suggest("total", fold(expander, tuple, ...combining(expander, operator)));
}

/** It counts as it goes, because a tuple that is also asked for its length would have to be built. */
function mean(expander: Expander, tuple: Atom): Atom {
  const { compute, number, part, suggest } = expander;
  const [zero, add] = combining(expander, "+");
  const final = fold(expander, tuple, compute({ kind: "tuple" }, zero, ZERO), (state, item) =>
    compute({ kind: "tuple" }, add(part(state, 0), item), compute(INCREMENT, part(state, 1))),
  );
  const sum = suggest("soFar", part(final, 0));
  const count = compute(nonEmpty("mean"), suggest("count", part(final, 1)));
  return compute({ kind: "arithmetic", operator: "/" }, sum, number(count));
}

function statistic(
  name: HelperName,
  doc: string,
  differential: string,
  expand?: Intrinsic["expand"],
): Omit<Builtin, "namespace"> {
  const instruction = {
    result: NUMBER,
    effects: FAILS,
    code: genericHelper(name),
    cost: READS,
    borrows: 1,
  };
  return {
    name,
    type: "([Num]) -> Num",
    parameters: ["xs"],
    doc,
    differential,
    lower: () => intrinsic(instruction, expand),
  };
}

function ofExtreme(pick: string, keeps: string): string {
  const step = `|(m, dm), (x, d)| (${pick}(m, x), if(m ${keeps} x, dm, d))`;
  return `xs.zip(ds).slice(1).fold((xs[0], ds[0]), ${step}).1`;
}

export const STATISTICS: readonly Omit<Builtin, "namespace">[] = [
  statistic(
    "sum",
    "The elements added up from the left, or 0 if there are none.",
    "ds.fold(0, |total, d| total + d)",
    total("+"),
  ),
  statistic(
    "product",
    "The elements multiplied from the left, or 1 if there are none.",
    "xs.zip(ds).fold((1, 0), |(p, dp), (x, d)| (p * x, dp * x + p * d)).1",
    total("*"),
  ),
  statistic(
    "mean",
    "`sum(xs) / len(xs)`. There must be an element.",
    "ds.fold(0, |total, d| total + d) / len(ds)",
    mean,
  ),
  statistic(
    "minimum",
    "The smallest element. There must be one.",
    ofExtreme("min", "<="),
    extreme("min"),
  ),
  statistic(
    "maximum",
    "The largest element. There must be one.",
    ofExtreme("max", ">="),
    extreme("max"),
  ),
];

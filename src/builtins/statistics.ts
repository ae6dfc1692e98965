// The members of `Array` that make one number of many.
import { failingHelper, genericHelper, type HelperName } from "../estree/code.js";
import { READS } from "../ir/cost.js";
import { type Expander, foldElements } from "../ir/expander.js";
import { type Atom, constant } from "../ir/ir.js";
import { FAILS, type Intrinsic, intrinsic } from "../ir/operation.js";
import { INCREMENT } from "../ir/select-access.js";
import { NATIVE, NUMBER } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";

type Step = (state: Atom, item: Atom) => Atom;

const NON_EMPTY = intrinsic({ result: NATIVE, effects: FAILS, code: failingHelper("nonEmpty") });

function fold(expander: Expander, tuple: Atom, initial: Atom, step: Step): Atom {
  return foldElements(expander, tuple, initial, (state, item) =>
    step(state, expander.compute({ kind: "expect", expectation: "number" }, item)),
  );
}

/** It counts as it goes, because a tuple that is also asked for its length would have to be built. */
function foldSome(
  expander: Expander,
  tuple: Atom,
  initial: Atom,
  step: Step,
): [result: Atom, count: Atom] {
  const { compute, part, suggest } = expander;
  const final = fold(
    expander,
    tuple,
    compute({ kind: "tuple" }, initial, constant(0, NATIVE)),
    (state, item) =>
      compute({ kind: "tuple" }, step(part(state, 0), item), compute(INCREMENT, part(state, 1))),
  );
  return [suggest("soFar", part(final, 0)), compute(NON_EMPTY, suggest("count", part(final, 1)))];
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

function mean(expander: Expander, tuple: Atom): Atom {
  const [sum, count] = foldSome(expander, tuple, ...combining(expander, "+"));
  return expander.compute({ kind: "arithmetic", operator: "/" }, sum, expander.number(count));
}

/** Among floats, a loop that starts from the infinity that any element beats. */
function extreme(name: "min" | "max", start: number): Intrinsic["expand"] {
  const pick = intrinsic({ result: NUMBER, effects: FAILS, code: failingHelper(name) });
  return (expander, tuple) =>
    expander.arithmetic.family === "float"
      ? foldSome(expander, tuple, constant(start, NUMBER), (...both) =>
          expander.compute(pick, ...both),
        )[0]
      : undefined;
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
    extreme("min", Infinity),
  ),
  statistic(
    "maximum",
    "The largest element. There must be one.",
    ofExtreme("max", ">="),
    extreme("max", -Infinity),
  ),
];

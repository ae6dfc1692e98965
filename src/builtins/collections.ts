import { LONGEST_TUPLE } from "../../runtime/collections.js";
import * as b from "../estree/builders.js";
import { type Code, failingHelper, genericHelper, type HelperName } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { COPIES, COPIES_BOTH, READS } from "../ir/cost.js";
import { elementsOf, foldElements, positionsBelow } from "../ir/expander.js";
import {
  ANYTHING,
  type Instruction,
  intrinsic,
  type Intrinsic,
  PURE,
  RECURSES,
} from "../ir/operation.js";
import * as shapes from "../ir/shape.js";
import { BOOLEAN, elementShape, join, LIST, listShape, type Shape } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";
import { quantify } from "./search.js";

/** The helper that serves when the optimiser has not made a loop of the call. */
function withCallback(name: HelperName, result: Shape): Instruction {
  const fresh = result === LIST;
  return {
    result,
    effects: ANYTHING,
    code: failingHelper(name),
    cost: fresh ? COPIES : READS,
    fresh,
  };
}

export const MAP = intrinsic(withCallback("map", LIST), (expander, tuple, change) => {
  const items = expander.unrolled(tuple)?.map((item) => expander.call(change, item));
  if (items) return expander.compute({ kind: "tuple" }, ...items);
  return expander.collect(elementsOf(tuple), (item) => expander.call(change, item));
});

const filter = intrinsic(withCallback("filter", LIST), (expander, tuple, keep) =>
  expander.collect(elementsOf(tuple), (item) => {
    expander.skipUnless(expander.holds(keep, item));
    return item;
  }),
);

const fold = intrinsic(withCallback("fold", shapes.UNKNOWN), (expander, tuple, initial, step) =>
  foldElements(expander, tuple, initial, (state, item) => expander.call(step, state, item)),
);

function quantifier(name: "all" | "any"): Intrinsic {
  return intrinsic(withCallback(name, BOOLEAN), (expander, tuple, test) =>
    quantify(expander, name, tuple, (item) => expander.holds(test, item)),
  );
}

function array({ toPosition }: Arithmetic): Intrinsic {
  const count: Code = (js, size) => failingHelper("arrayLength")(js, toPosition(js, size));
  const length = intrinsic({
    result: shapes.NATIVE,
    effects: RECURSES,
    code: count,
    hint: "count",
  });
  const code: Code = (js, size, make) => genericHelper("array")(js, count(js, size), make);
  return intrinsic(
    { ...withCallback("array", LIST), code, cost: undefined },
    (expander, size, make) =>
      expander.collect(positionsBelow(expander.compute(length, size)), (position) =>
        expander.call(make, expander.number(position)),
      ),
  );
}

export const PUSH: Intrinsic = {
  kind: "intrinsic",
  select: (tuple, item) => ({
    result: listShape(join(elementShape(tuple.shape), item.shape)),
    effects: PURE,
    code: failingHelper("push"),
    cost: COPIES,
    borrows: 1,
    fresh: true,
    onlyMoves: true,
    inPlace: {
      failsWhen: (_, list, last) =>
        b.binary(b.method(list, "push", last), ">", b.literal(LONGEST_TUPLE)),
      code: (js) => failingHelper("tooLong")(js),
    },
  }),
  expand(expander, tuple, item) {
    const items = expander.unrolled(tuple);
    return items && expander.compute({ kind: "tuple" }, ...items, item);
  },
};

export const MERGE: Intrinsic = {
  kind: "intrinsic",
  select: (first, second) => ({
    result: listShape(join(elementShape(first.shape), elementShape(second.shape))),
    effects: PURE,
    code: failingHelper("merge"),
    cost: COPIES_BOTH,
    borrows: 2,
    fresh: true,
    onlyMoves: true,
    merges: true,
    inPlace: { code: failingHelper("extend"), cost: { reads: [1], appends: [1] } },
  }),
};

export const PUSH_BUILTIN: Builtin = {
  name: "push",
  namespace: "Array",
  type: "(['T; N], 'T) -> ['T; N + 1]",
  parameters: ["xs", "x"],
  doc: "The tuple with `x` added at its end.",
  lower: () => PUSH,
};

export const MERGE_BUILTIN: Builtin = {
  name: "merge",
  namespace: "Array",
  type: "(['T], ['T]) -> ['T]",
  parameters: ["xs", "ys"],
  doc: "The elements of `xs`, then those of `ys`.",
  lower: () => MERGE,
};

export const COLLECTIONS: readonly Builtin[] = [
  {
    name: "array",
    type: "(Num, (Num) -> 'T) -> ['T]",
    parameters: ["n", "make"],
    doc: "`make(0)`, `make(1)` and so on, `n` elements in all. A fraction of `n` is dropped.",
    neverFails: true,
    lower: array,
  },
  {
    name: "map",
    namespace: "Array",
    type: "(['T; N], ('T) -> 'U) -> ['U; N]",
    parameters: ["xs", "change"],
    doc: "What `change` gives for each element.",
    neverFails: true,
    lower: () => MAP,
  },
  {
    name: "filter",
    namespace: "Array",
    type: "(['T], ('T) -> Bool) -> ['T]",
    parameters: ["xs", "keep"],
    doc: "The elements for which `keep` holds.",
    neverFails: true,
    lower: () => filter,
  },
  {
    name: "fold",
    namespace: "Array",
    type: "(['T], 'U, ('U, 'T) -> 'U) -> 'U",
    parameters: ["xs", "initial", "step"],
    doc: "Starts from `initial` and takes in the elements one by one, from the left.",
    neverFails: true,
    lower: () => fold,
  },
  PUSH_BUILTIN,
  MERGE_BUILTIN,
  {
    name: "all",
    namespace: "Array",
    type: "(['T], ('T) -> Bool) -> Bool",
    parameters: ["xs", "test"],
    doc: "Whether `test` holds for every element. It stops at the first for which it does not.",
    neverFails: true,
    lower: () => quantifier("all"),
  },
  {
    name: "any",
    namespace: "Array",
    type: "(['T], ('T) -> Bool) -> Bool",
    parameters: ["xs", "test"],
    doc: "Whether `test` holds for some element. It stops at the first for which it does.",
    neverFails: true,
    lower: () => quantifier("any"),
  },
];

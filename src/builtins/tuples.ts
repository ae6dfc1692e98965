// The `Array` library.
import * as b from "../estree/builders.js";
import { type Code, failingHelper, genericHelper } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { COPIES, TAKES_METER } from "../ir/cost.js";
import { ELEMENT_IN_STEP } from "../ir/select-access.js";
import { elementsOf } from "../ir/expander.js";
import {
  ANYTHING,
  FAILS,
  type Instruction,
  type Intrinsic,
  intrinsic,
  PURE,
} from "../ir/operation.js";
import { elementShape, LIST, listShape, NUMBER, tupleShape } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";
import { MAP, MERGE } from "./collections.js";
import { RANGE } from "./range.js";
import { CONTAINS, FIND } from "./search.js";
import { sliceBounds } from "./slices.js";
import { STATISTICS } from "./statistics.js";

/** An operation that gives elements of its first operand. */
function rearranging(instruction: Omit<Instruction, "result">): Intrinsic {
  return {
    kind: "intrinsic",
    select: ({ shape }) => ({
      ...instruction,
      cost: COPIES,
      result: listShape(elementShape(shape)),
      fresh: true,
      borrows: 1,
    }),
  };
}

function length({ fromPosition }: Arithmetic): Intrinsic {
  const code: Code = (js, tuple) => fromPosition(js, b.member(tuple, "length"));
  return intrinsic({ result: NUMBER, effects: PURE, code, borrows: 1 }, (expander, tuple) =>
    expander.number(expander.compute({ kind: "length" }, tuple)),
  );
}

function slice(parameters: readonly string[]): Builtin {
  const lower = (arithmetic: Arithmetic): Intrinsic => {
    const code: Code = (js, tuple, ...bounds) =>
      b.method(tuple, "slice", ...sliceBounds(js, arithmetic, bounds));
    return rearranging({ effects: FAILS, code, onlyMoves: true });
  };
  return {
    name: "slice",
    namespace: "Array",
    type: `(['T]${", Num".repeat(parameters.length - 1)}) -> ['T]`,
    parameters,
    doc: "The elements from `start` up to, but not including, `end`, or all the rest. A negative position counts from the end.",
    lower,
  };
}

const zip: Intrinsic = {
  kind: "intrinsic",
  select: (...lists) => ({
    result: listShape(tupleShape(lists.map(({ shape }) => elementShape(shape)))),
    effects: FAILS,
    code: failingHelper("zip"),
    cost: COPIES,
    borrows: 2,
    fresh: true,
  }),
  expand: (expander, first, second) =>
    expander.collect(expander.inStep(first, second), (position) =>
      expander.compute(
        { kind: "tuple" },
        ...[first, second].map((list) => expander.compute(ELEMENT_IN_STEP, list, position)),
      ),
    ),
};

const flatMap = intrinsic(
  {
    result: LIST,
    effects: ANYTHING,
    code: failingHelper("flatMap"),
    cost: TAKES_METER,
    fresh: true,
  },
  (expander, tuple, expand) =>
    expander.reduce(elementsOf(tuple), expander.compute({ kind: "tuple" }), (soFar, item) =>
      expander.compute(
        MERGE,
        soFar,
        expander.compute({ kind: "expect", expectation: "tuple" }, expander.call(expand, item)),
      ),
    ),
);

const BY_KEYS = rearranging({ effects: FAILS, code: genericHelper("sortByKeys"), onlyMoves: true });

const sortBy: Intrinsic = {
  ...rearranging({ effects: ANYTHING, code: genericHelper("sortBy") }),
  expand: ({ compute }, tuple, key) => compute(BY_KEYS, tuple, compute(MAP, tuple, key)),
};

export const LENGTH_OF: Builtin = {
  name: "len",
  namespace: "Array",
  type: "(['T]) -> Num",
  parameters: ["xs"],
  doc: "How many elements there are.",
  lower: length,
};

export const SLICE_FROM_TO = slice(["xs", "start", "end"]);

const MEMBERS: readonly Omit<Builtin, "namespace">[] = [
  LENGTH_OF,
  ...STATISTICS,
  RANGE,
  {
    name: "reverse",
    type: "(['T; N]) -> ['T; N]",
    parameters: ["xs"],
    doc: "The elements from last to first.",
    lower: () =>
      rearranging({
        effects: PURE,
        code: (_, tuple) => b.method(tuple, "toReversed"),
        onlyMoves: true,
      }),
  },
  { ...SLICE_FROM_TO, variants: [slice(["xs", "start"])] },
  {
    name: "zip",
    type: "(['T], ['U]) -> [('T, 'U)]",
    parameters: ["xs", "ys"],
    doc: "The elements in pairs. Different lengths are the error `TupleLenMismatch`.",
    lower: () => zip,
  },
  {
    name: "flat_map",
    type: "(['T], ('T) -> ['U]) -> ['U]",
    parameters: ["xs", "expand"],
    doc: "The tuples that `expand` gives for the elements, merged.",
    neverFails: true,
    lower: () => flatMap,
  },
  {
    name: "sort",
    orders: "elements",
    type: "(['T; N]) -> ['T; N]",
    parameters: ["xs"],
    doc: "Numbers, texts or dates in ascending order; `false` before `true`; tuples by their elements in turn. Anything else, or NaN, is the error `CannotCompare`.",
    inspects: true,
    lower: () => rearranging({ effects: FAILS, code: genericHelper("sort") }),
  },
  {
    name: "sort_by",
    orders: "keys",
    type: "(['T; N], ('T) -> 'U) -> ['T; N]",
    parameters: ["xs", "key"],
    doc: "The elements in the ascending order of their keys. Those with equal keys keep their order.",
    inspects: true,
    lower: () => sortBy,
  },
  {
    name: "find",
    type: "(['T], ('T) -> Bool) -> 'T?",
    parameters: ["xs", "test"],
    doc: "The first element for which `test` holds, or empty.",
    neverFails: true,
    lower: () => FIND,
  },
  {
    name: "contains",
    type: "(['T], 'T) -> Bool",
    parameters: ["xs", "x"],
    doc: "Whether some element equals `x`.",
    inspects: true,
    lower: () => CONTAINS,
  },
];

export const TUPLES: readonly Builtin[] = MEMBERS.map((member) => ({
  ...member,
  namespace: "Array",
}));

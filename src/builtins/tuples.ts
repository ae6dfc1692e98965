// The `Array` library.
import type { Arithmetic } from "../arithmetics/arithmetic.js";
import * as b from "../estree/builders.js";
import { type Code, failingHelper, genericHelper, type HelperName } from "../estree/code.js";
import { copying, countingHelper, reading } from "../estree/metering.js";
import { ELEMENT_AT } from "../ir/select-access.js";
import { elementsOf, type Expander } from "../ir/expander.js";
import { type Atom, constant, FALSE } from "../ir/ir.js";
import {
  ANYTHING,
  FAILS,
  type Instruction,
  type Intrinsic,
  intrinsic,
  PURE,
  RECURSES,
} from "../ir/operation.js";
import {
  BOOLEAN,
  elementShape,
  LIST,
  listShape,
  NATIVE,
  NUMBER,
  tupleShape,
  UNKNOWN,
} from "../ir/shape.js";
import type { Builtin } from "./builtin.js";
import { MAP, MERGE } from "./collections.js";
import { RANGE } from "./range.js";
import { EMPTY } from "./values.js";

/** An operation that gives elements of its first operand. */
function rearranging(instruction: Omit<Instruction, "result">): Intrinsic {
  return {
    kind: "intrinsic",
    select: ({ shape }) => ({
      ...instruction,
      code: copying(instruction.code),
      result: listShape(elementShape(shape)),
      fresh: true,
      borrows: 1,
    }),
  };
}

function total(expander: Expander, tuple: Atom, operator: "+" | "*"): Atom {
  const step = (state: Atom, item: Atom): Atom =>
    expander.compute(
      { kind: "arithmetic", operator },
      state,
      expander.compute({ kind: "expect", expectation: "number" }, item),
    );
  const initial = expander.number(constant(operator === "+" ? 0 : 1, NATIVE));
  return (
    expander.unrolled(tuple)?.reduce(step, initial) ??
    expander.reduce(elementsOf(tuple), initial, step)
  );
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
    code: reading(genericHelper(name)),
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

const NON_EMPTY = intrinsic({ result: NATIVE, effects: FAILS, code: failingHelper("nonEmpty") });

/** Among floats, a loop that starts from the infinity that any element beats. */
function extreme(name: "min" | "max", start: number): Intrinsic["expand"] {
  const pick = intrinsic({ result: NUMBER, effects: FAILS, code: failingHelper(name) });
  return ({ arithmetic, compute, reduce }, tuple) => {
    if (arithmetic.family !== "float") return undefined;
    const best = reduce(elementsOf(tuple), constant(start, NUMBER), (state, item) =>
      compute(pick, state, compute({ kind: "expect", expectation: "number" }, item)),
    );
    compute(NON_EMPTY, compute({ kind: "length" }, tuple));
    return best;
  };
}

function length({ fromPosition }: Arithmetic): Intrinsic {
  const code: Code = (js, tuple) => fromPosition(js, b.member(tuple, "length"));
  return intrinsic({ result: NUMBER, effects: PURE, code, borrows: 1 }, (expander, tuple) =>
    expander.number(expander.compute({ kind: "length" }, tuple)),
  );
}

function slice(parameters: readonly string[]): Builtin {
  const lower = ({ toPosition }: Arithmetic): Intrinsic => {
    const code: Code = (js, tuple, ...bounds) =>
      b.method(
        tuple,
        "slice",
        ...bounds.map((bound) => failingHelper("sliceBound")(js, toPosition(js, bound))),
      );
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
    code: copying(failingHelper("zip")),
    borrows: 2,
    fresh: true,
  }),
  expand: (expander, first, second) =>
    expander.collect(expander.inStep(first, second), (position) =>
      expander.compute(
        { kind: "tuple" },
        ...[first, second].map((list) => expander.compute(ELEMENT_AT, list, position)),
      ),
    ),
};

const flatMap = intrinsic(
  { result: LIST, effects: ANYTHING, code: countingHelper("flatMap"), fresh: true },
  (expander, tuple, expand) =>
    expander.reduce(elementsOf(tuple), expander.compute({ kind: "tuple" }), (soFar, item) =>
      expander.compute(
        MERGE,
        soFar,
        expander.compute({ kind: "expect", expectation: "tuple" }, expander.call(expand, item)),
      ),
    ),
);

const contains = intrinsic(
  {
    result: BOOLEAN,
    effects: RECURSES,
    code: (js, ...both) => b.call(js.helper("contains"), js.numbers(), ...both),
    borrows: 2,
  },
  (expander, tuple, wanted) =>
    expander.reduce(
      elementsOf(tuple),
      FALSE,
      (_, item) => expander.compute({ kind: "equal" }, item, wanted),
      (found) => found,
    ),
);

const find = intrinsic(
  { result: UNKNOWN, effects: ANYTHING, code: reading(failingHelper("find")) },
  ({ compute, holds, branch, reduce }, tuple, test) => {
    // The element may be empty itself, so the state also says whether one was found.
    const part = (state: Atom, position: number): Atom =>
      compute({ kind: "element", position, certain: true }, state);
    const step = (_: Atom, item: Atom): Atom => {
      const found = holds(test, item);
      return compute(
        { kind: "tuple" },
        found,
        branch(
          found,
          () => item,
          () => compute(EMPTY),
        ),
      );
    };
    const initial = compute({ kind: "tuple" }, FALSE, compute(EMPTY));
    return part(
      reduce(elementsOf(tuple), initial, step, (state) => part(state, 0)),
      1,
    );
  },
);

const BY_KEYS = rearranging({ effects: FAILS, code: genericHelper("sortByKeys"), onlyMoves: true });

const sortBy: Intrinsic = {
  ...rearranging({ effects: ANYTHING, code: genericHelper("sortBy") }),
  expand: ({ compute }, tuple, key) => compute(BY_KEYS, tuple, compute(MAP, tuple, key)),
};

const MEMBERS: readonly Omit<Builtin, "namespace">[] = [
  {
    name: "len",
    type: "(['T]) -> Num",
    parameters: ["xs"],
    doc: "How many elements there are.",
    lower: length,
  },
  statistic(
    "sum",
    "The elements added up from the left, or 0 if there are none.",
    "ds.fold(0, |total, d| total + d)",
    (expander, tuple) => total(expander, tuple, "+"),
  ),
  statistic(
    "product",
    "The elements multiplied from the left, or 1 if there are none.",
    "xs.zip(ds).fold((1, 0), |(p, dp), (x, d)| (p * x, dp * x + p * d)).1",
    (expander, tuple) => total(expander, tuple, "*"),
  ),
  statistic(
    "mean",
    "`sum(xs) / len(xs)`. There must be an element.",
    "ds.fold(0, |total, d| total + d) / len(ds)",
    (expander, tuple) => {
      const sum = total(expander, tuple, "+");
      const count = expander.compute(NON_EMPTY, expander.compute({ kind: "length" }, tuple));
      return expander.compute({ kind: "arithmetic", operator: "/" }, sum, expander.number(count));
    },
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
  { ...slice(["xs", "start", "end"]), variants: [slice(["xs", "start"])] },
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
    total: true,
    lower: () => flatMap,
  },
  {
    name: "sort",
    type: "(['T; N]) -> ['T; N]",
    parameters: ["xs"],
    doc: "Numbers, texts or dates in ascending order. Anything else, or NaN, is the error `CannotCompare`.",
    inspects: true,
    lower: () => rearranging({ effects: FAILS, code: genericHelper("sort") }),
  },
  {
    name: "sort_by",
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
    total: true,
    lower: () => find,
  },
  {
    name: "contains",
    type: "(['T], 'T) -> Bool",
    parameters: ["xs", "x"],
    doc: "Whether some element equals `x`.",
    inspects: true,
    lower: () => contains,
  },
];

export const TUPLES: readonly Builtin[] = MEMBERS.map((member) => ({
  ...member,
  namespace: "Array",
}));

// The members of `Array` that group, pick and reshape.
import * as b from "../estree/builders.js";
import { failingHelper, genericHelper, helper } from "../estree/code.js";
import { COPIES, READS, TAKES_METER } from "../ir/cost.js";
import { elementsOf, foldElements, positionsBelow } from "../ir/expander.js";
import { gather, KEY_TABLE } from "../ir/groups.js";
import { type Atom, constant, TRUE } from "../ir/ir.js";
import { ANYTHING, FAILS, type Intrinsic, intrinsic, PURE, RECURSES } from "../ir/operation.js";
import { ELEMENT_IN_STEP, INCREMENT } from "../ir/select-access.js";
import { EMPTY, IS_PRESENT, VALUE } from "../ir/select-optional.js";
import { elementShape, LIST, NATIVE, NUMBER, optionalShape, UNKNOWN } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";
import { MERGE } from "./collections.js";
import { extremeBy } from "./extremes.js";
import { isNewKey, slotOf } from "./keys.js";

const ZERO = constant(0, NATIVE);
const NEW_LIST = { result: LIST, cost: COPIES, fresh: true };

const groupBy = intrinsic(
  { ...NEW_LIST, effects: ANYTHING, code: genericHelper("groupBy") },
  (expander, tuple, keyOf) => {
    const { call, compute, suggest } = expander;
    const table = compute(KEY_TABLE);
    let keyShape = UNKNOWN;
    const slots = expander.collect(elementsOf(tuple), (item) => {
      const key = call(keyOf, item);
      keyShape = key.shape;
      return slotOf(expander, table, key);
    });
    return compute(gather(keyShape), tuple, suggest("slots", slots), table);
  },
);

const unique = intrinsic(
  { ...NEW_LIST, effects: RECURSES, compares: true, code: genericHelper("unique") },
  (expander, tuple) => {
    const seen = expander.compute(KEY_TABLE);
    return expander.collect(elementsOf(tuple), (item) => {
      expander.skipUnless(isNewKey(expander, seen, item));
      return item;
    });
  },
);

const enumerate = intrinsic(
  {
    ...NEW_LIST,
    effects: FAILS,
    code: (js, tuple) => helper("enumerate")(js, js.numbers(), tuple),
  },
  (expander, tuple) => {
    const { compute, number } = expander;
    return expander.collect(positionsBelow(compute({ kind: "length" }, tuple)), (position) =>
      compute({ kind: "tuple" }, number(position), compute(ELEMENT_IN_STEP, tuple, position)),
    );
  },
);

const count = intrinsic(
  { result: NUMBER, effects: ANYTHING, code: genericHelper("count"), cost: READS },
  (expander, tuple, test) => {
    const { branch, compute, holds, number, suggest } = expander;
    const step = (soFar: Atom, item: Atom): Atom =>
      branch(
        holds(test, item),
        () => compute(INCREMENT, soFar),
        () => soFar,
      );
    return number(suggest("count", foldElements(expander, tuple, ZERO, step)));
  },
);

function elementAtEnd(position: 0 | -1): Intrinsic {
  return {
    kind: "intrinsic",
    select: ({ shape }) => ({
      result: optionalShape(elementShape(shape)),
      effects: PURE,
      code: (_, tuple) =>
        b.logical(b.method(tuple, "at", b.literal(position)), "??", b.literal(null)),
      borrows: 1,
      onlyMoves: true,
    }),
  };
}

/** As a loop that stops at once, it ends the loops that it is fused with. */
const first: Intrinsic = {
  ...elementAtEnd(0),
  expand: ({ part, reduce, suggest }, tuple) => {
    const { shape } = tuple;
    if (shape.kind === "tuple") return shape.elements.length > 0 ? part(tuple, 0) : EMPTY;
    const take = (_: Atom, item: Atom): Atom => item;
    return suggest(
      "first",
      reduce(elementsOf(tuple), EMPTY, take, () => TRUE),
    );
  },
};

const scan = intrinsic(
  { ...NEW_LIST, effects: ANYTHING, code: failingHelper("scan") },
  (expander, tuple, initial, step) =>
    expander.scan(elementsOf(tuple), initial, (state, item) => expander.call(step, state, item)),
);

const flatten = intrinsic(
  { ...NEW_LIST, effects: FAILS, code: failingHelper("flatten"), cost: TAKES_METER },
  ({ compute, reduce }, tuples) =>
    reduce(elementsOf(tuples), compute({ kind: "tuple" }), (soFar, item) =>
      compute(MERGE, soFar, compute({ kind: "expect", expectation: "tuple" }, item)),
    ),
);

const present = intrinsic(
  { ...NEW_LIST, effects: PURE, code: helper("present") },
  (expander, tuple) =>
    expander.collect(elementsOf(tuple), (item) => {
      expander.skipUnless(expander.compute(IS_PRESENT, item));
      return expander.compute(VALUE, item);
    }),
);

function byKey(name: string, superlative: string, keeps: "<=" | ">="): Builtin {
  return {
    name,
    orders: "keys",
    type: "(['T], ('T) -> 'U) -> 'T?",
    parameters: ["xs", "key"],
    doc: `The first element with the ${superlative} key, in the order of \`sort\`, or empty if there is none.`,
    inspects: true,
    lower: () => extremeBy(keeps),
  };
}

const MEMBERS: readonly Builtin[] = [
  {
    name: "group_by",
    type: "(['T], ('T) -> 'K) -> [('K, ['T])]",
    parameters: ["xs", "key"],
    doc: "Each key with the elements that have it, in order of first appearance. Keys are compared as by `==`, so each NaN is a group of its own.",
    inspects: true,
    lower: () => groupBy,
  },
  {
    name: "unique",
    type: "(['T]) -> ['T]",
    parameters: ["xs"],
    doc: "The elements that equal no earlier one.",
    inspects: true,
    lower: () => unique,
  },
  {
    name: "enumerate",
    type: "(['T; N]) -> [(Num, 'T); N]",
    parameters: ["xs"],
    doc: "Each element after its position, which counts from 0.",
    lower: () => enumerate,
  },
  {
    name: "count",
    type: "(['T], ('T) -> Bool) -> Num",
    parameters: ["xs", "test"],
    doc: "For how many elements `test` holds.",
    neverFails: true,
    lower: () => count,
  },
  {
    name: "first",
    type: "(['T]) -> 'T?",
    parameters: ["xs"],
    doc: "The first element, or empty if there is none.",
    lower: () => first,
  },
  {
    name: "last",
    type: "(['T]) -> 'T?",
    parameters: ["xs"],
    doc: "The last element, or empty if there is none.",
    lower: () => elementAtEnd(-1),
  },
  byKey("min_by", "least", "<="),
  byKey("max_by", "greatest", ">="),
  {
    name: "scan",
    type: "(['T; N], 'U, ('U, 'T) -> 'U) -> ['U; N]",
    parameters: ["xs", "initial", "step"],
    doc: "What `fold` has reached after each element, such as a running total.",
    neverFails: true,
    lower: () => scan,
  },
  {
    name: "flatten",
    type: "([['T]]) -> ['T]",
    parameters: ["xss"],
    doc: "The tuples, merged.",
    lower: () => flatten,
  },
  {
    name: "present",
    type: "(['T?]) -> ['T]",
    parameters: ["xs"],
    doc: "The elements that are neither empty nor caught errors.",
    lower: () => present,
  },
];

export const LISTS: readonly Builtin[] = MEMBERS.map((member) => ({
  ...member,
  namespace: "Array",
  since: 2,
}));

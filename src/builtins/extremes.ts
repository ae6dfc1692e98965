// Loops that look for the least or the greatest. A NaN stays in their state and fails afterwards, so
// they cannot fail themselves, and are free to join other loops.
import * as b from "../estree/builders.js";
import { type Code, failingHelper, genericHelper } from "../estree/code.js";
import { READS } from "../ir/cost.js";
import { elementsOf, type Expander, foldElements } from "../ir/expander.js";
import { type Atom, constant, FALSE, TRUE } from "../ir/ir.js";
import { ANYTHING, FAILS, type Intrinsic, intrinsic, PURE, RECURSES } from "../ir/operation.js";
import { INCREMENT } from "../ir/select-access.js";
import { EMPTY, IS_PRESENT, VALUE } from "../ir/select-optional.js";
import { elementShape, NATIVE, NUMBER, optionalShape, type Shape, UNKNOWN } from "../ir/shape.js";

/** How the best so far stands to a value that does not replace it. */
type Keeps = "<=" | ">=";

const ZERO = constant(0, NATIVE);

/** Gives the count of elements, unless the built-in of that name has been given none. */
export function nonEmpty(name: string): Intrinsic {
  const code: Code = (js, count) =>
    b.call(js.helper("nonEmpty"), count, js.site(), b.literal(name));
  return intrinsic({ result: NATIVE, effects: FAILS, code });
}

/** Gives the number, unless it is NaN. */
const ORDERED_NUMBER = intrinsic({
  result: NUMBER,
  effects: FAILS,
  code: (js, number) => genericHelper("lesser")(js, number, number),
  repeatsOperands: true,
});

function comparesSafely({ arithmetic }: Expander, { kind }: Shape): boolean {
  return kind === "number"
    ? arithmetic.order?.("<").effects === PURE
    : kind === "text" || kind === "date";
}

function beats({ branch, compute }: Expander, operator: Keeps, value: Atom, best: Atom): Atom {
  const keeps = (rival: Atom): Atom => compute({ kind: "order", operator }, best, rival);
  const isOrdered = (): Atom => (best.shape.kind === "number" ? keeps(best) : TRUE);
  return branch(compute({ kind: "not" }, keeps(value)), isOrdered, () => FALSE);
}

/** For `minimum` and `maximum`. */
export function extreme(name: "min" | "max"): Intrinsic["expand"] {
  const [keeps, infinity] =
    name === "min" ? (["<=", Infinity] as const) : ([">=", -Infinity] as const);
  const pickOrFail = intrinsic({ result: NUMBER, effects: FAILS, code: failingHelper(name) });
  return (expander, tuple) => {
    const { arithmetic, branch, compute, number, part, suggest } = expander;
    const isFloat = arithmetic.family === "float";
    const areNumbers = elementShape(tuple.shape).kind === "number";
    if (!isFloat && !(areNumbers && comparesSafely(expander, NUMBER))) return undefined;

    const pick = (best: Atom, count: Atom, item: Atom): Atom => {
      // A later element may be no number, so here a NaN must fail in its turn.
      if (!areNumbers)
        return compute(pickOrFail, best, compute({ kind: "expect", expectation: "number" }, item));
      const isFirst = isFloat ? FALSE : compute({ kind: "equal" }, count, ZERO);
      const wins = branch(
        isFirst,
        () => TRUE,
        () => beats(expander, keeps, item, best),
      );
      return branch(
        wins,
        () => item,
        () => best,
      );
    };
    // Floats can start from an infinity, which any element replaces or equals.
    const start = compute(
      { kind: "tuple" },
      isFloat ? constant(infinity, NUMBER) : number(ZERO),
      ZERO,
    );
    const final = foldElements(expander, tuple, start, (state, item) => {
      const count = part(state, 1);
      return compute(
        { kind: "tuple" },
        pick(part(state, 0), count, item),
        compute(INCREMENT, count),
      );
    });
    compute(nonEmpty(name === "min" ? "minimum" : "maximum"), suggest("count", part(final, 1)));
    return compute(ORDERED_NUMBER, suggest("best", part(final, 0)));
  };
}

/** For `min_by` and `max_by`. All the keys are made before any is found to have no order. */
export function extremeBy(keeps: Keeps): Intrinsic {
  const directed =
    (name: "extremeBy" | "extremeOfPairs"): Code =>
    (js, ...operands) =>
      genericHelper(name)(js, ...operands, b.literal(keeps === "<=" ? -1 : 1));
  return intrinsic(
    { result: UNKNOWN, effects: ANYTHING, code: directed("extremeBy"), cost: READS },
    (expander, tuple, keyOf) => {
      let keyShape = UNKNOWN;
      const pairs = expander.collect(elementsOf(tuple), (item) => {
        const key = expander.call(keyOf, item);
        keyShape = key.shape;
        return expander.compute({ kind: "tuple" }, item, key);
      });
      const isPaired = elementShape(pairs.shape).kind === "tuple";
      if (isPaired && comparesSafely(expander, keyShape))
        return bestOfPairs(expander, keeps, pairs);
      const result = optionalShape(elementShape(tuple.shape));
      const code = directed("extremeOfPairs");
      return expander.compute(
        intrinsic({ result, effects: FAILS | RECURSES, code, cost: READS }),
        pairs,
      );
    },
  );
}

function bestOfPairs(expander: Expander, keeps: Keeps, pairs: Atom): Atom {
  const { branch, compute, part, reduce, suggest } = expander;
  const pair = (item: Atom, key: Atom): Atom => compute({ kind: "tuple" }, item, key);
  const final = reduce(elementsOf(pairs), pair(EMPTY, EMPTY), (state, next) => {
    const [item, key, bestKey] = [part(next, 0), part(next, 1), part(state, 1)];
    const wins = branch(
      compute(IS_PRESENT, bestKey),
      () => beats(expander, keeps, key, compute(VALUE, bestKey)),
      () => TRUE,
    );
    return branch(
      wins,
      () => pair(item, key),
      () => state,
    );
  });
  const bestKey = suggest("bestKey", part(final, 1));
  const check = (): Atom => {
    const key = compute(VALUE, bestKey);
    if (key.shape.kind === "number") compute(ORDERED_NUMBER, key);
    return TRUE;
  };
  branch(compute(IS_PRESENT, bestKey), check, () => TRUE);
  return suggest("best", part(final, 0));
}

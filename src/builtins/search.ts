// Searches that stop at the first hit. Over a small table they become a chain of comparisons.
import * as b from "../estree/builders.js";
import { type Code, failingHelper, genericHelper } from "../estree/code.js";
import { READS } from "../ir/cost.js";
import { elementsOf, type Expander } from "../ir/expander.js";
import { type Atom, type Constant, FALSE, TRUE } from "../ir/ir.js";
import { ANYTHING, type Intrinsic, intrinsic, PURE, RECURSES } from "../ir/operation.js";
import { EMPTY, IS_PRESENT } from "../ir/select-optional.js";
import { BOOLEAN, elementShape, UNKNOWN } from "../ir/shape.js";

/** Beyond so many constants, a hash is quicker than comparing with each. */
const MOST_COMPARED = 12;

export function quantify(
  expander: Expander,
  kind: "all" | "any",
  tuple: Atom,
  holds: (item: Atom) => Atom,
): Atom {
  const { branch, compute, reduce, searchable } = expander;
  const initial = kind === "all" ? TRUE : FALSE;
  const next = (soFar: Atom, item: Atom): Atom =>
    kind === "all"
      ? branch(
          soFar,
          () => holds(item),
          () => FALSE,
        )
      : branch(
          soFar,
          () => TRUE,
          () => holds(item),
        );
  const settled = (verdict: Atom): Atom =>
    kind === "all" ? compute({ kind: "not" }, verdict) : verdict;
  return (
    searchable(tuple)?.reduce(next, initial) ??
    expander.suggest(
      kind === "all" ? "holds" : "found",
      reduce(elementsOf(tuple), initial, (_, item) => holds(item), settled),
    )
  );
}

export const CONTAINS = intrinsic(
  {
    result: BOOLEAN,
    effects: RECURSES,
    code: genericHelper("contains"),
    borrows: 2,
    compares: true,
  },
  (expander, tuple, wanted) => {
    const members = expander.constants(tuple) ?? [];
    // A `Set` would find NaN, which equals nothing.
    const hashes = ({ shape, value }: Constant): boolean =>
      shape.kind === wanted.shape.kind && !Number.isNaN(value) && value !== null;
    if (members.length > MOST_COMPARED && members.every(hashes))
      return expander.compute(memberOf(members), wanted);
    return quantify(expander, "any", tuple, (item) =>
      expander.compute({ kind: "equal" }, wanted, item),
    );
  },
);

function memberOf(members: readonly Constant[]): Intrinsic {
  const values = members.map(({ value }) => value);
  const key = `set ${typeof values[0]} ${JSON.stringify(values.map(String))}`;
  const code: Code = (js, wanted) => {
    const set = js.hoist(key, "members", () =>
      b.pure(b.construct(b.id("Set"), b.array(values.map(b.literal)))),
    );
    return b.method(set, "has", wanted);
  };
  return intrinsic({ result: BOOLEAN, effects: PURE, code, cost: READS });
}

export const FIND = intrinsic(
  { result: UNKNOWN, effects: ANYTHING, code: failingHelper("find"), cost: READS },
  (expander, tuple, test) => {
    const { branch, compute, holds, part, reduce, searchable, suggest } = expander;
    const itemOrEmpty = (found: Atom, item: Atom): Atom =>
      branch(
        found,
        () => item,
        () => EMPTY,
      );
    const first = ([item, ...others]: readonly Atom[]): Atom =>
      item
        ? branch(
            holds(test, item),
            () => item,
            () => first(others),
          )
        : EMPTY;

    const rows = searchable(tuple);
    if (rows) return suggest("match", first(rows));
    const { kind } = elementShape(tuple.shape);
    if (kind !== "optional" && kind !== "unknown") {
      const step = (_: Atom, item: Atom): Atom => itemOrEmpty(holds(test, item), item);
      return suggest(
        "match",
        reduce(elementsOf(tuple), EMPTY, step, (result) => compute(IS_PRESENT, result)),
      );
    }
    // The element may be absent itself, so the state also says whether one was found.
    const step = (_: Atom, item: Atom): Atom => {
      const found = holds(test, item);
      return compute({ kind: "tuple" }, found, itemOrEmpty(found, item));
    };
    const initial = compute({ kind: "tuple" }, FALSE, EMPTY);
    return part(
      reduce(elementsOf(tuple), initial, step, (state) => part(state, 0)),
      1,
    );
  },
);

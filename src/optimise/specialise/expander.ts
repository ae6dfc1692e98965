import { failingHelper } from "../../estree/code.js";
import { box } from "../../ir/boxing.js";
import { type Expander, positionsBelow } from "../../ir/expander.js";
import type { Atom, Site } from "../../ir/ir.js";
import { FAILS, intrinsic, PURE } from "../../ir/operation.js";
import { NATIVE, NUMBER } from "../../ir/shape.js";
import { branch, collect, loop, reduce, scan } from "./control.js";
import type { Specialiser } from "./specialiser.js";
import { versionFor } from "./versions.js";

const LONGEST_UNROLLED = 8;
const LONGEST_SEARCHED = 40;

const COMMON_LENGTH = intrinsic({
  result: NATIVE,
  effects: FAILS,
  code: failingHelper("commonLength"),
  hint: "length",
});

/** Writes code on behalf of the operation at `site`. */
export function expanderAt(specialiser: Specialiser, site: Site | undefined): Expander {
  const compute: Expander["compute"] = (operation, ...operands) =>
    specialiser.compute(operation, operands, site);
  const call = (...operands: Atom[]): Atom => compute({ kind: "call" }, ...operands);
  const part: Expander["part"] = (tuple, position) =>
    compute({ kind: "element", position, certain: true }, tuple);
  const { aggregates, intrinsics } = specialiser;
  const unrolled: Expander["unrolled"] = (tuple) => {
    const { shape } = tuple;
    if (shape.kind !== "tuple" || shape.elements.length > LONGEST_UNROLLED) return undefined;
    return shape.elements.map((_, position) => part(tuple, position));
  };
  const written = (tuple: Atom): readonly Atom[] | undefined => {
    const built = aggregates.get(tuple);
    return built?.operation.kind === "tuple" ? built.operands : undefined;
  };
  const isConstant = (atom: Atom, depth = 3): boolean =>
    atom.kind === "constant" ||
    intrinsics.get(atom)?.operands.length === 0 ||
    (depth > 0 &&
      (aggregates.get(atom)?.operands.every((one) => isConstant(one, depth - 1)) ?? false));
  return {
    arithmetic: specialiser.arithmetic,
    compute,
    call,
    part,
    versionFor: (callee, ...shapes) => versionFor(specialiser, callee, shapes),
    holds: (...operands) => compute({ kind: "expect", expectation: "boolean" }, call(...operands)),
    branch: (...parts) => branch(specialiser, ...parts),
    unrolled,
    searchable(tuple) {
      const rows = written(tuple);
      const isTable =
        rows && rows.length <= LONGEST_SEARCHED && rows.every((row) => isConstant(row));
      const found = isTable ? rows : unrolled(tuple);
      return found && specialiser.affords(found.length, found.length) ? found : undefined;
    },
    constants(tuple) {
      const items = written(tuple);
      return items?.every((item) => item.kind === "constant") ? items : undefined;
    },
    origin: (value) => intrinsics.get(value),
    suggest(hint, value) {
      if (value.kind === "variable") value.hint ??= hint;
      aggregates.suggestNames(value, hint);
      return value;
    },
    number: (count) => numberOf(specialiser, count, site),
    inStep: (...lists) =>
      positionsBelow(
        compute(COMMON_LENGTH, ...lists.map((list) => compute({ kind: "length" }, list))),
      ),
    collect: (source, body) => collect(specialiser, { ...source, site }, body),
    skipUnless: (unless) => specialiser.add({ kind: "skip", unless }),
    reduce: (source, ...parts) => reduce(specialiser, { ...source, site }, ...parts),
    scan: (source, ...parts) => scan(specialiser, { ...source, site }, ...parts),
    loop: (...parts) => loop(specialiser, site, ...parts),
  };
}

function numberOf(specialiser: Specialiser, count: Atom, site: Site | undefined): Atom {
  const { literal, unboxed, fromPosition } = specialiser.arithmetic;
  if (count.kind === "constant") {
    const number = literal(String(count.value));
    return number.kind === "constant" ? number : specialiser.compute(number, [], site);
  }
  if (unboxed)
    return specialiser.compute(
      box(unboxed),
      unboxed.partsOfCount(expanderAt(specialiser, site), count),
      site,
    );
  return specialiser.compute(
    intrinsic({ result: NUMBER, effects: PURE, code: fromPosition }),
    [count],
    site,
  );
}

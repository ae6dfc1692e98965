import type { Expander } from "../../ir/expander.js";
import type { Atom, Site } from "../../ir/ir.js";
import { branch, collect, loop, reduce } from "./control.js";
import type { Specialiser } from "./specialiser.js";

const LONGEST_UNROLLED = 8;

/** Writes code on behalf of the operation at `site`. */
export function expanderAt(specialiser: Specialiser, site: Site | undefined): Expander {
  const compute: Expander["compute"] = (operation, ...operands) =>
    specialiser.compute(operation, operands, site);
  const call = (...operands: Atom[]): Atom => compute({ kind: "call" }, ...operands);
  return {
    arithmetic: specialiser.arithmetic,
    compute,
    call,
    holds: (...operands) => compute({ kind: "expect", expectation: "boolean" }, call(...operands)),
    branch: (...parts) => branch(specialiser, ...parts),
    unrolled(tuple) {
      const { shape } = tuple;
      if (shape.kind !== "tuple" || shape.elements.length > LONGEST_UNROLLED) return undefined;
      return shape.elements.map((_, position) =>
        compute({ kind: "element", position, certain: true }, tuple),
      );
    },
    collect: (...parts) => collect(specialiser, ...parts),
    skipUnless: (unless) => specialiser.add({ kind: "skip", unless }),
    reduce: (...parts) => reduce(specialiser, ...parts),
    loop: (...parts) => loop(specialiser, ...parts),
  };
}

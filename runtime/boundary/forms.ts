// Modules of version 0.1 hold a decimal in one form, and later ones in another. They meet where a
// function or a symbolic value passes from one module to another as it is.
import type { Numbers } from "../arithmetics/arithmetic.js";
import type { Closure } from "../functions.js";
import { copyTree, type Crossing } from "./copy-tree.js";

export function differInForm(one: Numbers, other: Numbers): boolean {
  return one.name === "decimal" && other.name === one.name && one.isNumber !== other.isNumber;
}

const REFORMING: Crossing<{ from: Numbers; to: Numbers }> = {
  convert({ from, to }, leaf) {
    if (from.isNumber(leaf)) return to.accept(from.release?.(leaf));
    if (typeof leaf !== "function") return leaf;
    return new Proxy(leaf as Closure, {
      apply: (closure, _, args: unknown[]) =>
        reform(from, to, closure(...args.map((arg) => reform(to, from, arg)))),
    });
  },
  keeps: "scalars",
};

/** A value of one module, as the code of another can use it. */
export function reform(from: Numbers | undefined, to: Numbers, value: unknown): unknown {
  return from && differInForm(from, to) ? copyTree(REFORMING, { from, to }, value) : value;
}

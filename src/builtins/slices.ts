import type * as ES from "estree";
import * as b from "../estree/builders.js";
import { type CodeContext, failingHelper } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";

/** The positions for a `slice`, each checked to be whole unless it plainly is. */
export function sliceBounds(
  js: CodeContext,
  { toPosition }: Arithmetic,
  bounds: readonly ES.Expression[],
): readonly ES.Expression[] {
  return bounds
    .map((bound) => toPosition(js, bound))
    .map((position) =>
      Number.isInteger(b.numberIn(position)) ? position : failingHelper("sliceBound")(js, position),
    );
}

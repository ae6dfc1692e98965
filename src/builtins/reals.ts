// How a built-in that is a numerical method finds its meaning: see `runtime/numerics/reals.ts`.
import type * as ES from "estree";
import { DECIMAL_MODULE } from "../arithmetics/decimal.js";
import * as b from "../estree/builders.js";
import type { Code, HelperName } from "../estree/code.js";
import { FAILS, type Instruction, intrinsic, PURE } from "../ir/operation.js";
import { NUMBER } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";

interface Method extends Partial<Pick<Instruction, "effects" | "cost" | "borrows">> {
  /** The arguments that a call leaves out. */
  readonly defaults?: (zero: ES.Expression) => readonly ES.Expression[];
}

/** `name(reals, a, b, site)`, among floats and decimals. */
export function onReals(name: HelperName, { defaults, ...facts }: Method = {}): Builtin["lower"] {
  return ({ family, fromPosition }) => {
    if (family !== "float" && family !== "decimal") return undefined;
    const code: Code = (js, ...given) => {
      const reals = js.hoist("reals", "reals", () => {
        const make =
          family === "float"
            ? js.helper("floatReals")
            : js.imported(DECIMAL_MODULE, "decimalReals");
        return b.pure(b.call(make, js.numbers()));
      });
      const rest = defaults?.(fromPosition(js, b.literal(0))) ?? [];
      const site = facts.effects === PURE ? [] : [js.site()];
      return b.call(js.helper(name), reals, ...given, ...rest, ...site);
    };
    // Each step on decimals counts toward `limits`, and so may fail.
    const effects = (facts.effects ?? FAILS) | (family === "decimal" ? FAILS : PURE);
    return intrinsic({ ...facts, result: NUMBER, effects, code });
  };
}

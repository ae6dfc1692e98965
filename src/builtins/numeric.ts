// How a built-in on numbers finds its meaning in each arithmetic.
import { numberConstant } from "../arithmetics/by-methods.js";
import * as b from "../estree/builders.js";
import { type Code, genericHelper, type HelperName } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { FAILS, type Intrinsic, intrinsic, PURE } from "../ir/operation.js";
import { NUMBER, type Shape } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";

/** The first of these that applies is used, after a function of the arithmetic's own. */
export interface Meanings {
  /** On JavaScript's numbers. */
  readonly float?: Code;
  /** `float` may fail. */
  readonly fails?: boolean;
  readonly integer?: (arithmetic: Arithmetic) => Intrinsic;
  /** A helper for any arithmetic that has an order. */
  readonly ordered?: HelperName;
  /** `ordered` exists without an order too, and fails there. */
  readonly everywhere?: boolean;
  readonly result?: Shape;
}

function ownBuiltin(name: string): Code {
  return (js, ...args) => b.method(b.member(js.numbers(), "builtins"), name, ...args);
}

export function numeric(name: string, meanings: Meanings): Builtin["lower"] {
  const { float, fails, integer, ordered, everywhere, result = NUMBER } = meanings;
  return (arithmetic) => {
    const { family, numbers, narrow, expandBuiltin } = arithmetic;
    const expand: Intrinsic["expand"] =
      expandBuiltin && ((expander, ...args) => expandBuiltin(expander, name, args));
    if (numbers.builtins?.[name]) {
      const code: Code = (js, ...args) => ownBuiltin(name)(js, ...args, js.site());
      return intrinsic({ result, effects: family === "decimal" ? FAILS : PURE, code }, expand);
    }
    if (family === "float" && float) {
      const code: Code =
        result === NUMBER ? (js, ...args) => narrow(js, float(js, ...args)) : float;
      return intrinsic({ result, effects: fails ? FAILS : PURE, code });
    }
    if (family === "integer" && integer) return integer(arithmetic);
    const applies = ordered && (everywhere ?? numbers.compare !== undefined);
    return applies
      ? intrinsic({ result, effects: FAILS, code: genericHelper(ordered) }, expand)
      : undefined;
  };
}

/** `own` is what an arithmetic that has it calls it. `float` is its value among floats. */
export function numericConstant(own: string, float?: number): Builtin["lower"] {
  return ({ family, numbers, expandBuiltin }) => {
    if (family === "float")
      return float === undefined
        ? undefined
        : numberConstant(numbers.accept(float), own, ownBuiltin(own));
    const make = numbers.builtins?.[own];
    if (!make) return undefined;
    // A decimal constant takes work, which only a module that uses it should do.
    const meaning = numberConstant(family === "decimal" ? undefined : make(), own, ownBuiltin(own));
    if (meaning.kind === "constant" || !expandBuiltin) return meaning;
    return { ...meaning, expand: (expander) => expandBuiltin(expander, own, []) };
  };
}

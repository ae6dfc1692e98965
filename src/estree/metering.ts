// What an operation costs, in a module that is compiled with `limits`. Elsewhere these add nothing.
// A helper that is handed the module's numbers finds the meter there, and counts for itself.
import type * as ES from "estree";
import type { Meter } from "../../runtime/limits/meter.js";
import * as b from "./builders.js";
import type { Code, CodeContext, HelperName } from "./code.js";

type Count = keyof Meter & ("read" | "made" | "walk" | "copied");

export function counting(count: Count, js: CodeContext, value: ES.Expression): ES.Expression {
  return js.meter ? b.method(js.meter(), count, value, js.site()) : value;
}

function onOperands(count: Count, code: Code, many: number): Code {
  return (js, ...operands) =>
    code(js, ...operands.map((operand, i) => (i < many ? counting(count, js, operand) : operand)));
}

/** It visits the elements or characters of its first operands. */
export function reading(code: Code, many = 1): Code {
  return onOperands("read", code, many);
}

/** It visits all the parts of its first operand, at any depth. */
export function walking(code: Code): Code {
  return onOperands("walk", code, 1);
}

/** Its result is new. That is counted afterwards, so it must not be far larger than the operands. */
export function making(code: Code): Code {
  return (js, ...operands) => counting("made", js, code(js, ...operands));
}

export function copying(code: Code, many = 1): Code {
  return making(reading(code, many));
}

/** `name(a, b, site, meter)`, for a helper that counts for itself. */
export function countingHelper(name: HelperName): Code {
  return (js, ...operands) =>
    b.call(js.helper(name), ...operands, js.site(), ...(js.meter ? [js.meter()] : []));
}

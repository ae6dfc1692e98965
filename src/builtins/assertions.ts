import * as b from "../estree/builders.js";
import { type Code, failingHelper, genericHelper } from "../estree/code.js";
import { TAKES_METER } from "../ir/cost.js";
import { FALSE } from "../ir/ir.js";
import { ANYTHING, FAILS, type Intrinsic, intrinsic, RECURSES } from "../ir/operation.js";
import { BOOLEAN, NEVER, UNIT } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";

/** `failed` is handed the arguments after the condition. */
function assertion(failed: Code): Intrinsic {
  const check = intrinsic({
    result: BOOLEAN,
    effects: FAILS,
    failsWhen: (_, condition) => b.not(condition),
    code: (js, _, ...details) => failed(js, ...details),
  });
  const fail = intrinsic({ result: NEVER, effects: FAILS, code: failed });
  const code: Code = (js, condition, ...details) =>
    b.conditional(condition, b.array([]), failed(js, ...details));
  return intrinsic({ result: UNIT, effects: FAILS, code }, ({ compute }, condition, ...details) => {
    if (condition === FALSE) compute(fail, ...details);
    else compute(check, condition, ...details);
    return compute({ kind: "tuple" });
  });
}

export const ASSERT_WITH_MESSAGE: Builtin = {
  name: "assert",
  type: "(Bool, Text) -> ()",
  parameters: ["condition", "message"],
  doc: "Fails with `AssertionFailed` and this message, which is evaluated only then, unless the condition holds.",
  lower: () => assertion(failingHelper("assertionFailedWith")),
};

export const ASSERT: Builtin = {
  name: "assert",
  type: "(Bool) -> ()",
  parameters: ["condition"],
  doc: "Fails with `AssertionFailed` unless the condition holds. A text as a second argument is the message, and is evaluated only then.",
  variants: [ASSERT_WITH_MESSAGE],
  lower: () => assertion(failingHelper("assertionFailed")),
};

export const ASSERTIONS: readonly Builtin[] = [
  ASSERT,
  {
    name: "assert_eq",
    type: "('T, 'T) -> ()",
    parameters: ["left", "right"],
    doc: "Fails, showing both values, unless they are equal.",
    inspects: true,
    lower: () =>
      intrinsic({ result: UNIT, effects: FAILS | RECURSES, code: genericHelper("assertEqual") }),
  },
  {
    name: "assert_close",
    type: "(Num, Num) -> ()",
    parameters: ["left", "right"],
    doc: "Fails unless the numbers are within 1e-5 of each other.",
    lower: ({ family }) =>
      ["float", "decimal", "complex"].includes(family)
        ? intrinsic({ result: UNIT, effects: FAILS, code: genericHelper("assertClose") })
        : undefined,
  },
  {
    name: "assert_fails",
    type: "(() -> 'T) -> ()",
    parameters: ["action"],
    doc: "Fails unless calling `action` does.",
    inspects: true,
    lower: () =>
      intrinsic({
        result: UNIT,
        effects: ANYTHING,
        code: failingHelper("assertFails"),
        cost: TAKES_METER,
      }),
  },
];

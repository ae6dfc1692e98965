import * as b from "../estree/builders.js";
import { type Code, failingHelper, genericHelper } from "../estree/code.js";
import { TAKES_METER } from "../ir/cost.js";
import { ANYTHING, FAILS, intrinsic, RECURSES } from "../ir/operation.js";
import { BOOLEAN, UNIT } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";

const failed: Code = (js) => failingHelper("assertionFailed")(js);

const check = intrinsic({
  result: BOOLEAN,
  effects: FAILS,
  failsWhen: (_, condition) => b.not(condition),
  code: failed,
});

const assert = intrinsic(
  {
    result: UNIT,
    effects: FAILS,
    code: (js, condition) => b.conditional(condition, b.array([]), failed(js)),
  },
  (expander, condition) => {
    expander.compute(check, condition);
    return expander.compute({ kind: "tuple" });
  },
);

export const ASSERTIONS: readonly Builtin[] = [
  {
    name: "assert",
    type: "(Bool) -> ()",
    parameters: ["condition"],
    doc: "Fails with `AssertionFailed` unless the condition holds.",
    lower: () => assert,
  },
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

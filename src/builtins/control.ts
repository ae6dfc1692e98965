import { failingHelper, helper } from "../estree/code.js";
import { TAKES_METER } from "../ir/cost.js";
import { FALSE, TRUE } from "../ir/ir.js";
import { ANYTHING, FAILS, intrinsic, type Intrinsic, PURE } from "../ir/operation.js";
import { join, NEVER, UNKNOWN } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";

/** `if` as a value. Its direct calls are branches, which evaluate one side only. */
const choose: Intrinsic = {
  kind: "intrinsic",
  select: (_, consequent, alternate) => ({
    result: join(consequent.shape, alternate.shape),
    effects: PURE,
    code: helper("choose"),
  }),
  expand: (expander, condition, consequent, alternate) =>
    expander.branch(
      condition,
      () => consequent,
      () => alternate,
    ),
};

const repeatWhile = intrinsic(
  { result: UNKNOWN, effects: ANYTHING, code: failingHelper("repeatWhile"), cost: TAKES_METER },
  (expander, initial, condition, step) =>
    expander.loop(
      initial,
      (state) => expander.holds(condition, state),
      (state) => expander.call(step, state),
    ),
);

export const DEFER: Builtin = {
  name: "defer",
  type: "(('T) -> 'T) -> 'T",
  parameters: ["define"],
  doc: "The value that `define` gives when it is handed that same value. This is how to recurse.",
  lower: () => intrinsic({ result: UNKNOWN, effects: ANYTHING, code: failingHelper("defer") }),
};

export const NO_MATCH: Builtin = {
  name: "no_match",
  namespace: "Value",
  since: 2,
  type: "('T) -> 'U",
  parameters: ["x"],
  doc: "Fails with `NoMatch`. This is how what remains of a `match` says that no arm takes `x`.",
  inspects: true,
  lower: () =>
    intrinsic({ result: NEVER, effects: FAILS, code: failingHelper("noMatch"), borrows: 1 }),
};

export const CONTROL: readonly Builtin[] = [
  { name: "true", type: "Bool", doc: "Truth.", lower: () => TRUE },
  { name: "false", type: "Bool", doc: "Falsehood.", lower: () => FALSE },
  {
    name: "if",
    type: "(Bool, 'T, 'T) -> 'T",
    parameters: ["condition", "then", "otherwise"],
    doc: "`then` if the condition holds, or else `otherwise`. A direct call evaluates only that one.",
    lower: () => choose,
  },
  {
    name: "while",
    type: "('T, ('T) -> Bool, ('T) -> 'T) -> 'T",
    parameters: ["state", "condition", "step"],
    doc: "Replaces the state with `step(state)` for as long as `condition(state)` holds.",
    lower: () => repeatWhile,
  },
  DEFER,
];

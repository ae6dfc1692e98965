// `range(end)`, `range(start, end)` and `range(start, end, step)`.
import * as b from "../estree/builders.js";
import { type Code, genericHelper } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { type Expander, positionsBelow } from "../ir/expander.js";
import { type Atom, constant } from "../ir/ir.js";
import { FAILS, type Intrinsic, intrinsic, PURE } from "../ir/operation.js";
import { listShape, NATIVE, NUMBER } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";

const LENGTH = intrinsic({
  result: NATIVE,
  effects: FAILS,
  code: genericHelper("rangeLength"),
  hint: "count",
});

/** An integer element fits where `position * step` may not, and so cannot fail. */
const INTEGER_ELEMENT = intrinsic({
  result: NUMBER,
  effects: PURE,
  code: genericHelper("rangeElement"),
});

function inFull<Value>(
  given: readonly Value[],
  count: (position: number) => Value,
): [Value, Value, Value] {
  const [start = count(0), end = count(0), step = count(1)] =
    given.length > 1 ? given : [undefined, ...given];
  return [start, end, step];
}

function lower({ fromPosition }: Arithmetic): Intrinsic {
  const code: Code = (js, ...given) =>
    genericHelper("range")(js, ...inFull(given, (count) => fromPosition(js, b.literal(count))));
  return intrinsic(
    { result: listShape(NUMBER), effects: FAILS, code, fresh: true },
    (expander, ...given) => {
      const [start, end, step] = inFull(given, (count) => expander.number(constant(count, NATIVE)));
      return expander.collect(
        positionsBelow(expander.compute(LENGTH, start, end, step)),
        (position) => element(expander, start, position, step),
      );
    },
  );
}

/** `start + position * step` */
function element(
  { arithmetic, compute, number }: Expander,
  start: Atom,
  index: Atom,
  step: Atom,
): Atom {
  const is = (atom: Atom, value: number): boolean =>
    atom.kind === "constant" && Number(atom.value) === value;
  if (!is(step, 1) && arithmetic.family === "integer")
    return compute(INTEGER_ELEMENT, start, index, step);
  const position = number(index);
  // A modular `+` also reduces.
  if (!is(step, 1) || arithmetic.family === "modular") {
    const offset = compute({ kind: "arithmetic", operator: "*" }, position, step);
    return compute({ kind: "arithmetic", operator: "+" }, start, offset);
  }
  if (is(start, 0)) return position;
  // It lies below the end, so it cannot overflow, and the loop is free to fuse with one that may fail.
  return compute(
    intrinsic({ ...arithmetic.binary("+", position), effects: PURE }),
    start,
    position,
  );
}

function taking(...parameters: readonly string[]): Builtin {
  return {
    name: "range",
    namespace: "Array",
    type: `(${parameters.map(() => "Num").join(", ")}) -> [Num]`,
    parameters,
    doc: "The numbers from `start` up to, but not including, `end`. `start` is 0 and `step` is 1 unless they are given.",
    lower,
  };
}

export const RANGE: Builtin = {
  ...taking("start", "end"),
  variants: [taking("end"), taking("start", "end", "step")],
};

// Instruction selection for `subject[key]`. A number picks an element, and a text an entry.
import type * as ES from "estree";
import * as b from "../estree/builders.js";
import { type Code, failingHelper, genericHelper } from "../estree/code.js";
import type { Arithmetic } from "./arithmetic.js";
import type { Cost } from "./cost.js";
import { FAILS, type Instruction, PURE } from "./operation.js";
import {
  elementShape,
  entryShape,
  fits,
  isObjectLike,
  isTupleLike,
  NUMBER,
  optionalShape,
  type Shape,
  UNKNOWN,
} from "./shape.js";

const READS_KEY: Cost = { reads: [1] };

export function selectIndex(subject: Shape, key: Shape, arithmetic: Arithmetic): Instruction {
  if (fits(key, NUMBER)) return selectByPosition(subject, arithmetic);
  return key.kind === "text" ? selectByKey(subject) : selectByEither(arithmetic);
}

function selectByKey(subject: Shape): Instruction {
  const common = { borrows: 1, hint: "entry" };
  if (!isObjectLike(subject))
    return {
      ...common,
      result: UNKNOWN,
      effects: FAILS,
      code: failingHelper("entry"),
      cost: READS_KEY,
    };
  const code: Code = (_, object, key) =>
    b.conditional(
      b.method(b.id("Object"), "hasOwn", object, key),
      b.member(object, key),
      b.literal(null),
    );
  return {
    ...common,
    result: optionalShape(entryShape(subject)),
    effects: PURE,
    code,
    // The key is counted once.
    cost: { ...READS_KEY, instead: failingHelper("entry") },
    repeatsOperands: true,
    // The key may name a field that a record only carries along.
    onlyMoves: subject.kind !== "object" || !subject.open,
  };
}

/** The runtime has the same in one helper, but a loop over a list is quicker with its steps in view. */
function selectByEither({ toPosition }: Arithmetic): Instruction {
  const code: Code = (js, subject, key) =>
    b.conditional(
      b.hasType(key, "string"),
      failingHelper("entry")(js, subject, key),
      failingHelper("element")(js, subject, toPosition(js, genericHelper("expectNumber")(js, key))),
    );
  const cost = { instead: genericHelper("subscript") };
  return { result: UNKNOWN, effects: FAILS, code, cost, borrows: 1, repeatsOperands: true };
}

function selectByPosition(subject: Shape, { toPosition }: Arithmetic): Instruction {
  const common = { result: elementShape(subject), effects: FAILS, borrows: 1, onlyMoves: true };
  if (!isTupleLike(subject)) {
    const code: Code = (js, tuple, index) =>
      b.call(js.helper("element"), tuple, toPosition(js, index), js.site());
    return { ...common, code };
  }
  const code: Code = (js, tuple, index) => {
    const position = toPosition(js, index);
    return elementOr(tuple, position, b.call(js.helper("outOfBounds"), tuple, position, js.site()));
  };
  return { ...common, code, repeatsOperands: true };
}

/** `i >>> 0 === i` admits whole numbers only, so `xs[i]` never reaches a prototype. */
export function elementOr(
  tuple: ES.Expression,
  position: ES.Expression,
  otherwise: ES.Expression,
): ES.Expression {
  const whole = b.binary(b.binary(position, ">>>", b.literal(0)), "===", position);
  const below = b.binary(position, "<", b.member(tuple, "length"));
  const known = b.numberIn(position) ?? NaN;
  const inBounds = known >>> 0 === known ? below : b.logical(whole, "&&", below);
  return b.conditional(inBounds, b.member(tuple, position), otherwise);
}

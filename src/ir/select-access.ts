// Instruction selection for building tuples and objects and for taking them apart.
import * as b from "../estree/builders.js";
import type { Code } from "../estree/code.js";
import { COPIES } from "./cost.js";
import { type Atom, at } from "./ir.js";
import {
  FAILS,
  type Instruction,
  type Intrinsic,
  intrinsic,
  type Operation,
  PURE,
  RECURSES,
} from "./operation.js";
import * as shapes from "./shape.js";
import { elementShape, isTupleLike, type Shape, UNKNOWN } from "./shape.js";

type Of<Kind> = Extract<Operation, { kind: Kind }>;

export function selectAccess(
  operation: Of<
    "tuple" | "object" | "overlay" | "field" | "element" | "length" | "unpack" | "rest"
  >,
  operands: readonly Atom[],
): Instruction {
  const subject = operands[0]?.shape ?? UNKNOWN;
  switch (operation.kind) {
    case "tuple": {
      const result = shapes.tupleShape(operands.map(({ shape }) => shape));
      return { result, effects: PURE, code: (_, ...items) => b.array(items), fresh: true };
    }
    case "object": {
      const { names } = operation;
      const result = shapes.objectShape(names.map((name, i) => [name, at(operands, i).shape]));
      const code: Code = (_, ...values) => b.object(names.map((name, i) => [name, at(values, i)]));
      return { result, effects: PURE, code };
    }
    case "overlay":
      return selectOverlay(operation, operands.slice(1));
    case "field":
      return selectField(operation.name, subject);
    case "element":
      return selectElement(operation, subject);
    case "length":
      return LENGTH;
    case "unpack":
      return selectUnpack(operation, subject);
    case "rest":
      return selectRest(operation, subject);
  }
}

export const COPY: Pick<Instruction, "code" | "cost"> = {
  code: (_, tuple) => b.method(tuple, "slice"),
  cost: COPIES,
};

/** An element at a position that is known to be in bounds. */
export const ELEMENT_AT: Intrinsic = {
  kind: "intrinsic",
  select: (tuple) => ({
    result: elementShape(tuple.shape),
    effects: PURE,
    code: (_, list, position) => b.member(list, position),
    borrows: 1,
    onlyMoves: true,
  }),
};

/** The same, at the start of a loop that has one turn for each position of the tuple. */
export const ELEMENT_IN_STEP: Intrinsic = { ...ELEMENT_AT };

/** The next count or position. */
export const INCREMENT = intrinsic({
  result: shapes.NATIVE,
  effects: PURE,
  code: (_, n) => b.binary(n, "+", b.literal(1)),
  fold: (n: number) => n + 1,
});

export const LENGTH: Instruction = {
  result: shapes.NATIVE,
  effects: PURE,
  code: (_, tuple) => b.member(tuple, "length"),
  hint: "length",
  borrows: 1,
};

function selectOverlay({ names, handedBack }: Of<"overlay">, fields: readonly Atom[]): Instruction {
  const code: Code = (js, record, ...values) =>
    b.call(
      js.helper(handedBack ? "releaseOtherFields" : "admitOtherFields"),
      js.numbers(),
      b.object(
        names.map((name, i) => [name, at(values, i)]),
        record,
      ),
      js.hoist(`fields ${JSON.stringify(names)}`, "checkedFields", () =>
        b.array(names.map(b.literal)),
      ),
    );
  const result = shapes.objectShape(
    names.map((name, i) => [name, at(fields, i).shape]),
    "carried",
  );
  return { result, effects: RECURSES, code, hint: "record" };
}

function selectField(name: string, subject: Shape): Instruction {
  const result = subject.kind === "object" ? subject.fields.get(name) : undefined;
  if (result) return { result, effects: PURE, code: (_, o) => b.member(o, name), hint: name };
  const code: Code = (js, object) => b.call(js.helper("field"), object, b.literal(name), js.site());
  return { result: UNKNOWN, effects: FAILS, code, hint: name };
}

function selectElement({ position, certain }: Of<"element">, subject: Shape): Instruction {
  const known = subject.kind === "tuple" ? subject.elements.at(position) : undefined;
  const result = known ?? (subject.kind === "tuple" ? UNKNOWN : elementShape(subject));
  const index = b.literal(position);
  if (known ?? certain) {
    const code: Code = (_, tuple) =>
      position < 0 ? b.method(tuple, "at", index) : b.member(tuple, index);
    return { result, effects: PURE, code, borrows: 1 };
  }
  const code: Code = (js, tuple) => b.call(js.helper("element"), tuple, index, js.site());
  return { result, effects: FAILS, code, borrows: 1 };
}

function selectUnpack({ count, open }: Of<"unpack">, subject: Shape): Instruction {
  const element = elementShape(subject);
  const result = open
    ? shapes.listShape(element)
    : shapes.tupleShape(Array<Shape>(count).fill(element));
  const code: Code = (js, tuple) =>
    b.call(js.helper("unpack"), tuple, b.literal(count), b.literal(open), js.site());
  if (!isTupleLike(subject)) return { result, effects: FAILS, code };
  const failsWhen: Code = (_, tuple) =>
    b.binary(b.member(tuple, "length"), open ? "<" : "!==", b.literal(count));
  return { result, effects: FAILS, code, failsWhen, repeatsOperands: true };
}

function selectRest({ before, after }: Of<"rest">, subject: Shape): Instruction {
  const bounds = (after ? [before, -after] : [before]).map(b.literal);
  return {
    result: subject.kind === "host" ? subject : shapes.listShape(elementShape(subject)),
    effects: PURE,
    code: (_, tuple) => b.method(tuple, "slice", ...bounds),
    cost: COPIES,
    borrows: 1,
    fresh: true,
  };
}

// The checks that a program needs if `any` may hide the type of one of its values.
import type { Span } from "../../diagnostics/diagnostic.js";
import * as b from "../../estree/builders.js";
import type { Code } from "../../estree/code.js";
import { WALKS } from "../../ir/cost.js";
import { type Atom, at } from "../../ir/ir.js";
import { FAILS, intrinsic, RECURSES } from "../../ir/operation.js";
import {
  elementShape,
  entryShape,
  isObjectLike,
  isTupleLike,
  NATIVE,
  type Shape,
  UNKNOWN,
} from "../../ir/shape.js";
import type { Binary } from "../../names/tree.js";
import { typesWithin } from "../../types/parts.js";
import { isOpaqueType, resolve, resolveLength, type Type } from "../../types/type.js";
import type { Typing } from "../../types/typing.js";
import type { Lowering } from "../lowering.js";
import { valueCheck } from "./guards.js";

/** A generic host function can give anything too. */
export function hidesTypes({ annotations, inputs }: Typing): boolean {
  return typesWithin([...annotations, ...inputs.values()]).some(
    (type) => type.kind === "any" || (type.kind === "function" && type.generics.length > 0),
  );
}

const SHAPES = {
  Num: "number",
  Text: "text",
  Date: "date",
  Bool: "boolean",
  Task: "task",
  Ordering: "ordering",
} as const;

/** `+` and the order comparisons would take two texts where two numbers were meant. */
export function checkOperand(lowering: Lowering, binary: Binary, left: Atom): void {
  const { untrusted } = lowering;
  if (!untrusted || !/^(\+|[<>]=?)$/.test(binary.operator)) return;
  const type = untrusted.overloads.get(binary) ?? "Num";
  const code: Code = (js, value) =>
    b.call(js.helper("expectOperand"), value, b.literal(type), js.site());
  const check = intrinsic({ result: NATIVE, effects: FAILS, code }, (_, value) =>
    value.shape.kind === SHAPES[type] ? value : undefined,
  );
  lowering.compute(check, [left], binary.left.span);
}

export function checkResult(
  lowering: Lowering,
  value: Atom,
  type: Type,
  { path, span }: { readonly path: string; readonly span: Span | undefined },
): void {
  const resolved = resolve(type);
  if (!lowering.untrusted || resolved.kind === "any" || resolved.kind === "variable") return;
  const guard = valueCheck(path, type, span, lowering.arithmetic);
  const code: Code = (js, checked) =>
    b.call(js.helper("expectType"), checked, guard(js), js.site());
  const check = intrinsic(
    { result: NATIVE, effects: FAILS | RECURSES, code, cost: WALKS },
    (_, checked) => (proves(checked.shape, type) ? checked : undefined),
  );
  lowering.compute(check, [value], span);
}

/** Whether every value of the shape is certain to have the type. */
function proves(shape: Shape, unresolved: Type): boolean {
  const type = resolve(unresolved);
  if (type.kind === "primitive") return !isOpaqueType(type) && shape.kind === SHAPES[type.name];
  if (type.kind === "object" && shape.kind === "object") {
    return [...type.fields].every(([name, field]) =>
      proves(shape.fields.get(name) ?? UNKNOWN, field),
    );
  }
  if (type.kind === "dictionary")
    return isObjectLike(shape) && proves(entryShape(shape), type.value);
  if (type.kind !== "tuple" || !isTupleLike(shape)) return false;
  const { start, middle, end } = type;
  if (!middle) {
    const elements = shape.kind === "tuple" ? shape.elements : undefined;
    return (
      elements?.length === start.length && start.every((part, i) => proves(at(elements, i), part))
    );
  }
  const { base, offset } = resolveLength(middle.length);
  return (
    !!base &&
    start.length + offset + end.length === 0 &&
    proves(elementShape(shape), middle.element)
  );
}

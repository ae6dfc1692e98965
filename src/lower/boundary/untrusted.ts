// The checks that a program needs if `any` may hide the type of one of its values.
import type { Span } from "../../diagnostics/diagnostic.js";
import * as b from "../../estree/builders.js";
import type { Code } from "../../estree/code.js";
import { walking } from "../../estree/metering.js";
import type { Atom } from "../../ir/ir.js";
import { FAILS, intrinsic, RECURSES } from "../../ir/operation.js";
import { NATIVE } from "../../ir/shape.js";
import type { Binary } from "../../names/tree.js";
import { typesWithin } from "../../types/parts.js";
import { resolve, type Type } from "../../types/type.js";
import type { Typing } from "../../types/typing.js";
import type { Lowering } from "../lowering.js";
import { valueCheck } from "./guards.js";

/** A generic host function can give anything too. */
export function hidesTypes({ annotations, inputs }: Typing): boolean {
  return typesWithin([...annotations, ...inputs.values()]).some(
    (type) => type.kind === "any" || (type.kind === "function" && type.generics.length > 0),
  );
}

const SHAPES = { Num: "number", Text: "text", Date: "date" } as const;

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
    { result: NATIVE, effects: FAILS | RECURSES, code: walking(code) },
    (_, checked) =>
      resolved.kind === "primitive" && resolved.name === "Num" && checked.shape.kind === "number"
        ? checked
        : undefined,
  );
  lowering.compute(check, [value], span);
}

// The arms of a long `match` whose values are written out in full go into one list, made once.
import type { Arithmetic } from "../../ir/arithmetic.js";
import { type Atom, adoptName } from "../../ir/ir.js";
import { ELEMENT_AT } from "../../ir/select-access.js";
import type { Expression, Match } from "../../names/tree.js";
import { materialise } from "../builtins.js";
import type { Lowering } from "../lowering.js";

export interface ArmData {
  readonly has: (position: number) => boolean;
  readonly at: (position: Atom) => Atom;
}

export function dataOfArms(lowering: Lowering, match: Match): ArmData | undefined {
  const data = match.arms.map(({ value }) =>
    isData(value, lowering.arithmetic) ? value : undefined,
  );
  const filler = data.find((value) => value !== undefined);
  if (!filler) return undefined;
  const list = lowering.onceAtTop(match, () => {
    // The place of any other arm holds something of the same shape, which nothing reads.
    const first = lowerData(lowering, filler);
    const items = data.map((value) =>
      value && value !== filler ? lowerData(lowering, value) : first,
    );
    const tuple = lowering.compute({ kind: "tuple" }, items, undefined);
    adoptName(tuple, "results");
    return tuple;
  });
  return {
    has: (position) => data[position] !== undefined,
    at: (position) => lowering.compute(ELEMENT_AT, [list, position], undefined),
  };
}

/** Evaluating it ahead of time can neither fail nor be noticed. */
function isData(value: Expression, arithmetic: Arithmetic): boolean {
  switch (value.kind) {
    case "number":
    case "text":
      return true;
    case "builtin":
      return value.builtin.type === "Bool";
    case "unary":
      return negativeLiteral(value, arithmetic) !== undefined;
    case "tuple":
      return value.elements.every((element) => isData(element, arithmetic));
    case "object":
      return value.fields.every((field) => isData(field.value, arithmetic));
    default:
      return false;
  }
}

function lowerData(lowering: Lowering, value: Expression): Atom {
  const { arithmetic } = lowering;
  const inner = (part: Expression): Atom => lowerData(lowering, part);
  const negative = negativeLiteral(value, arithmetic);
  if (negative) return materialise(lowering, arithmetic.literal(negative));
  if (value.kind === "tuple")
    return lowering.compute({ kind: "tuple" }, value.elements.map(inner), undefined);
  if (value.kind !== "object") return lowering.expression(value);
  const names = value.fields.map(({ name }) => name);
  return lowering.compute(
    { kind: "object", names },
    value.fields.map((field) => inner(field.value)),
    undefined,
  );
}

function negativeLiteral(value: Expression, { family, numbers }: Arithmetic): string | undefined {
  if (value.kind !== "unary" || value.operator !== "-" || value.operand.kind !== "number")
    return undefined;
  const text = `-${value.operand.text}`;
  const isReal = family === "float" || family === "integer" || family === "decimal";
  return isReal && numbers.parse(text) !== undefined ? text : undefined;
}

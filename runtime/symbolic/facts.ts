// What can be said of an operation without carrying it out.
import { isDate } from "../values.js";
import { type Dialect, type Form, hasForm, isSymbolic, type Sort } from "./symbolic.js";

export function sortOf(value: unknown, { numbers }: Dialect): Sort {
  if (isSymbolic(value)) return value.facts.sort;
  if (typeof value === "boolean") return "boolean";
  if (typeof value === "string") return "text";
  if (isDate(value)) return "date";
  return numbers.isNumber(value) ? "number" : undefined;
}

export function isArithmetic(operator: string): boolean {
  return "+-*/%^".includes(operator);
}

export function factsOf(
  form: Form,
  operands: readonly unknown[],
  dialect: Dialect,
): { sort: Sort; acts: boolean } {
  const untyped = dialect.types !== "strict";
  const sorts = operands.map((operand) => sortOf(operand, dialect));
  const numeric = sorts.every((sort) => sort === "number");
  const arithmetic = (): { sort: Sort; acts: boolean } => ({
    sort: numeric ? "number" : sorts.find((sort) => sort === "text"),
    acts: !dialect.numbers.total || (untyped && !numeric),
  });
  switch (form.kind) {
    case "binary":
      if (isArithmetic(form.operator)) return arithmetic();
      if (form.operator === "==" || form.operator === "!=") return { sort: "boolean", acts: false };
      return { sort: "boolean", acts: !dialect.numbers.compare || (untyped && !numeric) };
    case "unary":
      if (form.operator === "-") return arithmetic();
      return { sort: untyped ? sorts[0] : "boolean", acts: untyped && sorts[0] !== "boolean" };
    case "field":
    case "element":
    case "unpack":
      return { sort: undefined, acts: untyped };
    case "index":
    case "call":
      return { sort: undefined, acts: true };
    case "builtin": {
      const { total, sort, demands } = form.builtin;
      const callbackActs = operands.some(
        (operand, i) => "fg".includes(demands[i] ?? "-") && callActs(operand),
      );
      return { sort, acts: !total || untyped || callbackActs };
    }
    case "branch": {
      const sort = sorts[1] === sorts[2] ? sorts[1] : undefined;
      return { sort, acts: (untyped && sorts[0] !== "boolean") || operands.slice(1).some(acts) };
    }
    case "logical":
      return {
        sort: "boolean",
        acts: (untyped && sorts.some((sort) => sort !== "boolean")) || acts(operands[1]),
      };
    case "block":
      return { sort: form.fails ? undefined : sorts.at(-1), acts: false };
    default:
      return { sort: undefined, acts: false };
  }
}

function acts(block: unknown): boolean {
  return isSymbolic(block) && block.facts.acts === true;
}

function callActs(callee: unknown): boolean {
  return !hasForm(callee, "lambda") || acts(callee.operands[0]);
}

// Each operation on operands that are known well enough, done by the helpers of unchecked code.
import { element, field, unpack } from "../access.js";
import type { BinaryMethod, Numbers } from "../arithmetics/arithmetic.js";
import { expectObject } from "../expect.js";
import { subscript } from "../dictionaries.js";
import type { Site } from "../failure.js";
import { call } from "../functions.js";
import { interpolated } from "../library/conversions.js";
import { broadcast, compare, equal, negate, not } from "../operators.js";
import type { Tuple } from "../values.js";
import type { BinaryOperator, Form } from "./symbolic.js";

export type Operation =
  | Extract<
      Form,
      {
        kind:
          | "binary"
          | "unary"
          | "field"
          | "element"
          | "unpack"
          | "part"
          | "rest"
          | "builtin"
          | "update"
          | "interpolation";
      }
    >
  | { readonly kind: "index" | "call" };

const METHODS: Readonly<Partial<Record<BinaryOperator, BinaryMethod>>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "^": "power",
};

export function perform(
  operation: Operation,
  operands: Tuple,
  numbers: Numbers,
  site: Site,
): unknown {
  const [first, second] = operands;
  switch (operation.kind) {
    case "binary":
      return binary(operation.operator, first, second, numbers, site);
    case "unary":
      return operation.operator === "-"
        ? negate(numbers, first, site)
        : not(first, site, numbers.meter);
    case "field":
      return field(first, operation.name, site);
    case "element":
      return element(first, operation.position, site);
    case "index":
      return subscript(numbers, first, second, site);
    case "unpack":
      return unpack(first, operation.count, operation.open, site);
    case "part":
      return (first as Tuple).at(operation.position);
    case "rest":
      numbers.meter?.made(numbers.meter.read(first, site), site);
      return (first as Tuple).slice(operation.before, -operation.after || undefined);
    case "update": {
      const entries = operation.names.flatMap((name, i): [string, unknown][] =>
        name === null ? Object.entries(expectObject(operands[i], site)) : [[name, operands[i]]],
      );
      numbers.meter?.spend(entries.length, entries.length, site);
      return Object.fromEntries(entries);
    }
    case "interpolation": {
      const texts = operands.map((part) => interpolated(numbers, part, site));
      numbers.meter?.spend(
        0,
        texts.reduce((length, text) => length + text.length, 0),
        site,
      );
      return texts.join("");
    }
    case "call":
      return call(first, site, ...operands.slice(1));
    case "builtin":
      return operation.builtin.run(site, ...operands);
  }
}

function binary(
  operator: BinaryOperator,
  left: unknown,
  right: unknown,
  numbers: Numbers,
  site: Site,
): unknown {
  const method = METHODS[operator];
  if (method) return broadcast(numbers, method, left, right, site);
  if (operator === "==" || operator === "!=")
    return equal(numbers, left, right, site) === (operator === "==");
  const sign = compare(numbers, left, right, site);
  return (sign === 0 && operator.endsWith("=")) || (operator.startsWith("<") ? sign < 0 : sign > 0);
}

// Exact decimals. Each operation is a method of the runtime's `Scaled`, which an engine can inline.
import type { Rounding } from "../../runtime/arithmetics/decimal/long.js";
import type { Scaled } from "../../runtime/arithmetics/decimal/scaled.js";
import {
  isShortScale,
  ROUNDINGS_TO_PLACES,
} from "../../runtime/arithmetics/decimal/scaled-numbers.js";
import { scaledDecimal } from "../../runtime/decimal.js";
import * as b from "../estree/builders.js";
import type { Code } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import type { Expander } from "../ir/expander.js";
import { type Atom, at, constant } from "../ir/ir.js";
import {
  type ArithmeticOperator,
  FAILS,
  type Instruction,
  type Intrinsic,
  intrinsic,
  type Operation,
  type OrderOperator,
  PURE,
} from "../ir/operation.js";
import { BOOLEAN, NATIVE, NUMBER, TEXT } from "../ir/shape.js";
import { byMethods } from "./by-methods.js";

/** What an emitted module imports for `decimal`. */
export const DECIMAL_MODULE = "arithc/runtime/decimal";

export function decimalArithmetic(): Arithmetic {
  const runtime: Code = (js) => js.imported(DECIMAL_MODULE, "scaledDecimal", "decimal");
  const output = `import(${b.quote(DECIMAL_MODULE)}).Decimal`;
  const base = byMethods({
    family: "decimal",
    numbers: scaledDecimal,
    make: runtime,
    typescript: { input: `${output} | number | string`, output },
    literals: "a real number of at most 1000 digits",
  });
  return {
    ...base,
    runtime,
    literal: (text): Literal => ({
      ...(base.literal(text) as Intrinsic),
      value: scaledDecimal.parse(text),
    }),
    binary: (operator, right) => OPERATORS[operator] ?? base.binary(operator, right),
    negate: pure(method("negated")),
    equal: comparison("==="),
    order: comparison,
    toPosition: method("toPosition"),
    release: method("toDecimal"),
    expand: expandDivision,
    expandBuiltin,
  };
}

interface Literal extends Intrinsic {
  readonly value: Scaled | undefined;
}

function literalIn({ origin }: Expander, number: Atom): Scaled | undefined {
  return (origin(number)?.operation as Partial<Literal> | undefined)?.value;
}

function method(name: keyof Scaled & string): Code {
  return (_, receiver, ...args) => b.method(receiver, name, ...args);
}

function failing(name: keyof Scaled & string): Instruction {
  const code: Code = (js, ...operands) => method(name)(js, ...operands, js.site());
  return { result: NUMBER, effects: FAILS, code };
}

function pure(code: Code): Instruction {
  return { result: NUMBER, effects: PURE, code };
}

/** Its work grows with the square of the digits, which count toward `limits` where they are many. */
function quadratic(name: "times" | "dividedBy" | "roundedQuotient"): Instruction {
  return { ...pure(method(name)), cost: { instead: failing(name).code, takesMeter: true } };
}

const OPERATORS: Readonly<Partial<Record<ArithmeticOperator, Instruction>>> = {
  "+": pure(method("plus")),
  "-": pure(method("minus")),
  "*": quadratic("times"),
};

function comparison(relation: OrderOperator | "==="): Instruction {
  const code: Code = (js, ...sides) =>
    b.binary(method("compare")(js, ...sides), relation, b.literal(0));
  return { result: BOOLEAN, effects: PURE, code };
}

const DIVISOR = intrinsic({ ...failing("asDivisor"), hint: "divisor" });
const QUOTIENT = intrinsic(quadratic("dividedBy"));

/** With the test for zero apart, the division itself is dead code once a rounding has taken it over. */
function expandDivision(
  expander: Expander,
  operation: Operation,
  operands: readonly Atom[],
): Atom | undefined {
  if (operation.kind !== "arithmetic" || operation.operator !== "/") return undefined;
  const divisor = at(operands, 1);
  const isSafe = (literalIn(expander, divisor)?.coefficient ?? 0) !== 0;
  return expander.compute(
    QUOTIENT,
    at(operands, 0),
    isSafe ? divisor : expander.compute(DIVISOR, divisor),
  );
}

const ROUND = intrinsic(pure(method("round")));
const ROUND_BY = intrinsic(pure(method("roundBy")));
const ROUNDED_QUOTIENT = intrinsic(quadratic("roundedQuotient"));

/** `round_to(a / b, 2)` becomes one step, which needs no 34 digits in between. */
function round(expander: Expander, x: Atom, places: number, rounding: Rounding = "nearest"): Atom {
  const [count, way] = [constant(places, NATIVE), constant(rounding, TEXT)];
  const division = expander.origin(x);
  if (division?.operation === QUOTIENT)
    return expander.compute(ROUNDED_QUOTIENT, ...division.operands, count, way);
  return rounding === "nearest"
    ? expander.compute(ROUND, x, count)
    : expander.compute(ROUND_BY, x, count, way);
}

function expandBuiltin(expander: Expander, name: string, args: readonly Atom[]): Atom | undefined {
  switch (name) {
    case "round":
      return round(expander, at(args, 0), 0);
    case "floor":
    case "ceil":
    case "trunc":
      return round(expander, at(args, 0), 0, name);
    case "round_to":
    case "round_even":
    case "floor_to":
    case "ceil_to": {
      const places = literalIn(expander, at(args, 1))?.toPosition() ?? NaN;
      return isShortScale(places)
        ? round(expander, at(args, 0), places, ROUNDINGS_TO_PLACES[name])
        : undefined;
    }
    case "abs":
      return expander.compute(intrinsic(pure(method(name))), ...args);
    case "min":
    case "max":
    case "clamp":
      return expander.compute(intrinsic(failing(name)), ...args);
    default:
      return undefined;
  }
}

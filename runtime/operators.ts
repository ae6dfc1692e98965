// Operators for operands whose shapes the compiler does not know.
import type { BinaryMethod, Numbers } from "./arithmetics/arithmetic.js";
import { unordered } from "./arithmetics/floats.js";
import { fail, type Site } from "./failure.js";
import type { Meter } from "./limits/meter.js";
import { type Ordering, orderingOf } from "./ordering.js";
import {
  describe,
  type Fields,
  hasTag,
  isDate,
  isObject,
  isOpaque,
  isTuple,
  mapFields,
} from "./values.js";

// Each operator is a function of its own so that the engine can inline the case of two numbers.

export function add(numbers: Numbers, left: unknown, right: unknown, site?: Site): unknown {
  return numbers.isNumber(left) && numbers.isNumber(right)
    ? numbers.add(left, right, site)
    : broadcast(numbers, "add", left, right, site);
}

export function subtract(numbers: Numbers, left: unknown, right: unknown, site?: Site): unknown {
  return numbers.isNumber(left) && numbers.isNumber(right)
    ? numbers.subtract(left, right, site)
    : broadcast(numbers, "subtract", left, right, site);
}

export function multiply(numbers: Numbers, left: unknown, right: unknown, site?: Site): unknown {
  return numbers.isNumber(left) && numbers.isNumber(right)
    ? numbers.multiply(left, right, site)
    : broadcast(numbers, "multiply", left, right, site);
}

export function divide(numbers: Numbers, left: unknown, right: unknown, site?: Site): unknown {
  return numbers.isNumber(left) && numbers.isNumber(right)
    ? numbers.divide(left, right, site)
    : broadcast(numbers, "divide", left, right, site);
}

export function remainder(numbers: Numbers, left: unknown, right: unknown, site?: Site): unknown {
  return broadcast(numbers, "remainder", left, right, site);
}

export function power(numbers: Numbers, left: unknown, right: unknown, site?: Site): unknown {
  return broadcast(numbers, "power", left, right, site);
}

export function broadcast(
  numbers: Numbers,
  method: BinaryMethod,
  left: unknown,
  right: unknown,
  site: Site,
): unknown {
  if (numbers.isNumber(left) && numbers.isNumber(right)) return numbers[method](left, right, site);
  const { meter } = numbers;
  if (method === "add" && typeof left === "string" && typeof right === "string") {
    meter?.spend(0, left.length + right.length, site);
    return left + right;
  }
  return elementwise(numbers, left, right, site, (a, b) => {
    meter?.spend(1, 1, site);
    return broadcast(numbers, method, a, b, site);
  });
}

/** One level of broadcasting: pairs up the parts of two operands that are not both numbers. */
export function elementwise(
  numbers: Pick<Numbers, "isNumber">,
  left: unknown,
  right: unknown,
  site: Site,
  combine: (left: unknown, right: unknown) => unknown,
): unknown {
  if (numbers.isNumber(left)) return mapParts(right, site, (part) => combine(left, part));
  if (numbers.isNumber(right)) return mapParts(left, site, (part) => combine(part, right));
  if (isTuple(left) && isTuple(right)) {
    commonLength(left.length, right.length, site);
    return left.map((part, position) => combine(part, right[position]));
  }
  if (isObject(left) && isObject(right)) {
    if (!sameFields(left, right)) {
      const [first, second] = [left, right].map((side) => Object.keys(side).sort().join(", "));
      fail("FieldsMismatch", `the objects have different fields: ${first} and ${second}`, site);
    }
    return mapFields(left, (part, name) => combine(part, right[name]));
  }
  fail("UnexpectedOperand", `cannot combine ${describe(left)} with ${describe(right)}`, site);
}

export function mapParts(value: unknown, site: Site, change: (part: unknown) => unknown): unknown {
  if (isTuple(value)) return value.map((part) => change(part));
  if (isObject(value)) return mapFields(value, change);
  fail("UnexpectedOperand", `this operator does not apply to ${describe(value)}`, site);
}

export function commonLength(left: number, right: number, site?: Site): number {
  if (left === right) return left;
  fail("TupleLenMismatch", `the tuples have different lengths: ${left} and ${right}`, site);
}

export function sameFields(left: Fields, right: Fields): boolean {
  const names = Object.keys(left);
  return (
    names.length === Object.keys(right).length && names.every((name) => Object.hasOwn(right, name))
  );
}

export function negate(numbers: Numbers, operand: unknown, site?: Site): unknown {
  if (numbers.isNumber(operand)) return numbers.negate(operand, site);
  numbers.meter?.made(numbers.meter.read(operand, site), site);
  return mapParts(operand, site, (part) => negate(numbers, part, site));
}

export function not(operand: unknown, site?: Site, meter?: Meter): unknown {
  if (typeof operand === "boolean") return !operand;
  meter?.made(meter.read(operand, site), site);
  return mapParts(operand, site, (part) => not(part, site, meter));
}

export function equal(numbers: Numbers, left: unknown, right: unknown, site?: Site): boolean {
  numbers.meter?.step(site);
  if (numbers.hostTypes) {
    if (isOpaque(left)) return left.equals(right, site);
    if (isOpaque(right)) return right.equals(left, site);
  }
  if (numbers.isNumber(left)) return numbers.isNumber(right) && numbers.equal(left, right, site);
  if (isTuple(left)) {
    return (
      isTuple(right) &&
      left.length === right.length &&
      left.every((part, position) => equal(numbers, part, right[position], site))
    );
  }
  if (isObject(left)) {
    return (
      isObject(right) &&
      sameFields(left, right) &&
      Object.keys(left).every((name) => equal(numbers, left[name], right[name], site))
    );
  }
  if (typeof left === "string") numbers.meter?.read(left, site);
  return left === right || (typeof left === "object" && sameContents(left, right, numbers.meter));
}

/** Dates, tasks and caught errors are equal by what they hold. A host's own objects are not. */
function sameContents(left: unknown, right: unknown, meter: Meter | undefined): boolean {
  if (isDate(left)) return isDate(right) && Number(left) === Number(right);
  return (
    isEqualByFields(left) &&
    isEqualByFields(right) &&
    left[Symbol.toStringTag] === right[Symbol.toStringTag] &&
    Object.entries(left).every(([name, part]) => (meter?.read(part) ?? part) === right[name])
  );
}

export function isEqualByFields(
  value: unknown,
): value is Fields & { [Symbol.toStringTag]: string } {
  return (["arithc.Task", "arithc.CaughtError", "arithc.Sealed"] as const).some((tag) =>
    hasTag(value, tag),
  );
}

/** By code point. JavaScript's `<` goes by UTF-16 unit, which puts emoji before U+FFFD. */
export function compareTexts(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left.charCodeAt(index) === right.charCodeAt(index)) index++;
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}

/** The sign of the difference, to be compared with zero. NaN makes every such test false. */
export function compare(numbers: Numbers, left: unknown, right: unknown, site?: Site): number {
  if (numbers.compare && numbers.isNumber(left) && numbers.isNumber(right)) {
    return numbers.compare(left, right, site);
  }
  if (typeof left === "string" && typeof right === "string") {
    numbers.meter?.spend(Math.min(left.length, right.length), 0, site);
    return compareTexts(left, right);
  }
  if (isDate(left) && isDate(right)) return Number(left) - Number(right);
  const what =
    numbers.isNumber(left) && numbers.isNumber(right)
      ? `the numbers of ${numbers.name}`
      : `${describe(left)} and ${describe(right)}`;
  fail("CannotCompare", `cannot order ${what}`, site);
}

export function cmp(numbers: Numbers, left: unknown, right: unknown, site?: Site): Ordering {
  const sign = compare(numbers, left, right, site);
  return Number.isNaN(sign) ? unordered(site) : orderingOf(sign);
}

// The `decimal` arithmetic on `Scaled` numbers. What they have no quick way for goes through decimal.js.
import type { Decimal } from "decimal.js";
import type { Site } from "../../failure.js";
import type { Costs, Numbers } from "../arithmetic.js";
import type { Rounding } from "./long.js";
import { MOST_PLACES, powerOfTen } from "./powers.js";
import { accept, parse } from "./read.js";
import { borrowDecimal, fromDecimal, remainderOfLongs, Scaled, SHORT } from "./scaled.js";

/** A higher power of any number but 0, 1 and -1 is not short. */
const HIGHEST_SHORT_POWER = 52;

/** The built-ins that round to so many places. */
export const ROUNDINGS_TO_PLACES = {
  round_to: "nearest",
  round_even: "even",
  floor_to: "floor",
  ceil_to: "ceil",
} as const;

export function scaledNumbers(plain: Numbers<Decimal>): Numbers<Scaled> {
  const builtins = mapValues(plain.builtins ?? {}, lift);
  const toWhole = (rounding: Rounding) => (x: Scaled) => x.roundBy(0, rounding);
  const toPlaces =
    (rounding: Rounding, name: string) => (x: Scaled, places: Scaled, site: Site) => {
      const count = places.toPosition();
      return isShortScale(count) ? x.roundBy(count, rounding) : builtins[name]?.(x, places, site);
    };
  const viaDecimals = (method: "remainder" | "power", x: Scaled, y: Scaled, site: Site): Scaled =>
    fromDecimal(plain[method](borrowDecimal(x), borrowDecimal(y), site));
  return {
    name: plain.name,
    isNumber: (value) => value instanceof Scaled,
    accept,
    release: (value) => value.toDecimal(),
    parse,
    toPosition: (value) => value.toPosition(),
    fromPosition: (position) => accept(position) ?? new Scaled(position, 0),
    add: (left, right) => left.plus(right),
    subtract: (left, right) => left.minus(right),
    multiply: (left, right) => left.times(right),
    divide: (left, right, site) => left.dividedBy(right.asDivisor(site)),
    remainder: (left, right, site) =>
      shortRemainder(left, right) ??
      remainderOfLongs(left, right) ??
      viaDecimals("remainder", left, right, site),
    power: (base, exponent, site) =>
      shortPower(base, exponent) ?? viaDecimals("power", base, exponent, site),
    negate: (operand) => operand.negated(),
    key: (value) => value.toKey(),
    equal: (left, right) => left.compare(right) === 0,
    compare: (left, right) => left.compare(right),
    builtins: {
      ...builtins,
      floor: toWhole("floor"),
      ceil: toWhole("ceil"),
      trunc: toWhole("trunc"),
      round: toWhole("nearest"),
      ...mapValues(ROUNDINGS_TO_PLACES, toPlaces),
      frac: (x: Scaled) => x.minus(x.roundBy(0, "trunc")),
      abs: (x: Scaled) => x.abs(),
      sign: (x: Scaled) => (x.wide ? builtins.sign?.(x) : new Scaled(Math.sign(x.coefficient), 0)),
      is_nan: (x: Scaled) => Number.isNaN(x.compare(x)),
      is_finite: (x: Scaled) => !x.wide || borrowDecimal(x).isFinite(),
    },
    costs: plain.costs && liftCosts(plain.costs),
  };
}

export function isShortScale(places: number): boolean {
  return Number.isInteger(places) && places >= 0 && places <= MOST_PLACES;
}

function lift(apply: (...args: never[]) => unknown): (...args: unknown[]) => unknown {
  return (...args) => {
    const decimals = args.map((arg) => (arg instanceof Scaled ? borrowDecimal(arg) : arg));
    const result = apply(...(decimals as never[]));
    return typeof result === "boolean" ? result : fromDecimal(result as Decimal);
  };
}

function liftCosts({ operators = {}, builtins }: Costs<Decimal>): Costs<Scaled> {
  // All that short operands cost is what any do, whatever their size.
  const lifted = mapValues(operators, (stepsOf) => {
    const one = new Scaled(1, 0).toDecimal();
    const least = stepsOf(one, one);
    return (left: Scaled, right: Scaled) =>
      (left.wide ?? right.wide) ? stepsOf(borrowDecimal(left), borrowDecimal(right)) : least;
  });
  return { operators: lifted, builtins };
}

function mapValues<From, To>(
  table: Readonly<Record<string, From>>,
  change: (value: From, name: string) => To,
): Readonly<Record<string, To>> {
  return Object.fromEntries(
    Object.entries(table).map(([name, value]) => [name, change(value, name)]),
  );
}

function shortRemainder(left: Scaled, right: Scaled): Scaled | undefined {
  const scale = Math.max(left.scale, right.scale);
  const top = left.coefficient * powerOfTen(scale - left.scale);
  const bottom = right.coefficient * powerOfTen(scale - right.scale);
  const isExact = Math.abs(top) < SHORT && Math.abs(bottom) < SHORT && bottom !== 0;
  return isExact ? new Scaled(top - Math.trunc(top / bottom) * bottom, scale) : undefined;
}

function shortPower(base: Scaled, exponent: Scaled): Scaled | undefined {
  const count = exponent.wide ? NaN : exponent.toPosition();
  if (!Number.isInteger(count) || count < 1 || count > HIGHEST_SHORT_POWER) return undefined;
  let coefficient = 1;
  for (let done = 0; done < count; done++) coefficient *= base.coefficient;
  const scale = base.scale * count;
  return Math.abs(coefficient) < SHORT && scale <= MOST_PLACES
    ? new Scaled(coefficient, scale)
    : undefined;
}

// Functions that any arithmetic has, given its operators and its order.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import { crossedBounds } from "../arithmetics/faults.js";
import { unordered, wholePlaces } from "../arithmetics/floats.js";
import { fail, type Site } from "../failure.js";
import { compare } from "../operators.js";

/** `compare`, with the case of JavaScript's numbers where an engine can inline it. */
function difference(numbers: Numbers, left: Num, right: Num, site: Site): number {
  if (typeof left !== "number" || typeof right !== "number")
    return compare(numbers, left, right, site);
  return left === right ? 0 : left - right;
}

function order(numbers: Numbers, left: Num, right: Num, site: Site): number {
  const sign = difference(numbers, left, right, site);
  return Number.isNaN(sign) ? unordered(site) : sign;
}

export function lesser(numbers: Numbers, first: Num, second: Num, site?: Site): Num {
  return order(numbers, first, second, site) <= 0 ? first : second;
}

export function greater(numbers: Numbers, first: Num, second: Num, site?: Site): Num {
  return order(numbers, first, second, site) >= 0 ? first : second;
}

export function clamp(numbers: Numbers, x: Num, low: Num, high: Num, site?: Site): Num {
  if (order(numbers, low, high, site) > 0) crossedBounds(site);
  return lesser(numbers, greater(numbers, x, low, site), high, site);
}

function signOf(numbers: Numbers, x: Num, site: Site): number {
  return Math.sign(difference(numbers, x, numbers.fromPosition(0), site));
}

export function abs(numbers: Numbers, x: Num, site?: Site): Num {
  return signOf(numbers, x, site) < 0 ? numbers.negate(x, site) : x;
}

export function sign(numbers: Numbers, x: Num, site?: Site): Num {
  const direction = signOf(numbers, x, site);
  const size = numbers.fromPosition(Math.abs(direction));
  return direction < 0 ? numbers.negate(size, site) : size;
}

/** The remainder with the sign of the divisor. */
export function mod(numbers: Numbers, x: Num, divisor: Num, site?: Site): Num {
  const rest = numbers.remainder(x, divisor, site);
  const direction = signOf(numbers, rest, site);
  // Adding to zero turns a negative zero into a plain one.
  const addend = direction * signOf(numbers, divisor, site) < 0 ? divisor : numbers.fromPosition(0);
  return numbers.add(rest, addend, site);
}

/** `round_to` for integers, where only places before the point can matter. */
export function roundWhole(numbers: Numbers, x: Num, places: Num, site?: Site): Num {
  const count = -wholePlaces(numbers.toPosition(places), site);
  numbers.meter?.made(numbers.meter.read(x, site), site);
  const whole = BigInt(x as unknown as bigint | number);
  if (count <= 0) return x;
  if (count > String(whole).length) return numbers.fromPosition(0);
  const unit = 10n ** BigInt(count);
  const rounded = ((whole + (whole < 0n ? -unit : unit) / 2n) / unit) * unit;
  return (
    numbers.accept(rounded) ??
    fail("IntegerOverflow", `the result does not fit in ${numbers.name}`, site)
  );
}

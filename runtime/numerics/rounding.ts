// `round_even`, `floor_to` and `ceil_to` for floats and integers. Decimals have their own.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import { overflow } from "../arithmetics/faults.js";
import { POWERS_OF_TEN, roundProduct, wholePlaces } from "../arithmetics/floats.js";
import type { Site } from "../failure.js";

type Way = "even" | "floor" | "ceil";

/** No double has a digit this far from the point. */
const FARTHEST_PLACE = 1075;

/**
 * It goes by the exact binary value. But the float that stands for 0.29 is a little less than that,
 * and is already what rounding to 0.29 gives, so `floor` must leave it as it is.
 */
export function roundFloat(
  numbers: Numbers<number>,
  x: number,
  places: number,
  way: Way,
  site?: Site,
): number {
  const scale = places >= 0 ? POWERS_OF_TEN[places] : undefined;
  if (scale === undefined || !(Math.abs(x * scale) < 2 ** 52))
    return roundAnyFloat(numbers, x, wholePlaces(places, site), way);
  const count = roundProduct(x, scale);
  const nearest = numbers.fromPosition(count / scale);
  let isPast: boolean;
  if (way === "even") {
    // A float lies halfway only if it is an odd multiple of `2 ^ -(places + 1)`.
    isPast =
      Math.abs(count - x * scale) === 0.5 &&
      count % 2 !== 0 &&
      Math.abs((x * 2 ** (places + 1)) % 2) === 1;
  } else {
    isPast = way === "floor" ? nearest > x : nearest < x;
  }
  if (!isPast) return nearest;
  // A zero keeps the sign of `x`, as it does in `round_to`.
  return numbers.fromPosition((count + Math.sign(x - nearest || -x)) / scale || x * 0);
}

function roundAnyFloat(numbers: Numbers<number>, x: number, places: number, way: Way): number {
  if (!Number.isFinite(x) || places >= FARTHEST_PLACE) return x;
  const count = Math.max(places, -FARTHEST_PLACE);
  let [whole, bits] = [x, 0n];
  for (; !Number.isInteger(whole); bits++) whole *= 2;
  const top = BigInt(whole) * 10n ** BigInt(Math.max(count, 0));
  const bottom = (10n ** BigInt(Math.max(-count, 0))) << bits;
  const rounded = (how: Way): number =>
    numbers.fromPosition(Number(`${quotient(top, bottom, how)}e${-count}`) || x * 0);
  return rounded("even") === x ? x : rounded(way);
}

/** Only places before the point can matter. */
export function roundInteger(numbers: Numbers, x: Num, places: Num, way: Way, site?: Site): Num {
  const count = -wholePlaces(numbers.toPosition(places), site);
  numbers.meter?.made(numbers.meter.read(x, site), site);
  if (count <= 0) return x;
  const whole = BigInt(x as unknown as bigint | number);
  // Any unit that dwarfs the number gives the same quotient.
  const units = quotient(whole, 10n ** BigInt(Math.min(count, String(whole).length + 1)), way);
  if (units === 0n) return numbers.fromPosition(0);
  // The arithmetic's own power refuses a unit that is too large to make.
  const ten = numbers.fromPosition(10);
  const unit =
    count < FARTHEST_PLACE
      ? 10n ** BigInt(count)
      : numbers.name === "bigint"
        ? (numbers.power(ten, numbers.negate(places), site) as unknown as bigint)
        : overflow(numbers.name, site);
  return numbers.accept(units * unit) ?? overflow(numbers.name, site);
}

/** `bottom` is positive. */
function quotient(top: bigint, bottom: bigint, way: Way): bigint {
  if (way === "ceil") return -quotient(-top, bottom, "floor");
  const rest = ((top % bottom) + bottom) % bottom;
  const floor = (top - rest) / bottom;
  if (way === "floor") return floor;
  return 2n * rest > bottom || (2n * rest === bottom && floor % 2n !== 0n) ? floor + 1n : floor;
}

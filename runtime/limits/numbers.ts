import type { BinaryMethod, Num, Numbers } from "../arithmetics/arithmetic.js";
import { bitLength, MOST_BITS } from "../arithmetics/big-integers.js";
import type { Site } from "../failure.js";
import { type Meter, sizeOf } from "./meter.js";

/** A decimal's power, root or series takes about as long as this many of its other operations. */
const SERIES_STEPS = 100;
const DIGITS_PER_WORD = 7;
const WORD_PAIRS_PER_STEP = 100;
const QUICK_ON_DECIMALS = /^(floor|ceil|round|round_to|trunc|frac|abs|sign|is_\w+|INF|NaN)$/;

/** The words and the exponent of a decimal. One that is not finite has no words. */
interface DecimalParts {
  readonly d: readonly number[] | null;
  readonly e: number;
}

/** The same arithmetic, through which generic code finds the meter. */
export function metered(numbers: Numbers, meter: Meter): Numbers {
  const isUnbounded = numbers.name === "bigint" || numbers.name.startsWith("mod/");
  const counting = isUnbounded ? byWords : numbers.name === "decimal" ? bySeries : undefined;
  return { ...numbers, ...counting?.(numbers, meter), meter };
}

function bySeries(numbers: Numbers, meter: Meter): Partial<Numbers> {
  const slow =
    <Args extends unknown[], Result>(compute: (...args: Args) => Result) =>
    (...args: Args): Result => {
      meter.spend(SERIES_STEPS, 0);
      return compute(...args);
    };
  const builtins = Object.entries(numbers.builtins ?? {}).map(
    ([name, compute]) => [name, QUICK_ON_DECIMALS.test(name) ? compute : slow(compute)] as const,
  );
  // Long multiplication and division pair each word of one operand with each of the other's.
  const long = (method: BinaryMethod) => (left: Num, right: Num, site?: Site) => {
    const [one, other] = [left, right] as unknown as [DecimalParts, DecimalParts];
    const quotient =
      method === "remainder" ? Math.max(0, one.e - other.e || 0) / DIGITS_PER_WORD : 0;
    const pairs = ((one.d?.length ?? 0) + quotient) * (other.d?.length ?? 0);
    meter.spend(Math.floor(pairs / WORD_PAIRS_PER_STEP + quotient / 10), 0, site);
    return numbers[method](left, right, site);
  };
  return {
    multiply: long("multiply"),
    divide: long("divide"),
    remainder: long("remainder"),
    power: slow(numbers.power.bind(numbers)),
    builtins: Object.fromEntries(builtins),
  };
}

function byWords(numbers: Numbers, meter: Meter): Partial<Numbers> {
  const largest = numbers.builtins?.MAX_VALUE?.() as bigint | undefined;
  const read = (left: Num, right: Num, site?: Site): void =>
    meter.spend(sizeOf(left) + sizeOf(right), 0, site);

  /** Powers and inverses do far more work than the sizes of their operands show. */
  const extraWork = (method: BinaryMethod, left: bigint, right: bigint): number => {
    if (largest === undefined) return method === "power" ? wordsOfPower(left, right) : 0;
    const rounds = method === "power" ? right : method === "divide" ? largest : undefined;
    return rounds === undefined ? 0 : bitLength(rounds) * (1 + sizeOf(largest));
  };
  const operator = (method: BinaryMethod) => (left: Num, right: Num, site?: Site) => {
    read(left, right, site);
    const extra = extraWork(method, left as unknown as bigint, right as unknown as bigint);
    // A power that will not fit is counted before the work on it begins.
    meter.spend(extra, largest === undefined && extra > meter.memory ? extra : 0, site);
    return meter.made(numbers[method](left, right, site), site);
  };
  const methods = ["add", "subtract", "multiply", "divide", "remainder", "power"] as const;
  const compare = numbers.compare?.bind(numbers);
  return {
    ...Object.fromEntries(methods.map((method) => [method, operator(method)])),
    negate: (operand, site) => meter.made(numbers.negate(meter.read(operand, site), site), site),
    equal(left, right) {
      read(left, right);
      return numbers.equal(left, right);
    },
    ...(compare && { compare: (left, right) => compare(meter.read(left), meter.read(right)) }),
  };
}

function wordsOfPower(base: bigint, exponent: bigint): number {
  if (exponent < 0n || (base >= -1n && base <= 1n)) return 0;
  const bits = sizeOf(base) > 0 ? bitLength(base) : Math.log2(Math.abs(Number(base)));
  return Math.floor(Math.min(bits * Number(exponent), MOST_BITS) / 64);
}

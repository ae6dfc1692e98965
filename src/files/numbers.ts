// Numbers as data files write them, which is not always as the arithmetic's own literals are.
import type { Numbers } from "../../runtime/arithmetics/arithmetic.js";

export interface ReadNumber {
  readonly value: unknown;
  /** What became of it, if that would surprise: "loses digits in f64". */
  readonly loss?: string;
}

/** Bounds what a short text such as `1e999999999` can make. */
const MOST_ZEROS = 10_000;

/** `text` is a number in JSON's notation. What the arithmetic lacks is left for the input's check. */
export function readNumber(text: string, numbers: Numbers): ReadNumber {
  const nearest = Number(text);
  // The parts of a complex number are plain ones.
  const literal = numbers.name.startsWith("complex") ? nearest : numbers.parse(text);
  if (literal !== undefined && (typeof literal !== "number" || Math.abs(literal) < 2 ** 24))
    return { value: literal };

  const whole = wholeDigits(text);
  const value = literal ?? (whole === undefined ? undefined : numbers.parse(whole));
  if (value === undefined) {
    // `1e-400` must not pass for the 0 that it rounds to.
    return whole === undefined && Number.isInteger(nearest)
      ? { value: text, loss: `is not a number of ${numbers.name}, and is read as text` }
      : { value: nearest };
  }
  if (typeof value !== "number") return { value };
  if (!Number.isFinite(value)) return { value, loss: `is infinite in ${numbers.name}` };
  const shown = numbers.text?.(value as never) ?? String(value);
  // `1e23` is not exact either, but it is shown as it was written.
  const isKept = !whole || BigInt(whole) === BigInt(value) || wholeDigits(shown) === whole;
  return isKept
    ? { value }
    : { value, loss: `loses digits in ${numbers.name}, and becomes ${shown}` };
}

/** The number with no point and no exponent, if it is whole. */
function wholeDigits(text: string): string | undefined {
  const [, sign = "", before, after = "", exponent = "0"] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (before === undefined) return undefined;
  const digits = (before + after).replace(/^0+/, "");
  if (digits === "") return "0";
  const shift = Number(exponent) - after.length;
  if (shift >= 0) return shift > MOST_ZEROS ? undefined : sign + digits + "0".repeat(shift);
  return /^0+$/.test(digits.slice(shift)) ? sign + digits.slice(0, shift) : undefined;
}

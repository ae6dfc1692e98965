// A host's number or text as a `Scaled`. Whatever is unusual is left to `decimal`, which defines both.
import type { Decimal } from "decimal.js";
import { hasTag } from "../../values.js";
import { acceptDecimal, Decimal128, hasDecimalTag, parseDecimal } from "./number.js";
import { MOST_LONG_DIGITS } from "./long.js";
import { MOST_PLACES, powerOfTen } from "./powers.js";
import { fromDecimal, fromLong, Scaled, SHORT, shortOf } from "./scaled.js";

/**
 * A double stands for the shortest decimal that rounds to it. No two decimals of 15 digits round to
 * the same double, so any such one that does is that decimal.
 */
const FIFTEEN_DIGITS = 1e15;

/** As brief as the short paths of `Scaled`, for the same reason. Most numbers are counts or cents. */
export function accept(value: unknown): Scaled | undefined {
  if (typeof value !== "number") return acceptOther(value);
  const cents = Math.round(value * 100) | 0;
  if (cents / 100 !== value) return acceptNumber(value);
  const isWhole = (value | 0) === value;
  return new Scaled(isWhole ? value : cents, isWhole ? 0 : 2);
}

function acceptNumber(value: number): Scaled {
  for (let places = 0; places <= MOST_PLACES; places++) {
    const unit = powerOfTen(places);
    const coefficient = Math.round(value * unit);
    if (!(Math.abs(coefficient) < FIFTEEN_DIGITS)) break;
    if (coefficient / unit === value) return new Scaled(coefficient, places);
  }
  return parse(String(value)) ?? fromDecimal(new Decimal128(value));
}

function acceptOther(value: unknown): Scaled | undefined {
  if (typeof value === "string") return parse(value);
  if (hasDecimalTag(value)) return shortOf(value) ?? ifAny(acceptDecimal(value));
  if (value instanceof Scaled) return value;
  // One from another copy of the runtime may be part of a symbolic value.
  if (hasTag(value, "arithc.Scaled")) return acceptOther((value as Scaled).toDecimal());
  return typeof value === "bigint" ? parse(String(value)) : undefined;
}

const [MINUS, POINT, ZERO] = [45, 46, 48];

export function parse(text: string): Scaled | undefined {
  if (text.length > MOST_LONG_DIGITS + "-.".length) return ifAny(parseDecimal(text));
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let size = 0;
  let point = -1;
  for (let position = start; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code >= ZERO && code <= ZERO + 9) size = size * 10 + (code - ZERO);
    else if (code === POINT && point < 0) point = position;
    else return ifAny(parseDecimal(text));
  }
  const digits = text.length - start - Number(point >= 0);
  const scale = point < 0 ? 0 : text.length - 1 - point;
  if (digits === 0 || digits > MOST_LONG_DIGITS) return ifAny(parseDecimal(text));
  if (size < SHORT && scale <= MOST_PLACES) return new Scaled(start ? 0 - size : size, scale);
  return fromLong({ coefficient: BigInt(text.replace(".", "")), scale });
}

function ifAny(decimal: Decimal | undefined): Scaled | undefined {
  return decimal && fromDecimal(decimal);
}

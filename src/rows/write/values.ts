// Writes the values that a rule gives.
import { Scaled } from "../../../runtime/arithmetics/decimal/scaled.js";
import { isNumberObject } from "../../../runtime/preview.js";
import { show } from "../../../runtime/show.js";
import { dateText, isDate, isObject, isTuple } from "../../../runtime/values.js";
import type { DecimalMark } from "../cells/numbers.js";
import { POINT } from "../read/characters.js";
import type { Bytes } from "./bytes.js";

const LARGEST_COEFFICIENT = 2 ** 31 - 1;
/** A smaller number than these can show is written with an exponent. */
const MOST_PLACES = 6;

/** Most amounts have a few places, and need no text to be made. It declines any other value. */
function writeAmount(out: Bytes, value: unknown, mark: number): boolean {
  if (typeof value === "number") {
    const cents = Math.round(value * 100);
    const isCents = cents / 100 === value && Math.abs(cents) <= LARGEST_COEFFICIENT;
    if (!isCents || Object.is(value, -0)) return false;
    out.fixed(cents, 2, mark);
    return true;
  }
  if (!(value instanceof Scaled)) return false;
  const { coefficient, scale } = value;
  if (!(Math.abs(coefficient) <= LARGEST_COEFFICIENT && scale <= MOST_PLACES)) return false;
  out.fixed(coefficient, scale, mark);
  return true;
}

export function writeJson(out: Bytes, value: unknown): void {
  if (writeAmount(out, value, POINT)) return;
  const isPlain = typeof value === "string" || (Number.isFinite(value) && value !== 0);
  out.text(isPlain ? JSON.stringify(value) : show(value ?? null, { style: "json" }));
}

export interface CellStyle {
  readonly delimiter: string;
  readonly mark: DecimalMark;
  /** Leave a text as it is, though a spreadsheet would run it. */
  readonly raw: boolean;
}

/** Puts a text in quotes if it needs them. */
export function quoter(delimiter: string): (text: string) => string {
  return (text) =>
    text.includes(delimiter) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** What a spreadsheet would take for a formula. A negative number, as `to_fixed` gives, is none. */
const RUNNABLE = /^(?!-\d[\d.,]*$)[=+\-@\t\r]/;

export function cellWriter({
  delimiter,
  mark,
  raw,
}: CellStyle): (out: Bytes, value: unknown) => void {
  const quoted = quoter(delimiter);
  const markByte = mark.charCodeAt(0);
  const needsNoQuotes = delimiter !== mark && delimiter !== "-";
  const textOf = (value: unknown): string => {
    if (typeof value === "string") return !raw && RUNNABLE.test(value) ? `'${value}` : value;
    if (typeof value === "boolean") return String(value);
    if (Number.isFinite(value)) return String(value).replace(".", mark);
    if (isDate(value)) return dateText(value).replace("T00:00:00.000", "");
    if (isTuple(value) || isObject(value)) return show(value, { style: "json" });
    const text = show(value, { style: "plain" });
    const isNumber =
      typeof value === "number" || typeof value === "bigint" || isNumberObject(value);
    return isNumber ? text.replaceAll(".", mark) : textOf(text);
  };
  return (out, value) => {
    if (value == null || (needsNoQuotes && writeAmount(out, value, markByte))) return;
    // An empty cell would be read back as no text.
    out.text(value === "" ? '""' : quoted(textOf(value)));
  };
}

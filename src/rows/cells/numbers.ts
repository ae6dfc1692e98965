// Numbers as people write them.
import { TEN_TO } from "../../../runtime/arithmetics/decimal/powers.js";
import { MINUS, ZERO } from "../read/characters.js";

export type DecimalMark = "." | ",";

/** So many digits and a power of ten are exact in doubles, and so their quotient is rounded once. */
const EXACT_DIGITS = 15;

/**
 * The usual cell, straight from its bytes: digits, with a minus sign and a mark at most. It gives NaN
 * for any other, and for one with `doubtfulPlaces` digits after the mark.
 */
export function plainNumber(
  bytes: Uint8Array,
  start: number,
  end: number,
  mark: number,
  doubtfulPlaces: number,
): number {
  const first = start < end && bytes[start] === MINUS ? start + 1 : start;
  let size = 0;
  let point = -1;
  for (let at = first; at < end; at++) {
    const byte = bytes[at] as number;
    if (byte >= ZERO && byte <= ZERO + 9) size = size * 10 + (byte - ZERO);
    else if (byte === mark && point < 0 && at > first) point = at;
    else return NaN;
  }
  const places = point < 0 ? 0 : end - 1 - point;
  if (first === end || end - first > EXACT_DIGITS || places === doubtfulPlaces) return NaN;
  if (places > 0) size /= TEN_TO[places] as number;
  return first > start ? -size : size;
}

export const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc})`;
const DRESSED = new RegExp(
  String.raw`^([+-]?)(${CURRENCY} ?)?([+-]?)([\d.,](?:[\d.,' ]*[\d.,])?)(?:[eE]([+-]?\d{1,9}))?(?: ?(%|${CURRENCY}))?$`,
  "u",
);

/** Groups are of three digits, or of two before the last, as in India. */
function grammar(mark: string, separators: string): RegExp {
  const grouped = String.raw`[1-9]\d{0,2}([${separators}])(?:(?:\d{3}\2)*|(?:\d{2}\2)*)\d{3}`;
  return new RegExp(String.raw`^(\d*|${grouped})(?:[${mark}](\d*))?$`);
}

const GRAMMARS = { ".": grammar(".", ",' "), ",": grammar(",", ".' ") };

const IN_JSON_NOTATION = { ".": /^-?(0|[1-9]\d*)(\.\d+)?$/, ",": /^-?(0|[1-9]\d*)$/ };

/** No number needs more, and it bounds the work of the patterns. */
const LONGEST_NUMBER = 2000;

/** The number in JSON's notation, with all its digits, if the cell is one under this mark. */
export function numberIn(cell: string, mark: DecimalMark): string | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  if (IN_JSON_NOTATION[mark].test(cell)) return cell;
  const text = cell
    .trim()
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\s/g, " ")
    .replace(/[\u2212\u2013]/, "-")
    .replaceAll("\u2019", "'");
  // Accountants put a negative amount in parentheses, and their programs put the sign last.
  const signed = text.replace(/^(\p{Sc}?) ?\((.*)\)$/u, "-$1$2").replace(/^(.*\d)-$/, "-$1");
  const [, before, currency, after, digits = "", power = "0", unit] = DRESSED.exec(signed) ?? [];
  const [, whole, , fraction = ""] = GRAMMARS[mark].exec(digits) ?? [];
  if (whole === undefined || whole + fraction === "") return undefined;
  if ((before && after) || (currency && unit)) return undefined;
  const sign = before === "-" || after === "-" ? "-" : "";
  const exponent = Number(power) - (unit === "%" ? 2 : 0);
  const plain = whole.replace(/\D/g, "").replace(/^0+/, "") || "0";
  return sign + plain + (fraction && `.${fraction}`) + (exponent === 0 ? "" : `e${exponent}`);
}

export function isNumberLike(cell: string): boolean {
  return (numberIn(cell, ".") ?? numberIn(cell, ",")) !== undefined;
}

/** The `EUR` of `100 EUR`, or the `kg` of `2.5kg`. */
export function unitIn(cell: string): string | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  const [, before, number = "", after] =
    /^(?:(\p{Lu}{3})\s*)?(\P{L}+?)(\p{L}{1,5}\.?)?$/u.exec(cell.trim()) ?? [];
  return isNumberLike(number) ? (before ?? after) : undefined;
}

/** Such as `007`, `+4930123` or a card's number, which would not come back from a number as it was. */
export function isLikeAnIdentifier(cell: string): boolean {
  return /^\s*(0\d|\+\d{7})|(?<![.,\d])\d{16}/.test(cell);
}

export function otherMark(mark: DecimalMark): DecimalMark {
  return mark === "." ? "," : ".";
}

/** The mark that more of the cells need. `1,234` and `12` need neither. */
export function markShownBy(cells: readonly string[]): DecimalMark | undefined {
  const shown = cells.flatMap((cell): DecimalMark[] => {
    if (/^-?\d*$/.test(cell)) return [];
    const [withPoint, withComma] = [numberIn(cell, "."), numberIn(cell, ",")];
    if ((withPoint === undefined) === (withComma === undefined)) return [];
    return [withPoint === undefined ? "," : "."];
  });
  return commonest(shown);
}

/** Of two kinds of vote. The first vote breaks a tie. */
export function commonest<Vote>(votes: readonly Vote[]): Vote | undefined {
  const others = votes.filter((vote) => vote !== votes[0]);
  return others.length > votes.length / 2 ? others[0] : votes[0];
}

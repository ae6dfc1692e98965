// Recognises numbers that are written as on paper, and shows our spelling.
import type { Cursor } from "./cursor.js";
import { isCloser } from "./tokens.js";

/** Fails on the `%` just taken, if it is that of `19%` and has no right side. */
export function rejectPercent(cursor: Cursor): void {
  const { kind } = cursor.token;
  const number = cursor.peek(-2);
  if (number.kind !== "number" || !cursor.touches(-1)) return;
  if (!isCloser(kind) && !["end", ";", ",", "*", "/", "=>"].includes(kind)) return;
  const share = `(${cursor.excerpt(number.span)} / 100)`;
  cursor.unexpected(
    "an expression",
    `\`%\` gives a remainder. For a percentage, write \`${share}\`.`,
  );
}

/** For a comma so many tokens `ahead`, if it stands between digits, as in `12,570` or `0,19`. */
export function helpForComma(cursor: Cursor, ahead: number): string | undefined {
  const [before, after] = [cursor.peek(ahead - 1), cursor.peek(ahead + 1)];
  if (before.kind !== "number" || cursor.peek(ahead).kind !== "," || after.kind !== "number")
    return undefined;
  if (!cursor.touches(ahead) || !cursor.touches(ahead + 1)) return undefined;
  const [whole, rest] = [cursor.excerpt(before.span), cursor.excerpt(after.span)];
  const spellings = [
    /^[1-9]/.test(whole) && /^\d{3}\b/.test(rest) && `\`${whole}_${rest}\` for thousands`,
    !(whole + rest).includes(".") && `\`${whole}.${rest}\` for a fraction`,
  ].filter(Boolean);
  return spellings.length > 0
    ? `A number has no comma. Write ${spellings.join(", or ")}.`
    : undefined;
}

/** Fails on a number where the name of a field is due. */
export function rejectNumberAsField(cursor: Cursor): void {
  if (!cursor.at("number")) return;
  const quoted = `"${cursor.excerpt(cursor.token.span)}"`;
  const help =
    cursor.peek(1).kind === ":"
      ? `A key is a text, so write \`${quoted}\`. For a table of numbers, use \`match\`.`
      : helpForComma(cursor, -1);
  cursor.unexpected("a field name", help);
}

// What people write in the arms of a `match` out of habit from other languages.
import type { Cursor } from "./cursor.js";
import { ABSENT_VALUES, foreign } from "./habits.js";

/** Fails on `case 1:` and `default:` at the start of an arm. */
export function rejectArmWord(cursor: Cursor, hasSubject: boolean): void {
  const { kind, text, span } = cursor.token;
  if (kind !== "name") return;
  const next = cursor.peek(1);
  const beforePattern =
    ["name", "number", "text"].includes(next.kind) && !["if", "as"].includes(next.text);
  if (/^(case|when)$/i.test(text) && beforePattern)
    cursor.fail(foreign(span, `An arm needs no \`${text}\``, "pattern => value,"));
  // With a subject, `else =>` is a name that takes all the rest, and `_: Num =>` has a type.
  const lacksArrow =
    next.kind === ":" &&
    (cursor.peek(2).kind === "number" || (text !== "_" && cursor.peek(3).kind !== "=>"));
  const isCondition = !hasSubject && text === "else" && next.kind === "=>";
  if (/^(default|else|otherwise|_)$/.test(text) && (lacksArrow || isCondition))
    cursor.fail(foreign(span, "The arm for all the rest is not written this way", "_ => value"));
}

/** Fails on `null` and the like in a pattern, where they would be new names that fit anything. */
export function rejectPatternWord(cursor: Cursor): void {
  const { text, span } = cursor.token;
  const called = cursor.peek(1).kind === "(";
  if (called ? text === "Some" || text === "empty" : ABSENT_VALUES.has(text)) {
    const help =
      "Write `x? => …` for a value that is present, and then `_ => …` for one that is not.";
    cursor.fail({ code: "ForeignSyntax", message: `\`${text}\` is not a pattern`, span, help });
  }
  if (/^(True|False|TRUE|FALSE)$/.test(text))
    cursor.fail(foreign(span, `\`${text}\` is not a literal`, text.toLowerCase()));
}

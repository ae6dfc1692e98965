// The parser skips some constructs until they are whole. A probe is a copy of the text in which the
// one at the cursor is finished. What comes before the cursor keeps its offsets.
import { type Document, type Range, rangeOf } from "./document.js";
import { tokenBefore, tokenIndexFrom } from "./written.js";

/** What the head of an arm lacks, and the subject of a `match`. */
const MATCH_ENDINGS = [" => 0,", " { _ => 0 }"];

/** With `text` in place of the range, and with an ending if only that makes a copy `isUnderstood`. */
export function probeWith(
  document: Document,
  range: Range,
  text: string,
  isUnderstood: (probe: Document) => boolean,
): Document {
  const edit = { ...rangeOf(range), text };
  const plain = text === "" && range.start === range.end ? document : document.edited([edit]);
  if (isUnderstood(plain) || !isInBrokenMatch(plain, range.start)) return plain;
  const outside = afterBrackets(document, range.end);
  const places = [
    { offset: range.end, closer: "" },
    outside > range.end ? { offset: outside, closer: "" } : { offset: range.end, closer: ")" },
  ];
  for (const { offset, closer } of places) {
    for (const ending of MATCH_ENDINGS) {
      const probe = document.edited([edit, { start: offset, end: offset, text: closer + ending }]);
      if (isUnderstood(probe)) return probe;
    }
  }
  return plain;
}

function isInBrokenMatch({ parsed, source }: Document, offset: number): boolean {
  const last = parsed.damaged.filter(({ start }) => start <= offset).at(-1);
  return (
    last !== undefined &&
    source.slice(last.end, offset).trim() === "" &&
    source.slice(last.start, offset).includes("match")
  );
}

/** Where the round and square brackets end that are open at an offset, within its braces. */
function afterBrackets(document: Document, offset: number): number {
  const { tokens } = document.lexed;
  let end = offset;
  for (let index = tokenIndexFrom(document, offset), token; (token = tokens[index]);) {
    if (token.kind === "}" || token.kind === ";") break;
    if (token.kind === ")" || token.kind === "]") end = token.span.end;
    index += token.reach + 1;
  }
  return end;
}

/** A text that is never closed is one token to the end of its line. Here it ends at the offset. */
export function withTextClosed(document: Document, offset: number): Document {
  const open = openTextAt(document, offset);
  if (!open) return document;
  const closed = (text: string): Document =>
    document.edited([{ start: offset, end: open.end, text }]);
  const quoted = closed('"');
  return openTextAt(quoted, offset) ? closed('}"') : quoted;
}

function openTextAt(document: Document, offset: number): Range | undefined {
  const token = tokenBefore(document, offset);
  if (token?.kind !== "invalid" || token.span.end < offset) return undefined;
  return /^f?"/.test(document.source.slice(token.span.start, offset)) ? token.span : undefined;
}

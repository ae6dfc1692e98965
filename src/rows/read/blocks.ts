// Cuts a stream into *blocks*: runs of whole rows, each of which can be read with no other at hand.
import { RowError } from "../fault.js";
import { CR, LF, QUOTE, SPACE } from "./characters.js";
import { isJson, type Layout } from "./layout.js";
import { type Chunks, take } from "./source.js";

/** Without a limit, one lost quote would draw the rest of a file into memory. */
export const LONGEST_ROW = 4 * 1024 * 1024;

/** It ends the work on a file, since the row cannot even be written back. */
export class RowTooLong extends RowError {
  constructor(cause?: string) {
    const message = `the row is longer than ${LONGEST_ROW / 2 ** 20} MiB`;
    super("BadRow", cause ?? message, cause ? undefined : "a closing quote may be missing");
  }
}

export async function* blocksOf(chunks: Chunks, layout: Layout): Chunks {
  if (layout.format === "json") {
    yield await take(chunks, Infinity);
    return;
  }
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    const end = endOfRows(bytes, layout);
    rest = bytes.subarray(end);
    if (end > 0) yield bytes.subarray(0, end);
    if (rest.length > LONGEST_ROW + 1) throw new RowTooLong();
  }
  if (rest.length > 0) yield rest;
}

/** Where the last row that is surely whole ends. The bytes must start with a row. */
export function endOfRows(bytes: Buffer, layout: Pick<Layout, "format" | "delimiter">): number {
  // A final CR may be half of a CRLF.
  const length = bytes.at(-1) === CR ? bytes.length - 1 : bytes.length;
  const first = isJson(layout.format) ? -1 : bytes.indexOf(QUOTE);
  let end = first < 0 ? length : first;
  while (end > 0 && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end--;
  return first < 0 ? end : endAmongQuotes(bytes, end, length, layout.delimiter.charCodeAt(0));
}

/** It must agree with `DelimitedRow` on which quotes open a cell. */
function endAmongQuotes(bytes: Buffer, start: number, length: number, delimiter: number): number {
  let end = start;
  let opensCell = true;
  for (let at = start; at < length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE && opensCell) {
      do {
        at++;
        while (at < length && bytes[at] !== QUOTE) at++;
      } while (++at < length && bytes[at] === QUOTE);
      at--;
      opensCell = false;
    } else if (byte === LF || byte === CR) {
      end = at + 1;
      opensCell = true;
    } else if (byte === delimiter) opensCell = true;
    else if (byte !== SPACE) opensCell = false;
  }
  return end;
}

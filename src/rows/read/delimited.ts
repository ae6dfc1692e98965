// Reads CSV and TSV. It finds where the cells are and makes no text of them until it is asked, since
// the quickest package takes longer only to parse a file than the whole command may take.
import { isUtf8 } from "node:buffer";
import { excerpt, RowError } from "../fault.js";
import { LONGEST_ROW, RowTooLong } from "./blocks.js";
import { CR, LF, lineEnds, QUOTE, SPACE, textIn } from "./characters.js";
import type { Layout } from "./layout.js";

export class NotUtf8 extends RowError {
  constructor() {
    super(
      "BadRow",
      "the text is not valid UTF-8",
      "name the file's encoding, as in `--encoding windows-1252`",
    );
  }
}

/** A cursor on the rows of a block. It passes over rows in which every cell is empty. */
export class DelimitedRow {
  readonly kind = "delimited";
  /** Where the row starts. */
  line = 0;
  /** Where the next one would. */
  nextLine: number;
  /** How many cells it has, which may not be as many as the header. */
  width = 0;
  /** Cell `i` lies from `bounds[i]` up to `bounds[i + 1] - 1`, quotes and all. */
  bounds = new Int32Array(64);
  /** The offset of the next row. */
  offset = 0;
  /** Why its bytes are not a row of cells, if they are not. */
  damage: RowError | undefined = undefined;

  readonly #delimiter: number;
  readonly #isUtf8: boolean;

  constructor(
    readonly bytes: Buffer,
    readonly layout: Pick<Layout, "delimiter" | "columns" | "width" | "isPadded">,
    firstLine: number,
  ) {
    this.nextLine = firstLine;
    this.#delimiter = layout.delimiter.charCodeAt(0);
    this.#isUtf8 = isUtf8(bytes);
  }

  /** Moves to the next row, if there is one. */
  next(): boolean {
    while (this.offset < this.bytes.length) {
      this.#scan();
      if (this.damage || !this.#isEmpty()) return true;
    }
    return false;
  }

  /** Throws a `RowError` if the row is malformed. */
  check(): void {
    if (this.damage) throw this.damage;
    const { length } = this.layout.columns;
    if (this.width <= length) return;
    const isFilled = this.hasSurplus();
    // In one row alone, even an empty cell too many may mean that the others have slipped.
    if (!isFilled && this.width <= this.layout.width) return;
    const surplus = this.cells().slice(length).join(this.layout.delimiter);
    const detail = isFilled ? `; "${excerpt(surplus)}" is left over` : "";
    throw new RowError(
      "BadRow",
      `the row has ${this.width} cells, but the header has ${length}${detail}`,
      "a cell that holds the delimiter needs quotes; `--delimiter` names another",
    );
  }

  /** A cell without its quotes. Those that a short row lacks are empty. */
  text(column: number): string {
    if (column >= this.width) return "";
    const start = this.bounds[column] as number;
    const written = textOf(this.bytes, start, (this.bounds[column + 1] as number) - 1);
    const first = written.charCodeAt(0);
    if (first === QUOTE || (first === SPACE && /^ +"/.test(written))) {
      const quoted = written.trim();
      if (quoted.length > 1 && quoted.endsWith('"'))
        return quoted.slice(1, -1).replaceAll('""', '"');
    }
    return this.layout.isPadded ? written.trim() : written;
  }

  cells(): string[] {
    return Array.from({ length: this.width }, (_, column) => this.text(column));
  }

  written(): string {
    return textIn(this.bytes.subarray(this.bounds[0], (this.bounds[this.width] as number) - 1));
  }

  /** Whether a cell past the header is filled. */
  hasSurplus(): boolean {
    for (let column = this.layout.columns.length; column < this.width; column++)
      if (this.text(column).trim() !== "") return true;
    return false;
  }

  isQuoted(column: number): boolean {
    if (column >= this.width) return false;
    let at = this.bounds[column] as number;
    while (this.bytes[at] === SPACE && this.#delimiter !== SPACE) at++;
    return this.bytes[at] === QUOTE;
  }

  #scan(): void {
    const { bytes, offset: start } = this;
    const { length } = bytes;
    const delimiter = this.#delimiter;
    let { bounds } = this;
    let width = 0;
    let at = start;
    this.line = this.nextLine++;
    this.damage = undefined;
    bounds[0] = start;
    for (; at < length; at++) {
      const byte = bytes[at] as number;
      if (byte === delimiter) {
        bounds[++width] = at + 1;
        if (width + 1 === bounds.length) bounds = this.#widen();
      } else if (byte <= QUOTE) {
        if (byte === LF || byte === CR) break;
        if (byte === QUOTE) at = this.#passQuotes(bounds[width] as number, at);
      }
    }
    bounds[++width] = at + 1;
    this.width = width;
    this.offset = at + (at + 1 < length && bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);
    if (at - start > LONGEST_ROW) this.damage = new RowTooLong();
    else if (!this.#isUtf8 && !isUtf8(bytes.subarray(start, at))) this.damage ??= new NotUtf8();
  }

  /** The offset of the quote that closes this one. One inside a bare cell, as in `5" nail`, is text. */
  #passQuotes(cellStart: number, opening: number): number {
    const { bytes } = this;
    const { length } = bytes;
    for (let at = opening - 1; at >= cellStart; at--) if (bytes[at] !== SPACE) return opening;
    let closing = opening + 1;
    let hasBreaks = false;
    for (; closing < length; closing++) {
      const byte = bytes[closing] as number;
      if (byte > QUOTE) continue;
      if (byte <= CR) hasBreaks = true;
      else if (byte === QUOTE) {
        if (closing + 1 === length || bytes[closing + 1] !== QUOTE) break;
        closing++;
      }
    }
    if (hasBreaks) this.nextLine += lineEnds(bytes, opening, closing);
    if (closing === length) {
      this.damage ??= new RowError("BadRow", "a quote is never closed", QUOTING);
      return length - 1;
    }
    let after = closing + 1;
    while (after < length && bytes[after] === SPACE && this.#delimiter !== SPACE) after++;
    const follower = after < length ? bytes[after] : LF;
    if (follower !== this.#delimiter && follower !== LF && follower !== CR)
      this.damage ??= new RowError("BadRow", "a cell goes on after its closing quote", QUOTING);
    return closing;
  }

  #isEmpty(): boolean {
    const end = (this.bounds[this.width] as number) - 1;
    for (let at = this.bounds[0] as number; at < end; at++) {
      const byte = this.bytes[at] as number;
      if (byte > SPACE && byte !== QUOTE && byte !== this.#delimiter) return false;
    }
    // In a file of one column, this is how an empty cell is told from an empty line.
    if (this.layout.columns.length === 1 && this.isQuoted(0)) return false;
    return this.cells().every((text) => text.trim() === "");
  }

  #widen(): Int32Array<ArrayBuffer> {
    const wider = new Int32Array(2 * this.bounds.length);
    wider.set(this.bounds);
    return (this.bounds = wider);
  }
}

const QUOTING = 'a quoted cell ends with a quote, and one inside it is written twice: "5"" nail"';

/** Up to this length, adding characters one by one is quicker than a call of the decoder. */
const SHORT_TEXT = 10;

function textOf(bytes: Buffer, start: number, end: number): string {
  if (end - start > SHORT_TEXT) return bytes.toString("utf8", start, end);
  let text = "";
  for (let at = start; at < end; at++) {
    const byte = bytes[at] as number;
    if (byte > 127) return bytes.toString("utf8", start, end);
    text += String.fromCharCode(byte);
  }
  return text;
}

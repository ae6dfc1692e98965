// Reads JSON Lines, and a JSON array of objects.
import { isUtf8 } from "node:buffer";
import { describe, type Fields, isObject } from "../../../runtime/values.js";
import { excerpt, RowError } from "../fault.js";
import { LONGEST_ROW, RowTooLong } from "./blocks.js";
import { BACKSLASH, COMMA, CR, LF, lineEnds, QUOTE, SPACE, textIn } from "./characters.js";
import { NotUtf8 } from "./delimited.js";
import { cellsOf, parseJson, WrittenNumber } from "./json-values.js";
import type { Format, Layout } from "./layout.js";

const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];

/** What walks a value may recurse on it. */
const DEEPEST = 256;

/** A cursor on the objects of a block. It passes over empty lines. */
export class JsonRow {
  readonly kind = "json";
  /** Where the row starts. */
  line = 0;
  /** Where the next one would. */
  nextLine: number;
  /** The row as it is written. */
  json = "";
  /** It has no fields if the row is damaged. */
  value: Fields = {};
  /** Why its bytes are not an object, if they are not. */
  damage: RowError | undefined = undefined;

  #offset = 0;
  #place: "before" | "inside" | "after" = "before";
  #cells: ReadonlyMap<string, string> | undefined = undefined;

  constructor(
    readonly bytes: Buffer,
    readonly layout: Pick<Layout, "format" | "columns">,
    firstLine: number,
  ) {
    this.nextLine = firstLine;
  }

  /** Moves to the next row, if there is one. */
  next(): boolean {
    this.#cells = this.damage = undefined;
    this.value = {};
    this.#passSpace();
    if (this.layout.format === "json") return this.#nextElement();
    const { bytes } = this;
    let end = this.#offset;
    if (end === bytes.length) return false;
    while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
    this.#parseUpTo(end);
    return true;
  }

  /** Throws a `RowError` if the row is malformed. */
  check(): void {
    if (this.damage) throw this.damage;
  }

  /** A value as CSV would hold it. */
  text(column: number): string {
    return this.cellsByName().get(this.layout.columns[column] ?? "") ?? "";
  }

  cells(): string[] {
    return this.layout.columns.map((_, column) => this.text(column));
  }

  written(): string {
    return this.json;
  }

  /** All that it has, also what the first rows lack. */
  cellsByName(): ReadonlyMap<string, string> {
    return (this.#cells ??= cellsOf(this.damage ? "{}" : this.json));
  }

  #nextElement(): boolean {
    const { bytes } = this;
    if (this.#place === "before") {
      if (bytes[this.#offset] !== OPEN_LIST) return this.#giveUp("the file is not a JSON array");
      this.#offset++;
      this.#place = "inside";
    } else if (bytes[this.#offset] === COMMA) this.#offset++;
    this.#passSpace();
    if (this.#place === "inside" && bytes[this.#offset] === CLOSE_LIST) {
      this.#offset++;
      this.#place = "after";
      this.#passSpace();
    }
    const isOver = this.#offset === bytes.length;
    if (this.#place === "after") return !isOver && this.#giveUp("text follows the array");
    if (isOver) return this.#giveUp("the array is never closed");
    const [start, end] = [this.#offset, endOfValue(bytes, this.#offset).end];
    this.#parseUpTo(end);
    this.nextLine += lineEnds(bytes, start, end);
    return true;
  }

  /** Makes one damaged row of all that is left. */
  #giveUp(message: string): true {
    this.json = textIn(this.bytes.subarray(this.#offset, this.#offset + LONGEST_ROW));
    const isCut = this.bytes.length - this.#offset > LONGEST_ROW;
    this.damage = isCut ? new RowTooLong(message) : new RowError("BadRow", message);
    this.#offset = this.bytes.length;
    this.#place = "after";
    return true;
  }

  #passSpace(): void {
    const { bytes } = this;
    const start = this.#offset;
    while (this.#offset < bytes.length && (bytes[this.#offset] as number) <= SPACE) this.#offset++;
    this.line = this.nextLine += lineEnds(bytes, start, this.#offset);
  }

  #parseUpTo(end: number): void {
    const start = this.#offset;
    this.#offset = end;
    this.json = this.bytes.toString("utf8", start, Math.min(end, start + LONGEST_ROW)).trim();
    this.damage = this.#refusal(start, end);
    if (this.damage instanceof NotUtf8) this.json = textIn(this.bytes.subarray(start, end)).trim();
    if (this.damage) return;
    try {
      const value = parseJson(this.json);
      const found = value instanceof WrittenNumber ? value.text : describe(value);
      if (isObject(value)) this.value = value;
      else this.damage = new RowError("BadRow", `a row must be an object, not ${found}`);
    } catch (error) {
      const reason = (error as Error).message.replace(/( in JSON)? at position.*|, [."].*/s, "");
      const help = adviceOn(this.json, this.layout.format);
      this.damage = new RowError("BadRow", `the row is not valid JSON: ${excerpt(reason)}`, help);
    }
  }

  #refusal(start: number, end: number): RowError | undefined {
    const { bytes } = this;
    if (end - start > LONGEST_ROW) return new RowTooLong();
    if (this.json.includes("\ufffd") && !isUtf8(bytes.subarray(start, end))) return new NotUtf8();
    return end - start > DEEPEST && endOfValue(bytes.subarray(start, end), 0).deepest > DEEPEST
      ? new RowError("BadRow", `the row is nested more than ${DEEPEST} deep`)
      : undefined;
  }
}

/** What programs and people write that JSON lacks. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/\b(NaN|Infinity|None|undefined)\b/, "JSON has only finite numbers, and writes `null` for none"],
  [/\/[/*]|^#/, "JSON has no comments"],
  [/,\s*[}\]]/, "JSON has no comma before a closing bracket"],
  [/[{,]\s*['\w]+\s*:/, "JSON puts each key in double quotes"],
];

function adviceOn(json: string, format: Format): string | undefined {
  const outsideTexts = json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?/g, '""');
  const slip = SLIPS.find(([pattern]) => pattern.test(outsideTexts));
  return (
    slip?.[1] ?? (format === "jsonl" ? "JSON Lines has one whole object on each line" : undefined)
  );
}

/** The comma or bracket that follows an element of an array. */
function endOfValue(bytes: Buffer, start: number): { end: number; deepest: number } {
  let [depth, deepest] = [0, 0];
  for (let at = start; at < bytes.length; at++) {
    const byte = bytes[at];
    if (depth <= 0 && (byte === COMMA || byte === CLOSE_LIST)) return { end: at, deepest };
    if (byte === OPEN_LIST || byte === OPEN_OBJECT) deepest = Math.max(deepest, ++depth);
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if (byte === QUOTE)
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
  }
  return { end: bytes.length, deepest };
}

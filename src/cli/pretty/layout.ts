// A value laid out for people. What fits a line is a formula, and the rest is an outline:
//
//   payment: 1032.25
//   schedule:
//     month  interest
//     ─────  ────────
//         1     59
//         2     54.22
import stringWidth from "string-width";
import { fieldName } from "../../../runtime/preview.js";
import { show } from "../../../runtime/show.js";
import { type Fields, isObject, isTuple, type Tuple } from "../../../runtime/values.js";
import { counted } from "./counted.js";
import { printable } from "../../diagnostics/printable.js";
import { isNumber, table } from "./table.js";
import { outputWidth, widest } from "./width.js";

/** Of one list or record. */
const MOST_LINES = 40;
/** Once the whole has so many, every list that is still open ends, however they nest. */
const MOST_LINES_IN_ALL = 200;
const DEEPEST = 12;
const INDENT = "  ";

export function layOut(value: unknown, width = outputWidth()): string {
  const outline = new Outline();
  const lines = (isTuple(value) && outline.table(value, width)) || outline.lines(value, width, 0);
  if (outline.isCut) lines.push("(cut short: `--style formula` or `--json` prints all of it)");
  return lines.join("\n");
}

class Outline {
  isCut = false;
  #linesLeft = MOST_LINES_IN_ALL;

  lines(value: unknown, width: number, depth: number): string[] {
    const line = oneLine(value, width);
    if (line !== undefined) return [line];
    if (depth === DEEPEST) {
      this.isCut = true;
      return ["…"];
    }
    if (!isTuple(value)) return this.#fields(value as Fields, width, depth);
    if (value.every(isNumber)) return this.#filled(value, width);
    return this.table(value, width) ?? this.#items(value, width, depth);
  }

  /** Nothing unless the items are records with the same fields, and a row fits the line. */
  table(list: Tuple, width: number): string[] | undefined {
    const [first] = list;
    const names = isObject(first) ? Object.keys(first) : [];
    const isRow = (item: unknown): item is Fields =>
      isObject(item) &&
      Object.keys(item).length === names.length &&
      names.every((name) => Object.hasOwn(item, name));
    if (names.length === 0 || !list.every(isRow)) return undefined;

    const rows = list.slice(0, MOST_LINES);
    const columns = names.map((name) => ({ heading: name, cells: rows.map((row) => row[name]) }));
    const isFlat = columns.every(({ cells }) =>
      cells.every((cell) => oneLine(cell, width / 2) !== undefined),
    );
    if (!isFlat) return undefined;
    const { lines, isClipped } = table(columns, width);
    if (widest(lines) > width) return undefined;
    this.isCut ||= isClipped;
    this.#linesLeft -= lines.length;
    return [...lines, ...this.#omitted(list.length - rows.length, "row")];
  }

  #fields(record: Fields, width: number, depth: number): string[] {
    return this.#each(Object.entries(record), "field", ([name, value]) => {
      const label = `${printable(fieldName(name))}:`;
      const line = oneLine(value, width - stringWidth(label) - 1);
      if (line !== undefined) return [`${label} ${line}`];
      const inner = this.lines(value, width - INDENT.length, depth + 1);
      return [label, ...inner.map((text) => INDENT + text)];
    });
  }

  #items(list: Tuple, width: number, depth: number): string[] {
    return this.#each(list, "item", (item) =>
      this.lines(item, width - INDENT.length, depth + 1).map(
        (text, position) => (position === 0 ? "- " : INDENT) + text,
      ),
    );
  }

  /** As many numbers on each line as fit. */
  #filled(numbers: Tuple, width: number): string[] {
    const lines: string[] = [];
    let line = "";
    let shown = 0;
    for (; shown < numbers.length; shown++) {
      const text = printable(show(numbers[shown])) + (shown < numbers.length - 1 ? "," : "");
      if (line && line.length + 1 + text.length > width) {
        if (lines.length + 1 === MOST_LINES) break;
        lines.push(line);
        line = "";
      }
      line += line ? ` ${text}` : text;
    }
    this.#linesLeft -= lines.length;
    return [...lines, line, ...this.#omitted(numbers.length - shown, "number")];
  }

  #each<Part>(parts: readonly Part[], noun: string, linesOf: (part: Part) => string[]): string[] {
    const lines: string[] = [];
    let shown = 0;
    for (const part of parts.slice(0, MOST_LINES)) {
      if (this.#linesLeft-- <= 0) break;
      lines.push(...linesOf(part));
      shown++;
    }
    return [...lines, ...this.#omitted(parts.length - shown, noun)];
  }

  #omitted(count: number, noun: string): string[] {
    if (count === 0) return [];
    this.isCut = true;
    return [`… ${counted(count, `more ${noun}`)}`];
  }
}

/** The value as a formula, unless it has parts and is too wide. */
function oneLine(value: unknown, width: number): string | undefined {
  // Each part takes a column at least, so a large value is never spelled to be measured.
  const parts = [value];
  for (const part of parts) {
    const inner = isTuple(part) ? part : isObject(part) ? Object.values(part) : [];
    if (inner.length > 0 && parts.length + inner.length > width) return undefined;
    parts.push(...inner);
  }
  const text = printable(show(value));
  return parts.length === 1 || stringWidth(text) <= width ? text : undefined;
}

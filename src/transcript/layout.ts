// Puts text on a terminal's grid.
import stringWidth from "string-width";
import type { Run } from "./ansi.js";

export interface Cell extends Run {
  readonly column: number;
  readonly width: number;
  /** The code of a character that XML cannot hold, for which `text` stands in. */
  readonly standsFor?: number;
  /** It is ASCII, which any monospace font keeps on the grid. */
  readonly even?: boolean;
}

const TAB_STOP = 8;
const UNPRINTABLE = /([\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff])/u;

/** The rows that one line takes, if it starts at the column `indent`. */
export function rowsOf(line: readonly Run[], indent: number, columns: number): Cell[][] {
  let row: Cell[] = [];
  const rows = [row];
  let column = indent;
  for (const { text, codes } of line) {
    for (const character of charactersOf(text)) {
      const glyph = glyphOf(character, column);
      if (column + glyph.width > columns && row.length > 0) {
        rows.push((row = []));
        column = indent;
      }
      const last = row.at(-1);
      if (last?.even && glyph.even && last.codes === codes) {
        row[row.length - 1] = { ...last, text: last.text + glyph.text, width: last.width + 1 };
      } else row.push({ ...glyph, codes, column });
      column += glyph.width;
    }
  }
  return rows;
}

function* charactersOf(text: string): Generator<string> {
  const segmenter = new Intl.Segmenter();
  for (const part of text.split(UNPRINTABLE)) {
    if (/^[ -~]*$/.test(part)) yield* part;
    // In pieces, because segmenting takes quadratic time.
    else
      for (const piece of part.match(/.{1,1000}/gsu) ?? [])
        for (const { segment } of segmenter.segment(piece)) yield segment;
  }
}

function glyphOf(character: string, column: number): Omit<Cell, "codes" | "column"> {
  if (/^[ -~]$/.test(character)) return { text: character, width: 1, even: true };
  if (!UNPRINTABLE.test(character)) return { text: character, width: stringWidth(character) };
  const standsFor = character.charCodeAt(0);
  if (character !== "\t") {
    return {
      text: standsFor < 32 ? String.fromCharCode(0x2400 + standsFor) : "\ufffd",
      width: 1,
      standsFor,
    };
  }
  const width = TAB_STOP - (column % TAB_STOP);
  return { text: " ".repeat(width), width, standsFor };
}

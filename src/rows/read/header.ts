// Finds the delimiter and the header, which a title may stand above.
import { RequestError } from "../../files/request-error.js";
import type { RowError } from "../fault.js";
import { looseName, namesFor } from "../names.js";
import { DelimitedRow } from "./delimited.js";

const DELIMITERS = [",", ";", "\t", "|"];
const ROWS_COMPARED = 50;

/** A row near the top of a file, as one delimiter divides it. */
interface TopRow {
  readonly delimiter: string;
  readonly columns: readonly string[];
  /** As it is in the file, without its line end. */
  readonly written: string;
  readonly start: number;
  readonly line: number;
  readonly damage: RowError | undefined;
  /** Where the rows below it start. */
  readonly offset: number;
  readonly nextLine: number;
}

export interface Header extends TopRow {
  /** That of most rows, if they are wider than the header. */
  readonly width: number;
}

export interface Clues {
  /** If it is known. */
  readonly delimiter: string | undefined;
  /** The one to take if nothing tells them apart. */
  readonly usual: string;
  /** Names that the header is likely to have. */
  readonly expected: readonly string[];
  readonly firstLine: number;
}

export function findHeader(name: string, head: Buffer, clues: Clues): Header {
  const { usual, delimiter } = clues;
  const expected = new Set(clues.expected.map(looseName));
  const candidates = delimiter === undefined ? [...new Set([usual, ...DELIMITERS])] : [delimiter];
  const [best, second] = candidates
    .flatMap((one) => rate(topRows(head, one, clues.firstLine), expected) ?? [])
    .sort((one, other) => compare(other.merits, one.merits));
  if (!best) throw new RequestError(`${name} is empty`, "it needs at least a header");
  if (second && best.header.columns.length > 1 && compare(best.merits, second.merits) === 0) {
    const [one, other] = [best, second].map(({ header }) => JSON.stringify(header.delimiter));
    throw new RequestError(
      `the cells of ${name} could be divided by ${one ?? ""} or by ${other ?? ""}`,
      "say which with `--delimiter`",
    );
  }
  return best.header;
}

function topRows(head: Buffer, delimiter: string, firstLine: number): TopRow[] {
  const row = new DelimitedRow(
    head,
    { delimiter, columns: [], width: 0, isPadded: false },
    firstLine,
  );
  const rows: TopRow[] = [];
  while (rows.length < ROWS_COMPARED && row.next()) {
    const { line, nextLine, offset, damage } = row;
    const [columns, written, start] = [row.cells(), row.written(), row.bounds[0] as number];
    rows.push({ delimiter, columns, written, start, line, nextLine, offset, damage });
  }
  return rows;
}

/** The likeliest header among the rows, and its merits with the weightiest first. */
function rate(
  rows: readonly TopRow[],
  expected: ReadonlySet<string>,
): { header: Header; merits: number[] } | undefined {
  const matches = rows.map(({ columns }, at) =>
    mayBeHeader(rows, at) ? namesAmong(columns, expected) : 0,
  );
  const most = Math.max(...matches);
  const position = most > 0 ? matches.indexOf(most) : firstFullRow(rows);
  const header = rows[position];
  if (!header) return undefined;
  const below = rows.slice(position + 1);
  const { length } = header.columns;
  const fitting = below.filter(({ columns, damage }) => !damage && columns.length === length);
  const fit = below.length > 0 ? fitting.length / below.length : 1;
  const dividesWell = length > 1 && fit >= 0.5 && !header.damage;
  const width = Math.max(
    length,
    median(
      below.map(({ columns }) => columns.length),
      Math.floor,
    ),
  );
  return {
    header: { ...header, width },
    merits: [most, Number(dividesWell), -position, fit, length],
  };
}

/** `customer.country` counts for `customer`. */
function namesAmong(cells: readonly string[], expected: ReadonlySet<string>): number {
  const names = cells.flatMap((cell) => [cell, cell.split(".")[0] ?? ""]).flatMap(namesFor);
  return new Set(names.filter((name) => expected.has(name))).size;
}

/**
 * A cell of data may happen to be an input's name, and the rows above it must not pass for a title.
 * A title is narrower than the header or set apart from it, unless the column below is one of numbers.
 */
function mayBeHeader(rows: readonly TopRow[], position: number): boolean {
  const [header, below] = rows.slice(position) as [TopRow, TopRow?];
  if (below && below.columns.every(isNumeric) && !header.columns.some(isNumeric)) return true;
  for (let at = position; at > 0; at--) {
    const [above, row] = rows.slice(at - 1) as [TopRow, TopRow];
    if (row.line > above.nextLine) break;
    if (filledIn(above) >= filledIn(header)) return false;
  }
  return true;
}

function isNumeric(cell: string): boolean {
  return /\d/.test(cell) && !/\p{L}/u.test(cell);
}

function filledIn({ columns }: TopRow): number {
  return columns.filter((cell) => cell.trim() !== "").length;
}

/** A title fills one cell or a few, even where a spreadsheet has added empty ones. */
function firstFullRow(rows: readonly TopRow[]): number {
  const usual = median(rows.map(filledIn), Math.ceil);
  // The column that numbers the rows often has no name.
  const widthOf = (row: TopRow): number => filledIn(row) + Number(row.columns[0] === "");
  return rows.findIndex((row) => widthOf(row) > usual / 2);
}

function median(counts: readonly number[], round: (half: number) => number): number {
  return counts.toSorted((one, other) => one - other)[round((counts.length - 1) / 2)] ?? 0;
}

function compare(one: readonly number[], other: readonly number[]): number {
  return one.map((merit, rank) => merit - (other[rank] ?? 0)).find((gap) => gap !== 0) ?? 0;
}

// Finds the delimiter and the header, which a title may stand above.
import { RequestError } from "../../files/request-error.js";
import type { RowError } from "../fault.js";
import { looseName } from "../names.js";
import { DelimitedRow } from "./delimited.js";

const DELIMITERS = [",", ";", "\t", "|"];
const ROWS_COMPARED = 50;

/** One way to read the top of a file. */
export interface Header {
  readonly delimiter: string;
  readonly columns: readonly string[];
  /** As it is in the file, without its line end. */
  readonly written: string;
  readonly line: number;
  readonly damage: RowError | undefined;
  /** Where the rows below it start. */
  readonly offset: number;
  readonly nextLine: number;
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

function topRows(head: Buffer, delimiter: string, firstLine: number): Header[] {
  const row = new DelimitedRow(head, { delimiter, columns: [], isPadded: false }, firstLine);
  const rows: Header[] = [];
  while (rows.length < ROWS_COMPARED && row.next()) {
    const { line, nextLine, offset, damage, bounds, width } = row;
    const written = head.toString("utf8", bounds[0], (bounds[width] as number) - 1);
    rows.push({ delimiter, columns: row.cells(), written, line, nextLine, offset, damage });
  }
  return rows;
}

/** The likeliest header among the rows, and its merits with the weightiest first. */
function rate(
  rows: readonly Header[],
  expected: ReadonlySet<string>,
): { header: Header; merits: number[] } | undefined {
  const matches = rows.map(({ columns }) => namesAmong(columns, expected));
  const most = Math.max(...matches);
  const position = most > 0 ? matches.indexOf(most) : firstFullRow(rows);
  const header = rows[position];
  if (!header) return undefined;
  const below = rows.slice(position + 1);
  const { length } = header.columns;
  const fitting = below.filter(({ columns, damage }) => !damage && columns.length === length);
  const fit = below.length > 0 ? fitting.length / below.length : 1;
  const dividesWell = length > 1 && fit >= 0.5 && !header.damage;
  return { header, merits: [most, Number(dividesWell), -position, fit, length] };
}

/** `customer.country` counts for `customer`. */
function namesAmong(cells: readonly string[], expected: ReadonlySet<string>): number {
  const names = cells.flatMap((cell) => [cell, cell.split(".")[0] ?? ""]).map(looseName);
  return new Set(names.filter((name) => expected.has(name))).size;
}

/** A title fills one cell or a few, even where a spreadsheet has added empty ones. */
function firstFullRow(rows: readonly Header[]): number {
  const filled = rows.map(({ columns }) => columns.filter((cell) => cell.trim() !== "").length);
  const usual = filled.toSorted((one, other) => one - other)[filled.length >> 1] ?? 0;
  return filled.findIndex((count) => count > usual / 2);
}

function compare(one: readonly number[], other: readonly number[]): number {
  return one.map((merit, rank) => merit - (other[rank] ?? 0)).find((gap) => gap !== 0) ?? 0;
}

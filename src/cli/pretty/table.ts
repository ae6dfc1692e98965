import { isNumberObject } from "../../../runtime/preview.js";
import { show } from "../../../runtime/show.js";
import { dateText, isDate } from "../../../runtime/values.js";
import { printable } from "../../diagnostics/printable.js";
import { clip, padEnd, padStart, widest } from "./width.js";

export interface Column {
  readonly heading: string;
  readonly cells: readonly unknown[];
}

const GAP = "  ";
const NARROWEST_CELL = 20;

export interface Table {
  /** Wider than was asked only if clipping does not help. */
  readonly lines: string[];
  readonly isClipped: boolean;
}

export function table(columns: readonly Column[], width: number): Table {
  let laid = tableWithin(columns, Math.max(width, NARROWEST_CELL));
  for (const cellWidth of [60, 40, 30, NARROWEST_CELL]) {
    if (widest(laid.lines) > width) laid = tableWithin(columns, cellWidth);
  }
  return laid;
}

function tableWithin(columns: readonly Column[], cellWidth: number): Table {
  let isClipped = false;
  const fit = (text: string): string => {
    const clipped = clip(text, cellWidth);
    isClipped ||= clipped !== text;
    return clipped;
  };
  const laid = columns.map((column) => layColumn(column, fit));
  const rows = (laid[0] ?? []).map((_, row) => laid.map((cells) => cells[row]));
  return { lines: rows.map((cells) => cells.join(GAP).trimEnd()), isClipped };
}

/** The heading, a rule and the cells, all of one width. A number is never clipped. */
function layColumn({ heading, cells }: Column, fit: (text: string) => string): string[] {
  const isNumeric = cells.some(isNumber) && cells.every((cell) => cell == null || isNumber(cell));
  const texts = isNumeric
    ? alignPoints(cells.map(cellText))
    : cells.map((cell) => (isNumber(cell) ? cellText(cell) : fit(cellText(cell))));
  const title = fit(printable(heading));
  const width = widest([title, ...texts]);
  const pad = isNumeric ? padStart : padEnd;
  return [title, "─".repeat(width), ...texts].map((text) => pad(text, width));
}

/** Pads each number on the right, so that the units are under each other once it is pushed there. */
function alignPoints(numbers: readonly string[]): string[] {
  const tail = (text: string): number => /[.e].*/.exec(text)?.[0].length ?? 0;
  const longest = Math.max(...numbers.map(tail));
  return numbers.map((text) => text + " ".repeat(longest - tail(text)));
}

export function isNumber(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint" || isNumberObject(value);
}

/** As a spreadsheet would show it: a text has no quotes, and an empty value is blank. */
function cellText(value: unknown): string {
  if (value == null) return "";
  if (isDate(value)) return dateText(value).replace("T00:00:00.000", "");
  return printable(typeof value === "string" ? value : show(value));
}

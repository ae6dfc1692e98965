// Rows that stand in a table but are not its data. None is left out, since any of them might be.
import type { DelimitedRow } from "./delimited.js";

const TOTALS = /^\s*((grand |sub-? ?)?totals?|sum|summe|gesamt|totale|totaal):?\s*$/i;

/** What the row seems to be, if its cells name it. */
export function strayKindOf(row: DelimitedRow): string | undefined {
  const { columns } = row.layout;
  let first = "";
  for (let column = 0; first === "" && column < row.width; column++) first = row.text(column);
  if (columns.length > 1 && TOTALS.test(first)) return "a row of totals";
  const isHeader =
    columns.includes(first) && columns.every((name, column) => row.text(column) === name);
  return isHeader ? "the header again" : undefined;
}

/** For a row that has failed, where a weaker sign is worth a word too. */
export function adviceOnStray(row: DelimitedRow): string | undefined {
  const kind = strayKindOf(row);
  if (kind) return `this looks like ${kind}: remove it from the file`;
  const filled = row.cells().filter((cell) => cell.trim() !== "");
  const isNote = filled.length === 1 || !filled.some((cell) => /^\W*\d/.test(cell));
  return isNote && filled.length < row.layout.columns.length - 1
    ? "if this line is a note or gives units, remove it from the file"
    : undefined;
}

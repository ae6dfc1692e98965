import { DelimitedRow } from "./delimited.js";
import { JsonRow } from "./json.js";
import { isJson, type Layout } from "./layout.js";

/**
 * A cursor: one object stands for each row in turn, so keep what it gives and not the row itself.
 * Both kinds have `line`, `check()`, `text(column)`, `cells()` and `written()`.
 */
export type Row = DelimitedRow | JsonRow;

/** It stands before the first row of the block, until `next` is called. */
export function cursorOn(block: Buffer, layout: Layout, firstLine: number): Row {
  return isJson(layout.format)
    ? new JsonRow(block, layout, firstLine)
    : new DelimitedRow(block, layout, firstLine);
}

// Writes rows: each one's own cells, and then the values that were added to it.
import { isObject } from "../../../runtime/values.js";
import { RequestError } from "../../files/request-error.js";
import type { DecimalMark } from "../cells/numbers.js";
import { excerpt, RowError } from "../fault.js";
import { repeated, replacements } from "../names.js";
import { LF } from "../read/characters.js";
import { type DelimitedRow, NotUtf8 } from "../read/delimited.js";
import { flatten } from "../read/json-values.js";
import type { JsonRow } from "../read/json.js";
import { type Format, isJson, type Layout } from "../read/layout.js";
import type { Row } from "../read/row.js";
import type { Bytes } from "./bytes.js";
import { jsonWriter } from "./json.js";
import { cellWriter, quoter } from "./values.js";

export interface WriterOptions {
  readonly format: Format;
  /** The names of the added values. One that a column has already takes that column's place. */
  readonly added: readonly string[];
  readonly mark: DecimalMark;
  readonly raw: boolean;
  /** For output that replaces its input, where the title would be lost. */
  readonly keepsTitle?: boolean | undefined;
}

/** What surrounds the rows of a file. */
export interface Frame {
  /** For a file, and not for a pipe: what a spreadsheet needs to open it. */
  readonly preamble: string;
  readonly opening: string;
  /** Every row is written with this before it, and the first must lose it. */
  readonly separator: string;
  readonly closing: string;
}

export interface RowWriter {
  readonly frame: Frame;
  /** Throws a `RowError` if the output has no place for one of the row's own cells. */
  readonly check?: (row: Row) => void;
  /** Whether `write` has a place for all that is in a row, which may be malformed. */
  readonly holds: (row: Row) => boolean;
  /** `values` are in the order of `added`. `null` is empty, and `undefined` leaves a cell as it was. */
  readonly write: (out: Bytes, row: Row, values: readonly unknown[]) => void;
}

export function rowWriter(layout: Layout, options: WriterOptions): RowWriter {
  return isJson(options.format) ? jsonWriter(layout, options) : delimitedWriter(layout, options);
}

function delimitedWriter(
  layout: Layout,
  { format, added, mark, raw, keepsTitle }: WriterOptions,
): RowWriter {
  const { columns, newline } = layout;
  const isSame = format === layout.format;
  const delimiter = isSame ? layout.delimiter : format === "tsv" ? "\t" : ",";
  const delimiterByte = delimiter.charCodeAt(0);
  const quoted = quoter(delimiter);
  const writeCell = cellWriter({ delimiter, mark, raw });
  const replaced = replacements(columns, added);
  const twin = added.find((name) => columns.indexOf(name) < columns.lastIndexOf(name));
  if (twin !== undefined) {
    const message = `two columns are called \`${excerpt(twin)}\`, and the result would replace both`;
    throw new RequestError(message, "rename one of them");
  }
  const appended = added.flatMap((_, position) => (replaced.includes(position) ? [] : position));
  const keepsAll = isSame && columns.length > 0 && appended.length === added.length;
  const header = [...columns, ...appended.map((position) => added[position] ?? "")];

  const misfitIn = misfitFinder(columns);
  const check = (row: Row): void => {
    const misfit = misfitIn(row as JsonRow);
    if (misfit) throw misfit;
  };

  const writeOwn = (out: Bytes, row: Row, values: readonly unknown[]): void => {
    // Bytes of another encoding are copied too, since no text could stand for them.
    const isSound = !row.damage || row.damage instanceof NotUtf8;
    const own = isSame && isSound ? (row as DelimitedRow) : undefined;
    if (own && keepsAll && own.width === columns.length) {
      out.copy(own.bytes, own.bounds[0] as number, (own.bounds[own.width] as number) - 1);
      return;
    }
    for (let column = 0; column < columns.length; column++) {
      if (column > 0) out.byte(delimiterByte);
      const position = replaced[column] as number;
      const value = position < 0 ? undefined : values[position];
      if (value !== undefined) writeCell(out, value);
      else if (!own) out.text(quoted(row.text(column)));
      else if (column < own.width)
        out.copy(own.bytes, own.bounds[column] as number, (own.bounds[column + 1] as number) - 1);
    }
  };
  return {
    frame: {
      preamble: isSame ? layout.preamble : layout.preamble.replace(/sep=.*/s, ""),
      opening: (keepsTitle ? layout.title : "") + header.map(quoted).join(delimiter) + newline,
      separator: "",
      closing: "",
    },
    ...(isJson(layout.format) && { check }),
    holds: (row) =>
      row.kind === "json"
        ? !row.damage && !misfitIn(row)
        : !row.hasSurplus() && (isSame || !(row.damage instanceof NotUtf8)),
    write(out, row, values) {
      const start = out.length;
      writeOwn(out, row, values);
      for (let index = 0; index < appended.length; index++) {
        if (index > 0 || columns.length > 0) out.byte(delimiterByte);
        writeCell(out, values[appended[index] as number]);
      }
      // An empty line would be no row.
      if (out.length === start) out.text('""');
      if (newline === "\n") out.byte(LF);
      else out.text(newline);
    },
  };
}

/** Finds a value that has no column of its own. The header is written before most rows are seen. */
function misfitFinder(columns: readonly string[]): (row: JsonRow) => RowError | undefined {
  const known = new Set(columns);
  return (row) => {
    const cells = row.cellsByName();
    for (const [name, text] of cells) {
      if (known.has(name) || text === "") continue;
      const message = `the first rows have no \`${excerpt(name)}\`, so the output has no column for it`;
      return new RowError("BadRow", message, "write JSON Lines, or add the key to the first row");
    }
    // Two values can share a name only if one of them is nested.
    if (!Object.values(row.value).some(isObject)) return undefined;
    const names = flatten(row.value).map(([name]) => name);
    if (names.length === cells.size) return undefined;
    const [twin = ""] = repeated(names);
    const message = `two values would both go in the column \`${excerpt(twin)}\``;
    return new RowError("BadRow", message, "write JSON Lines, or rename one of the keys");
  };
}

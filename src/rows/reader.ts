// Reads the inputs of a rule from a row.
import type { Numbers } from "../../runtime/arithmetics/arithmetic.js";
import type { Fields } from "../../runtime/values.js";
import { printForEngine } from "../emit/print.js";
import * as js from "../estree/builders.js";
import type { Binding, Origin } from "./binding.js";
import { type Context, converter, isMissing, takesDoubles } from "./cells/convert.js";
import type { Currencies } from "./cells/currencies.js";
import { plainNumber } from "./cells/numbers.js";
import { present, type Shape } from "./cells/shape.js";
import { RowError } from "./fault.js";
import { QUOTE, ZERO } from "./read/characters.js";
import type { DelimitedRow } from "./read/delimited.js";
import type { JsonRow } from "./read/json.js";
import type { Row } from "./read/row.js";
import { adviceOnStray } from "./read/strays.js";

type Read = (row: DelimitedRow) => unknown;

/**
 * The reader gives a new object for each row, with the values that are `shared` by all, for a
 * formula's `run`. It throws a `RowError` for a malformed row or a bad cell.
 */
export function rowReader(
  { origin, notation }: Binding,
  numbers: Numbers,
  shared: Fields = {},
  currencies?: Currencies,
): (row: Row) => Fields {
  const context = { ...notation, numbers, currencies };
  if (origin.kind === "object") {
    const convert = converter(origin.shape, "", context);
    return (row) => {
      row.check();
      return { ...shared, ...(convert((row as JsonRow).value) as Fields) };
    };
  }
  const constants = Object.entries(shared).map(([name, value]) => [name, () => value] as const);
  const read = recordReader([...constants, ...fieldReaders(origin, context)]);
  return (row) => {
    row.check();
    try {
      return read(row as DelimitedRow) as Fields;
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      const advice = adviceOnStray(row as DelimitedRow);
      if (advice === undefined) throw error;
      throw new RowError(
        error.code,
        error.message,
        error.help ? `${advice}; ${error.help}` : advice,
      );
    }
  };
}

function fieldReaders(origin: Origin, context: Context): (readonly [string, Read])[] {
  const fields = origin.kind === "columns" ? origin.fields : [];
  return Array.from(fields, ([name, field]) => [name, readerOf(field, context)] as const);
}

function readerOf(origin: Origin, context: Context): Read {
  if (origin.kind === "column")
    return cellReader(origin.column, origin.header, origin.shape, context);
  if (origin.kind !== "columns") return () => null;
  const read = recordReader(fieldReaders(origin, context));
  if (!origin.isOptional) return read;
  const tests = emptinessTests(origin);
  return (row) => (tests.every((isEmpty) => isEmpty(row)) ? null : read(row));
}

/** An optional record is empty if all of its cells are. */
function emptinessTests(origin: Origin): ((row: DelimitedRow) => boolean)[] {
  if (origin.kind === "columns") return [...origin.fields.values()].flatMap(emptinessTests);
  if (origin.kind !== "column") return [];
  const { kind } = present(origin.shape);
  const isText = kind === "text" || kind === "choice";
  return [(row) => (isText ? row.text(origin.column) === "" : isMissing(row.text(origin.column)))];
}

function cellReader(column: number, header: string, shape: Shape, context: Context): Read {
  const convert = converter(shape, header, context);
  // Only quotes tell an empty text from no text.
  const takesEmptyText = shape.kind === "text";
  const read: Read = (row) =>
    convert(row.text(column) || (takesEmptyText && row.isQuoted(column) ? "" : undefined));
  const value = present(shape);
  if (value.kind !== "number" || !takesDoubles(context.numbers)) return read;

  const mark = context.mark.charCodeAt(0);
  const doubtfulPlaces = context.isSure ? -1 : 3;
  const isOptional = shape.kind === "optional";
  const isGuessed = value.isGuessed ?? false;
  return (row) => {
    if (column >= row.width) return read(row);
    const { bytes, bounds } = row;
    const margin = bytes[bounds[column] as number] === QUOTE ? 1 : 0;
    const start = (bounds[column] as number) + margin;
    const end = (bounds[column + 1] as number) - 1 - margin;
    if (isOptional && start === end) return null;
    if (isGuessed && bytes[start] === ZERO && end > start + 1 && bytes[start + 1] !== mark)
      return read(row);
    const number = plainNumber(bytes, start, end, mark, doubtfulPlaces);
    return number === number ? number : read(row);
  };
}

/**
 * Makes `(row) => ({ price: read0(row), … })`. An engine builds a literal several times as fast as it
 * adds fields by name, and can inline each reader. The names enter the code only as keys.
 */
function recordReader(fields: readonly (readonly [string, Read])[]): Read {
  const row = js.id("row");
  const readers = fields.map((_, position) => `read${position}`);
  const record = js.object(
    fields.map(([name], position) => [name, js.call(js.id(`read${position}`), row)] as const),
  );
  const body = [js.returns(js.arrow([row], record))];
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- It is built as a tree.
  const make = new Function(
    ...readers,
    printForEngine({ type: "Program", sourceType: "script", body }),
  );
  return (make as (...readers: Read[]) => Read)(...fields.map(([, read]) => read));
}

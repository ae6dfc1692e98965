// Reads a whole table as one list.
import type { Numbers } from "../../runtime/arithmetics/arithmetic.js";
import { RequestError } from "../files/request-error.js";
import { bindColumns, type BindingOptions } from "./binding.js";
import { truthIn } from "./cells/convert.js";
import { timeIn } from "./cells/dates.js";
import { isNumberLike } from "./cells/numbers.js";
import { present, type Shape, UNKNOWN } from "./cells/shape.js";
import { excerpt, FaultInFile, faultOf } from "./fault.js";
import { candidatesFor, looseName } from "./names.js";
import { isJson, type Layout } from "./read/layout.js";
import { openTable, type Table, type TableOptions } from "./read/table.js";
import { rowReader } from "./reader.js";

export interface ListRequest extends TableOptions, BindingOptions {
  /** The input that the list is for, and what the rule wants there. */
  readonly name: string;
  readonly shape: Shape;
  readonly numbers: Numbers;
}

/** Each row is a record. For a list of plain values it is the only column, or the input's namesake. */
export async function readList(
  path: string,
  request: ListRequest,
): Promise<{ list: unknown[]; absent: readonly string[]; stray: string | undefined }> {
  const { name, numbers } = request;
  const element = elementOf(present(request.shape));
  const record = present(element);
  const expected = record.kind === "record" ? [...record.fields.keys()] : [name];
  const table = await openTable(path, { ...request, expected });
  try {
    const { columns } = table.layout;
    const [first = name] = columns;
    const isPlain = record.kind !== "record" && (record.kind !== "unknown" || columns.length === 1);
    const column = columns.length === 1 && first !== "" ? first : name;
    if (!isJson(table.layout.format)) checkHeader(table, isPlain ? [column] : columns, record);
    const fields = isPlain ? new Map([[column, element]]) : fieldsOf(record, table.layout);
    const binding = bindColumns(table, fields, request);
    const read = rowReader(binding, numbers);
    const list: unknown[] = [];
    for await (const row of table.rows()) {
      try {
        list.push(isPlain ? read(row)[column] : read(row));
      } catch (error) {
        throw new FaultInFile(table.name, row.line, faultOf(error));
      }
    }
    return { list, absent: binding.absent, stray: table.firstStray() };
  } finally {
    table.close();
  }
}

/** A list can do without names, so a file that has none would lose its first row unseen. */
function checkHeader({ name }: Table, headers: readonly string[], row: Shape): void {
  const isValue = (header: string): boolean =>
    isNumberLike(header) ||
    !Number.isNaN(timeIn(header, "dmy")) ||
    !Number.isNaN(timeIn(header, "mdy")) ||
    (row.kind === "bool" && truthIn(header) !== undefined) ||
    (row.kind === "choice" && row.members.includes(header.trim()));
  if (!headers.every(isValue)) return;
  throw new RequestError(
    `${name} has no header: it starts with the value "${excerpt(headers[0] ?? "")}"`,
    "put a name above each column",
  );
}

function elementOf(list: Shape): Shape {
  if (list.kind === "tuple") return list.elements[0] ?? UNKNOWN;
  return list.kind === "list" ? list.element : UNKNOWN;
}

/** A rule that does not list the fields of its rows may pass them on whole, so it gets every column. */
function fieldsOf(row: Shape, { columns, format }: Layout): Map<string, Shape> {
  const fields = new Map(row.kind === "record" ? row.fields : []);
  if (row.kind === "record" && !row.isOpen) return fields;
  const read = new Set([...fields.keys()].map(looseName));
  const other: Shape =
    row.kind === "record" && !isJson(format) ? { kind: "text", mayBeEmpty: true } : UNKNOWN;
  for (const header of columns) {
    const isRead = read.has(looseName(header)) || read.has(looseName(header.split(".")[0] ?? ""));
    if (isRead || candidatesFor(header, columns).length !== 1) continue;
    if (isJson(format)) fields.set(header.split(".")[0] ?? "", other);
    else fields.set(header, other);
  }
  return fields;
}

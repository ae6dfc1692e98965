// Reads a whole table as one list.
import type { Numbers } from "../../runtime/arithmetics/arithmetic.js";
import { RequestError } from "../files/request-error.js";
import { bindColumns, type Binding, type BindingOptions } from "./binding.js";
import { truthIn } from "./cells/convert.js";
import { Currencies } from "./cells/currencies.js";
import { isDateLike } from "./cells/dates.js";
import { isNumberLike } from "./cells/numbers.js";
import { present, type Shape, UNKNOWN } from "./cells/shape.js";
import { excerpt, FaultInFile, faultOf } from "./fault.js";
import { candidatesFor, looseName, repeated } from "./names.js";
import { isJson, type Layout } from "./read/layout.js";
import { openTable, type Table, type TableOptions } from "./read/table.js";
import { rowReader } from "./reader.js";

export interface ListRequest extends TableOptions, BindingOptions {
  /** The input that the list is for, and what the rule wants there. */
  readonly name: string;
  readonly shape: Shape;
  readonly numbers: Numbers;
}

export interface ListRead {
  readonly list: unknown[];
  readonly layout: Layout;
  readonly binding: Binding;
  readonly currencies: Currencies;
  readonly stray: string | undefined;
  /** Headers that stand twice, and so give no field to records that should have them all. */
  readonly twins: readonly string[];
}

/** Each row is a record. For a list of plain values it is the only column, or the input's namesake. */
export async function readList(path: string, request: ListRequest): Promise<ListRead> {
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
    if (isPlain && columns.length > 1 && !hasColumn(name, columns))
      throw new RequestError(
        `the rule takes \`${name}\` for a list of plain values, but ${table.name} has ${columns.length} columns`,
        `call one of them \`${name}\`, or pick it in the rule, as in \`${name}.map(|row| row.amount)\``,
      );
    const fields = isPlain ? new Map([[column, element]]) : fieldsOf(record, table.layout);
    const binding = bindColumns(table, fields, request);
    const currencies = new Currencies();
    const read = rowReader(binding, numbers, {}, currencies);
    const list: unknown[] = [];
    for await (const row of table.rows()) {
      try {
        list.push(isPlain ? read(row)[column] : read(row));
      } catch (error) {
        throw new FaultInFile(table.name, row.line, faultOf(error));
      }
    }
    const takesAll = !isPlain && (record.kind !== "record" || record.isOpen);
    const twins = takesAll ? repeated(columns).filter(Boolean) : [];
    return { list, binding, stray: table.firstStray(), twins, currencies, layout: table.layout };
  } finally {
    table.close();
  }
}

/** A list can do without names, so a file that has none would lose its first row unseen. */
function checkHeader({ name }: Table, headers: readonly string[], row: Shape): void {
  const isValue = (header: string): boolean =>
    isNumberLike(header) ||
    isDateLike(header) ||
    (row.kind === "bool" && truthIn(header) !== undefined) ||
    (row.kind === "choice" && row.members.includes(header.trim()));
  if (!headers.every(isValue)) return;
  throw new RequestError(
    `${name} has no header: it starts with the value "${excerpt(headers[0] ?? "")}"`,
    "put a name above each column",
  );
}

/** `xs.a` counts, as part of a dictionary. */
function hasColumn(name: string, headers: readonly string[]): boolean {
  const stems = headers.map((header) => header.split(".")[0] ?? "");
  return candidatesFor(name, [...headers, ...stems]).length > 0;
}

function elementOf(list: Shape): Shape {
  if (list.kind === "tuple") return list.elements[0] ?? UNKNOWN;
  return list.kind === "list" ? list.element : UNKNOWN;
}

/** A rule that does not list the fields of its rows may pass them on whole, so it gets every column. */
function fieldsOf(row: Shape, { columns, format }: Layout): Map<string, Shape> {
  const fields = new Map(row.kind === "record" ? row.fields : []);
  if (row.kind === "record" && !row.isOpen) return fields;
  const read = new Set([...fields.keys()].flatMap((name) => candidatesFor(name, columns)));
  const stems = new Set([...fields.keys()].map(looseName));
  const other: Shape =
    row.kind === "record" && !isJson(format) ? { kind: "text", mayBeEmpty: true } : UNKNOWN;
  for (const [column, header] of columns.entries()) {
    const [stem = "", field] = header.split(".");
    const isRead = read.has(column) || (field !== undefined && stems.has(looseName(stem)));
    if (isRead || candidatesFor(header, columns).length !== 1) continue;
    if (isJson(format)) fields.set(header.split(".")[0] ?? "", other);
    else fields.set(header, other);
  }
  return fields;
}

// Reads a row of a test file as a case.
import type { Fields } from "../../../runtime/values.js";
import { nearestName } from "../../diagnostics/nearest.js";
import type { Accepted } from "../../driver/analyse.js";
import { RequestError } from "../../files/request-error.js";
import type { Context } from "../../rows/cells/convert.js";
import type { DateOrder } from "../../rows/cells/dates.js";
import { present, UNKNOWN } from "../../rows/cells/shape.js";
import { excerpt, type Remark } from "../../rows/fault.js";
import * as rows from "../../rows/index.js";
import { columnFor, looseName, type Row, type Shape, type Table } from "../../rows/index.js";
import { namesFor } from "../../rows/names.js";
import { jsonOf } from "../../rows/read/json-values.js";

/** What a case says of the result, or of a part of it. */
export interface Expectation {
  /** The steps from the result to the part. */
  readonly path: readonly string[];
  /** The text of a cell, or a JSON value. */
  readonly written: unknown;
  readonly dates: DateOrder | undefined;
}

export interface Case {
  readonly name: string;
  /** The code of the error that it expects. */
  readonly fails: string | undefined;
  readonly expectations: readonly Expectation[];
}

export const OWN_COLUMNS = ["case", "expect", "fails"];

export class CaseReader {
  readonly result: Shape;
  /** How the file writes its numbers. */
  readonly context: Context;
  /** The columns that are neither inputs nor part of a case. */
  readonly unread: readonly string[];
  readonly doubts: readonly Remark[];
  /** It throws a `RowError` for a bad cell. */
  readonly inputsOf: (row: Row) => Fields;
  readonly #dates = new Map<string, DateOrder | undefined>();

  constructor(
    private readonly table: Table,
    accepted: Accepted,
    inputs: ReadonlyMap<string, Shape>,
    private readonly options: rows.BindingOptions,
  ) {
    const { numbers } = accepted.settings.arithmetic;
    const taken = ["expect", "fails"].find((name) => inputs.has(name));
    if (taken !== undefined) {
      const message = `${table.name}: the column \`${taken}\` cannot also give the input \`${taken}\``;
      throw new RequestError(message, "rename the input");
    }
    this.result = rows.shapeOf(accepted.typing?.result);

    const inputNames = new Set(Array.from(inputs.keys(), looseName));
    const others = table.layout.columns.filter(
      (header) => ![stemOf(header), ...namesFor(header)].some((name) => inputNames.has(name)),
    );
    const own = others.filter((header) => OWN_COLUMNS.includes(stemOf(header)));
    this.unread = others.filter((header) => header !== "" && !own.includes(header));
    for (const header of this.unread) refuseSlip(table, header);

    // The expected values have a say in the file's decimal mark, but are read beside the result.
    const isJson = rows.isJson(table.layout.format);
    const shapes = own.map((header): [string, Shape] =>
      isJson ? [stemOf(header), UNKNOWN] : [header, this.#shapeUnder(header)],
    );
    const binding = rows.bindColumns(table, new Map([...shapes, ...inputs]), options);
    const { origin } = binding;
    for (const [header, part] of origin.kind === "columns" ? origin.fields : []) {
      const shape = part.kind === "column" ? present(part.shape) : UNKNOWN;
      if (shape.kind === "date") this.#dates.set(header, shape.order);
    }
    this.doubts = binding.doubts;
    this.context = { ...binding.notation, numbers };
    this.inputsOf = rows.rowReader(narrowed(binding, inputs), numbers);
  }

  /** It throws a `RowError` for a malformed row. */
  caseOf(row: Row): Case {
    row.check();
    const { columns } = this.table.layout;
    const cells: [string, unknown][] =
      row.kind === "json"
        ? Object.entries(row.value)
        : columns.map((header, column) => [header, row.text(column)]);
    const headers = cells.map(([header]) => header);
    const textUnder = (name: string): string => {
      const cell = cells[columnFor(name, headers) ?? -1]?.[1] ?? "";
      return typeof cell === "string" ? cell.trim() : jsonOf(cell);
    };
    const fails = textUnder("fails") || undefined;
    const expectations = cells.flatMap(([header, written], column) => {
      if (stemOf(header) !== "expect") return [];
      if (fails !== undefined && (written ?? "") === "") return [];
      if (row.kind !== "json" && written === "") {
        // A blank is a value only where the result can be blank.
        const { kind } = this.#shapeUnder(header);
        if (kind !== "optional" && !(kind === "text" && row.isQuoted(column))) return [];
      }
      return {
        path: pathOf(header),
        written,
        dates: this.#dates.get(header) ?? this.options.dates,
      };
    });
    return { name: textUnder("case"), fails, expectations };
  }

  #shapeUnder(header: string): Shape {
    return stemOf(header) === "expect" ? pathOf(header).reduce(partOf, this.result) : UNKNOWN;
  }
}

/** With only a warning, the cases would pass though nothing had checked that column. */
function refuseSlip({ name }: Table, header: string): void {
  const [, field] = /^expect_(.+)/.exec(stemOf(header)) ?? [];
  const alike = ["expect", "fails"].filter((own) => stemOf(header).startsWith(own.slice(0, 2)));
  const stem = nearestName(stemOf(header), alike);
  const meant = field === undefined ? stem && [stem, ...pathOf(header)] : ["expect", field];
  if (!meant) return;
  throw new RequestError(
    `${name}: the column \`${excerpt(header)}\` would not be checked`,
    `did you mean \`${excerpt(meant.join("."))}\`?`,
  );
}

/** The shape of a field, or of an element by its position. Part of an optional is optional. */
export function partOf(shape: Shape, step: string): Shape {
  switch (shape.kind) {
    case "optional":
      return { kind: "optional", value: present(partOf(shape.value, step)) };
    case "record":
      return [...shape.fields.values()][columnFor(step, [...shape.fields.keys()]) ?? -1] ?? UNKNOWN;
    case "tuple":
      return shape.elements[Number(step)] ?? UNKNOWN;
    case "list":
    case "dictionary":
      return shape.element;
    default:
      return UNKNOWN;
  }
}

function stemOf(header: string): string {
  return looseName(header.split(".")[0] ?? "");
}

function pathOf(header: string): string[] {
  return header.trim().split(".").slice(1);
}

/** The binding of the inputs alone. */
function narrowed(binding: rows.Binding, inputs: ReadonlyMap<string, Shape>): rows.Binding {
  const only = <Value>(fields: ReadonlyMap<string, Value>): Map<string, Value> =>
    new Map([...fields].filter(([name]) => inputs.has(name)));
  const { origin } = binding;
  if (origin.kind === "columns")
    return { ...binding, origin: { ...origin, fields: only(origin.fields) } };
  if (origin.kind !== "object" || origin.shape.kind !== "record") return binding;
  const shape = { ...origin.shape, fields: only(origin.shape.fields) };
  return { ...binding, origin: { ...origin, shape } };
}

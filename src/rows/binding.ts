// Maps a table's columns to a rule's inputs.
import { RequestError } from "../files/request-error.js";
import type { Notation } from "./cells/convert.js";
import type { DateOrder } from "./cells/dates.js";
import { Decider } from "./cells/decide.js";
import { Guesses, sortsBadlyAsText } from "./cells/guess.js";
import { type DecimalMark, markShownBy } from "./cells/numbers.js";
import { present, type RecordShape, type Shape, UNKNOWN } from "./cells/shape.js";
import { type Remark, RowError } from "./fault.js";
import { type Missing, remarkOnMissing } from "./missing.js";
import { candidatesFor, columnFor, looseName } from "./names.js";
import { remarkOnPercents } from "./percents.js";
import { isJson } from "./read/layout.js";
import type { Table } from "./read/table.js";

export interface BindingOptions {
  readonly decimalMark?: DecimalMark | undefined;
  readonly dates?: DateOrder | undefined;
  /** What is known already of the types that the rule leaves open. */
  readonly guesses?: Guesses | undefined;
  /** What `--rows` names, if this is that table. Only then can a flag stand in for a column. */
  readonly rowsPath?: string | undefined;
}

/** Where a value comes from. */
export type Origin =
  | {
      readonly kind: "column";
      readonly column: number;
      readonly header: string;
      readonly shape: Shape;
    }
  | {
      readonly kind: "columns";
      readonly fields: ReadonlyMap<string, Origin>;
      readonly isOptional: boolean;
    }
  /** A row of JSON, whose keys may differ from those of the next. */
  | { readonly kind: "object"; readonly shape: Shape }
  | { readonly kind: "nowhere" };

/** All that was decided about reading a table, as plain data. */
export interface Binding {
  readonly origin: Origin;
  readonly notation: Notation;
  /** The cells that are read show the decimal mark, or an option gave it. */
  readonly isMarkKnown: boolean;
  /** On the optional inputs, or fields, that have no column. They are empty. */
  readonly absent: readonly Remark[];
  /** On the columns that may not mean what they are read as. */
  readonly doubts: readonly Remark[];
  /** The headers of the columns that are guessed to be text, though they are mostly numbers or dates. */
  readonly unsortable: readonly string[];
}

/** Throws a `RequestError` if an input has no column, or two. */
export function bindColumns(
  table: Table,
  inputs: ReadonlyMap<string, Shape>,
  options: BindingOptions = {},
): Binding {
  try {
    return new Binder(table, options).bind({ kind: "record", fields: inputs });
  } catch (error) {
    if (!(error instanceof RowError)) throw error;
    throw new RequestError(`${table.name}: ${error.message}`, error.help);
  }
}

class Binder {
  readonly #decider: Decider;
  readonly #guesses: Guesses;
  readonly #sample: readonly (readonly string[])[];
  readonly #headers: readonly string[];
  readonly #unsortable: string[] = [];
  readonly #used = new Map<number, string>();
  readonly #missing: Missing[] = [];
  readonly #doubts: Remark[] = [];

  constructor(
    readonly table: Table,
    readonly options: BindingOptions,
  ) {
    this.#decider = new Decider(options.dates);
    this.#guesses = options.guesses ?? new Guesses();
    this.#headers = table.layout.columns;
    this.#sample = isJson(table.layout.format)
      ? []
      : Array.from(table.sample(), (row) => row.cells());
  }

  bind(inputs: RecordShape): Binding {
    const origin = isJson(this.table.layout.format)
      ? this.#object(inputs)
      : this.#settled(this.#columns(inputs, "", false));
    const spare = this.#headers.filter((_, column) => !this.#used.has(column));
    const absent = this.#missing.map((missing) =>
      remarkOnMissing(missing, this.table, spare, this.options.rowsPath),
    );
    const mark = this.options.decimalMark ?? markShownBy(this.#decider.numberCells);
    const notation = mark ? { mark, isSure: true } : this.#usualNotation();
    return {
      origin,
      notation,
      isMarkKnown: mark !== undefined,
      absent,
      doubts: this.#doubts,
      unsortable: this.#unsortable,
    };
  }

  #object(inputs: RecordShape): Origin {
    const objects = Array.from(this.table.sample(), (row) =>
      row.kind === "json" ? row.value : {},
    );
    const keys = [...new Set(objects.flatMap((object) => Object.keys(object)))];
    const stems = keys.map((key) => key.split(".")[0] ?? "");
    // With no rows, nothing shows which keys they would have.
    for (const [name, shape] of objects.length > 0 ? inputs.fields : []) {
      const header = keys[candidatesFor(name, keys)[0] ?? -1];
      if (header !== undefined) {
        const cells = objects.map((object) => object[header]);
        this.#doubts.push(...remarkOnPercents(this.table.name, { name, header, shape, cells }));
      } else if (candidatesFor(name, stems).length === 0) this.#missing.push({ name, shape });
      for (const column of candidatesFor(name, this.#headers)) this.#used.set(column, name);
    }
    return { kind: "object", shape: this.#decider.settle(inputs, objects) };
  }

  #columns({ fields }: RecordShape, prefix: string, isOptional: boolean): Origin {
    const origins = Array.from(
      fields,
      ([name, shape]) => [name, this.#origin(prefix + name, shape)] as const,
    );
    return { kind: "columns", fields: new Map(origins), isOptional };
  }

  #origin(name: string, shape: Shape): Origin {
    const isOptional = shape.kind === "optional";
    const value = present(shape);
    const parts = this.#partsOf(name);
    const column = columnFor(name, this.#headers);
    const spread = (record: RecordShape): Origin => this.#columns(record, `${name}.`, isOptional);
    if (value.kind === "record") {
      const hasFields = [...value.fields.keys()].some(
        (field) => candidatesFor(`${name}.${field}`, this.#headers).length > 0,
      );
      if (hasFields || (column === undefined && (parts.length > 0 || !isOptional)))
        return spread(value);
    }
    if (column !== undefined) return this.#column(name, column, shape);
    if (parts.length > 0 && (value.kind === "dictionary" || value.kind === "unknown")) {
      const element = value.kind === "dictionary" ? value.element : UNKNOWN;
      return spread({ kind: "record", fields: new Map(parts.map((part) => [part, element])) });
    }
    this.#missing.push({ name, shape });
    return { kind: "nowhere" };
  }

  /** For `customer`, the `country` of a column `customer.country`. */
  #partsOf(name: string): string[] {
    const depth = name.split(".").length;
    return this.#headers.flatMap((header) => {
      const steps = header.split(".");
      const isBelow = looseName(steps.slice(0, depth).join(".")) === looseName(name);
      return isBelow ? steps.slice(depth, depth + 1) : [];
    });
  }

  #column(name: string, column: number, wanted: Shape): Origin {
    const header = this.#headers[column] ?? "";
    this.#used.set(column, name);
    this.#guesses.noteCells(wanted, this.#cellsIn(column));
    return { kind: "column", column, header, shape: wanted };
  }

  /** It waits for all columns, since several may have a say in one guess. */
  #settled(origin: Origin): Origin {
    if (origin.kind === "column") {
      const cells = this.#cellsIn(origin.column);
      const shape = this.#decider.settle(this.#guesses.shapeFor(origin.shape, cells), cells);
      const isGuessedText =
        present(origin.shape).kind === "unknown" && present(shape).kind === "text";
      if (isGuessedText && sortsBadlyAsText(cells)) this.#unsortable.push(origin.header);
      const match = {
        name: this.#used.get(origin.column) ?? "",
        header: origin.header,
        shape,
        cells,
      };
      this.#doubts.push(...remarkOnPercents(this.table.name, match));
      return { ...origin, shape };
    }
    if (origin.kind !== "columns") return origin;
    const fields = Array.from(
      origin.fields,
      ([name, part]) => [name, this.#settled(part)] as const,
    );
    return { ...origin, fields: new Map(fields) };
  }

  #cellsIn(column: number): string[] {
    return this.#sample.map((row) => row[column] ?? "");
  }

  #usualNotation(): Notation {
    const { numberCells } = this.#decider;
    const { delimiter } = this.table.layout;
    const others = this.#sample.flat().filter((cell) => /^-?\d+[.,]\d+$/.test(cell));
    // Where commas divide the cells, `1.234` is hardly a thousand, unless a number has a comma too.
    if (delimiter === ",") {
      const hasComma =
        numberCells.some((cell) => cell.includes(",")) || markShownBy(others) === ",";
      return { mark: ".", isSure: !hasComma };
    }
    return { mark: markShownBy(others) ?? (delimiter === ";" ? "," : "."), isSure: false };
  }
}

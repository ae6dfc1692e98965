// Turns the text of a cell, or a JSON value, into what the rule wants there.
import type { Numbers } from "../../../runtime/arithmetics/arithmetic.js";
import { isObject, isTuple, mapFields } from "../../../runtime/values.js";
import { nearestName } from "../../diagnostics/nearest.js";
import { readNumber } from "../../files/numbers.js";
import { excerpt, RowError } from "../fault.js";
import { jsonOf, parseJson, WrittenNumber } from "../read/json-values.js";
import type { Currencies } from "./currencies.js";
import { type DateOrder, isDateLike, timeIn } from "./dates.js";
import { fieldFinder } from "./fields.js";
import {
  type DecimalMark,
  isLikeAnIdentifier,
  isNumberLike,
  numberIn,
  otherMark,
  unitIn,
} from "./numbers.js";
import { type RecordShape, type Shape, UNKNOWN } from "./shape.js";

/** How a file writes its numbers. */
export interface Notation {
  readonly mark: DecimalMark;
  /** If the mark is only the usual one, a cell such as `1,234` is refused. */
  readonly isSure: boolean;
}

export interface Context extends Notation {
  readonly numbers: Numbers;
  /** It is told of the cells that are read as numbers. */
  readonly currencies?: Currencies | undefined;
}

/** It throws a `RowError`. `undefined` stands for an empty cell, or a field that is left out. */
export type Convert = (cell: unknown) => unknown;

type Refuse = (wanted: string, cell: unknown, help?: string) => never;

const TRUTHS = new Map(
  Object.entries({ true: true, yes: true, 1: true, false: false, no: false, 0: false }),
);

export function truthIn(cell: string): boolean | undefined {
  return TRUTHS.get(cell) ?? TRUTHS.get(cell.trim().toLowerCase());
}

/** Whether it stands for no value, where something other than text is wanted. */
export function isMissing(cell: unknown): boolean {
  return cell == null || (typeof cell === "string" && /^(|na|#?n\/a|null)$/i.test(cell.trim()));
}

/** Whether a double of at most 15 digits is read as the very number that was written. */
export function takesDoubles({ name }: Numbers): boolean {
  return name === "f64" || name === "decimal";
}

/** `column` is what messages call the cell. */
export function converter(shape: Shape, column: string, context: Context): Convert {
  const refuse: Refuse = (wanted, cell, help) => {
    const found =
      cell === undefined
        ? "nothing"
        : typeof cell === "string"
          ? `"${excerpt(cell)}"`
          : excerpt(jsonOf(cell));
    const advice = isMissing(cell) ? "an input that may be empty needs a `?` after its type" : help;
    const message = `column \`${excerpt(column)}\`: expected ${wanted}, got ${found}`;
    throw new RowError("BadCell", message, advice);
  };
  switch (shape.kind) {
    case "number": {
      const convert = numberConverter(column, context, refuse);
      if (!shape.isGuessed) return convert;
      const help = "the rule does not say what this column holds: declare it as `Text` or `Num`";
      const isText = (cell: string): boolean => isLikeAnIdentifier(cell) || !isNumberLike(cell);
      return (cell) =>
        typeof cell === "string" && isText(cell)
          ? refuse("a number like those before it", cell, help)
          : convert(cell);
    }
    case "date":
      return (cell) => toDate(cell, shape.order, refuse);
    case "bool":
      return (cell) =>
        truthIn(typeof cell === "string" ? cell : cell == null ? "" : jsonOf(cell)) ??
        refuse("true or false, yes or no, or 1 or 0", cell);
    case "text":
      return (cell) =>
        typeof cell === "string"
          ? cell
          : shape.mayBeEmpty && cell == null
            ? ""
            : refuse("a text", cell, "in JSON, a text has quotes");
    case "choice":
      return choiceConverter(shape.members, refuse);
    case "optional":
      return optionalConverter(shape.value, converter(shape.value, column, context));
    case "record":
      return recordConverter(shape, column && `${column}.`, context, refuse);
    case "list": {
      const convert = converter(shape.element, column, context);
      return (cell) => {
        const list = unpacked(cell);
        return isTuple(list) ? list.map(convert) : refuse("a list, such as [1, 2]", cell);
      };
    }
    case "tuple": {
      const converts = shape.elements.map((element) => converter(element, column, context));
      return (cell) => {
        const list = unpacked(cell);
        return isTuple(list) && list.length === converts.length
          ? converts.map((convert, position) => convert(list[position]))
          : refuse(`a list of ${converts.length}`, cell);
      };
    }
    case "dictionary": {
      const convert = converter(shape.element, column, context);
      return (cell) => {
        const object = unpacked(cell);
        return isObject(object) ? mapFields(object, convert) : refuse("a JSON object", cell);
      };
    }
    case "unknown": {
      const toNumber = numberConverter(column, context, refuse);
      const convert: Convert = (value) => {
        if (typeof value === "number" || value instanceof WrittenNumber) return toNumber(value);
        if (isTuple(value)) return value.map(convert);
        return isObject(value) ? mapFields(value, convert) : (value ?? null);
      };
      return convert;
    }
  }
}

/** A cell holds a list or an object as JSON. */
export function unpacked(cell: unknown): unknown {
  if (typeof cell !== "string") return cell;
  try {
    return parseJson(cell);
  } catch {
    return undefined;
  }
}

function numberConverter(column: string, context: Context, refuse: Refuse): Convert {
  const { mark, isSure, numbers, currencies } = context;
  const keepsDoubles = takesDoubles(numbers);
  const digitsIn = (cell: string): string => {
    const digits = numberIn(cell, mark);
    if (digits !== undefined && isSure) return digits;
    const otherwise = numberIn(cell, otherMark(mark));
    const help = "say which with `--decimal-mark .` or `--decimal-mark ,`";
    if (otherwise === undefined || otherwise === digits)
      return digits ?? refuse("a number", cell, adviceOnUnit(cell));
    return digits === undefined
      ? refuse(
          `a number with the file's decimal mark, \`${mark}\``,
          cell,
          "if the mark is wrong, name it with `--decimal-mark`",
        )
      : refuse(
          `a number that shows its decimal mark (this is ${digits} or ${otherwise})`,
          cell,
          help,
        );
  };
  return (cell) => {
    let digits: string;
    if (typeof cell === "string") {
      digits = digitsIn(cell);
      if (digits !== cell) currencies?.note(column, cell);
    } else if (cell instanceof WrittenNumber) digits = cell.text;
    else if (typeof cell !== "number") return refuse("a number", cell);
    else if (keepsDoubles) return cell;
    else digits = String(cell);
    const { value, loss } = readNumber(digits, numbers);
    const isHeld = loss === undefined && numbers.accept(value) !== undefined;
    // What a decimal cannot hold comes back as the nearest double, which it would take.
    if (isHeld && !(numbers.name === "decimal" && typeof value === "number")) return value;
    const help = /\.|e-/.test(digits)
      ? "to compute with fractions, use `-a decimal`"
      : "declare an identifier as `Text`; to compute with every digit, use `-a decimal`";
    return refuse(
      `a number that ${numbers.name} can hold`,
      cell,
      numbers.name === "decimal" ? undefined : help,
    );
  };
}

function adviceOnUnit(cell: string): string | undefined {
  const unit = unitIn(cell);
  if (unit === undefined) return undefined;
  return `a number may have \`%\` or a sign such as \`€\`, but no letters: move \`${unit}\` to a column of its own`;
}

function toDate(cell: unknown, order: DateOrder | undefined, refuse: Refuse): Date {
  if (typeof cell !== "string") return refuse("a date", cell);
  const time = timeIn(cell, order);
  if (!Number.isNaN(time)) return new Date(time);
  if (/^\s*\d{5}([.,]\d+)?\s*$/.test(cell))
    return refuse(
      "a date",
      cell,
      "this may be a spreadsheet's count of days: format the column as dates, and save it again",
    );
  if (!isDateLike(cell))
    return refuse(
      "a date",
      cell,
      "write a day of the calendar with its full year, as in 2024-12-31",
    );
  const help = "say which comes first with `--dates dmy` or `--dates mdy`";
  if (!order)
    return refuse("a date, but the first rows do not show if day or month comes first", cell, help);
  return refuse(`a date with the ${order === "dmy" ? "day" : "month"} first`, cell, help);
}

function choiceConverter(members: readonly string[], refuse: Refuse): Convert {
  // The rule compares the member itself sooner than a copy of it.
  const known = new Map(members.map((member) => [member, member]));
  const wanted = `one of ${members.map((member) => JSON.stringify(member)).join(", ")}`;
  return (cell) => {
    if (typeof cell !== "string") return refuse(wanted, cell);
    const member = known.get(cell) ?? known.get(cell.trim().normalize("NFC"));
    if (member !== undefined) return member;
    const nearest = nearestName(cell, members);
    return refuse(wanted, cell, nearest && `did you mean ${JSON.stringify(nearest)}?`);
  };
}

function optionalConverter(shape: Shape, convert: Convert): Convert {
  if (shape.kind === "text") return (cell) => (cell == null ? null : convert(cell));
  // `NA` may be North America.
  const members: readonly unknown[] = shape.kind === "choice" ? shape.members : [];
  const isMember = (cell: unknown): boolean =>
    typeof cell === "string" && members.includes(cell.trim());
  return (cell) => (isMissing(cell) && !isMember(cell) ? null : convert(cell));
}

function recordConverter(
  shape: RecordShape,
  prefix: string,
  context: Context,
  refuse: Refuse,
): Convert {
  const fields = Array.from(shape.fields, ([name, field]) => ({
    name,
    find: fieldFinder(name),
    convert: converter(field, prefix + name, context),
  }));
  const convertOther = converter(UNKNOWN, prefix, context);
  // With its fields in place already, even `__proto__` is an ordinary one.
  const blank = Object.fromEntries(fields.map(({ name }) => [name, null]));
  return (cell) => {
    const object = unpacked(cell);
    if (!isObject(object)) return refuse("a JSON object", cell);
    const record: Record<string, unknown> = shape.isOpen
      ? {
          ...mapFields(object, (value, name) => shape.fields.has(name) || convertOther(value)),
          ...blank,
        }
      : { ...blank };
    for (const { name, find, convert } of fields) record[name] = convert(find(object));
    return record;
  };
}

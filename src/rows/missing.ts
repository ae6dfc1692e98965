// What to say of an input that has no column.
import { isObject, isTuple } from "../../runtime/values.js";
import { nearestName } from "../diagnostics/nearest.js";
import { shellQuoted } from "../diagnostics/printable.js";
import { RequestError } from "../files/request-error.js";
import { present, type Shape } from "./cells/shape.js";
import { excerpt, type Remark } from "./fault.js";
import { fullNames, looseName } from "./names.js";
import { isJson } from "./read/layout.js";
import type { Table } from "./read/table.js";

export interface Missing {
  readonly name: string;
  readonly shape: Shape;
}

const MOST_LISTED = 12;

/** As in `Price (EUR)` or `Weight [kg]`. */
const UNIT = /[([][^()[\]]*[)\]]\s*$/;

/**
 * Gives the warning for an optional input, and throws for any other, or if one of the `spare` headers
 * looks like a slip for it. `path` is that of `--rows`, if the table is one of those.
 */
export function remarkOnMissing(
  missing: Missing,
  table: Table,
  spare: readonly string[],
  path: string | undefined,
): Remark {
  const { name, shape } = missing;
  const slip = slipFor(name, spare);
  const near = slip ?? spare.find((header) => holdsName(header, name));
  const guess =
    near === undefined
      ? undefined
      : `did you mean \`${excerpt(near)}\`? ${adviceOnNames(name, near)}`;
  if (shape.kind === "optional" && slip === undefined)
    return { message: `${table.name} has no column for \`${name}\`, so it is empty`, help: guess };
  const help =
    (slip === undefined ? adviceOnList(missing, path) : undefined) ??
    guess ??
    `its columns are ${listed(table.layout.columns)}; ${wayOut(table, path !== undefined)}`;
  throw new RequestError(`${table.name} has no column for the input \`${name}\``, help);
}

/** How to have a column give an input of another name. */
export function adviceOnNames(name: string, header: string): string {
  const [own = ""] = fullNames(header);
  const canBeNamed = /^\p{L}/u.test(own) && !`${name}${header}`.includes(".");
  const inRule = canBeNamed ? `, or write \`${excerpt(own)}\` for \`${name}\` in the rule` : "";
  return `Rename the column to \`${name}\`${inRule}`;
}

function slipFor(name: string, headers: readonly string[]): string | undefined {
  const names = headers.map(looseName);
  const wanted = looseName(name);
  return (
    headers.find((header) => looseName(header.replace(UNIT, "")) === wanted && UNIT.test(header)) ??
    headers[names.indexOf(nearestName(wanted, names) ?? "\0")]
  );
}

/** As `Discount Pct` holds `discount`. */
function holdsName(header: string, name: string): boolean {
  return `_${looseName(header)}_`.includes(`_${looseName(name)}_`);
}

function adviceOnList({ name, shape }: Missing, path: string | undefined): string | undefined {
  if (path === undefined || present(shape).kind !== "list" || name.includes(".")) return undefined;
  const word = `${name}=${path}`;
  const typed = /^[\p{L}\d_=./-]+$/u.test(word) ? word : shellQuoted(word);
  return `\`${name}\` is a list: to give it the whole table, write \`--list ${typed}\` in place of \`--rows\``;
}

function listed(headers: readonly string[]): string {
  const shown = headers.slice(0, MOST_LISTED).map((header) => `\`${excerpt(header)}\``);
  return shown.join(", ") + (headers.length > MOST_LISTED ? ", …" : "");
}

function wayOut(table: Table, takesSet: boolean): string {
  if (!isJson(table.layout.format) && table.layout.columns.length === 1)
    return "rename it, or say with `--delimiter` what divides them";
  const [first, second] = Array.from(table.sample(), (row) =>
    row.kind === "json" ? Object.entries(row.value) : [],
  );
  const inner = second ? undefined : first?.find(([, part]) => isTuple(part) && isObject(part[0]));
  if (inner) return `if the rows are those under \`${excerpt(inner[0])}\`, save that array alone`;
  const shared = takesSet ? ", or give all rows one value with `--set`" : "";
  return `rename a column or the input so that they match${shared}`;
}

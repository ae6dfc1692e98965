// The report of `diff`, for people and as data.
import { show } from "../../../runtime/show.js";
import type { Fault } from "../../rows/index.js";
import { counted } from "../pretty/counted.js";
import { printable } from "../../diagnostics/printable.js";
import { table } from "../pretty/table.js";
import { outputWidth } from "../pretty/width.js";
import { type Example, type FieldTally, hasChanged, type Outcome, type Tally } from "./tally.js";
import { difference } from "./totals.js";

const MOST_FIELDS_OF_A_ROW = 8;

export function faultText({ code, message }: Fault): string {
  return `${code}: ${message}`;
}

/** `columns` are those of the file of rows. */
export function reportText(tally: Tally, columns: readonly string[]): string {
  const sections = [[summary(tally)], fieldTable(tally), exampleTable(tally, columns)];
  return sections.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n");
}

/** Numbers keep every digit. */
export function reportJson(tally: Tally, columns: readonly string[]): string {
  const outcome = ({ fault, result }: Outcome): object =>
    fault ? { error: { code: fault.code, message: fault.message } } : { result };
  const fields = Array.from(tally.fields, ([name, field]) => ({ name, ...figuresOf(field) }));
  const first = tally.examples.map(({ line, cells, verdict, before, after }) => ({
    line,
    row: Object.fromEntries(columns.map((name, column) => [name, cells[column]])),
    verdict,
    before: outcome(before),
    after: outcome(after),
  }));
  return show({ rows: tally.rows, ...tally.counts, fields, first }, { style: "json" });
}

interface Figures {
  readonly changed: number;
  readonly before: unknown;
  readonly after: unknown;
  readonly change: unknown;
  readonly largestMove: { line: number; before: unknown; after: unknown; by: unknown } | undefined;
}

function figuresOf({ changed, largestMove: move, ...totals }: FieldTally): Figures {
  const [before, after] = [totals.before?.value, totals.after?.value];
  const change = before && after && (changed > 0 ? difference(before, after) : 0);
  const largestMove = move && {
    line: move.line,
    before: move.before,
    after: move.after,
    by: difference(move.before, move.after),
  };
  return { changed, before, after, change, largestMove };
}

function summary({ rows, counts }: Tally): string {
  const parts: [number, string][] = [
    [counts.changed, "changed"],
    [counts.newlyFailing, "newly failing"],
    [counts.newlyPassing, "newly passing"],
    [counts.same, "the same"],
  ];
  if (counts.failingInBoth > 0) parts.push([counts.failingInBoth, "failing in both"]);
  const listed = parts.map(([count, words]) => `${count.toLocaleString("en-US")} ${words}`);
  return `${counted(rows, "row")}: ${listed.join(", ")}`;
}

function fieldTable({ fields, rows, counts }: Tally): string[] {
  const lines = [...fields].flatMap(([name, field]) => {
    const { changed, before, after, change, largestMove } = figuresOf(field);
    if (!before && !after && changed === 0) return [];
    return [[name, changed, before, after, change, largestMove?.by, largestMove?.line]];
  });
  const passing = counts.same + counts.changed;
  const title =
    passing < rows ? `Totals of the ${counted(passing, "row")} that both rules pass` : "Totals";
  return titled(
    title,
    ["field", "changed", "before", "after", "change", "largest move", "line"],
    lines,
  );
}

/** A file's first column is most often the one that names its rows. */
function exampleTable({ examples, counts }: Tally, [label = ""]: readonly string[]): string[] {
  const lines = examples.flatMap((example) =>
    changesIn(example).map((change, position) => [
      ...(position === 0 ? [example.line, example.cells[0]] : [null, null]),
      ...change,
    ]),
  );
  const isAll = examples.length === counts.changed + counts.newlyFailing + counts.newlyPassing;
  const title = isAll
    ? "Rows that differ"
    : `The first ${examples.length} rows that differ; \`-o FILE\` writes all`;
  const reasons = examples.flatMap(({ line, before, after }) => {
    const fault = before.fault ?? after.fault;
    return fault
      ? printable(`line ${line} ${before.fault ? "failed" : "fails"} with ${faultText(fault)}`)
      : [];
  });
  const laid = titled(title, ["line", label, "field", "before", "after"], lines);
  return reasons.length > 0 ? [...laid, "", ...reasons] : laid;
}

function changesIn({ before, after }: Example): unknown[][] {
  if (before.fault || after.fault)
    return [[null, ...[before, after].map(({ fault }) => (fault ? "fails" : "passes"))]];
  const changes = [...new Set([...before.fields.keys(), ...after.fields.keys()])]
    .map((name) => [name, before.fields.get(name), after.fields.get(name)])
    .filter(([, one, other]) => hasChanged(one, other))
    .map(([name, ...values]) => [name, ...values.map(cellFor)]);
  const more = changes.splice(MOST_FIELDS_OF_A_ROW).length;
  return more > 0 ? [...changes, [`… ${more} more`]] : changes;
}

/** With its quotes, a text shows its spaces and is told from a number. */
function cellFor(value: unknown): unknown {
  return typeof value === "string" || value === null ? show(value) : value;
}

function titled(title: string, headings: readonly string[], rows: readonly unknown[][]): string[] {
  if (rows.length === 0) return [];
  const columns = headings.map((heading, at) => ({ heading, cells: rows.map((row) => row[at]) }));
  return [title, ...table(columns, outputWidth()).lines];
}

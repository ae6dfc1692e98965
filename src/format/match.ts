// The arms of a `match`, whose columns line up.
import { Layout, type Group } from "../emit/layout.js";
import type { Arm, Field, Match, MatchPattern, MatchSequence } from "../syntax/tree.js";
import { writeList } from "./brackets.js";
import { writeNotation } from "./notation.js";
import type { Printer } from "./printer.js";
import type { Output } from "./tape.js";

/** An arm whose pattern and guard are wider keeps its own spacing, and leaves the others theirs. */
const WIDEST_ALIGNED = 64;

export function writeMatch(
  printer: Printer,
  { subject, arms }: Match,
  huggers: readonly Group[],
): void {
  const { tape } = printer;
  tape.take();
  tape.gap(" ");
  if (subject) printer.expression(subject);
  tape.gap(" ");
  const paddings = printer.isMeasuring ? [] : paddingsOf(printer, arms);
  writeList(tape, { freeComma: true, isTable: true, huggers }, (position) => {
    const arm = arms[position];
    if (!arm) throw new Error("the tree has fewer arms than the source");
    const padding = paddings[position] ?? [];
    writeHead(printer, arm, (column) => tape.output.write(" ".repeat(padding[column] ?? 0)));
    if (!tape.hasComment) tape.output.write(" ".repeat(padding.at(-1) ?? 0));
    tape.gap(" ");
    tape.take();
    printer.consequence(arm.value);
  });
}

/** `afterCell` is called between the cells of a row, after the comma. */
function writeHead(
  printer: Printer,
  { pattern, guard }: Arm,
  afterCell: (column: number) => void,
): void {
  const { tape } = printer;
  if (pattern?.kind === "tuple") writeSequence(printer, pattern, afterCell);
  else if (pattern) writePattern(printer, pattern);
  if (!guard) return;
  if (pattern) {
    tape.gap(" ");
    tape.take();
    tape.gap(" ");
  }
  printer.expression(guard);
}

/** For each arm, the spaces to add before each cell but the first, and last those before its `=>`. */
function paddingsOf(printer: Printer, arms: readonly Arm[]): readonly (readonly number[])[] {
  const ruler = new Ruler();
  const scout = printer.measuringWith(ruler);
  const rows = arms.map((arm) => {
    scout.tape.skipTo(arm.span.start);
    const cells: number[] = [];
    ruler.cut();
    writeHead(scout, arm, () => cells.push(ruler.cut()));
    cells.push(ruler.cut());
    return sum(cells) <= WIDEST_ALIGNED ? cells : [];
  });
  const widths: number[] = [];
  for (const cells of rows)
    cells
      .slice(0, -1)
      .forEach((width, column) => (widths[column] = Math.max(widths[column] ?? 0, width)));
  const inner = rows.map((cells) =>
    cells.slice(0, -1).map((width, column) => (widths[column] ?? 0) - width),
  );
  const totals = rows.map((cells, row) => sum(cells) + sum(inner[row] ?? []));
  const widest = totals.reduce((most, total) => Math.max(most, total), 0);
  if (widest > WIDEST_ALIGNED) return [];
  return rows.map((cells, row) =>
    cells.length ? [...(inner[row] ?? []), widest - (totals[row] ?? 0)] : [],
  );
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

const WIDE =
  /[\p{Emoji_Presentation}\p{sc=Han}\u3000-\u30FF\uAC00-\uD7A3\uFF01-\uFF60\uFFE0-\uFFE6]/gu;

/** In a font of fixed width. `string-width` knows more, but every user of the API would load it. */
function columnsOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const shown = text.normalize().replace(/[\p{Mn}\p{Cf}]/gu, "");
  return shown.replace(WIDE, "  ").replace(/./gsu, " ").length;
}

/** Measures text as if on one line. */
class Ruler implements Output {
  #width = 0;
  readonly #group = new Layout().open();

  readonly write: Output["write"] = (part) => {
    if (typeof part === "string") this.#width += part.includes("\n") ? Infinity : columnsOf(part);
    else this.#width += part.taken === "always" ? Infinity : part.flat.length;
  };

  readonly open = (): Group => this.#group;
  readonly close = (): undefined => undefined;
  readonly hug = this.close;
  readonly mark = this.close;

  /** The width since the last cut. */
  cut(): number {
    const width = this.#width;
    this.#width = 0;
    return width;
  }
}

function writePattern(printer: Printer, pattern: MatchPattern): void {
  const { tape } = printer;
  switch (pattern.kind) {
    case "name":
    case "wildcard":
      writeNotation(tape, pattern.span.end);
      return;
    case "literal":
      printer.expression(pattern.value);
      return;
    case "range":
      if (pattern.low) printer.expression(pattern.low);
      tape.take();
      if (pattern.high) printer.expression(pattern.high);
      return;
    case "comparison":
      tape.take();
      tape.gap(" ");
      printer.expression(pattern.bound);
      return;
    case "either":
      printer.joined(pattern.alternatives, (one) => writePattern(printer, one), "fills");
      return;
    case "present":
      writePattern(printer, pattern.value);
      tape.take();
      return;
    case "parenthesized":
      writeList(tape, { freeComma: false }, () => writePattern(printer, pattern.inner));
      return;
    case "tuple":
    case "list":
      writeSequence(printer, pattern);
      return;
    case "object":
      writeList(tape, { freeComma: true }, (position) =>
        writeField(printer, pattern.fields[position]),
      );
      writeNotation(tape, pattern.span.end);
  }
}

function writeField(printer: Printer, field: Field<MatchPattern> | undefined): void {
  const { tape } = printer;
  tape.take();
  if (!field?.value) return;
  tape.gap(tape.at(":") ? "" : " ");
  tape.take();
  tape.gap(" ");
  writePattern(printer, field.value);
}

function writeSequence(
  printer: Printer,
  pattern: MatchSequence,
  afterCell?: (column: number) => void,
): void {
  const { tape } = printer;
  const { start, rest, end } = pattern;
  const items = [...start, ...(rest ? [rest] : []), ...end];
  writeList(tape, { freeComma: items.length > 1 }, (position) => {
    const item = items[position];
    if (position > 0) afterCell?.(position - 1);
    if (item?.kind === "rest") writeNotation(tape, item.span.end);
    else if (item) writePattern(printer, item);
  });
  writeNotation(tape, pattern.span.end);
}

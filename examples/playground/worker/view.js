// From a result to a view of it: plain data of bounded size, which can be posted to the page.
import { show } from "arithc";

const MOST_ROWS = 500;
const MOST_COLUMNS = 24;
const DEEPEST = 6;
/** A result may share its parts, and so be far larger on a page than in memory. */
const MOST_PARTS = 10_000;
const LONGEST_CELL = 2000;

const MOST_PLOTS = 6;
const FEWEST_POINTS = 3;
const PLOT_WIDTH = 400;

export function viewOf(result) {
  let partsLeft = MOST_PARTS;

  function view(value, depth) {
    const nested = Array.isArray(value) || isRecord(value);
    if (partsLeft-- <= 0 || (nested && depth > DEEPEST)) return { kind: "other", text: "…" };
    if (!nested) return atomOf(value);
    const names = Array.isArray(value) ? undefined : Object.keys(value);
    const { length } = names ?? value;
    if (length === 0) return { kind: "other", text: show(value) };

    const inner = (part) => view(part, depth + 1);
    const more = Math.max(length - MOST_ROWS, 0);
    if (names) {
      const fields = names.slice(0, MOST_ROWS).map((name) => [name, inner(value[name])]);
      return { kind: "record", fields, more };
    }
    const shown = value.slice(0, MOST_ROWS);
    const columns = columnsOf(shown);
    // Only a result and its own fields get plots, so that a table is not filled with them.
    const plots = depth <= 1 && length >= FEWEST_POINTS ? plotsOf(value, columns) : [];
    if (!columns) return { kind: "list", items: shown.map(inner), more, plots };
    const rows = shown.map((row) => columns.map((name) => view(row[name], depth + 2)));
    return { kind: "table", columns, rows, more, plots };
  }
  return view(result, 0);
}

export function clipped(text, longest) {
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}

function atomOf(value) {
  if (typeof value === "string") return { kind: "text", text: clipped(value, LONGEST_CELL) };
  const text =
    value instanceof Date
      ? show(value, { style: "plain" }).replace(/T00:00:00\.000$/, "")
      : show(value);
  return { kind: isReal(value) ? "number" : "other", text: clipped(text, LONGEST_CELL) };
}

const isRecord = (value) =>
  typeof value === "object" &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value));

const isReal = (value) =>
  typeof value === "number" ||
  typeof value === "bigint" ||
  (!isRecord(value) && typeof value?.toNumber === "function");

/** The fields or positions that all the rows have, if they are alike. */
function columnsOf(rows) {
  const isNarrow = (row) => (Array.isArray(row) ? row.length <= MOST_COLUMNS : isRecord(row));
  if (!rows.every(isNarrow)) return undefined;
  const columns = Object.keys(rows[0]);
  const isAlike = (row) =>
    Object.keys(row).length === columns.length && columns.every((name) => Object.hasOwn(row, name));
  return columns.length > 0 && columns.length <= MOST_COLUMNS && rows.every(isAlike)
    ? columns
    : undefined;
}

/** A plot for each series of numbers, against the first if that one rises, or else by position. */
function plotsOf(rows, columns) {
  const series = (columns?.map((name) => [name, rows.map((row) => row?.[name])]) ?? [["", rows]])
    .filter(([, values]) => values.every(isReal))
    .map(([name, values]) => ({ name, values: values.map(Number) }));
  const rises = ({ values }) =>
    values.every((x, at) => Number.isFinite(x) && (at === 0 || x > values[at - 1]));
  const across =
    series.length > 1 && series[0].name === columns[0] && rises(series[0])
      ? series.shift()
      : { name: "position", values: Array.from(rows.keys()) };
  return series
    .slice(0, MOST_PLOTS)
    .map(({ name, values }) => ({
      name,
      across: across.name,
      points: thinned(
        values.map((y, at) => [across.values[at], y]).filter(([, y]) => Number.isFinite(y)),
      ),
    }))
    .filter(({ points }) => points.length >= FEWEST_POINTS);
}

/** Keeps the ends, the lowest and the highest of each stretch, so that no peak is lost. */
function thinned(points) {
  const stretch = Math.ceil(points.length / PLOT_WIDTH);
  const kept = [];
  for (let start = 0; start < points.length; start += stretch) {
    const some = points.slice(start, start + stretch);
    const lowest = some.reduce((a, b) => (b[1] < a[1] ? b : a));
    const highest = some.reduce((a, b) => (b[1] > a[1] ? b : a));
    kept.push(...[...new Set([some[0], lowest, highest, some.at(-1)])].sort((a, b) => a[0] - b[0]));
  }
  return kept;
}

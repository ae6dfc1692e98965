// One search of a table gives both the value that no row takes, and the rows that no value reaches.
// It splits the values column by column, at the places where the rows that are left differ.
import {
  type Column,
  lastSegmentOf,
  type Row,
  type Stretch,
  type Table,
  wholeColumn,
} from "./table.js";

/** `NaN` can reach an arm, but the proof asks for none. */
export type Standing = "empty" | "excused" | "needs an arm";

export interface Usefulness {
  /** The arms that some value reaches. */
  readonly reached: ReadonlySet<number>;
  /** For each of the first so many columns, a segment. No arm takes a value that lies in all these. */
  readonly missing: readonly number[] | undefined;
  /** If not, the search gave up, and neither of the above is the whole truth. */
  readonly finished: boolean;
}

/** Counted in rows that are handed down a level. The problem is NP-hard, so some bound is needed. */
const MOST_STEPS = 2_000_000;
/** The search recurses once for each. */
const MOST_COLUMNS = 500;

export function usefulnessOf(
  table: Table,
  standingOf: (column: Column, segment: number) => Standing,
): Usefulness {
  const { columns, rows } = table;
  const positions = new Map(columns.map((column, position) => [column, position]));
  const lastTested = new Map(
    rows.map((row) => [
      row,
      [...row.cells.keys()].reduce(
        (last, column) => Math.max(last, positions.get(column) ?? 0),
        -1,
      ),
    ]),
  );
  const numbers = new Map(rows.map((row, number) => [row, number]));
  const reached = new Set<number>();
  const searched = new Set<string>();
  const path: number[] = [];
  let missing: number[] | undefined;
  let steps = columns.length > MOST_COLUMNS ? -1 : MOST_STEPS;

  const search = (all: readonly Row[], excused: boolean): void => {
    const level = path.length;
    const isDecided = (row: Row): boolean => (lastTested.get(row) ?? 0) < level;
    const taker = all.findIndex((row) => isDecided(row) && !row.uncertain);
    const left = taker < 0 ? all : all.slice(0, taker + 1);
    const mayMiss = taker < 0 && !excused && !missing;
    const column = columns[level];
    if (!column || left.every(isDecided)) {
      for (const { arm } of left) reached.add(arm);
      if (mayMiss) missing = [...path];
      return;
    }
    if (!mayMiss && left.every(({ arm }) => reached.has(arm))) return;
    const key = `${level} ${Number(excused)} ${left.map((row) => numbers.get(row)).join()}`;
    if (searched.has(key)) return;
    searched.add(key);

    for (const part of split(column, left, (cost) => (steps -= cost) >= 0)) {
      const { segment, standing } = bestIn(part.stretch, (one) => standingOf(column, one));
      if (standing === "empty") continue;
      path.push(segment);
      search(part.rows, excused || standing === "excused");
      path.pop();
      if (steps < 0) return;
    }
  };

  if (steps >= 0) search(rows, false);
  return { reached, missing, finished: steps >= 0 };
}

interface Part {
  readonly stretch: Stretch;
  readonly rows: Row[];
}

/** Cuts a column into the longest stretches that each of the rows takes either whole or not at all. */
function split(
  column: Column,
  rows: readonly Row[],
  affords: (cost: number) => boolean,
): readonly Part[] {
  const whole = wholeColumn(column);
  const cellOf = ({ cells }: Row): readonly Stretch[] => cells.get(column) ?? whole;
  const cuts = new Set([0, lastSegmentOf(column) + 1]);
  for (const row of rows) for (const [from, to] of cellOf(row)) cuts.add(from).add(to + 1);
  const starts = [...cuts].sort((a, b) => a - b);
  const partAt = new Map(starts.map((start, position) => [start, position]));
  const parts = starts
    .slice(1)
    .map((next, position): Part => ({ stretch: [starts[position] ?? 0, next - 1], rows: [] }));
  for (const row of rows) {
    for (const [from, to] of cellOf(row)) {
      const covered = parts.slice(partAt.get(from), partAt.get(to + 1));
      if (!affords(covered.length + 1)) return [];
      for (const part of covered) if (part.rows.at(-1) !== row) part.rows.push(row);
    }
  }
  return parts;
}

/** The segment that best shows a stretch: one that needs an arm, if it has any. */
function bestIn(
  [from, to]: Stretch,
  standingOf: (segment: number) => Standing,
): { segment: number; standing: Standing } {
  let best: { segment: number; standing: Standing } = { segment: from, standing: "empty" };
  for (let segment = from; segment <= to && best.standing !== "needs an arm"; segment++) {
    const standing = standingOf(segment);
    if (standing !== "empty") best = { segment, standing };
  }
  return best;
}

// The index of a large `match`. The constants of a column, its *bounds*, cut all values into numbered
// *segments*: each bound is one, and so is each gap beside a bound. A lookup finds the segment of each
// column's value, and follows those numbers down a decision tree.
import type { Numbers } from "./arithmetics/arithmetic.js";
import { fail, type Site } from "./failure.js";
import { compare } from "./operators.js";
import { preview } from "./preview.js";

export const ABSENT = 0;
/** NaN, a value of another type, or in a column with no ranges, any value but the bounds. */
export const UNLISTED = 1;

export function gapBefore(rank: number): number {
  return 2 * rank + 2;
}

export function pointAt(rank: number): number {
  return 2 * rank + 3;
}

/** For a column with no ranges. */
export function segmentsByValue(bounds: readonly unknown[]): ReadonlyMap<unknown, number> {
  return new Map(bounds.map((bound, rank) => [bound, pointAt(rank)]));
}

/** For bounds that are JavaScript's numbers. */
export function segmentAmong(bounds: readonly number[], value: unknown): number {
  if (typeof value !== "number" || Number.isNaN(value)) return UNLISTED;
  let [low, high] = [0, bounds.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (value < (bounds[middle] as number)) high = middle;
    else low = middle + 1;
  }
  return gapBefore(low) - Number(low > 0 && bounds[low - 1] === value);
}

/** For texts, and for numbers of any other kind. */
export function segmentInOrder(
  numbers: Numbers,
  bounds: readonly unknown[],
  value: unknown,
): number {
  if (typeof bounds[0] === "string" ? typeof value !== "string" : !numbers.isNumber(value))
    return UNLISTED;
  let [low, high] = [0, bounds.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const order = compare(numbers, value, bounds[middle]);
    if (order < 0) high = middle;
    else if (order > 0) low = middle + 1;
    else return order === 0 ? pointAt(middle) : UNLISTED;
  }
  return gapBefore(low);
}

/** One segment, or the first and the last of each of some stretches, or `null` for any. */
export type Cell = number | readonly number[] | null;

/** The position of an arm, and a cell for each column. */
export type Row = readonly [arm: number, ...cells: Cell[]];

export function decisionTree(rows: readonly Row[]): Decision {
  const room = BASE_ROOM + ROOM_PER_ROW * rows.length;
  return new Decision([...rows.keys()], 0, { rows, nodes: new Map(), room });
}

/** A whole tree can be exponentially large, so it grows only where lookups go, and only so far. */
const BASE_ROOM = 1_000_000;
const ROOM_PER_ROW = 200;
const ROOM_PER_EDGE = 8;

interface Tree {
  readonly rows: readonly Row[];
  /** Ways that leave the same rows lead to the same node. */
  readonly nodes: Map<string, Decision>;
  room: number;
}

/** The rows that are left once so many columns have been looked at. */
export class Decision {
  /** The arms of those rows, in order. */
  readonly arms: readonly number[];
  /** The first of them, or -1. */
  readonly arm: number;
  readonly #children: (Decision | undefined)[] = [];

  constructor(
    /** The positions of the rows. */
    private readonly left: readonly number[],
    private readonly depth: number,
    private readonly tree: Tree,
  ) {
    const arms = left.map((position) => tree.rows[position]?.[0] ?? -1);
    this.arms = arms.filter((arm, position) => position === 0 || arm !== arms[position - 1]);
    this.arm = arms[0] ?? -1;
  }

  next(segment: number): Decision {
    return this.#children[segment] ?? this.#grow(segment);
  }

  #grow(segment: number): Decision {
    const { tree } = this;
    const depth = this.depth + 1;
    const left = this.left.filter((position) =>
      takes(tree.rows[position]?.[depth] ?? null, segment),
    );
    if (tree.room < 0) return new Decision(left, depth, tree);
    const key = `${depth} ${left.join()}`;
    const known = tree.nodes.get(key);
    const child = known ?? new Decision(left, depth, tree);
    tree.nodes.set(key, child);
    tree.room -= ROOM_PER_EDGE + (known ? 0 : left.length);
    return (this.#children[segment] = child);
  }
}

function takes(cell: Cell, segment: number): boolean {
  if (cell === null || typeof cell === "number") return cell === null || cell === segment;
  for (let position = 0; position < cell.length; position += 2)
    if ((cell[position] as number) <= segment && segment <= (cell[position + 1] as number))
      return true;
  return false;
}

export function noMatch(subject: unknown, site?: Site): never {
  fail("NoMatch", `no arm of this \`match\` takes ${preview(subject)}`, site);
}

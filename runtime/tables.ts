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

/** A modular number stays whole until an operator gets it, while the bounds are reduced. */
export function residueOf(numbers: Numbers, value: unknown): unknown {
  return numbers.isNumber(value) ? numbers.add(value, numbers.fromPosition(0)) : value;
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
  const all = Array.from(
    maskOf(rows, () => true),
    (bits, word) => [word, bits],
  ).flat();
  return new Decision(all, 0, { rows, masks: [], nodes: new Map(), room: ROOM });
}

/**
 * A whole tree can be exponentially large, so it grows only where lookups go, and only by so many words.
 * Past that, a lookup works its nodes out afresh, 32 rows at a time.
 */
const ROOM = 1_000_000;
const ROOM_FOR_AN_EDGE = 8;

interface Tree {
  readonly rows: readonly Row[];
  /** For each column and segment that has been asked for, a bit for each row that takes it. */
  readonly masks: (Int32Array | undefined)[][];
  /** Ways that leave the same rows lead to the same node. */
  readonly nodes: Map<string, Decision>;
  room: number;
}

/** The rows that are left once so many columns have been looked at. */
export class Decision {
  /** The arm of the first of them, or -1. */
  readonly arm: number;
  #arms: readonly number[] | undefined;
  readonly #children: (Decision | undefined)[] = [];

  constructor(
    /** A bit for each row. Only the words that have any are listed, each after its position. */
    private readonly left: readonly number[],
    private readonly depth: number,
    private readonly tree: Tree,
  ) {
    this.arm = left.length > 0 ? this.#firstArmIn(left[0] as number, left[1] as number) : -1;
  }

  /** The arms of all of them, in order. */
  get arms(): readonly number[] {
    return (this.#arms ??= this.#listArms());
  }

  next(segment: number): Decision {
    return this.#children[segment] ?? this.#grow(segment);
  }

  #grow(segment: number): Decision {
    const { tree, depth } = this;
    const masks = (tree.masks[depth] ??= []);
    const mask = (masks[segment] ??= maskOf(tree.rows, (row) =>
      takes(row[depth + 1] ?? null, segment),
    ));
    const left: number[] = [];
    for (let position = 0; position < this.left.length; position += 2) {
      const word = this.left[position] as number;
      const bits = (this.left[position + 1] as number) & (mask[word] as number);
      if (bits !== 0) left.push(word, bits);
    }
    if (tree.room < 0) return new Decision(left, depth + 1, tree);
    const key = `${depth} ${left.join()}`;
    const known = tree.nodes.get(key);
    const child = known ?? new Decision(left, depth + 1, tree);
    tree.nodes.set(key, child);
    tree.room -= ROOM_FOR_AN_EDGE + (known ? 0 : left.length);
    return (this.#children[segment] = child);
  }

  #listArms(): readonly number[] {
    const arms: number[] = [];
    for (let position = 0; position < this.left.length; position += 2) {
      for (let bits = this.left[position + 1] as number; bits !== 0; bits &= bits - 1) {
        const arm = this.#firstArmIn(this.left[position] as number, bits);
        if (arm !== arms.at(-1)) arms.push(arm);
      }
    }
    return arms;
  }

  #firstArmIn(word: number, bits: number): number {
    return this.tree.rows[word * 32 + 31 - Math.clz32(bits & -bits)]?.[0] ?? -1;
  }
}

function maskOf(rows: readonly Row[], test: (row: Row) => boolean): Int32Array {
  const mask = new Int32Array(Math.ceil(rows.length / 32));
  rows.forEach((row, position) => {
    if (test(row)) mask[position >> 5] = (mask[position >> 5] as number) | (1 << position);
  });
  return mask;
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

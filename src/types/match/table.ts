// A `match` as a decision table, which the proof and the back end both work from. Each part of the
// subject that some pattern tests is a column. Its constants cut the values into numbered *segments*
// (see `runtime/tables.ts`), so that any cell is a few ranges of numbers.
import { ABSENT, gapBefore, pointAt, UNLISTED } from "../../../runtime/tables.js";
import type { Bound, Expression, Match, MatchPattern, MatchSequence } from "../../names/tree.js";
import type { Constant, Constants } from "./constants.js";

/** A part of the subject. */
export interface Place {
  readonly owner: Place | undefined;
  /** A field's name, or a position, which counts from the end if it is negative. */
  readonly step: string | number;
  readonly parts: Map<string | number, Place>;
  /** How patterns take it apart, if any does. */
  form?: "tuple" | "list" | "object";
  /** How many elements a tuple pattern names. */
  width?: number;
  /** In a list shorter than this, no element is counted from the end. */
  endsApartAt?: number;
  /** Whether it is present, and its value or its length. */
  column?: Column;
}

export interface Column {
  readonly place: Place;
  /** In ascending order. */
  bounds: readonly Constant[];
  /** Without a range, all values but the `bounds` are one segment. */
  hasRanges: boolean;
  /** If set, the column only says how the value compares with this, whose own value is not known. */
  readonly unknown?: Expression;
}

/** From a segment to a segment, both included. */
export type Stretch = readonly [from: number, to: number];

export interface Row {
  /** The position of its arm. One with alternatives may have several rows. */
  readonly arm: number;
  /** A column with no cell takes anything. */
  readonly cells: ReadonlyMap<Column, readonly Stretch[]>;
  /** A value that fits the cells may yet be turned away, as by a guard. */
  readonly uncertain: boolean;
  /** Its pattern has too many alternatives to list, so the cells say less than that does. */
  readonly approximate: boolean;
}

export interface Table {
  readonly subject: Place;
  /** Each comes after that of its owner. */
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

/** A cell, until the segments are known. One with no ends takes whatever is present. */
interface Interval {
  readonly low?: End | undefined;
  readonly high?: End | undefined;
}

interface End {
  readonly constant: Constant;
  readonly inclusive: boolean;
}

type Draft = ReadonlyMap<Column, readonly Interval[]>;

/** Alternatives in several columns multiply. */
const MOST_ROWS_OF_AN_ARM = 256;
const PRESENT: readonly Interval[] = [{}];
/** What stands for the value of an unknown bound, in the column of its own. */
const UNKNOWN_VALUE: Constant = { type: "length", value: 0 };

/** For a tuple, its length if that is fixed. For a list, the least at which its two ends are apart. */
export type LengthAt = (place: Place, kind: MatchSequence["kind"]) => number | undefined;

/** With `lengthAt`, an element that can be counted from either end is one place, as the proof needs. */
export function tableOf({ arms }: Match, constants: Constants, lengthAt?: LengthAt): Table {
  const drafter = new Drafter(constants, lengthAt);
  const subject: Place = { owner: undefined, step: 0, parts: new Map() };
  const drafts = arms.map(({ pattern }) => drafter.rowsOf(pattern, subject));
  const ranks = drafter.sortBounds();
  const rows = drafts.flatMap((alternatives, arm) =>
    (alternatives ?? [new Map()]).map((draft: Draft) => ({
      arm,
      cells: new Map(
        Array.from(draft, ([column, cell]) => [
          column,
          cell.map((one) => stretchOf(one, column, ranks)),
        ]),
      ),
      approximate: !alternatives,
      uncertain: !alternatives || arms[arm]?.guard !== undefined,
    })),
  );
  const depthOf = ({ owner }: Place): number => (owner ? 1 + depthOf(owner) : 0);
  const columns = [...drafter.mentions.keys()].sort((a, b) => depthOf(a.place) - depthOf(b.place));
  return { subject, columns, rows };
}

export function lastSegmentOf({ bounds }: Column): number {
  return gapBefore(bounds.length);
}

export function wholeColumn(column: Column): readonly Stretch[] {
  return [[ABSENT, lastSegmentOf(column)]];
}

function stretchOf(
  { low, high }: Interval,
  column: Column,
  ranks: ReadonlyMap<Constant, number>,
): Stretch {
  const point = ({ constant }: End): number => pointAt(ranks.get(constant) ?? 0);
  const first = high ? gapBefore(0) : UNLISTED;
  return [
    low ? point(low) + Number(!low.inclusive) : first,
    high ? point(high) - Number(!high.inclusive) : lastSegmentOf(column),
  ];
}

class Drafter {
  readonly mentions = new Map<Column, Constant[]>();
  readonly #unknowns = new Map<Place, Map<string, Column>>();

  constructor(
    private readonly constants: Constants,
    private readonly lengthAt: LengthAt | undefined,
  ) {}

  /** Gives nothing if there would be too many. */
  rowsOf(pattern: MatchPattern, place: Place): readonly Draft[] | undefined {
    switch (pattern.kind) {
      case "name":
      case "wildcard":
        return [new Map()];
      case "literal": {
        const bound = { value: pattern.value, inclusive: true };
        return [this.#between(place, bound, bound)];
      }
      case "range":
        return [this.#between(place, pattern.low, pattern.high)];
      case "present":
        return product([[this.#present(place)], this.rowsOf(pattern.value, place)]);
      case "either":
        return union(pattern.alternatives.map((one) => this.rowsOf(one, place)));
      case "tuple":
      case "list":
        return this.#sequence(pattern, place);
      case "object":
        place.form = "object";
        return product(
          pattern.fields.map(({ name, value }) => this.rowsOf(value, partOf(place, name))),
        );
    }
  }

  /** Gives the position of each constant among the bounds of its column. */
  sortBounds(): ReadonlyMap<Constant, number> {
    const { compare } = this.constants;
    const ranks = new Map<Constant, number>();
    for (const [column, mentioned] of this.mentions) {
      const bounds: Constant[] = [];
      for (const constant of mentioned.sort(compare)) {
        const last = bounds.at(-1);
        if (!last || compare(last, constant) !== 0) bounds.push(constant);
        ranks.set(constant, bounds.length - 1);
      }
      column.bounds = bounds;
    }
    return ranks;
  }

  #sequence(pattern: MatchSequence, place: Place): Drafts {
    const { kind, start, rest, end } = pattern;
    const width = start.length + end.length;
    const length = end.length > 0 ? this.lengthAt?.(place, kind) : undefined;
    if (length === undefined) return this.#ofLength(pattern, place, width, !!rest);
    if (kind === "tuple") return this.#ofLength(pattern, place, length, false);
    place.endsApartAt = length;
    const longest = Math.max(width, length);
    return union(
      Array.from({ length: longest - width + 1 }, (_, more) =>
        this.#ofLength(pattern, place, width + more, width + more === longest),
      ),
    );
  }

  #ofLength(
    { kind, start, end }: MatchSequence,
    place: Place,
    count: number,
    orMore: boolean,
  ): Drafts {
    if (place.form !== "list") place.form = kind;
    place.width = Math.max(place.width ?? 0, count);
    const length: End = { constant: { type: "length", value: count }, inclusive: true };
    const interval = { low: length, high: orMore ? undefined : length };
    const column = kind === "list" ? this.#columnFor(place, length.constant) : undefined;
    if (column) column.hasRanges = true;
    const firstOfEnd = (orMore ? 0 : count) - end.length;
    return product([
      [column ? this.#cell(column, interval) : new Map()],
      ...start.map((part, position) => this.rowsOf(part, partOf(place, position))),
      ...end.map((part, position) => this.rowsOf(part, partOf(place, firstOfEnd + position))),
    ]);
  }

  #between(place: Place, low: Bound | undefined, high: Bound | undefined): Draft {
    const draft = new Map(this.#present(place));
    const isRange = low !== high;
    const add = (bound: Bound | undefined, side: "low" | "high"): void => {
      if (!bound) return;
      const known = this.constants.valueOf(bound.value);
      const hasOrder = known?.type !== "Num" || this.constants.arithmetic.order !== undefined;
      const own = known && (hasOrder || !isRange) ? this.#columnFor(place, known) : undefined;
      const column = own ?? this.#columnForUnknown(place, bound.value);
      const end = { constant: own && known ? known : UNKNOWN_VALUE, inclusive: bound.inclusive };
      column.hasRanges ||= isRange;
      this.mentions.get(column)?.push(end.constant);
      draft.set(column, [{ ...draft.get(column)?.[0], [side]: end }]);
    };
    add(low, "low");
    add(high, "high");
    return draft;
  }

  #present(place: Place): Draft {
    return new Map([[this.#columnOf(place), PRESENT]]);
  }

  #cell(column: Column, interval: Interval): Draft {
    if (interval.low) this.mentions.get(column)?.push(interval.low.constant);
    return new Map([[column, [interval]]]);
  }

  #columnOf(place: Place): Column {
    return (place.column ??= this.#newColumn({ place, bounds: [], hasRanges: false }));
  }

  /** Gives nothing for a constant of another type than the rest, as unchecked code may have. */
  #columnFor(place: Place, constant: Constant): Column | undefined {
    const column = this.#columnOf(place);
    const [other = constant] = this.mentions.get(column) ?? [];
    return other.type === constant.type ? column : undefined;
  }

  #columnForUnknown(place: Place, unknown: Expression): Column {
    const columns = this.#unknowns.get(place) ?? new Map<string, Column>();
    const spelling = this.constants.spellingOf(unknown);
    const column =
      columns.get(spelling) ?? this.#newColumn({ place, bounds: [], hasRanges: true, unknown });
    this.#unknowns.set(place, columns.set(spelling, column));
    return column;
  }

  #newColumn(column: Column): Column {
    this.mentions.set(column, []);
    return column;
  }
}

function partOf(owner: Place, step: string | number): Place {
  const part = owner.parts.get(step) ?? { owner, step, parts: new Map() };
  owner.parts.set(step, part);
  return part;
}

type Drafts = readonly Draft[] | undefined;

/** The rows for all of the parts at once. Where two have a cell in one column, the later is the narrower. */
function product(parts: readonly Drafts[]): Drafts {
  let rows = [new Map<Column, readonly Interval[]>()];
  for (const part of parts) {
    if (!part || rows.length * part.length > MOST_ROWS_OF_AN_ARM) return undefined;
    rows = rows.flatMap((row) =>
      part.map((draft) => {
        const extended = part.length === 1 ? row : new Map(row);
        for (const [column, cell] of draft) extended.set(column, cell);
        return extended;
      }),
    );
  }
  return rows;
}

/** Alternatives that each test only one and the same column are one cell. */
function union(alternatives: readonly Drafts[]): Drafts {
  if (alternatives.includes(undefined)) return undefined;
  const rows = alternatives.flatMap((drafts) => drafts ?? []);
  const [column] = rows[0]?.keys() ?? [];
  if (column && rows.every((row) => row.size === 1 && row.has(column)))
    return [new Map([[column, rows.flatMap((row) => row.get(column) ?? [])]])];
  return rows.length > MOST_ROWS_OF_AN_ARM ? undefined : rows;
}

// What two rules do differently, gathered row by row in constant memory.
import type { Fault, Row } from "../../rows/index.js";
import { isSame } from "./fields.js";
import { type Amount, difference, isAmount, Total } from "./totals.js";

/** What a rule does with a row. */
export type Outcome =
  | { readonly fault: Fault; readonly result?: undefined; readonly fields?: undefined }
  | {
      readonly fault?: undefined;
      readonly result: unknown;
      readonly fields: ReadonlyMap<string, unknown>;
    };

export type Verdict = "same" | "changed" | "newlyFailing" | "newlyPassing" | "failingInBoth";

export function differs(verdict: Verdict): boolean {
  return verdict !== "same" && verdict !== "failingInBoth";
}

export interface Example {
  readonly line: number;
  readonly cells: readonly string[];
  readonly verdict: Verdict;
  readonly before: Outcome;
  readonly after: Outcome;
}

export interface Move {
  readonly line: number;
  readonly before: Amount;
  readonly after: Amount;
  readonly size: number;
}

/** Over the rows that both rules pass, so that the totals are of the same rows. */
export interface FieldTally {
  changed: number;
  /** Absent if it was never a number. */
  before?: Total;
  after?: Total;
  largestMove?: Move;
}

const MOST_EXAMPLES = 10;
/** An untyped result may bring new names without end. */
const MOST_FIELDS = 1000;

export class Tally {
  rows = 0;
  readonly counts: Record<Verdict, number> = {
    same: 0,
    changed: 0,
    newlyFailing: 0,
    newlyPassing: 0,
    failingInBoth: 0,
  };
  readonly fields = new Map<string, FieldTally>();
  /** The first rows that differ. */
  readonly examples: Example[] = [];
  firstFailingInBoth: { readonly line: number; readonly fault: Fault } | undefined;

  add(row: Row, before: Outcome, after: Outcome): Verdict {
    const { line } = row;
    let verdict: Verdict;
    if (before.fault) verdict = after.fault ? "failingInBoth" : "newlyPassing";
    else if (after.fault) verdict = "newlyFailing";
    else verdict = this.#addFields(line, before.fields, after.fields) ? "changed" : "same";

    this.rows++;
    this.counts[verdict]++;
    if (before.fault && after.fault) this.firstFailingInBoth ??= { line, fault: after.fault };
    if (differs(verdict) && this.examples.length < MOST_EXAMPLES)
      this.examples.push({ line, cells: row.cells(), verdict, before, after });
    return verdict;
  }

  /** Whether any has changed. */
  #addFields(
    line: number,
    old: ReadonlyMap<string, unknown>,
    now: ReadonlyMap<string, unknown>,
  ): boolean {
    let changed = false;
    for (const [name, before] of old)
      changed = this.#addField(line, name, before, now.get(name)) || changed;
    for (const [name, after] of now)
      if (!old.has(name)) changed = this.#addField(line, name, undefined, after) || changed;
    return changed;
  }

  /** `undefined` stands for a field that a result lacks. */
  #addField(line: number, name: string, before: unknown, after: unknown): boolean {
    let field = this.fields.get(name);
    if (!field) {
      field = { changed: 0 };
      if (this.fields.size < MOST_FIELDS) this.fields.set(name, field);
    }
    if (isAmount(before)) (field.before ??= new Total()).add(before);
    if (isAmount(after)) (field.after ??= new Total()).add(after);
    if (!hasChanged(before, after)) return false;
    field.changed++;
    if (isAmount(before) && isAmount(after)) {
      const size = sizeOfMove(before, after);
      if (size > (field.largestMove?.size ?? -1)) field.largestMove = { line, before, after, size };
    }
    return true;
  }
}

export function hasChanged(before: unknown, after: unknown): boolean {
  return before === undefined || after === undefined || !isSame(before, after);
}

/** No move is larger than one to or from `NaN`. */
function sizeOfMove(before: Amount, after: Amount): number {
  const areFloats = typeof before === "number" && typeof after === "number";
  const size = Math.abs(areFloats ? after - before : difference(before, after).toNumber());
  return Number.isNaN(size) ? Infinity : size;
}

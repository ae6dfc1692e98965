// A long `match` whose subject may be unknown. Arms that a known value rules out leave no trace.
import type { Site } from "../failure.js";
import { type Cell, gapBefore, type Row } from "../tables.js";
import type { Evaluator } from "./evaluator.js";
import { TailCall } from "./recorder.js";
import { type BinaryOperator, isSymbolic } from "./symbolic.js";

interface Arms {
  /** The arms about which the table leaves something open, such as a guard, and the test of that. */
  readonly open: readonly number[];
  readonly holds: (arm: number) => unknown;
  readonly take: (arm: number) => unknown;
  readonly miss: () => unknown;
  /** A key is not certain to be present. */
  readonly mayBeAbsent?: boolean;
}

type Test = () => unknown;

/** Source may nest only so deep, so what remains of more arms than this is written in several parts. */
const LONGEST_CHAIN = 32;

export function matchSymbolically(
  evaluator: Evaluator,
  rows: readonly Row[],
  bounds: readonly (readonly unknown[])[],
  keys: readonly unknown[],
  arms: Arms,
  site: Site,
): unknown {
  const tests = testsOfArms(new Conditions(evaluator, arms, site), rows, bounds, keys, arms);
  let next = 0;

  /** Goes on until `room` arms have been left open, and leaves the rest to `otherwise`. */
  const chain = (room: number, wrap: (take: Test) => unknown, otherwise: Test): unknown => {
    for (let test; room > 0 && (test = tests[next]);) {
      const arm = next++;
      const fits = test();
      if (fits === false) continue;
      const take = (): unknown => wrap(() => arms.take(arm));
      if (fits === true) {
        next = tests.length;
        return take();
      }
      // Each level has a place of its own, or it would count as a turn of a recursion.
      const place = site && room < LONGEST_CHAIN ? { ...site } : site;
      return evaluator.branch(fits, place, take, () => chain(room - 1, wrap, otherwise));
    }
    return next < tests.length ? otherwise() : wrap(arms.miss);
  };

  /** Each part gives a tuple of the result, or is empty if none of its arms is taken. */
  const inParts = (): unknown => {
    const part = (): unknown =>
      chain(
        LONGEST_CHAIN,
        (take) => [finished(take())],
        () => null,
      );
    let found = part();
    while (next < tests.length) {
      const soFar = found;
      found = evaluator.ifPresent(soFar, site, () => evaluator.present(soFar), part);
    }
    return evaluator.ifPresent(
      found,
      site,
      () => evaluator.element(evaluator.present(found), 0, site),
      arms.miss,
    );
  };
  return chain(LONGEST_CHAIN, (take) => take(), inParts);
}

function finished(result: unknown): unknown {
  return result instanceof TailCall ? result.callee(...result.args) : result;
}

function testsOfArms(
  conditions: Conditions,
  rows: readonly Row[],
  bounds: readonly (readonly unknown[])[],
  keys: readonly unknown[],
  { open, holds }: Arms,
): readonly Test[] {
  const rowsOfArm: Test[][] = [];
  // Known columns come first, so that one of them rules a row out before an unknown one is written.
  const isUnknown = (column: number): number => Number(isSymbolic(keys[column]));
  const columns = [...keys.keys()].sort((a, b) => isUnknown(a) - isUnknown(b));
  for (const [arm, ...cells] of rows) {
    const fits = columns.flatMap((column) => {
      const cell = cells[column] ?? null;
      return cell === null ? [] : () => conditions.inCell(keys[column], bounds[column] ?? [], cell);
    });
    (rowsOfArm[arm] ??= []).push(() => conditions.joined("&&", fits));
  }
  const isOpen = new Set(open);
  return rowsOfArm.map((own, arm) => {
    const fits = (): unknown => conditions.joined("||", own);
    return isOpen.has(arm) ? () => conditions.joined("&&", [fits, () => holds(arm)]) : fits;
  });
}

class Conditions {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly arms: Arms,
    private readonly site: Site,
  ) {}

  joined(operator: "&&" | "||", tests: readonly Test[]): unknown {
    const { evaluator, site } = this;
    return tests.reduce<unknown>(
      (soFar, test) => evaluator.logical(operator, soFar, site, test, site),
      operator === "&&",
    );
  }

  inCell(key: unknown, bounds: readonly unknown[], cell: NonNullable<Cell>): unknown {
    const ends = typeof cell === "number" ? [cell, cell] : cell;
    const stretches = Array.from(
      { length: ends.length / 2 },
      (_, pair) => () => this.#inStretch(key, bounds, ends[2 * pair] ?? 0, ends[2 * pair + 1] ?? 0),
    );
    return this.joined("||", stretches);
  }

  #inStretch(key: unknown, bounds: readonly unknown[], from: number, to: number): unknown {
    const { evaluator, site } = this;
    const isPoint = (segment: number): boolean => segment % 2 === 1;
    const rankOf = (segment: number): number => (segment - gapBefore(0)) >> 1;
    if (from > to) return false;
    if (from === to && isPoint(from))
      return evaluator.binary("==", key, bounds[rankOf(from)], site);
    const limits: readonly (readonly [BinaryOperator, unknown])[] = [
      isPoint(from) ? [">=", bounds[rankOf(from)]] : [">", bounds[rankOf(from) - 1]],
      [isPoint(to) ? "<=" : "<", bounds[rankOf(to)]],
    ];
    const within = (value: unknown): unknown =>
      this.joined(
        "&&",
        limits.flatMap(([operator, bound]) =>
          bound === undefined ? [] : () => evaluator.binary(operator, value, bound, site),
        ),
      );
    if (!this.arms.mayBeAbsent) return within(key);
    return evaluator.ifPresent(
      key,
      site,
      () => within(evaluator.present(key)),
      () => false,
    );
  }
}

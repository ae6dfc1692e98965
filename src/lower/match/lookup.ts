// The index of a long `match`: its table as data, and the lookup in it (see `runtime/tables.ts`).
import type * as ES from "estree";
import { numberText } from "../../../runtime/library/conversions.js";
import { UNLISTED } from "../../../runtime/tables.js";
import * as b from "../../estree/builders.js";
import { type Code, type CodeContext, helper } from "../../estree/code.js";
import { BOXED_DATE, unbox } from "../../ir/boxing.js";
import { type Atom, at, constant } from "../../ir/ir.js";
import { ANYTHING, type Instruction, intrinsic, PURE } from "../../ir/operation.js";
import { listShape, NATIVE, UNKNOWN } from "../../ir/shape.js";
import type { Match } from "../../names/tree.js";
import type { Constant } from "../../types/match/constants.js";
import {
  type Column,
  type Place,
  type Row,
  type Stretch,
  tableOf,
} from "../../types/match/table.js";
import type { Lowering } from "../lowering.js";

export function indexOf(lowering: Lowering, match: Match, subject: Atom): Index {
  const { columns, rows } = tableOf(match, lowering.matches.constants);
  return new Index(lowering, match, subject, columns.filter(isIndexable), rows);
}

/** Its value can be read whatever the subject is, and its bounds are known. */
function isIndexable({ place, bounds, unknown }: Column): boolean {
  const isCertain = ({ owner, step }: Place): boolean =>
    !owner || (!owner.column && (typeof step === "string" || step >= 0) && isCertain(owner));
  return !unknown && bounds.length > 0 && bounds[0]?.type !== "length" && isCertain(place);
}

class Index {
  /** The value in each column. */
  readonly keys: readonly Atom[];
  readonly #unsettled = new Set<number>();

  constructor(
    private readonly lowering: Lowering,
    private readonly match: Match,
    subject: Atom,
    private readonly columns: readonly Column[],
    private readonly rows: readonly Row[],
  ) {
    const read = ({ owner, step }: Place): Atom => {
      if (!owner) return subject;
      const operation =
        typeof step === "string"
          ? ({ kind: "field", name: step } as const)
          : ({ kind: "element", position: step, certain: false } as const);
      return lowering.compute(operation, [read(owner)], match.span);
    };
    this.keys = columns.map(({ place }) => read(place));
    for (const row of rows) {
      const indexed = columns.filter((column) => cellIn(row, column));
      if (indexed.length < row.cells.size || row.approximate) this.#unsettled.add(row.arm);
    }
  }

  /** Whether the pattern of an arm is sure to fit, once the index has offered that arm. */
  settles(arm: number): boolean {
    return !this.#unsettled.has(arm);
  }

  /** Negative if there is none. */
  firstArm(): Atom {
    return this.#lookUp("arm", { result: NATIVE, hint: "arm" });
  }

  candidateArms(): Atom {
    return this.#lookUp("arms", { result: listShape(NATIVE), hint: "arms" });
  }

  /** `holds` and `take` are functions of the position of an arm. Only the `open` arms need `holds`. */
  lookUpSymbolically(
    evaluator: Atom,
    open: readonly number[],
    holds: Atom,
    take: Atom,
    miss: Atom,
  ): Atom {
    const { lowering, match } = this;
    const code: Code = (js, $, ...operands) => {
      const bounds = b.array(this.columns.map((column) => this.#bounds(js, column, true)));
      const names = ["holds", "take", "miss"];
      const arms = b.object([
        ...names.map((name, position) => [name, at(operands, position)] as const),
        ["open", b.array(open.map(b.literal))],
        ["mayBeAbsent", b.literal(lowering.matches.mayHoldAbsent(match))],
      ]);
      const keys = b.array(operands.slice(names.length));
      return helper("matchSymbolically")(js, $, this.#rows(js), bounds, keys, arms, js.site());
    };
    return lowering.compute(
      intrinsic({ result: UNKNOWN, effects: ANYTHING, code }),
      [evaluator, holds, take, miss, ...this.keys],
      match.span,
    );
  }

  #lookUp(field: "arm" | "arms", facts: Pick<Instruction, "result" | "hint">): Atom {
    const code: Code = (js, ...segments) => {
      const tree = js.hoist(this.#key("tree"), "table", () =>
        b.pure(helper("decisionTree")(js, this.#rows(js))),
      );
      return b.member(
        segments.reduce((node, segment) => b.method(node, "next", segment), tree),
        field,
      );
    };
    const segments = this.columns.map((column, position) =>
      this.#segment(column, at(this.keys, position)),
    );
    return this.lowering.compute(
      intrinsic({ ...facts, effects: PURE, code }),
      segments,
      this.match.span,
    );
  }

  #segment(column: Column, key: Atom): Atom {
    const {
      lowering,
      match: { span },
    } = this;
    const { type, value } = at(column.bounds, 0);
    const find = (code: Code, operand: Atom): Atom =>
      lowering.compute(intrinsic({ result: NATIVE, effects: PURE, code }), [operand], span);
    const bounds = (js: CodeContext): ES.Expression => this.#bounds(js, column, false);
    const amongDoubles: Code = (js, operand) => helper("segmentAmong")(js, bounds(js), operand);
    if (type === "Date") {
      const ofDate = (present: Atom): Atom => {
        const date = lowering.compute({ kind: "expect", expectation: "date" }, [present], span);
        return find(amongDoubles, lowering.compute(unbox(BOXED_DATE), [date], span));
      };
      return lowering.ifPresent(key, span, ofDate, () => constant(UNLISTED, NATIVE));
    }
    if (!column.hasRanges && typeof value !== "object") {
      return find((js, operand) => {
        const name = `segments ${this.columns.indexOf(column)}`;
        const segments = js.hoist(this.#key(name), "segments", () =>
          b.pure(helper("segmentsByValue")(js, bounds(js))),
        );
        const isModular = type === "Num" && lowering.arithmetic.family === "modular";
        const listed = isModular ? helper("residueOf")(js, js.numbers(), operand) : operand;
        return b.logical(b.method(segments, "get", listed), "??", b.literal(UNLISTED));
      }, key);
    }
    if (typeof value === "number") return find(amongDoubles, key);
    return find(
      (js, operand) => helper("segmentInOrder")(js, js.numbers(), bounds(js), operand),
      key,
    );
  }

  /** A date is its time, unless the bounds are wanted as values of the language. */
  #bounds(js: CodeContext, column: Column, asValues: boolean): ES.Expression {
    const { arithmetic } = this.lowering;
    const write = ({ type, value }: Constant): ES.Expression => {
      if (type === "Bool") return b.literal(value === 1);
      if (typeof value !== "object") return b.literal(value);
      const text = numberText(arithmetic.numbers, value);
      const given = b.literal(text.endsWith("INF") ? arithmetic.numbers.toPosition(value) : text);
      return b.pure(b.method(arithmetic.runtime(js), "accept", given));
    };
    const name = `bounds ${this.columns.indexOf(column)}`;
    const bounds = js.hoist(this.#key(name), "bounds", () => b.array(column.bounds.map(write)));
    if (!asValues || column.bounds[0]?.type !== "Date") return bounds;
    const time = b.id("$time");
    return b.method(bounds, "map", b.arrow([time], BOXED_DATE.build(js, time)));
  }

  #rows(js: CodeContext): ES.Expression {
    const write = (cell: readonly Stretch[] | undefined): ES.Expression => {
      const ends = cell?.flat() ?? [];
      if (!cell) return b.literal(null);
      return ends.length === 2 && ends[0] === ends[1]
        ? b.literal(at(ends, 0))
        : b.array(ends.map(b.literal));
    };
    return js.hoist(this.#key("rows"), "rows", () =>
      b.array(
        this.rows.map((row) =>
          b.array([
            b.literal(row.arm),
            ...this.columns.map((column) => write(cellIn(row, column))),
          ]),
        ),
      ),
    );
  }

  #key(what: string): string {
    const { file, start } = this.match.span;
    return `${what} of the match at ${file ?? ""}:${start}`;
  }
}

/** The index cannot tell whether a value is present, so such a cell is left to the arm's own test. */
function cellIn({ cells }: Row, column: Column): readonly Stretch[] | undefined {
  const cell = cells.get(column);
  return cell?.some(([from]) => from <= UNLISTED) ? undefined : cell;
}

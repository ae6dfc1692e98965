// Which segments of a column hold a value of its type, and one such value, written as a formula.
import type { Num } from "../../../runtime/arithmetics/arithmetic.js";
import { DAY, inCalendar } from "../../../runtime/library/calendar.js";
import { numberText } from "../../../runtime/library/conversions.js";
import { formulaAtom } from "../../../runtime/preview.js";
import { ABSENT, gapBefore, pointAt, UNLISTED } from "../../../runtime/tables.js";
import { elementAt, fieldsOf, lengthOf } from "../parts.js";
import { ANY, BOOL, NUM, presentType, resolve, TEXT, type Type } from "../type.js";
import type { Constant, Constants } from "./constants.js";
import type { Column, Place } from "./table.js";
import type { Standing } from "./usefulness.js";

const OTHER = { type: "Text", value: "other" } as const;

export class Samples {
  readonly #ofColumn = new Map<Column, readonly (string | undefined)[]>();

  constructor(
    private readonly subject: Type,
    private readonly constants: Constants,
  ) {}

  readonly standingOf = (column: Column, segment: number): Standing => {
    if (this.of(column)[segment] !== undefined) return "needs an arm";
    const { family } = this.constants.arithmetic;
    const type = resolve(presentType(this.typeAt(column.place)));
    const mayBeNaN = type === NUM && family !== "integer" && family !== "modular";
    // Behind `any` there may be a value of another type, or an absent one.
    const isExcused = type.kind === "any" ? segment <= UNLISTED : segment === UNLISTED && mayBeNaN;
    return isExcused ? "excused" : "empty";
  };

  /** For each segment, a value in it, if it has any. */
  of(column: Column): readonly (string | undefined)[] {
    const samples = this.#ofColumn.get(column) ?? this.#find(column);
    this.#ofColumn.set(column, samples);
    return samples;
  }

  typeAt({ owner, step }: Place): Type {
    if (!owner) return resolve(this.subject);
    const whole = resolve(presentType(this.typeAt(owner)));
    if (typeof step === "string") return resolve(fieldsOf(whole)?.get(step) ?? ANY);
    if (whole.kind !== "tuple") return ANY;
    const { base, offset } = lengthOf(whole);
    const count = base ? offset + Math.abs(step) + 1 : offset;
    return resolve(elementAt(whole, step < 0 ? count + step : step, count) ?? ANY);
  }

  fixedLengthAt(place: Place): number | undefined {
    const type = resolve(presentType(this.typeAt(place)));
    const length = type.kind === "tuple" ? lengthOf(type) : undefined;
    return length?.base ? undefined : length?.offset;
  }

  #find({ place, bounds, hasRanges, unknown }: Column): readonly (string | undefined)[] {
    const samples: (string | undefined)[] = [];
    if (unknown) {
      const name = unknown.kind === "local" ? unknown.local.name : "that bound";
      samples[gapBefore(0)] = `a value below ${name}`;
      samples[pointAt(0)] = name;
      samples[gapBefore(1)] = `a value above ${name}`;
      return samples;
    }
    const type = this.typeAt(place);
    const present = resolve(presentType(type));
    if (type.kind === "optional") samples[ABSENT] = "empty()";
    const members = membersOf(present);
    if (members) {
      for (const member of members)
        samples[this.#segmentOf(member, bounds, hasRanges)] ??= this.#text(member);
      return samples;
    }
    if (present === TEXT && this.#segmentOf(OTHER, bounds, hasRanges) === UNLISTED)
      samples[UNLISTED] = this.#text(OTHER);
    const { base, offset } =
      present.kind === "tuple" ? lengthOf(present) : { base: "dynamic", offset: 0 };
    const isPossible = ({ type, value }: Constant): boolean =>
      type !== "length" || (base ? value >= offset : value === offset);
    for (let rank = 0; rank <= bounds.length; rank++) {
      const [below, above] = [bounds[rank - 1], bounds[rank]];
      const between = this.#candidates(below, above, offset).find(
        (one) =>
          isPossible(one) &&
          (!below || this.constants.compare(below, one) < 0) &&
          (!above || this.constants.compare(one, above) < 0),
      );
      const sample = between ? this.#text(between) : this.#unwritable(below, above);
      samples[hasRanges ? gapBefore(rank) : UNLISTED] ??= sample;
      if (above && isPossible(above)) samples[pointAt(rank)] = this.#text(above);
    }
    return samples;
  }

  #segmentOf(member: Constant, bounds: readonly Constant[], hasRanges: boolean): number {
    const { compare } = this.constants;
    let [low, high] = [0, bounds.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const order = compare(bounds[middle] ?? member, member);
      if (order === 0) return pointAt(middle);
      [low, high] = order < 0 ? [middle + 1, high] : [low, middle];
    }
    return hasRanges ? gapBefore(low) : UNLISTED;
  }

  /** Values to try for a gap, the plainest first. For whole numbers, one of them is in it if any is. */
  #candidates(
    below: Constant | undefined,
    above: Constant | undefined,
    fewest: number,
  ): readonly Constant[] {
    const near = below ?? above;
    if (!near) return [];
    const side = below ? 1 : -1;
    switch (near.type) {
      case "Num":
        return this.#numbersNear(
          near.value,
          above?.type === "Num" ? above.value : undefined,
          side,
        ).map((value) => ({ ...near, value }));
      case "Text":
        return [OTHER.value, "", `${near.value}a`, `${near.value}\0`].map((value) => ({
          ...near,
          value,
        }));
      case "Date":
        return [DAY, 1]
          .map((step) => ({ ...near, value: inCalendar(near.value + side * step) }))
          .filter(({ value }) => !Number.isNaN(value));
      case "length":
        return [fewest, near.value + 1].map((value) => ({ ...near, value }));
      case "Bool":
        return [0, 1].map((value) => ({ ...near, value }));
    }
  }

  #numbersNear(near: Num, above: Num | undefined, side: 1 | -1): readonly Num[] {
    const { family, numbers } = this.constants.arithmetic;
    if (family === "integer" || family === "modular") {
      const neighbour = numbers.parse(String(BigInt(numberText(numbers, near)) + BigInt(side)));
      return neighbour === undefined ? [] : [this.constants.reduced(neighbour)];
    }
    const next = numbers.accept(side * (Math.floor(side * numbers.toPosition(near)) + 1));
    const halfway = above && numbers.divide(numbers.add(near, above), numbers.fromPosition(2));
    const edge = above && numbers.subtract(above, numbers.fromPosition(1));
    return [next, halfway, edge, numbers.fromPosition(0)].filter((one) => one !== undefined);
  }

  /** Between two reals there is always another, though no literal may be short enough to show it. */
  #unwritable(below: Constant | undefined, above: Constant | undefined): string | undefined {
    const near = below ?? above;
    if (!near) return "_";
    const { family } = this.constants.arithmetic;
    if (near.type !== "Num" || family === "integer" || family === "modular") return undefined;
    if (below && above) return `a value just above ${this.#text(below)}`;
    const infinity = below ? "INF" : "-INF";
    return this.#text(near) === infinity ? undefined : infinity;
  }

  #text(constant: Constant): string {
    switch (constant.type) {
      case "Num":
        return numberText(this.constants.arithmetic.numbers, constant.value);
      case "Bool":
        return String(constant.value === 1);
      case "Date":
        return formulaAtom(new Date(constant.value));
      case "Text":
      case "length":
        return formulaAtom(constant.value);
    }
  }
}

function membersOf(type: Type): readonly Constant[] | undefined {
  if (type === BOOL) return [0, 1].map((value) => ({ type: "Bool", value }));
  return type.kind === "choice"
    ? type.members.map((value) => ({ type: "Text", value }))
    : undefined;
}

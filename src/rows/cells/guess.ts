// What a column of text holds, for a rule that does not say. `a == b` says only that the two hold the
// same, so all that has one type variable gets one guess: a text would never equal a number.
import { isNumberObject } from "../../../runtime/preview.js";
import { type Fields, isDate, isObject, isTuple } from "../../../runtime/values.js";
import { isMissing } from "./convert.js";
import { isDateLike } from "./dates.js";
import { isLikeAnIdentifier, isNumberLike } from "./numbers.js";
import { present, type Shape, UNKNOWN } from "./shape.js";

const GUESSES = {
  numbers: { kind: "optional", value: { kind: "number", isGuessed: true } },
  truths: { kind: "optional", value: { kind: "bool" } },
  dates: { kind: "optional", value: { kind: "date" } },
  text: { kind: "text", mayBeEmpty: true },
} satisfies Record<string, Shape>;

type Guess = keyof typeof GUESSES;

export class Guesses {
  /** A sentence for each type variable whose values are of two kinds. */
  readonly clashes = new Set<string>();
  readonly #values = new Map<Shape, { guess: Guess; place: string }>();
  readonly #cells = new Map<Shape, readonly string[]>();

  /** A value that is given decides, whatever the cells look like. `place` is what messages call it. */
  noteValue(wanted: Shape, value: unknown, place: string): void {
    const shape = present(wanted);
    if (shape.kind === "record" && isObject(value)) {
      for (const [name, field] of shape.fields)
        this.noteValue(field, value[name], `${place}.${name}`);
    } else if (shape.kind === "tuple" && isTuple(value)) {
      shape.elements.forEach((element, at) => this.noteValue(element, value[at], place));
    } else if (shape.kind === "list" || shape.kind === "dictionary") {
      // The first entries stand for all, as the first rows do.
      const parts = isTuple(value) || isObject(value) ? Object.values(value as Fields) : [];
      for (const part of parts.slice(0, MOST_NOTED)) this.noteValue(shape.element, part, place);
    } else if (isShared(shape)) this.#noteKind(shape, kindOf(value), place);
  }

  noteCells(wanted: Shape, cells: readonly string[]): void {
    const shape = present(wanted);
    if (isShared(shape)) this.#cells.set(shape, [...(this.#cells.get(shape) ?? []), ...cells]);
  }

  /** For a column whose first `cells` have been noted. */
  shapeFor(wanted: Shape, cells: readonly string[]): Shape {
    const shape = present(wanted);
    if (shape.kind !== "unknown") return wanted;
    const guess = this.#values.get(shape)?.guess ?? guessFrom(this.#cells.get(shape) ?? cells);
    const value = GUESSES[guess];
    return wanted.kind === "optional" ? { ...wanted, value: present(value) } : value;
  }

  #noteKind(shape: Shape, guess: Guess | undefined, place: string): void {
    if (!guess) return;
    const first = this.#values.get(shape);
    if (!first) this.#values.set(shape, { guess, place });
    else if (first.guess !== guess && first.place !== place) {
      this.clashes.add(
        `the rule takes \`${first.place}\` and \`${place}\` for one type, but they are read as ${first.guess} and as ${guess}`,
      );
    }
  }
}

const MOST_NOTED = 1000;

function isShared(shape: Shape): boolean {
  return shape.kind === "unknown" && shape !== UNKNOWN;
}

function kindOf(value: unknown): Guess | undefined {
  if (typeof value === "string") return "text";
  if (typeof value === "boolean") return "truths";
  if (isDate(value)) return "dates";
  const isNumber = typeof value === "number" || typeof value === "bigint" || isNumberObject(value);
  return isNumber ? "numbers" : undefined;
}

function guessFrom(cells: readonly string[]): Guess {
  const filled = cells.filter((cell) => !isMissing(cell));
  if (filled.length === 0) return "text";
  if (filled.every((cell) => !isLikeAnIdentifier(cell) && isNumberLike(cell))) return "numbers";
  return filled.every((cell) => /^\s*(true|false)\s*$/i.test(cell)) ? "truths" : "text";
}

/** Whether cells that are taken for text are mostly numbers or dates, which text would not put in order. */
export function sortsBadlyAsText(cells: readonly string[]): boolean {
  const filled = cells.filter((cell) => !isMissing(cell));
  const areCodes = filled.every((cell) => /^\d+$/.test(cell) && cell.length === filled[0]?.length);
  const values = filled.filter(
    (cell) => isNumberLike(cell) || (isDateLike(cell) && !/^\d{4}-\d\d-\d\d/.test(cell)),
  );
  return !areCodes && values.length > filled.length / 2;
}

// Holds a result to what a case expects. The result says how to read each expected value, so this
// works where the types do not: for unchecked rules, and for `any`.
import { Complex } from "../../../runtime/arithmetics/complex-number.js";
import { isCaughtError } from "../../../runtime/library/optionals.js";
import { show } from "../../../runtime/show.js";
import { type Fields, isDate, isObject, isTuple } from "../../../runtime/values.js";
import { nearestName } from "../../diagnostics/nearest.js";
import type { Arithmetic } from "../../ir/arithmetic.js";
import { type Context, converter, isMissing, unpacked } from "../../rows/cells/convert.js";
import type { DateOrder } from "../../rows/cells/dates.js";
import { numberIn } from "../../rows/cells/numbers.js";
import { present } from "../../rows/cells/shape.js";
import { columnFor, RowError, type Shape } from "../../rows/index.js";
import { jsonOf } from "../../rows/read/json-values.js";
import { counted } from "../pretty/counted.js";
import { showable } from "../result.js";
import { type Expectation, partOf } from "./cases.js";

export interface Mismatch {
  /** Such as `total`, or `schedule.3.balance`. */
  readonly part: string;
  readonly expected: string;
  readonly actual: string;
  readonly help?: string | undefined;
}

/** A part of the result. */
interface Part {
  readonly path: readonly string[];
  readonly value: unknown;
  readonly shape: Shape;
}

const DIGITS = 9;

export class Comparer {
  constructor(
    private readonly arithmetic: Arithmetic,
    private readonly context: Context,
    private readonly shape: Shape,
  ) {}

  mismatches(result: unknown, { path, written, dates }: Expectation): Mismatch[] {
    return this.#below({ path: [], value: result, shape: this.shape }, path, written, dates);
  }

  textOf(value: unknown): string {
    return show(showable(value, this.arithmetic));
  }

  /** Compares what lies some `steps` below a part. */
  #below(part: Part, steps: readonly string[], written: unknown, dates?: DateOrder): Mismatch[] {
    const [step, ...rest] = steps;
    if (step === undefined) return this.#compare(part, written, dates);
    const { value, path, shape } = part;
    if (value == null && isMissing(written)) return [];
    const key = keyFor(step, part);
    if (key !== undefined) {
      const inner = (value as Fields)[key];
      const below = { path: [...path, key], value: inner, shape: partOf(shape, key) };
      return this.#below(below, rest, written, dates);
    }
    const nearest = isObject(value) ? nearestName(step, Object.keys(value)) : undefined;
    return [
      {
        part: [...path, ...steps].join("."),
        expected: asWritten(written),
        actual: `no \`${step}\` in ${this.textOf(value)}`,
        help: nearest && `did you mean \`${nearest}\`?`,
      },
    ];
  }

  #compare(part: Part, written: unknown, dates?: DateOrder): Mismatch[] {
    const { path, value, shape } = part;
    const mismatch = (more: Partial<Mismatch> = {}): Mismatch[] => [
      {
        part: path.join(".") || "result",
        expected: asWritten(written, typeof value === "string"),
        actual: this.textOf(value),
        ...more,
      },
    ];
    if (this.#isNumber(part) || !(isTuple(value) || isObject(value))) {
      try {
        return this.#agrees(part, written, dates)
          ? []
          : mismatch({ help: this.#adviceOnDigits(part, written) });
      } catch (error) {
        if (!(error instanceof RowError)) throw error;
        return mismatch({ help: isMissing(written) ? undefined : error.help });
      }
    }
    const whole = unpacked(written);
    if (isTuple(value)) {
      if (!isTuple(whole)) return mismatch();
      if (whole.length !== value.length)
        return mismatch({ help: `expected ${counted(whole.length, "item")}, got ${value.length}` });
    } else {
      if (!isObject(whole)) return mismatch();
      // Fields of a record may be left out, but that must not leave nothing to compare.
      const count = Object.keys(whole).length;
      const isWhole = present(shape).kind === "dictionary" || count === 0;
      if (isWhole && count !== Object.keys(value).length) return mismatch();
    }
    return Object.entries(whole).flatMap(([step, inner]) =>
      this.#below(part, [step], inner, dates),
    );
  }

  /** A host's number may be an object of any kind. */
  #isNumber({ value, shape }: Part): boolean {
    const isOther = typeof value === "string" || isObject(value) || isTuple(value);
    if (value == null || (isOther && present(shape).kind !== "number")) return false;
    return this.arithmetic.numbers.accept(value) !== undefined;
  }

  #agrees(part: Part, written: unknown, order?: DateOrder): boolean {
    const { value } = part;
    if (value == null) return isMissing(written);
    if (typeof value === "string") return value === written;
    if (this.#isNumber(part)) return this.#numberAgrees(value, written);
    if (typeof value === "boolean") return value === this.#read({ kind: "bool" }, written);
    if (isDate(value))
      return Number(value) === Number(this.#read({ kind: "date", order }, written));
    if (isCaughtError(value) && written === value.code) return true;
    const spellings = [show(value, { style: "plain" }), show(value, { style: "json" })];
    return spellings.includes(asWritten(written));
  }

  #numberAgrees(value: unknown, written: unknown): boolean {
    const { family, numbers } = this.arithmetic;
    if (value instanceof Complex) {
      if (written === String(value)) return true;
      const parts = unpacked(written);
      const { re, im } = isObject(parts) ? parts : { re: written, im: 0 };
      const size = Math.hypot(value.re, value.im);
      return isClose(value.re, this.#float(re), size) && isClose(value.im, this.#float(im), size);
    }
    if (family === "float") return isClose(value as number, this.#float(written));
    const [one, other] = [value, this.#read({ kind: "number" }, written)].map((number) =>
      numbers.accept(number),
    );
    return one !== undefined && other !== undefined && numbers.equal(one, other);
  }

  /** For a result that is the expected number with more digits. */
  #adviceOnDigits(part: Part, written: unknown): string | undefined {
    const { family } = this.arithmetic;
    if (!this.#isNumber(part) || (family !== "decimal" && family !== "float")) return undefined;
    const expected =
      typeof written === "string" ? numberIn(written, this.context.mark) : jsonOf(written);
    const actual = this.textOf(part.value);
    const places = placesIn(expected ?? "");
    const isRounded =
      places < placesIn(actual) &&
      // A half is within reach, whichever way the doubles err.
      Math.abs(Number(actual) - Number(expected)) <= 0.500001 * 10 ** -places;
    if (!isRounded) return undefined;
    const rule =
      family === "decimal" ? "decimals must be equal" : `floats must agree to ${DIGITS} digits`;
    return `the result rounds to that, but ${rule}: round it in the rule, with \`round_to(…, ${places})\``;
  }

  #float(written: unknown): number {
    const isEndless = typeof written === "string" && /^(-?(INF|Infinity)|NaN)$/.test(written);
    if (isEndless) return Number(written.replace("INF", "Infinity"));
    return this.#read({ kind: "number" }, written) as number;
  }

  #read(shape: Shape, written: unknown): unknown {
    return converter(shape, "expect", this.context)(written);
  }
}

/** Of a number in JSON's notation. */
function placesIn(number: string): number {
  const [, fraction = "", power = "0"] = /(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(number) ?? [];
  return fraction.length - Number(power);
}

/** Rounding alone would part two numbers that lie either side of a half. */
function isClose(one: number, other: number, size = Math.abs(one)): boolean {
  if (one.toPrecision(DIGITS) === other.toPrecision(DIGITS)) return true;
  return Number.isFinite(size) && Math.abs(one - other) <= size * 10 ** -DIGITS;
}

/** A record's field is found as a column is. A key or a position must be exact. */
function keyFor(step: string, { value, shape }: Part): string | undefined {
  if (isTuple(value)) return /^\d+$/.test(step) && Object.hasOwn(value, step) ? step : undefined;
  if (!isObject(value)) return undefined;
  if (Object.hasOwn(value, step)) return step;
  const keys = present(shape).kind === "dictionary" ? [] : Object.keys(value);
  return keys[columnFor(step, keys) ?? -1];
}

export function asWritten(written: unknown, isText = false): string {
  if (typeof written !== "string" || isText) return jsonOf(written);
  return written || "nothing";
}

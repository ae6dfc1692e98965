// The literals and bounds of patterns, as far as the compiler can tell their values.
import type { Num } from "../../../runtime/arithmetics/arithmetic.js";
import { midnight } from "../../../runtime/library/calendar.js";
import { parseTime } from "../../../runtime/library/iso-8601.js";
import { compareTexts } from "../../../runtime/operators.js";
import type { Arithmetic } from "../../ir/arithmetic.js";
import type { Call, Expression, Local, Program } from "../../names/tree.js";

export type Constant =
  | { readonly type: "Num"; readonly value: Num }
  | { readonly type: "Text"; readonly value: string }
  /** A truth is 0 or 1, and a date is its time. */
  | { readonly type: "Bool" | "Date" | "length"; readonly value: number };

/** Names for names for … a constant are followed only so far. */
const LONGEST_WAY = 32;

export class Constants {
  readonly #definitions = new Map<Local, Expression>();
  readonly #identities = new Map<unknown, number>();

  /** The top-level names of the `programs` stand for their values. */
  constructor(
    readonly arithmetic: Arithmetic,
    programs: Iterable<Program>,
  ) {
    for (const { statement, constant } of [...programs].flatMap(({ statements }) => statements)) {
      if (constant && statement.kind === "binding" && statement.pattern.kind === "name")
        this.#definitions.set(statement.pattern.local, statement.value);
    }
  }

  valueOf(written: Expression): Constant | undefined {
    const constant = this.#asWritten(written);
    return constant?.type === "Num"
      ? { ...constant, value: this.reduced(constant.value) }
      : constant;
  }

  /** Modulo 7, `8` is held as it was written, but is equal to `1`. */
  reduced(value: Num): Num {
    const { family, numbers } = this.arithmetic;
    return family === "modular" ? numbers.add(value, numbers.fromPosition(0)) : value;
  }

  #asWritten(written: Expression): Constant | undefined {
    const expression = this.#defined(written);
    switch (expression.kind) {
      case "text":
        return { type: "Text", value: expression.value };
      case "call":
        return this.#date(expression);
      case "builtin":
        if (expression.builtin.type === "Bool")
          return { type: "Bool", value: Number(expression.builtin.name === "true") };
        return this.#number(expression, "");
      case "unary":
        return expression.operator === "-"
          ? this.#number(this.#defined(expression.operand), "-")
          : undefined;
      default:
        return this.#number(expression, "");
    }
  }

  /** Of two constants of one type. Numbers with no order get an arbitrary one. */
  readonly compare = (left: Constant, right: Constant): number => {
    if (left.type === "Text" && right.type === "Text") return compareTexts(left.value, right.value);
    const { numbers } = this.arithmetic;
    if (left.type === "Num" && right.type === "Num" && numbers.compare)
      return numbers.compare(left.value, right.value);
    return left.value < right.value ? -1 : Number(left.value > right.value);
  };

  /** Equal for two expressions that are written alike, and so have the same value, whatever that is. */
  spellingOf(expression: Expression): string {
    return JSON.stringify(expression, (key, part: unknown) => {
      if (key === "span" || key === "nameSpan") return undefined;
      if (!["local", "present", "builtin"].includes(key)) return part;
      if (!this.#identities.has(part)) this.#identities.set(part, this.#identities.size);
      return this.#identities.get(part);
    });
  }

  #defined(written: Expression): Expression {
    let expression = written;
    for (let steps = 0; steps < LONGEST_WAY && expression.kind === "local"; steps++)
      expression = this.#definitions.get(expression.local) ?? expression;
    return expression;
  }

  #number(size: Expression, sign: "" | "-"): Constant | undefined {
    const { family, numbers } = this.arithmetic;
    // Only the host knows how its own numbers compare, and complex ones cannot be put in a row.
    if (family === "custom" || family === "complex") return undefined;
    const isInfinite = size.kind === "builtin" && /^inf/i.test(size.builtin.name);
    let value = isInfinite ? numbers.accept(sign ? -Infinity : Infinity) : undefined;
    if (size.kind === "number") value = numbers.parse(sign + size.text);
    return value === undefined ? undefined : { type: "Num", value };
  }

  #date({ callee, args }: Call): Constant | undefined {
    if (callee.kind !== "builtin") return undefined;
    const [first, ...others] = args.map((arg) => this.#defined(arg));
    let time = NaN;
    if (callee.builtin.name === "as_date" && first?.kind === "text") time = parseTime(first.value);
    if (callee.builtin.name === "date") {
      const [year = NaN, month = NaN, day = NaN] = [first, ...others].map((arg) =>
        this.#whole(arg),
      );
      time = midnight(year, month, day);
    }
    return Number.isNaN(time) ? undefined : { type: "Date", value: time };
  }

  #whole(expression: Expression | undefined): number {
    const number = expression && this.#number(expression, "");
    const position =
      number?.type === "Num" ? this.arithmetic.numbers.toPosition(number.value) : NaN;
    return Number.isInteger(position) ? position : NaN;
  }
}

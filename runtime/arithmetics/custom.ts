import { callHost } from "../boundary/untyped.js";
import { fail, type Site } from "../failure.js";
import type { Closure } from "../functions.js";
import { describe, hasTag } from "../values.js";
import type { Numbers } from "./arithmetic.js";
import { undefinedOperator } from "./faults.js";

/** A meaning for `Num` that the host provides. Its numbers may be any values, and must never change. */
export interface Arithmetic<N = unknown> {
  readonly name: string;
  /** Where an emitted module can import it from, as that module's default export. */
  readonly module?: string;
  /** The TypeScript type of a number, for declarations. */
  readonly typescript?: string;
  isNumber(value: unknown): boolean;
  /** The number that a literal such as `2.5` stands for, or `undefined` if there is none. */
  literal(text: string): N | undefined;
  add(left: N, right: N): N;
  subtract(left: N, right: N): N;
  multiply(left: N, right: N): N;
  divide(left: N, right: N): N;
  remainder?(left: N, right: N): N;
  power?(left: N, right: N): N;
  negate(operand: N): N;
  equal(left: N, right: N): boolean;
  /** Negative, zero or positive. Without it, numbers have no order. */
  compare?(left: N, right: N): number;
  /** For positions in tuples and for counts. By default it reads the number's text. */
  toNumber?(value: N): number;
  /** A formula for the number. By default it is `String(value)`. */
  show?(value: N): string;
}

/** Keeps a host's number apart from the language's own values, whatever it is made of. */
class Boxed {
  constructor(
    readonly value: unknown,
    private readonly arithmetic: Arithmetic,
  ) {}

  get [Symbol.toStringTag](): string {
    return "arithc.Boxed";
  }

  toString(): string {
    return this.arithmetic.show?.(this.value) ?? String(this.value);
  }
}

type Method = "add" | "subtract" | "multiply" | "divide" | "remainder" | "power" | "negate";

export function custom(arithmetic: Arithmetic): Numbers<Boxed> {
  const { name } = arithmetic;
  const box = (value: unknown): Boxed => new Boxed(value, arithmetic);
  const isNumber = (value: unknown): value is Boxed => hasTag(value, "arithc.Boxed");
  const ask = (method: keyof Arithmetic, site: Site, ...args: unknown[]): unknown =>
    callHost(() => (arithmetic[method] as Closure)(...args), site);
  const operate = (method: Method, operator: string, site: Site, ...operands: Boxed[]): Boxed => {
    if (!arithmetic[method]) undefinedOperator(operator, name, site);
    const result = ask(method, site, ...operands.map(({ value }) => value));
    if (ask("isNumber", site, result)) return box(result);
    fail(
      "HostError",
      `\`${method}\` of ${name} gave ${describe(result)}, which is not a number`,
      site,
    );
  };
  const parse = (text: string): Boxed | undefined => {
    if (text.startsWith("-")) {
      const size = parse(text.slice(1));
      return size && operate("negate", "-", undefined, size);
    }
    const value = ask("literal", undefined, text.replace(/^\+/, ""));
    return value === undefined ? value : box(value);
  };

  return {
    name,
    isNumber,
    accept: (value) =>
      isNumber(value) ? value : ask("isNumber", undefined, value) ? box(value) : undefined,
    release: ({ value }) => value,
    parse,
    toPosition: (number) =>
      Number(arithmetic.toNumber ? ask("toNumber", undefined, number.value) : String(number)),
    fromPosition: (position) =>
      parse(String(position)) ??
      fail("InvalidArgument", `${name} has no number ${position}`, undefined),
    add: (left, right, site) => operate("add", "+", site, left, right),
    subtract: (left, right, site) => operate("subtract", "-", site, left, right),
    multiply: (left, right, site) => operate("multiply", "*", site, left, right),
    divide: (left, right, site) => operate("divide", "/", site, left, right),
    remainder: (left, right, site) => operate("remainder", "%", site, left, right),
    power: (left, right, site) => operate("power", "^", site, left, right),
    negate: (operand, site) => operate("negate", "-", site, operand),
    equal: (left, right, site) => Boolean(ask("equal", site, left.value, right.value)),
    ...(arithmetic.compare && {
      compare: (left: Boxed, right: Boxed, site?: Site) =>
        Number(ask("compare", site, left.value, right.value)),
    }),
  };
}

// The derivatives of operators and built-ins. Those of built-ins are formulas in their table.
import { fail } from "../../runtime/failure.js";
import type { Body } from "../../runtime/symbolic/partial.js";
import { isArithmetic } from "../../runtime/symbolic/facts.js";
import {
  type BinaryOperator,
  hasForm,
  isSymbolic,
  type Symbolic,
} from "../../runtime/symbolic/symbolic.js";
import type { Builtin } from "../builtins/builtin.js";
import { CORE, LIBRARY } from "../builtins/prelude.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { type IdealSession, isInScope } from "./ideal.js";

/** Gives the symbolic code of a formula of these inputs, if the arithmetic has all that it uses. */
export type Compiler = (
  formula: string,
  inputs: readonly string[],
  arithmetic: Arithmetic,
) => Body | undefined;

export function notDifferentiable({ facts }: Symbolic, reason: string): never {
  fail("NotDifferentiable", reason, facts.site);
}

/** Of a complex number, these depend on the direction in which it moves. */
const NOT_ANALYTIC = ["abs", "sign"];

export class Rules {
  readonly #builtins = new Map([...LIBRARY, ...CORE].map((builtin) => [builtin.name, builtin]));
  readonly #compiled = new Map<string, Body | undefined>();

  constructor(
    private readonly session: IdealSession,
    private readonly compile: Compiler,
  ) {}

  /** The operands that can change a node's value gradually. A condition can only make it jump. */
  sourcesOf(node: Symbolic): readonly unknown[] {
    const { form, operands } = node;
    if ((node.facts.type ?? "Num") !== "Num") return [];
    if (form.kind === "branch") return operands.slice(1);
    // The first arm reaches the optional value through its `present` node.
    if (form.kind === "if present") return operands.slice(1);
    if (form.kind === "block") return operands.slice(-1);
    if (form.kind === "index") return operands.slice(0, 1);
    if (form.kind === "binary" && !isArithmetic(form.operator)) return [];
    if (form.kind === "builtin" && form.builtin.name === "len") return [];
    const partials = this.#builtinOf(node)?.derivative;
    return operands.filter((_, position) => partials?.[position] !== "0");
  }

  /** `changes` are the derivatives of `values`, or nothing for one that does not vary. */
  apply(node: Symbolic, values: readonly unknown[], changes: readonly unknown[]): unknown {
    const { form } = node;
    this.session.site = node.facts.site;
    try {
      if (form.kind === "binary") return this.#operator(node, form.operator, values, changes);
      const { parameters = [], derivative, differential } = this.#builtinOf(node) ?? {};
      if (differential)
        return this.#formula(node, differential, ["xs", "ds"], [...values, ...changes]);
      const partials = derivative?.map(
        (formula) => () => this.#formula(node, formula, parameters, values),
      );
      if (partials) return this.#chain(partials, changes);
      const unknown =
        form.kind === "update" ? "an object whose fields are not known" : "an unknown function";
      const what = form.kind === "builtin" ? `\`${form.builtin.name}\`` : unknown;
      return notDifferentiable(node, `there is no rule for the derivative of ${what}`);
    } finally {
      this.session.site = undefined;
    }
  }

  #builtinOf({ form }: Symbolic): Builtin | undefined {
    if (form.kind !== "builtin") return undefined;
    const { name } = form.builtin;
    const isComplex = this.session.arithmetic?.family === "complex";
    return isComplex && NOT_ANALYTIC.includes(name) ? undefined : this.#builtins.get(name);
  }

  #operator(
    node: Symbolic,
    operator: BinaryOperator,
    [x, y]: readonly unknown[],
    [dx, dy]: readonly unknown[],
  ): unknown {
    const { session } = this;
    const apply = (left: unknown, sign: BinaryOperator, right: unknown): unknown =>
      session.binary(sign, left, right);
    const formula = (text: string) => (): unknown => this.#formula(node, text, ["x", "y"], [x, y]);
    // A tuple that does not vary still gives the sum its shape.
    const orZero = (change: unknown, value: unknown): unknown =>
      change ?? (session.isNumber(value) ? session.whole(0) : apply(value, "*", session.whole(0)));
    if (!session.isField && (operator === "/" || operator === "%")) {
      notDifferentiable(node, `\`${operator}\` has no derivative among integers`);
    }
    switch (operator) {
      case "*":
        return this.#chain([() => y, () => x], [dx, dy]);
      case "/": {
        if (dy === undefined) return apply(dx, "/", y);
        const loss = apply(apply(x, "*", dy), "/", apply(y, "*", y));
        return dx === undefined ? session.unary("-", loss) : apply(apply(dx, "/", y), "-", loss);
      }
      case "^": {
        if (session.identify(y) === session.identify(session.whole(0))) return orZero(undefined, x);
        // A modular `-` would reduce the exponent, which must stay whole.
        const isModular = session.arithmetic?.family === "modular";
        if (isModular && typeof y !== "bigint")
          notDifferentiable(node, "a modular exponent must be known");
        const lower = (): unknown =>
          isModular ? (y as bigint) - 1n : apply(y, "-", session.whole(1));
        const byBase = (): unknown => apply(y, "*", apply(x, "^", lower()));
        return this.#chain([byBase, formula("x ^ y * ln(x)")], [dx, dy]);
      }
      case "%": {
        const taken = dy === undefined ? dy : apply(formula("trunc(x / y)")(), "*", dy);
        return apply(orZero(dx, x), "-", orZero(taken, y));
      }
      default:
        return apply(orZero(dx, x), operator, orZero(dy, y));
    }
  }

  /** The sum of each partial derivative times the change of its operand. */
  #chain(partials: readonly (() => unknown)[], changes: readonly unknown[]): unknown {
    const { session } = this;
    return partials
      .flatMap((partial, position) => {
        const change = changes[position];
        return change === undefined ? [] : [this.#term(partial(), change)];
      })
      .reduce((sum, term) => session.binary("+", sum, term));
  }

  /** On a side where either factor is flat the product is 0, even if the other is infinite there. */
  #term(partial: unknown, change: unknown): unknown {
    const { session } = this;
    const zero = session.whole(0);
    const isFlat = (arm: unknown): boolean =>
      hasForm(arm, "block") &&
      arm.operands.length === 1 &&
      session.identify(arm.operands[0]) === session.identify(zero);
    const piecewise = [change, partial].find(
      (factor) => hasForm(factor, "branch") && factor.operands.slice(1).some(isFlat),
    );
    if (!isSymbolic(piecewise) || !session.isNumber(partial) || !session.isNumber(change)) {
      return session.binary("*", partial, change);
    }
    const [condition, ...arms] = piecewise.operands;
    const [first, second] = arms.map((arm) => {
      if (isFlat(arm)) return zero;
      const value = isSymbolic(arm) ? arm.operands.at(-1) : arm;
      const factor = isInScope(value) ? value : piecewise;
      return piecewise === change
        ? session.binary("*", partial, factor)
        : session.binary("*", factor, change);
    });
    return session.branch(
      condition,
      session.site,
      () => first,
      () => second,
    );
  }

  #formula(
    node: Symbolic,
    text: string,
    names: readonly string[],
    values: readonly unknown[],
  ): unknown {
    const { arithmetic, dialect } = this.session;
    if (!this.#compiled.has(text)) {
      this.#compiled.set(text, arithmetic && this.compile(text, names, arithmetic));
    }
    const body = this.#compiled.get(text);
    if (body) return body(this.session, values);
    notDifferentiable(
      node,
      `the derivative needs \`${text}\`, which ${dialect.numbers.name} lacks`,
    );
  }
}

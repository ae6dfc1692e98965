// Complex numbers. The optimiser treats each as a pair, so operators work on unboxed parts and a loop
// allocates nothing. Every formula here follows the runtime's, operation for operation. Where a step
// of a division could overflow or underflow, the runtime does the whole of it.
import type * as ES from "estree";
import { complex } from "../../runtime/arithmetics/complex.js";
import { DOUBLE, SINGLE } from "../../runtime/arithmetics/complex-number.js";
import * as es from "../estree/builders.js";
import { type Code, helper, infix, math, unchanged } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { box, type Boxing, unbox } from "../ir/boxing.js";
import type { Expander } from "../ir/expander.js";
import { type Atom, at, constant, FALSE } from "../ir/ir.js";
import { type Intrinsic, intrinsic, type Operation, PURE } from "../ir/operation.js";
import { BOOLEAN, NATIVE, NUMBER } from "../ir/shape.js";
import { byMethods } from "./by-methods.js";

type Parts = readonly [re: Atom, im: Atom];

const ZERO = constant(0, NATIVE);

const BOXED: Boxing = {
  shape: NUMBER,
  build: (js, ...parts) => es.construct(js.helper("Complex"), ...parts),
  parts: [
    { suffix: "Re", read: (_, z) => es.member(z, "re") },
    { suffix: "Im", read: (_, z) => es.member(z, "im") },
  ],
};

export function complexArithmetic(bits: 32 | 64): Arithmetic {
  const numbers = complex(bits);
  const base = byMethods({
    family: "complex",
    numbers,
    make: (js) => es.call(js.helper("complex"), es.literal(bits)),
    typescript: {
      input: "number | { readonly re: number; readonly im: number }",
      output: 'import("arithc/runtime").Complex',
    },
    literals: "a real or an imaginary number",
  });
  const narrow = bits === 32 ? math("fround") : unchanged;
  const isSafe = withinFactor((bits === 32 ? SINGLE : DOUBLE).safeFactor);
  const known = (value: { re: number; im: number } | undefined) => (expander: Expander) =>
    value && expander.compute(box(BOXED), constant(value.re, NATIVE), constant(value.im, NATIVE));

  return {
    ...base,
    unboxed: {
      ...BOXED,
      partsOfCount: ({ compute }, count) => [
        compute(intrinsic({ result: NATIVE, effects: PURE, code: narrow }), count),
        ZERO,
      ],
    },
    literal: (text) => ({
      ...(base.literal(text) as Intrinsic),
      expand: known(numbers.parse(text)),
    }),
    binary: (operator, right) => ({
      ...base.binary(operator, right),
      ...(operator !== "%" && { effects: PURE }),
    }),
    expand: (expander, operation, operands) =>
      new Unboxed(expander, narrow, isSafe).operator(operation, operands),
    expandBuiltin(expander, name, [operand]) {
      if (operand) return new Unboxed(expander, narrow, isSafe).builtin(name, operand);
      return known(numbers.builtins?.[name]?.() as { re: number; im: number } | undefined)(
        expander,
      );
    },
  };
}

class Unboxed {
  constructor(
    private readonly expander: Expander,
    private readonly narrow: Code,
    private readonly isSafe: Intrinsic,
  ) {}

  operator(operation: Operation, operands: readonly Atom[]): Atom | undefined {
    const { expander } = this;
    const [a, b] = this.#parts(at(operands, 0));
    if (operation.kind === "negate") return this.#box(this.#negate(a), this.#negate(b));
    const [c, d] = this.#parts(at(operands, -1));
    if (operation.kind === "equal") {
      const same = (x: Atom, y: Atom): Atom => expander.compute({ kind: "equal" }, x, y);
      return expander.branch(
        same(a, c),
        () => same(b, d),
        () => FALSE,
      );
    }
    if (operation.kind !== "arithmetic") return undefined;
    switch (operation.operator) {
      case "+":
      case "-":
        return this.#box(
          this.#apply(a, operation.operator, c),
          this.#apply(b, operation.operator, d),
        );
      case "*":
        return this.#multiply([a, b], [c, d]);
      case "/":
        return this.#divide([a, b], [c, d]);
      default: {
        const squares =
          operation.operator === "^" &&
          c.kind === "constant" &&
          c.value === 2 &&
          d.kind === "constant" &&
          d.value === 0;
        return squares ? this.#multiply([a, b], [a, b]) : undefined;
      }
    }
  }

  builtin(name: string, z: Atom): Atom | undefined {
    const [re, im] = this.#parts(z);
    switch (name) {
      case "re":
        return this.#box(re, ZERO);
      case "im":
        return this.#box(im, ZERO);
      case "conj":
        return this.#box(re, this.#negate(im));
      case "norm":
      case "abs":
        return this.#box(this.#native(helper("magnitude"), re, im), ZERO);
      case "arg":
        return this.#box(this.#native(math("atan2"), im, re), ZERO);
      case "is_finite": {
        const finite = (part: Atom): Atom => this.expander.compute(IS_FINITE, part);
        return this.expander.branch(
          finite(re),
          () => finite(im),
          () => FALSE,
        );
      }
      default:
        return undefined;
    }
  }

  #multiply([a, b]: Parts, [c, d]: Parts): Atom {
    return this.#box(this.#cross(a, c, "-", b, d), this.#cross(a, d, "+", b, c));
  }

  #divide([a, b]: Parts, [c, d]: Parts): Atom {
    return this.expander.branch(
      this.expander.compute(this.isSafe, a, b, c, d),
      () => {
        const scale = this.#cross(c, c, "+", d, d);
        const re = this.#apply(this.#cross(a, c, "+", b, d), "/", scale);
        return this.#box(re, this.#apply(this.#cross(b, c, "-", a, d), "/", scale));
      },
      () => this.#divideByRuntime(a, b, c, d),
    );
  }

  /** It boxes the operands itself, so that the usual path need not. */
  #divideByRuntime(...parts: Atom[]): Atom {
    const code: Code = (js, a, b, c, d) => {
      const type = js.helper("Complex");
      return es.method(js.numbers(), "divide", es.construct(type, a, b), es.construct(type, c, d));
    };
    const result = this.expander.compute(
      intrinsic({ result: NUMBER, effects: PURE, code }),
      ...parts,
    );
    return this.#box(...this.#parts(result));
  }

  /** `w * x ± y * z` */
  #cross(w: Atom, x: Atom, operator: "+" | "-", y: Atom, z: Atom): Atom {
    return this.#apply(this.#apply(w, "*", x), operator, this.#apply(y, "*", z));
  }

  #apply(left: Atom, operator: "+" | "-" | "*" | "/", right: Atom): Atom {
    return this.#native(infix(operator), left, right);
  }

  #negate(part: Atom): Atom {
    return this.#native((_, value) => es.unary("-", value), part);
  }

  #native(exact: Code, ...operands: Atom[]): Atom {
    const code: Code = (js, ...values) => this.narrow(js, exact(js, ...values));
    return this.expander.compute(intrinsic({ result: NATIVE, effects: PURE, code }), ...operands);
  }

  #parts(z: Atom): Parts {
    return [this.expander.compute(unbox(BOXED, 0), z), this.expander.compute(unbox(BOXED, 1), z)];
  }

  #box(re: Atom, im: Atom): Atom {
    return this.expander.compute(box(BOXED), re, im);
  }
}

/** Whether each operand is 0, or within `factor` of 1 in size. */
function withinFactor(factor: number): Intrinsic {
  const part = es.id("part");
  const size = es.method(es.id("Math"), "abs", part);
  const [below, above] = [
    es.binary(size, "<", es.literal(factor)),
    es.binary(size, ">", es.literal(1 / factor)),
  ];
  const test = es.anyOf([es.logical(below, "&&", above), es.binary(part, "===", es.literal(0))]);
  const code: Code = (js, ...parts) => {
    const isSafe = js.hoist("safe to square", "isSafeToSquare", () => es.arrow([part], test));
    return parts
      .map((value): ES.Expression => es.call(isSafe, value))
      .reduce((all, one) => es.logical(all, "&&", one));
  };
  // `&&` may stop before the last operand.
  return intrinsic({ result: BOOLEAN, effects: PURE, code, repeatsOperands: true });
}

const IS_FINITE = intrinsic({
  result: BOOLEAN,
  effects: PURE,
  code: (_, part) => es.method(es.id("Number"), "isFinite", part),
});

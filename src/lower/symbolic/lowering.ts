// The same lowering for when inputs may be missing: each operation becomes a call of the runtime's
// evaluator, and each arm of a branch a function, so that the evaluator can run both.
import type * as ES from "estree";
import type { Builtin } from "../../builtins/builtin.js";
import type { Span } from "../../diagnostics/diagnostic.js";
import * as b from "../../estree/builders.js";
import type { Code, CodeContext } from "../../estree/code.js";
import { type Atom, at, type Definition, variable } from "../../ir/ir.js";
import { ANYTHING, intrinsic, type Operation, PURE } from "../../ir/operation.js";
import { BOOLEAN, LIST, NATIVE, type Shape, UNKNOWN } from "../../ir/shape.js";
import type { Binary, Local } from "../../names/tree.js";
import { Lowering } from "../lowering.js";
import { describeBuiltin } from "./builtins.js";
import type { Evaluator } from "../../../runtime/symbolic/evaluator.js";

type Arguments = (js: CodeContext, ...operands: ES.Expression[]) => readonly ES.Expression[];

export class SymbolicLowering extends Lowering {
  override readonly evaluator = variable(NATIVE, "$");
  /** The functions that call themselves in tail position. */
  readonly #jumping = new Set<Atom>();

  override compute(operation: Operation, operands: readonly Atom[], span: Span | undefined): Atom {
    const send = (method: keyof Evaluator, args: Arguments): Atom =>
      this.#send(method, operands, span, args);
    const { literal } = b;
    switch (operation.kind) {
      case "arithmetic":
      case "order":
        return this.#binary(operation.operator, operands, span);
      case "equal":
        return this.#binary("==", operands, span);
      case "negate":
      case "not":
        return send("unary", (js, operand) => [
          literal(operation.kind === "not" ? "!" : "-"),
          operand,
          js.site(),
        ]);
      case "field":
        return send("field", (js, object) => [object, literal(operation.name), js.site()]);
      case "update":
        return send("update", (js, ...parts) => [
          b.array(operation.names.map(literal)),
          js.site(),
          ...parts,
        ]);
      case "element":
        if (operation.certain)
          return send("part", (_, tuple) => [tuple, literal(operation.position)]);
        return send("element", (js, tuple) => [tuple, literal(operation.position), js.site()]);
      case "index":
        return send("index", (js, ...both) => [...both, js.site()]);
      case "unpack":
        return send("unpack", (js, tuple) => [
          tuple,
          literal(operation.count),
          literal(operation.open),
          js.site(),
        ]);
      case "rest":
        return send("rest", (_, tuple) => [
          tuple,
          literal(operation.before),
          literal(operation.after),
        ]);
      case "call":
        return send("call", (js, callee, ...args) => [callee, js.site(), ...args]);
      case "expect":
        // The evaluator checks its own operands.
        return at(operands, 0);
      default:
        return super.compute(operation, operands, span);
    }
  }

  override notEqual(operands: readonly Atom[], span: Span): Atom {
    return this.#binary("!=", operands, span);
  }

  override equation(sides: readonly Atom[], span: Span): Atom {
    return this.#send("equation", sides, span, (_, ...both) => both);
  }

  override choose(test: Atom, span: Span | undefined, ...arms: [() => Atom, () => Atom]): Atom {
    const operands = [test, ...arms.map((arm) => super.define({ parameters: [], span }, arm))];
    return this.#send("branch", operands, span, (js, condition, ...both) => [
      condition,
      js.site(),
      ...both,
    ]);
  }

  override ifPresent(
    value: Atom,
    span: Span,
    present: (value: Atom) => Atom,
    absent?: () => Atom,
  ): Atom {
    const unwrapped = (): Atom => present(this.#send("present", [value], span, (_, one) => [one]));
    const arms = [unwrapped, ...(absent ? [absent] : [])].map((arm) =>
      super.define({ parameters: [], span }, arm),
    );
    return this.#send("ifPresent", [value, ...arms], span, (js, optional, ...rest) => [
      optional,
      js.site(),
      ...rest,
    ]);
  }

  override interpolate(parts: readonly Atom[], span: Span): Atom {
    return this.#send("interpolate", parts, span, (js, ...values) => [js.site(), ...values]);
  }

  override logical({ operator, left, right }: Binary, first: Atom, second: () => Atom): Atom {
    const operands = [first, super.define({ parameters: [], span: right.span }, second)];
    return this.#send("logical", operands, left.span, (js, value, rest) => {
      return [b.literal(operator), value, js.site(), rest, js.site(right.span)];
    });
  }

  protected override applyBuiltin(
    builtin: Builtin,
    args: readonly Atom[],
    span: Span | undefined,
  ): Atom {
    if (builtin.name === "if")
      return this.choose(
        at(args, 0),
        span,
        () => at(args, 1),
        () => at(args, 2),
      );
    return this.#send("builtin", args, span, (js, ...values) => {
      return [describeBuiltin(js, builtin, this.arithmetic), js.site(), ...values];
    });
  }

  override bindLocal(local: Local, value: Atom): void {
    super.bindLocal(local, value);
    if (value.shape.kind !== "unknown" || !b.isIdentifierName(local.name)) return;
    this.#send("named", [value], undefined, (_, named) => [b.literal(local.name), named]);
  }

  /** The call stands inside an arm's function, so it is handed back to be made from outside. */
  override jump(self: Atom, args: readonly Atom[]): Atom {
    this.#jumping.add(self);
    return this.#send("tailCall", [self, ...args], undefined, (_, callee, ...rest) => [
      callee,
      b.array(rest),
    ]);
  }

  override define(header: Omit<Definition, "target" | "body">, body: (self: Atom) => Atom): Atom {
    return super.define(header, (self) => {
      const result = body(self);
      if (!this.#jumping.has(self)) return result;
      const read = (shape: Shape, code: Code, from: Atom): Atom =>
        super.compute(intrinsic({ result: shape, effects: PURE, code }), [from], undefined);
      const repeat = (): Atom => {
        const args = read(LIST, (_, call) => b.member(call, "args"), result);
        const each = header.parameters.map((_, i) =>
          read(UNKNOWN, (__, list) => b.member(list, b.literal(i)), args),
        );
        return this.repeat(self, header.fewestArguments === undefined ? each : [args]);
      };
      const jumps = this.#send("isTailCall", [result], undefined, (_, value) => [value], BOOLEAN);
      return this.branch(jumps, repeat, () => result);
    });
  }

  #binary(operator: string, operands: readonly Atom[], span: Span | undefined): Atom {
    return this.#send("binary", operands, span, (js, ...sides) => [
      b.literal(operator),
      ...sides,
      js.site(),
    ]);
  }

  #send(
    method: keyof Evaluator,
    operands: readonly Atom[],
    span: Span | undefined,
    args: Arguments,
    result = UNKNOWN,
  ): Atom {
    const code: Code = (js, evaluator, ...values) =>
      b.method(evaluator, method, ...args(js, ...values));
    return super.compute(
      intrinsic({ result, effects: ANYTHING, code }),
      [this.evaluator, ...operands],
      span,
    );
  }
}

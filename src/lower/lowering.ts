import { ASSERT, ASSERT_WITH_MESSAGE } from "../builtins/assertions.js";
import type { Builtin } from "../builtins/builtin.js";
import type { Span } from "../diagnostics/diagnostic.js";
import * as b from "../estree/builders.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { Builder } from "../ir/builder.js";
import {
  adoptName,
  type Atom,
  at,
  constant,
  type Definition,
  FALSE,
  type Statement,
  TRUE,
  UNREACHABLE,
  variable,
} from "../ir/ir.js";
import { FAILS, intrinsic, type Operation } from "../ir/operation.js";
import { ABSENCE, IS_PRESENT, VALUE } from "../ir/select-optional.js";
import { TEXT, UNKNOWN } from "../ir/shape.js";
import { subjectOf } from "../names/subject.js";
import type { Binary, Expression, Input, Local } from "../names/tree.js";
import { chainSafe } from "../syntax/chains.js";
import type { Imports, Typing } from "../types/typing.js";
import type { HostLookups } from "./boundary/lookups.js";
import { callBuiltin } from "./builtins.js";
import { INTERPOLATED } from "./interpolation.js";
import { MatchFacts } from "./match/facts.js";
import { type TraceLevel, Tracing } from "./tracing.js";

const EQUATION = intrinsic({
  result: UNKNOWN,
  effects: FAILS,
  code: (js, ...sides) => b.call(js.helper("equation"), js.numbers(), ...sides),
});

/** The state of lowering one program, and the steps that symbolic code does differently. */
export class Lowering {
  readonly builder: Builder;
  readonly values = new Map<Local | Input, Atom>();
  /** What goes first in the module. */
  readonly preamble: Statement[] = [];
  readonly #atTop = new Map<object, Atom>();
  /** Parameters that may hold the stand-in that `defer` hands out. */
  readonly deferred = new Set<Local>();
  /** `defer` was given something other than a function written in place. */
  defersIndirectly = false;
  /** The program's types, if it has some that its values may not bear out. */
  untrusted: Typing | undefined;
  /** It is compiled with `limits`. */
  metered = false;
  /** Set while the body of an entry is lowered. */
  hostLookups: HostLookups | undefined;
  imports: Imports = new Map();
  /** Those of the program, and of all that it imports. */
  certainLookups: Typing["certainLookups"] = new Set();
  /** The bindings of imported files that have been lowered. */
  readonly compiledIn = new Set<Local>();
  matches: MatchFacts;
  /** In symbolic code, the runtime's evaluator. */
  readonly evaluator: Atom | undefined;
  readonly tracing: Tracing | undefined;
  readonly expression: (expression: Expression) => Atom;

  constructor(
    readonly arithmetic: Arithmetic,
    lowerExpression: (lowering: Lowering, expression: Expression) => Atom,
    /** Any function of one parameter may be handed to `defer`. */
    readonly anyMayBeDeferred: boolean,
    trace: TraceLevel,
  ) {
    this.builder = new Builder(arithmetic);
    this.matches = new MatchFacts(arithmetic, new Map());
    this.tracing = trace
      ? new Tracing(this.builder, (local) => this.valueOf(local), trace)
      : undefined;
    this.expression = chainSafe(subjectOf, (expression) => lowerExpression(this, expression));
  }

  /** With no span, the operation's errors belong to the caller of the function that it is in. */
  compute(operation: Operation, operands: readonly Atom[], span: Span | undefined): Atom {
    return this.builder.compute(operation, operands, span && { span });
  }

  branch(condition: Atom, consequent: () => Atom, alternate: () => Atom): Atom {
    const first = this.builder.block(() => [consequent()]);
    const second = this.builder.block(() => [alternate()]);
    return at(this.builder.branch(condition, first, second), 0);
  }

  /** The language's `if`. */
  choose(test: Atom, span: Span | undefined, consequent: () => Atom, alternate: () => Atom): Atom {
    const condition = this.compute({ kind: "expect", expectation: "boolean" }, [test], span);
    return this.branch(condition, consequent, alternate);
  }

  /**
   * Goes one way with the value of a `T?` that is present, and the other way if it is absent. With no
   * other way, an absent value is the result.
   */
  ifPresent(value: Atom, span: Span, present: (value: Atom) => Atom, absent?: () => Atom): Atom {
    return this.branch(
      this.compute(IS_PRESENT, [value], span),
      () => present(this.compute(VALUE, [value], span)),
      absent ?? (() => this.compute(ABSENCE, [value], span)),
    );
  }

  /** `f"…"` */
  interpolate(parts: readonly Atom[], span: Span): Atom {
    const [first = constant("", TEXT), ...others] = parts.map((part) =>
      part.shape.kind === "text" ? part : this.compute(INTERPOLATED, [part], span),
    );
    const add = { kind: "arithmetic", operator: "+" } as const;
    return others.reduce((text, next) => this.compute(add, [text, next], span), first);
  }

  /** `assert(c, message)` is `if(c, (), assert(false, message))`, unless the message costs nothing. */
  assert(condition: Atom, message: Expression, span: Span): Atom {
    const check = (holds: Atom): Atom =>
      this.applyBuiltin(ASSERT_WITH_MESSAGE, [holds, this.expression(message)], span);
    const unit = (): Atom => this.compute({ kind: "tuple" }, [], span);
    const apply = (): Atom =>
      message.kind === "text"
        ? check(condition)
        : this.choose(condition, span, unit, () => check(FALSE));
    return this.tracing?.builtin(ASSERT, [condition], span, apply) ?? apply();
  }

  /** `a && b` is `if(a, b, false)`, and `a || b` is `if(a, true, b)`. */
  logical({ operator, left, right }: Binary, first: Atom, second: () => Atom): Atom {
    const checked = (operand: Atom, { span }: Expression): Atom =>
      this.compute({ kind: "expect", expectation: "logical" }, [operand], span);
    const condition = checked(first, left);
    const rest = (): Atom => checked(second(), right);
    return operator === "&&"
      ? this.branch(condition, rest, () => FALSE)
      : this.branch(condition, () => TRUE, rest);
  }

  notEqual(operands: readonly Atom[], span: Span): Atom {
    return this.compute({ kind: "not" }, [this.compute({ kind: "equal" }, operands, span)], span);
  }

  equation(sides: readonly Atom[], span: Span): Atom {
    return this.compute(EQUATION, sides, span);
  }

  callBuiltin(builtin: Builtin, args: readonly Atom[], span: Span | undefined): Atom {
    const apply = (): Atom => this.applyBuiltin(builtin, args, span);
    return this.tracing?.builtin(builtin, args, span, apply) ?? apply();
  }

  protected applyBuiltin(builtin: Builtin, args: readonly Atom[], span: Span | undefined): Atom {
    return callBuiltin(this, builtin, args, span);
  }

  /** The value that `make` gives, made only once for the `key`, and before all other code. */
  onceAtTop(key: object, make: () => Atom): Atom {
    const known = this.#atTop.get(key);
    if (known) return known;
    const { statements, results } = this.builder.block(() => [make()]);
    for (const statement of statements) this.preamble.push(statement);
    this.#atTop.set(key, at(results, 0));
    return at(results, 0);
  }

  bindLocal(local: Local, value: Atom): void {
    adoptName(value, local.name);
    this.values.set(local, value);
  }

  /** A call in tail position of the function that it stands in. */
  jump(self: Atom, args: readonly Atom[]): Atom {
    const variadic = self.shape.kind === "function" && self.shape.arity === undefined;
    const operands = variadic ? [this.compute({ kind: "tuple" }, args, undefined)] : args;
    return this.repeat(self, operands);
  }

  protected repeat(self: Atom, operands: readonly Atom[]): Atom {
    this.tracing?.again(self);
    this.builder.add({ kind: "repeat", operands });
    return UNREACHABLE;
  }

  /** Defines a function. `body` is handed the function itself. */
  define(header: Omit<Definition, "target" | "body">, body: (self: Atom) => Atom): Atom {
    // An unknown arity sends calls through the runtime, which gives errors their missing place.
    const direct = header.span !== undefined && header.fewestArguments === undefined;
    const target = variable({
      kind: "function",
      arity: direct ? header.parameters.length : undefined,
    });
    const block = this.builder.block(() => {
      const result = body(target);
      this.tracing?.exit(target, result);
      return [result];
    });
    const definition = { target, body: block, ...header };
    this.builder.add({ kind: "functions", definitions: [definition] });
    return target;
  }

  valueOf(binding: Local | Input): Atom {
    const value = this.values.get(binding);
    if (!value) throw new Error(`\`${binding.name}\` is read before it is bound`);
    return value;
  }
}

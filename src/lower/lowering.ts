import type { Arithmetic } from "../arithmetics/arithmetic.js";
import type { Builtin } from "../builtins/builtin.js";
import type { Span } from "../diagnostics/diagnostic.js";
import { Builder } from "../ir/builder.js";
import { type Atom, at, type Definition, type Statement, variable } from "../ir/ir.js";
import type { Operation } from "../ir/operation.js";
import { subjectOf } from "../names/subject.js";
import type { Expression, Input, Local } from "../names/tree.js";
import { chainSafe } from "../syntax/chains.js";

/** The state of lowering one program. */
export class Lowering {
  readonly builder: Builder;
  readonly values = new Map<Local | Input, Atom>();
  /** Built-ins that are used as values, and their definitions, which go first in the module. */
  readonly builtinValues = new Map<Builtin, Atom>();
  readonly preamble: Statement[] = [];
  /** Parameters that may hold the stand-in that `defer` hands out. */
  readonly deferred = new Set<Local>();
  /** `defer` was given something other than a function written in place. */
  defersIndirectly = false;
  readonly expression: (expression: Expression) => Atom;

  constructor(
    readonly arithmetic: Arithmetic,
    lowerExpression: (lowering: Lowering, expression: Expression) => Atom,
    /** Any function of one parameter may be handed to `defer`. */
    readonly anyMayBeDeferred: boolean,
  ) {
    this.builder = new Builder(arithmetic);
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

  /** Defines a function. `body` is handed the function itself. */
  define(header: Omit<Definition, "target" | "body">, body: (self: Atom) => Atom): Atom {
    // An unknown arity sends calls through the runtime, which gives errors their missing place.
    const direct = header.span !== undefined && header.fewestArguments === undefined;
    const target = variable({
      kind: "function",
      arity: direct ? header.parameters.length : undefined,
    });
    const definition = { ...header, target, body: this.builder.block(() => [body(target)]) };
    this.builder.add({ kind: "functions", definitions: [definition] });
    return target;
  }

  valueOf(binding: Local | Input): Atom {
    const value = this.values.get(binding);
    if (!value) throw new Error(`\`${binding.name}\` is read before it is bound`);
    return value;
  }
}

import type * as ES from "estree";
import * as b from "../estree/builders.js";
import type { Code } from "../estree/code.js";
import type { Atom, Block, Variable } from "../ir/ir.js";
import type { Emitter } from "./emitter.js";

/** An expression, and whether evaluating it is something that the program could notice. */
export interface Value {
  readonly expression: ES.Expression;
  readonly acts: boolean;
}

const DEEPEST_EXPRESSION = 32;

/**
 * Writes the statements of one block. A value that is used once is held back, and becomes part of
 * the expression that uses it, as long as that keeps effects in their order.
 *
 *   t = a * b; u = t + 1; return u      →      return a * b + 1;
 */
export class Writer {
  readonly statements: ES.Statement[] = [];
  /** The latest check, while others with the same failure can still join it. */
  lastCheck: { readonly action: ES.IfStatement; readonly code: Code; count: number } | undefined;
  readonly #held = new Map<Atom, Value & { readonly variable: Variable }>();
  /** Those of the held values that act, oldest first. */
  #acting: Variable[] = [];

  constructor(
    readonly emitter: Emitter,
    readonly block: Block,
  ) {}

  get atTopLevel(): boolean {
    return this.block === this.emitter.module;
  }

  /** Expressions for operands that will be evaluated once each, in this order. */
  take(atoms: readonly Atom[]): { expressions: ES.Expression[]; acts: boolean } {
    const wanted = atoms.filter((atom) => this.#held.get(atom)?.acts);
    const first = this.#acting.length - wanted.length;
    const inOrder = wanted.every((atom, position) => atom === this.#acting[first + position]);
    if (inOrder) this.#acting.length = first;
    else this.declareActing();

    const expressions = atoms.map((atom) => {
      const held = this.#held.get(atom);
      this.#held.delete(atom);
      return held?.expression ?? this.emitter.read(atom);
    });
    return { expressions, acts: inOrder && wanted.length > 0 };
  }

  /** An identifier or a literal, which can be read any number of times. */
  simple(atom: Atom): ES.Expression {
    const held = this.#held.get(atom);
    if (held?.acts) this.declareActing();
    else if (held) this.#declareHeld(held.variable);
    return this.emitter.read(atom);
  }

  define(variable: Variable, value: Value, parts: readonly ES.Expression[] = []): void {
    const { emitter } = this;
    const { expression, acts } = value;
    const depth =
      1 + parts.reduce((most, part) => Math.max(most, emitter.depths.get(part) ?? 0), 0);
    if (emitter.isInlinable(variable, this.block) && depth <= DEEPEST_EXPRESSION) {
      emitter.depths.set(expression, depth);
      this.#held.set(variable, { expression, acts, variable });
      if (acts) this.#acting.push(variable);
      return;
    }
    if (acts) this.declareActing();
    if (emitter.isUsed(variable)) this.#declare(variable, expression);
    else if (acts) this.statements.push(b.statement(expression));
  }

  /** Adds a statement that acts, but changes no variable and no tuple. */
  act(statement: ES.Statement): void {
    this.declareActing();
    this.statements.push(statement);
  }

  /** Declares all that is held back. Call it before a statement that may change what those read. */
  settle(): void {
    for (const { variable } of this.#held.values()) this.#declareHeld(variable);
    this.#acting = [];
  }

  /** Declares all that is held back and acts, so that it happens now and for certain. */
  declareActing(): void {
    for (const variable of this.#acting) this.#declareHeld(variable);
    this.#acting = [];
  }

  #declareHeld(variable: Variable): void {
    const held = this.#held.get(variable);
    this.#held.delete(variable);
    if (held) this.#declare(variable, held.expression);
  }

  #declare(variable: Variable, expression: ES.Expression): void {
    this.statements.push(b.declare("const", this.emitter.declare(variable), expression));
  }
}

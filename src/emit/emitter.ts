import type * as ES from "estree";
import type { Limits } from "../../runtime/limits/meter.js";
import type { Span } from "../diagnostics/diagnostic.js";
import * as b from "../estree/builders.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { EffectAnalysis } from "../ir/effects.js";
import {
  adoptName,
  asGiven,
  at,
  type Atom,
  type Block,
  type Statement,
  type Variable,
} from "../ir/ir.js";
import type { Operation } from "../ir/operation.js";
import { blocksOf, forEachUse, statementsIn } from "../ir/walk.js";
import { Names } from "./names.js";
import { type FinishedPreamble, Preamble } from "./preamble.js";

export interface EmitOptions {
  readonly arithmetic: Arithmetic;
  readonly limits: Limits | undefined;
  /** Make each error gather the calls that led to it. */
  readonly callChains?: boolean | undefined;
  /** Puts statements in place of those imports that it can. */
  readonly copyIn?: ((preamble: FinishedPreamble) => FinishedPreamble) | undefined;
}

/** The state of emitting one module. */
export class Emitter {
  readonly names = new Names();
  readonly preamble: Preamble;
  readonly effects: EffectAnalysis;
  /** How deep each expression is, so that none grows too deep to print or to parse. */
  readonly depths = new Map<ES.Expression, number>();
  /** Code that must follow a statement of the IR. */
  readonly epilogues = new Map<Statement, ES.Statement>();
  /** The functions so far that call themselves, with their names in the emitted code. */
  readonly recursive: { readonly name: string; readonly span: Span }[] = [];
  /** The code at hand may run many times, so what it builds is counted. */
  repeatable = false;
  readonly #identifiers = new Map<Atom, ES.Expression>();
  readonly #reserved = new Map<Atom, ES.Identifier>();
  /** For each variable that is read, the block of its only use, or nothing if it has several. */
  readonly #uses = new Map<Atom, Block | undefined>();
  readonly #copies = new Set<Atom>();

  constructor(
    readonly module: Block,
    readonly options: EmitOptions,
  ) {
    this.preamble = new Preamble(options.arithmetic, options.limits);
    this.effects = new EffectAnalysis(module);
    forEachUse(module, (atom, block) =>
      this.#uses.set(atom, this.#uses.has(atom) ? undefined : block),
    );
    nameCheckedValues(module);
    for (const one of statementsIn(module))
      if (one.kind === "compute" && isCopy(one.operation)) this.#copies.add(one.target);
  }

  isUsed(variable: Variable): boolean {
    return this.#uses.has(variable);
  }

  /** Whether its value can be written where it is used, instead of being declared. */
  isInlinable(variable: Variable, block: Block): boolean {
    return (
      (variable.name === undefined || this.#copies.has(variable)) &&
      this.#uses.get(variable) === block &&
      !this.#reserved.has(variable)
    );
  }

  /** Makes `declare` give this identifier. */
  reserve(atom: Atom, identifier: ES.Identifier): void {
    if (!this.#reserved.has(atom)) this.#reserved.set(atom, identifier);
  }

  declare(variable: Variable, fallback = "t"): ES.Identifier {
    const identifier =
      this.#reserved.get(variable) ?? this.names.claim(variable.name ?? variable.hint ?? fallback);
    this.#reserved.delete(variable);
    this.#identifiers.set(variable, identifier);
    return identifier;
  }

  /** From now on the variable is spelled so. */
  alias(variable: Variable, value: ES.Expression): void {
    this.#identifiers.set(variable, value);
  }

  read(atom: Atom): ES.Expression {
    if (atom.kind === "constant") return b.literal(atom.value);
    const identifier = this.#identifiers.get(atom);
    if (!identifier)
      throw new Error(`malformed IR: \`${atom.name ?? "a variable"}\` is not in scope`);
    return identifier;
  }
}

/** What it is made from bears the same name, so it reads better with none. */
function isCopy({ kind }: Operation): boolean {
  return kind === "box" || kind === "overlay";
}

/** A check gives back its operand, so the operand is the one to bear the source's name. */
function nameCheckedValues(block: Block): void {
  const copied = new Set<Atom>();
  for (const statement of block.statements.toReversed()) {
    blocksOf(statement).forEach(nameCheckedValues);
    if (statement.kind === "each" && statement.admits && statement.collects)
      copied.add(statement.source);
    if (statement.kind !== "compute" || !statement.instruction.failsWhen) continue;
    const checked = at(statement.operands, 0);
    adoptName(checked, statement.target.name);
    if (copied.has(statement.target) && checked.kind === "variable")
      checked.name &&= asGiven(checked.name);
  }
}

import {
  type Atom,
  at,
  type Block,
  type Compute,
  type Definition,
  type Statement,
} from "../ir/ir.js";
import { isPlainData } from "../ir/shape.js";
import { blocksOf, targetsOf } from "../ir/walk.js";

/** Follows values backwards, from where they are seen whole to where they were made. */
export class Flows {
  readonly seenWhole = new Set<Atom>();
  /** For each variable, those that it may be, hold, or be a part of. */
  readonly #sources = new Map<Atom, Atom[]>();
  readonly #functions = new Map<Atom, Definition>();
  /** For each value of a field, the record that it was read from. */
  readonly #readFrom = new Map<Atom, Atom>();
  readonly #records = new Set<Atom>();

  constructor(
    module: Block,
    private readonly ignored?: ReadonlySet<Statement>,
  ) {
    this.#visit(module, undefined);
    this.#see(module.results);
    this.#spread();
  }

  /** To see a field's value is to look inside its record, which leaves the record itself unseen. */
  #spread(): void {
    const seenInside = new Set<Atom>();
    const pending = [...this.seenWhole];
    const reach = (set: Set<Atom>, atoms: readonly Atom[]): void => {
      for (const atom of atoms) {
        if (set.has(atom) || isPlainData(atom.shape)) continue;
        set.add(atom);
        pending.push(atom);
      }
    };
    for (const atom of pending) {
      const record = this.#readFrom.get(atom);
      if (record) reach(seenInside, [record]);
      const whole = this.seenWhole.has(atom) || this.#records.has(atom);
      reach(whole ? this.seenWhole : seenInside, this.#sources.get(atom) ?? []);
    }
  }

  #see(atoms: readonly Atom[]): void {
    for (const atom of atoms) if (!isPlainData(atom.shape)) this.seenWhole.add(atom);
  }

  #flow(target: Atom, ...sources: readonly Atom[]): void {
    if (!this.#sources.get(target)?.push(...sources)) this.#sources.set(target, [...sources]);
  }

  #visit(block: Block, enclosing: Definition | undefined): void {
    for (const statement of block.statements) {
      if (statement.kind === "functions") {
        for (const definition of statement.definitions)
          this.#functions.set(definition.target, definition);
        for (const definition of statement.definitions) {
          // Whatever gets hold of a function can see what it gives.
          this.#flow(definition.target, ...definition.body.results);
          this.#visit(definition.body, definition);
        }
        continue;
      }
      if (statement.kind === "compute") this.#compute(statement);
      else if (statement.kind === "repeat") this.#pass(statement.operands, enclosing);
      else this.#control(statement);
      for (const inner of blocksOf(statement)) this.#visit(inner, enclosing);
    }
  }

  #control(statement: Statement): void {
    if (statement.kind === "each") this.#flow(statement.item, statement.source);
    const initial = "initial" in statement ? statement.initial : [];
    const bodies = "body" in statement ? [statement.body] : blocksOf(statement);
    targetsOf(statement).forEach((target, position) => {
      const results = bodies.map((body) => at(body.results, position));
      this.#flow(target, ...results, ...initial.slice(position, position + 1));
    });
  }

  #compute(statement: Compute): void {
    const { target, operation, operands, instruction } = statement;
    if (this.ignored?.has(statement)) return;
    const callee = operation.kind === "call" ? this.#functions.get(at(operands, 0)) : undefined;
    if (callee?.parameters.length === operands.length - 1 && callee.fewestArguments === undefined) {
      this.#pass(operands.slice(1), callee);
      this.#flow(target, callee.target);
    } else if (instruction.onlyMoves && operation.kind === "field") {
      this.#readFrom.set(target, at(operands, 0));
    } else if (instruction.onlyMoves) {
      if (["object", "overlay", "update"].includes(operation.kind)) this.#records.add(target);
      for (const operand of operands) this.#flow(target, operand);
    } else {
      this.#see(operands);
    }
  }

  #pass(args: readonly Atom[], callee: Definition | undefined): void {
    callee?.parameters.forEach((parameter, position) => this.#flow(parameter, at(args, position)));
  }
}

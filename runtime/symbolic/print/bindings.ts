import { isSymbolic, type Scope, type Symbolic } from "../symbolic.js";
import { constant, type Text, word } from "./text.js";

/** Names that the text of a constant or a branch may use. */
const RESERVED =
  "if true false INF NaN LESS EQUAL GREATER Num Array Text Date Task Value empty as_date task complete fail caught".split(
    " ",
  );

interface Block {
  readonly statements: string[];
  /** The held nodes that may fail, oldest first. */
  withEffects: Symbolic[];
  readonly names: string[];
}

/** The text of each node, the statements of each scope, and names that capture nothing. */
export class Bindings {
  readonly #texts = new Map<unknown, Text>();
  readonly #blocks = new Map<Scope | undefined, Block>();
  readonly #taken: Set<string>;
  /** Where to resume numbering, so that the thousandth `t` is found as fast as the first. */
  readonly #numbers = new Map<string, number>();

  constructor(
    private readonly symbols: ReadonlySet<string>,
    taken: readonly string[],
  ) {
    this.#taken = new Set([...RESERVED, ...symbols, ...taken]);
  }

  /** Text that can be repeated wherever it is needed. */
  fix(node: Symbolic, text: Text): void {
    this.#texts.set(node, text);
  }

  /** Keeps text for its one use. */
  hold(node: Symbolic, text: Text): void {
    this.#texts.set(node, text);
    if (text.hasEffects) this.#block(node.facts.scope).withEffects.push(node);
  }

  bind(node: Symbolic, text: Text): void {
    if (text.hasEffects) this.#bindEffects(node.facts.scope);
    this.#block(node.facts.scope).statements.push(`${this.name(node)} = ${text.source};`);
  }

  /** Adds a statement that may fail. */
  state(scope: Scope | undefined, statement: string): void {
    this.#bindEffects(scope);
    this.#block(scope).statements.push(statement);
  }

  /** The texts of operands that will be evaluated in this order. */
  take(operands: readonly unknown[], scope: Scope | undefined): Text[] {
    const block = this.#block(scope);
    const wanted = operands.filter(
      (operand) =>
        isSymbolic(operand) &&
        operand.facts.scope === scope &&
        this.#texts.get(operand)?.hasEffects,
    );
    const first = block.withEffects.length - wanted.length;
    if (wanted.every((operand, i) => operand === block.withEffects[first + i]))
      block.withEffects.length = first;
    else this.#bindEffects(scope);
    return operands.map((operand) => this.#texts.get(operand) ?? constant(operand, this.symbols));
  }

  name(node: Symbolic, unnamed = "t"): string {
    const stem = node.name ?? unnamed;
    let [name, number] = [stem, this.#numbers.get(stem) ?? 2];
    for (; this.#taken.has(name); number++) name = `${stem}${/\d$/.test(stem) ? "_" : ""}${number}`;
    this.#numbers.set(stem, number);
    this.#taken.add(name);
    this.#block(node.facts.scope).names.push(name);
    this.fix(node, word(name));
    return name;
  }

  nameOf(parameter: Symbolic): string | undefined {
    return this.#texts.get(parameter)?.source;
  }

  /** Gives a scope's statements, and frees its names. */
  close(scope: Scope | undefined): readonly string[] {
    this.#bindEffects(scope);
    const { statements, names } = this.#block(scope);
    for (const name of names) this.#taken.delete(name);
    return statements;
  }

  #bindEffects(scope: Scope | undefined): void {
    const block = this.#block(scope);
    for (const node of block.withEffects) {
      const { source } = this.#texts.get(node) ?? word("()");
      block.statements.push(`${this.name(node)} = ${source};`);
    }
    block.withEffects = [];
  }

  #block(scope: Scope | undefined): Block {
    const block = this.#blocks.get(scope) ?? { statements: [], withEffects: [], names: [] };
    this.#blocks.set(scope, block);
    return block;
  }
}

// The rules that all IR obeys. Tests hold the result of each pass to them; a compilation does not.
import { EffectAnalysis } from "./effects.js";
import type { Atom, Block, Compute, Definition, Statement, Variable } from "./ir.js";
import { CALLS_HOST } from "./operation.js";
import { Printer, printShape } from "./print.js";
import { BOOLEAN, elementShape, fits, isTupleLike, NATIVE, type Shape } from "./shape.js";
import { operandsOf } from "./walk.js";

/** Where a variable was bound. */
interface Home {
  readonly owner: Definition | undefined;
  /** How often the host had had control by then. */
  readonly hostCalls: number;
}

interface Context {
  readonly owner: Definition | undefined;
  readonly maySkip: boolean;
  readonly mayRepeat: boolean;
}

/** Throws an error that names the broken rule, and shows the module. */
export function verify(module: Block): void {
  new Verifier(module).block(module, { owner: undefined, maySkip: false, mayRepeat: false });
}

class Verifier {
  readonly #everBound = new Set<Variable>();
  readonly #inScope = new Map<Atom, Home>();
  readonly #effects: EffectAnalysis;
  #hostCalls = 0;

  constructor(private readonly module: Block) {
    this.#effects = new EffectAnalysis(module);
  }

  /** `own` is bound for the block alone, and its results must fit `wanted`. */
  block(
    block: Block,
    context: Context,
    own: readonly Variable[] = [],
    wanted?: readonly Shape[],
  ): void {
    const bound = [...this.#bind(own, context)];
    for (const statement of block.statements) {
      for (const operand of operandsOf(statement)) this.#read(operand, context);
      for (const target of this.#statement(statement, context)) bound.push(target);
    }
    for (const result of block.results) this.#read(result, context);
    if (wanted) this.#expect(block.results, wanted);
    for (const variable of bound) this.#inScope.delete(variable);
  }

  /** Gives the variables that it has brought into scope. */
  #statement(statement: Statement, context: Context): readonly Variable[] {
    const inner = { ...context, maySkip: false };
    const shapes = (atoms: readonly Atom[]): Shape[] => atoms.map(({ shape }) => shape);
    switch (statement.kind) {
      case "compute":
        this.#checkReleased(statement);
        this.#noteHostCall(statement);
        return this.#bind([statement.target], context);
      case "functions": {
        const targets = this.#bind(
          statement.definitions.map(({ target }) => target),
          context,
        );
        const before = this.#hostCalls;
        for (const owner of statement.definitions) {
          if (owner.body.results.length !== 1) this.#fail("does not give one result", owner.target);
          this.block(owner.body, { owner, maySkip: false, mayRepeat: true }, owner.parameters);
        }
        this.#hostCalls = before;
        return targets;
      }
      case "branch": {
        this.#expect([statement.condition], [BOOLEAN]);
        const before = this.#hostCalls;
        for (const arm of [statement.consequent, statement.alternate]) {
          this.#hostCalls = before;
          this.block(arm, inner, [], shapes(statement.targets));
        }
        this.#noteHostCall(statement);
        return this.#bind(statement.targets, context);
      }
      case "loop":
      case "each": {
        const looping = { ...inner, mayRepeat: false };
        const wanted = shapes(statement.state);
        this.#expect(statement.initial, wanted);
        // A later turn comes after whatever an earlier one did.
        this.#noteHostCall(statement);
        const state = this.#bind(statement.state, context);
        if (statement.kind === "loop") {
          this.block(statement.test, looping, [], [BOOLEAN]);
          this.block(statement.body, looping, [], wanted);
          return state;
        }
        const { over, source, item, body, collects, stopsEarly } = statement;
        this.#read(source, context);
        if (over === "positions") this.#expect([source], [NATIVE]);
        else if (!isTupleLike(source.shape) && !["host", "never"].includes(source.shape.kind))
          this.#fail("is no list", source);
        if (collects) wanted.push(elementShape(collects.shape));
        if (stopsEarly) wanted.push(BOOLEAN);
        this.block(body, { ...looping, maySkip: true }, [item], wanted);
        return [...state, ...this.#bind(collects ? [collects] : [], context)];
      }
      case "skip":
        if (!context.maySkip)
          this.#fail("skips from outside the body of an `each`", statement.unless);
        this.#expect([statement.unless], [BOOLEAN]);
        return [];
      case "repeat":
        if (!context.mayRepeat) this.#fail("a `repeat` stands in a loop, or in no function");
        this.#expect(statement.operands, shapes(context.owner?.parameters ?? []));
        return [];
    }
  }

  #bind(variables: readonly Variable[], { owner }: Context): readonly Variable[] {
    for (const variable of variables) {
      if (this.#everBound.has(variable)) this.#fail("is bound twice", variable);
      this.#everBound.add(variable);
      this.#inScope.set(variable, { owner, hostCalls: this.#hostCalls });
    }
    return variables;
  }

  #read(atom: Atom, { owner }: Context): void {
    if (atom.kind === "constant") return;
    const home = this.#inScope.get(atom) ?? this.#fail("is not in scope", atom);
    if (atom.shape.kind !== "host") return;
    if (home.owner !== owner) this.#fail("is the host's, and is kept by a function", atom);
    if (home.hostCalls !== this.#hostCalls)
      this.#fail("is read after the host could change it", atom);
  }

  #noteHostCall(statement: Statement): void {
    if (this.#effects.of(statement) & CALLS_HOST) this.#hostCalls++;
  }

  /** It may only be put into another value, or given to the host. */
  #checkReleased({ operation, operands, instruction }: Compute): void {
    if (
      operation.kind === "tuple" ||
      operation.kind === "object" ||
      instruction.effects & CALLS_HOST
    )
      return;
    const released = operands.find(({ shape }) => shape.kind === "released");
    if (released) this.#fail("is read after it was released", released);
  }

  #expect(atoms: readonly Atom[], shapes: readonly Shape[]): void {
    if (atoms.length !== shapes.length)
      this.#fail(`${atoms.length} values stand where ${shapes.length} are wanted`);
    atoms.forEach((atom, position) => {
      const shape = shapes[position];
      if (shape && !fits(atom.shape, shape))
        this.#fail(`is ${printShape(atom.shape)}, not ${printShape(shape)}`, atom);
    });
  }

  #fail(rule: string, atom?: Atom): never {
    const printer = new Printer(this.module);
    const text = printer.print();
    throw new Error(`malformed IR: ${atom ? `${printer.atom(atom)} ` : ""}${rule}\n${text}`);
  }
}

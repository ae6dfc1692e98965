import { type Atom, at, type Block, type Statement } from "./ir.js";
import { ANYTHING, DIVERGES, type Effects, PURE, RECURSES } from "./operation.js";
import { blocksOf } from "./walk.js";

/** Works out what running a statement may do, looking into the functions that it calls by name. */
export class EffectAnalysis {
  readonly #ofFunction = new Map<Atom, Effects>();
  readonly #ofBlock = new Map<Block, Effects>();

  constructor(module: Block) {
    this.#summarise(module);
    // Blocks were seen before the functions around them had been summarised.
    this.#ofBlock.clear();
  }

  of(statement: Statement): Effects {
    if (statement.kind === "functions") return PURE;
    if (statement.kind !== "compute") {
      const own = statement.kind === "loop" || statement.kind === "repeat" ? DIVERGES : PURE;
      return blocksOf(statement).reduce((all, block) => all | this.ofBlock(block), own);
    }
    if (statement.operation.kind !== "call") return statement.instruction.effects;
    const callee = at(statement.operands, 0);
    const direct =
      callee.shape.kind === "function" && callee.shape.arity === statement.operands.length - 1;
    return direct ? (this.#ofFunction.get(callee) ?? ANYTHING) | RECURSES : ANYTHING;
  }

  ofBlock(block: Block): Effects {
    let effects = this.#ofBlock.get(block);
    if (effects === undefined) {
      effects = block.statements.reduce((all, statement) => all | this.of(statement), PURE);
      this.#ofBlock.set(block, effects);
    }
    return effects;
  }

  #summarise(block: Block): void {
    for (const statement of block.statements) {
      if (statement.kind !== "functions") {
        for (const inner of blocksOf(statement)) this.#summarise(inner);
        continue;
      }
      for (const definition of statement.definitions) {
        // Inner functions come first, and so assume the worst of a call to this one.
        this.#summarise(definition.body);
        // A call to itself does only what the rest of its body does, perhaps for ever.
        this.#ofFunction.set(definition.target, DIVERGES);
        this.#ofFunction.set(definition.target, this.ofBlock(definition.body));
      }
    }
  }
}

import { type Atom, at, type Block, type Statement } from "./ir.js";
import {
  ANYTHING,
  CALLS_HOST,
  DIVERGES,
  type Effects,
  FAILS,
  OBSERVABLE,
  ORDERED,
  PURE,
  READS_HOST,
  RECURSES,
  SKIPS,
} from "./operation.js";
import { blocksOf, operandsOf } from "./walk.js";

/** Each effect, and those that it must not change places with. */
const CONFLICTS: readonly (readonly [Effects, Effects])[] = [
  [CALLS_HOST, ORDERED],
  [DIVERGES, OBSERVABLE],
  [SKIPS, OBSERVABLE],
  // A run that fails checks its inputs again, so a failure may overtake a check.
  [FAILS, FAILS],
];

/** Whether it could make a difference which of two pieces of code runs first. */
export function conflict(one: Effects, other: Effects): boolean {
  return CONFLICTS.some(
    ([effect, rivals]) => (one & effect && other & rivals) || (other & effect && one & rivals),
  );
}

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
    const readsHost = operandsOf(statement).some(({ shape }) => shape.kind === "host");
    return this.#ownEffects(statement) | (readsHost ? READS_HOST : PURE);
  }

  #ownEffects(statement: Statement): Effects {
    switch (statement.kind) {
      case "functions":
        return PURE;
      case "skip":
        return SKIPS;
      case "repeat":
        return DIVERGES;
      case "branch":
        return this.ofBlock(statement.consequent) | this.ofBlock(statement.alternate);
      case "loop":
        return this.ofBlock(statement.test) | this.ofBlock(statement.body) | DIVERGES;
      case "each":
        return this.ofBlock(statement.body) & ~SKIPS;
      case "compute": {
        const { operation, operands, instruction } = statement;
        if (operation.kind !== "call") return instruction.effects;
        const callee = at(operands, 0);
        const direct =
          callee.shape.kind === "function" && callee.shape.arity === operands.length - 1;
        return direct ? (this.#ofFunction.get(callee) ?? ANYTHING) | RECURSES : ANYTHING;
      }
    }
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

/** Such work costs only time and memory, but must not be done where the program did not ask for it. */
export function mayTakeLong(statement: Statement): boolean {
  if (statement.kind !== "compute") return statement.kind === "each";
  const { fresh, cost } = statement.instruction;
  // A helper that counts for itself may build anything, unless it gives a number.
  const helperBuilds = cost?.takesMeter && statement.target.shape.kind !== "number";
  return statement.operation.kind === "call" || [fresh, cost?.makes, helperBuilds].includes(true);
}

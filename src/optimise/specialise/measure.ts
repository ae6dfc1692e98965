import type { Atom, Block, Definition } from "../../ir/ir.js";
import { blocksOf, countUses, operandsOf, repeats } from "../../ir/walk.js";

/** What decides whether to inline a function. */
export interface Measure {
  /** Its statements, without those of functions defined inside it. */
  readonly size: number;
  /** The same once everything that it calls is inlined too. */
  readonly weight: number;
  readonly usedOnce: boolean;
  readonly recursive: boolean;
}

export interface Measures {
  readonly total: number;
  of(definition: Definition): Measure;
}

export function measureFunctions(module: Block): Measures {
  const uses = countUses(module);
  const measures = new Map<Atom, Measure>();
  /** Read before their measure was known, which only a function's own body can do. */
  const readEarly = new Set<Atom>();
  let total = 0;

  const measureBlock = (block: Block): { size: number; weight: number } => {
    let [size, weight] = [block.statements.length, block.statements.length];
    total += size;
    const read = (atom: Atom): void => {
      if (atom.shape.kind !== "function") return;
      const callee = measures.get(atom);
      if (!callee) readEarly.add(atom);
      else if (!callee.recursive) weight += callee.weight;
    };
    for (const statement of block.statements) {
      operandsOf(statement).forEach(read);
      if (statement.kind === "functions") {
        statement.definitions.forEach(measureDefinition);
        continue;
      }
      for (const inner of blocksOf(statement).map(measureBlock)) {
        size += inner.size;
        weight += inner.weight;
      }
    }
    block.results.forEach(read);
    return { size, weight };
  };

  const measureDefinition = ({ target, body }: Definition): void => {
    const { size, weight } = measureBlock(body);
    const recursive = readEarly.has(target) || repeats(body);
    measures.set(target, { size, weight, recursive, usedOnce: uses.get(target) === 1 });
  };

  measureBlock(module);
  return {
    total,
    of({ target }) {
      const measure = measures.get(target);
      if (!measure) throw new Error("a function from outside the module");
      return measure;
    },
  };
}

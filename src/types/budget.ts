import type { Problem, Span } from "../diagnostics/diagnostic.js";
import { partsOf, timesWritten } from "./parts.js";
import { follow, type Type } from "./type.js";

/** Twice the nesting that source may have, and well within the engine's stack. */
const DEEPEST_TYPE = 512;
// Both limits grow with the source, so that a program is never refused for being long.
const STEPS = { base: 500_000, perCharacter: 40 };
const PARTS = { base: 50_000, perCharacter: 1 };

/** Ends inference. The message completes "the types here …". */
export class OverBudget extends Error {
  at(span: Span): Problem<"LimitExceeded"> {
    const help = "a cast to a slice or to `any` keeps a type small";
    return { code: "LimitExceeded", message: `the types here ${this.message}`, span, help };
  }
}

interface Extent {
  readonly parts: number;
  readonly depth: number;
}

/** Bounds the work on types, which can double in size with each line of a program. */
export class Budget {
  private steps: number;
  private readonly mostParts: number;
  private readonly extents = new Map<Type, Extent>();

  constructor(sourceLength: number) {
    this.steps = STEPS.base + STEPS.perCharacter * sourceLength;
    this.mostParts = PARTS.base + PARTS.perCharacter * sourceLength;
  }

  /** Pays for work on a part that lies `depth` levels inside a type. */
  spend(depth: number, steps = 1): void {
    if (depth > DEEPEST_TYPE) throw new OverBudget(`nest more than ${DEEPEST_TYPE} levels deep`);
    this.steps -= steps;
    if (this.steps < 0) throw new OverBudget("are too large to check");
  }

  /** How many parts a finished type has when it is written out. */
  measure(type: Type): number {
    return this.extentOf(type, 0).parts;
  }

  private extentOf(unresolved: Type, level: number): Extent {
    const type = follow(unresolved);
    const known = this.extents.get(type);
    this.spend(level + (known?.depth ?? 0));
    if (known) return known;
    let [parts, depth] = [1, 0];
    for (const part of partsOf(type)) {
      const extent = this.extentOf(part, level + 1);
      parts += extent.parts * timesWritten(type, part);
      depth = Math.max(depth, extent.depth + 1);
    }
    if (parts > this.mostParts) throw new OverBudget("are too large to print");
    this.extents.set(type, { parts, depth });
    return { parts, depth };
  }
}

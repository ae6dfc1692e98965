// Joins a loop that collects a tuple with the one loop that reads it, so the tuple is never made.
//
//   ys = each x in xs collect f(x)          each x in xs: y = f(x); g(y)
//   each y in ys: g(y)                 →

import { computation } from "../ir/builder.js";
import { conflict, EffectAnalysis } from "../ir/effects.js";
import {
  type Atom,
  at,
  type Block,
  constant,
  type Each,
  type Statement,
  type Variable,
  variable,
} from "../ir/ir.js";
import { type Effects, ORDERED, PURE, SKIPS } from "../ir/operation.js";
import { INCREMENT } from "../ir/select-access.js";
import { NATIVE } from "../ir/shape.js";
import { countUses, mapBlocks, someStatement } from "../ir/walk.js";
import { forward } from "./forward.js";

interface Producer {
  readonly loop: Each;
  readonly position: number;
  readonly effects: Effects;
}

export function fuseLoops(module: Block): Block {
  if (!someStatement(module, ({ kind }) => kind === "each")) return module;
  const analysis = new EffectAnalysis(module);
  const uses = countUses(module);
  /** For the item of each loop that was absorbed, the value that now takes its place. */
  const aliases = new Map<Atom, Atom>();

  const fuseBlock = (block: Block): Block => {
    const statements: (Statement | undefined)[] = [];
    const producers = new Map<Atom, Producer>();
    const history = new EffectHistory();

    for (const original of block.statements) {
      let statement = mapBlocks(original, fuseBlock);
      if (statement.kind === "compute" && statement.operation.kind === "length") {
        const producer = producers.get(at(statement.operands, 0));
        if (producer) {
          statements[producer.position] = counting(producer.loop, statement.target, aliases);
          continue;
        }
      }
      let effects = analysis.of(original) & ORDERED;
      if (statement.kind === "each") {
        const producer = producers.get(statement.source);
        if (producer && mayFuse(producer, history.since(producer.position) | effects, statement)) {
          statements[producer.position] = undefined;
          aliases.set(statement.item, at(producer.loop.body.results, -1));
          statement = concatenate(producer.loop, statement);
          effects |= producer.effects;
        }
        if (statement.collects && uses.get(statement.collects) === 1) {
          producers.set(statement.collects, {
            loop: statement,
            position: statements.length,
            effects,
          });
        }
      }
      history.record(effects, statements.length);
      statements.push(statement);
    }
    return { statements: statements.filter((one) => one !== undefined), results: block.results };
  };

  const fused = fuseBlock(module);
  return aliases.size > 0 ? forward(fused, aliases) : module;
}

/** The loop, counting the elements that it would have collected. */
function counting(loop: Each, length: Variable, aliases: Map<Atom, Atom>): Each {
  const count = variable(NATIVE, undefined, "count");
  const next = computation(INCREMENT, [count]);
  aliases.set(length, count);
  const results = [...loop.body.results.slice(0, -1), next.target];
  return {
    ...loop,
    state: [...loop.state, count],
    initial: [...loop.initial, constant(0, NATIVE)],
    body: { statements: [...loop.body.statements, next], results },
    collects: undefined,
  };
}

/** A loop that collects has state only if it is a `scan`, whose state nothing reads afterwards. */
function concatenate({ over, source, item, state, initial, body }: Each, consumer: Each): Each {
  return {
    ...consumer,
    over,
    source,
    item,
    state: [...state, ...consumer.state],
    initial: [...initial, ...consumer.initial],
    body: {
      statements: [...body.statements, ...consumer.body.statements],
      results: [...body.results.slice(0, -1), ...consumer.body.results],
    },
  };
}

/** `crossed` is the effects of all that will now happen before the producer has finished. */
function mayFuse({ loop, effects }: Producer, crossed: Effects, consumer: Each): boolean {
  // A skip keeps the state, but the producer's must move on.
  if (loop.state.length && consumer.body.statements.some(({ kind }) => kind === "skip"))
    return false;
  return !conflict(effects, consumer.stopsEarly ? crossed | SKIPS : crossed);
}

/** Tells in constant time what has happened in a block since some statement. */
class EffectHistory {
  readonly #latest = new Map<Effects, number>();

  record(effects: Effects, position: number): void {
    for (let flag = 1; flag <= effects; flag <<= 1) {
      if (effects & flag) this.#latest.set(flag, position);
    }
  }

  since(position: number): Effects {
    let effects = PURE;
    for (const [flag, latest] of this.#latest) if (latest > position) effects |= flag;
    return effects;
  }
}

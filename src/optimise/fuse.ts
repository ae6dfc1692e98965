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
import { type Effects, ORDERED, SKIPS } from "../ir/operation.js";
import { INCREMENT } from "../ir/select-access.js";
import { NATIVE } from "../ir/shape.js";
import { countUses, isLength, mapBlocks, skips, someStatement } from "../ir/walk.js";
import { EffectHistory } from "./effect-history.js";
import { forward } from "./forward.js";
import { isOneForOne, makeInStep, mergeIn, nest, readsInStep } from "./fuse-parts.js";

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
  let changed = false as boolean;

  const fuseBlock = (block: Block): Block => {
    const statements: (Statement | undefined)[] = [];
    const producers = new Map<Atom, Producer>();
    const history = new EffectHistory();

    for (const original of block.statements) {
      let statement = mapBlocks(original, fuseBlock);
      if (isLength(statement)) {
        const producer = producers.get(at(statement.operands, 0));
        if (producer?.loop.collects) {
          statements[producer.position] = counting(producer.loop, statement.target, aliases);
          continue;
        }
      }
      let effects = analysis.of(original) & ORDERED;
      if (statement.kind === "each") {
        let loop = statement;
        /** Takes in the loop that makes the tuple, if `combine` can and no effect is in the way. */
        const absorb = (tuple: Atom, combine: (producer: Each) => Each | undefined): void => {
          const producer = producers.get(tuple);
          if (!producer) return;
          const crossed = history.since(producer.position) | effects;
          if (conflict(producer.effects, loop.stopsEarly ? crossed | SKIPS : crossed)) return;
          const joined = combine(producer.loop);
          if (!joined) return;
          statements[producer.position] = undefined;
          effects |= producer.effects;
          loop = joined;
          changed = true;
        };
        for (const read of readsInStep(loop)) {
          absorb(at(read.operands, 0), (producer) =>
            isOneForOne(producer) ? makeInStep(producer, loop, read, aliases) : undefined,
          );
        }
        absorb(loop.source, (producer) => join(producer, loop, aliases));
        const made = madeForOneReader(loop, uses);
        if (made) producers.set(made, { loop, position: statements.length, effects });
        statement = loop;
      }
      history.record(effects, statements.length);
      statements.push(statement);
    }
    return { statements: statements.filter((one) => one !== undefined), results: block.results };
  };

  const fused = fuseBlock(module);
  return changed || aliases.size > 0 ? forward(fused, aliases) : module;
}

function madeForOneReader(loop: Each, uses: ReadonlyMap<Atom, number>): Atom | undefined {
  if (loop.collects) return uses.get(loop.collects) === 1 ? loop.collects : undefined;
  // Its own merge reads it too.
  const merged = mergeIn(loop)?.operands[0];
  return merged && uses.get(merged) === 2 ? merged : undefined;
}

function join(producer: Each, consumer: Each, aliases: Map<Atom, Atom>): Each | undefined {
  const merge = mergeIn(producer);
  if (merge)
    return consumer.collects || consumer.stopsEarly
      ? undefined
      : nest(producer, merge, consumer, aliases);
  // A skip keeps the state, but the producer's must move on.
  if (producer.state.length && skips(consumer.body)) return undefined;
  aliases.set(consumer.item, at(producer.body.results, -1));
  return concatenate(producer, consumer);
}

/** The loop, counting the elements that it would have collected. */
export function counting(loop: Each, length: Variable, aliases: Map<Atom, Atom>): Each {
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

// Joins a loop that collects a tuple with the one loop that reads it, so the tuple is never made.
//
//   ys = each x in xs collect f(x)          each x in xs: y = f(x); g(y)
//   each y in ys: g(y)                 →

import { computation } from "../ir/builder.js";
import { EffectAnalysis } from "../ir/effects.js";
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
import {
  CALLS_HOST,
  DIVERGES,
  type Effects,
  FAILS,
  OBSERVABLE,
  PURE,
  REJECTS,
} from "../ir/operation.js";
import { INCREMENT } from "../ir/select-access.js";
import { NATIVE } from "../ir/shape.js";
import { countUses, mapBlocks, someStatement } from "../ir/walk.js";

interface Producer {
  readonly loop: Each;
  readonly position: number;
  readonly effects: Effects;
}

export interface Fusion {
  readonly fused: Block;
  /** For the item of each loop that was absorbed, the value that now takes its place. */
  readonly aliases: ReadonlyMap<Atom, Atom>;
}

export function fuseLoops(module: Block): Fusion {
  if (!someStatement(module, ({ kind }) => kind === "each"))
    return { fused: module, aliases: new Map() };
  const analysis = new EffectAnalysis(module);
  const uses = countUses(module);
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
      let effects = analysis.of(original) & OBSERVABLE;
      if (statement.kind === "each") {
        const producer = producers.get(statement.source);
        if (producer && mayFuse(producer, history.since(producer.position) | effects, statement)) {
          statements[producer.position] = undefined;
          aliases.set(statement.item, at(producer.loop.body.results, 0));
          statement = concatenate(producer.loop, statement);
          effects |= producer.effects;
        }
        if (statement.collects && uses.get(statement.collects) === 1 && !statement.state.length) {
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

  return { fused: fuseBlock(module), aliases };
}

/** The loop, counting the elements that it would have collected. */
function counting(loop: Each, length: Variable, aliases: Map<Atom, Atom>): Each {
  const count = variable(NATIVE, undefined, "count");
  const next = computation(INCREMENT, [count]);
  aliases.set(length, count);
  const body = { statements: [...loop.body.statements, next], results: [next.target] };
  return { ...loop, state: [count], initial: [constant(0, NATIVE)], body, collects: undefined };
}

function concatenate({ over, source, item, body }: Each, consumer: Each): Each {
  const statements = [...body.statements, ...consumer.body.statements];
  return { ...consumer, over, source, item, body: { statements, results: consumer.body.results } };
}

/** `crossed` is the effects of all that will now happen before the producer has finished. */
function mayFuse({ effects }: Producer, crossed: Effects, consumer: Each): boolean {
  if (consumer.stopsEarly) return effects === PURE;
  // A run that fails checks its inputs again, so only the host could tell that a check came late.
  const hidesRejection = (one: Effects, other: Effects): boolean =>
    !(one & REJECTS && other & CALLS_HOST);
  const bothAct = (effects & ~REJECTS) !== PURE && (crossed & ~REJECTS) !== PURE;
  return !bothAct && hidesRejection(effects, crossed) && hidesRejection(crossed, effects);
}

/** Tells in constant time what has happened in a block since some statement. */
class EffectHistory {
  readonly #latest = new Map<Effects, number>();

  record(effects: Effects, position: number): void {
    for (const flag of [FAILS, REJECTS, CALLS_HOST, DIVERGES]) {
      if (effects & flag) this.#latest.set(flag, position);
    }
  }

  since(position: number): Effects {
    let effects = PURE;
    for (const [flag, latest] of this.#latest) if (latest > position) effects |= flag;
    return effects;
  }
}

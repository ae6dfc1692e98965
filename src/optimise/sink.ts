// Builds a value only once it is sure to be needed: after a filter has let the turn through, or in the
// one arm of a branch that uses it.
import { conflict, EffectAnalysis } from "../ir/effects.js";
import type { Atom, Block, Compute, Statement } from "../ir/ir.js";
import { blocksOf, forEachUse, mapBlocks, operandsOf, someStatement } from "../ir/walk.js";
import { builds } from "./aggregates.js";

/** Before a statement of the block, or at the start of one of that statement's arms. */
interface Place {
  readonly position: number;
  readonly arm?: Block | undefined;
}

export function sinkAllocations(module: Block): Block {
  if (!someStatement(module, allocates)) return module;
  const effects = new EffectAnalysis(module);

  const rewrite = (block: Block, incoming: readonly Statement[] = []): Block => {
    const all = [...incoming, ...block.statements];
    const { results } = block;
    const around = effects.ofBlock(block);
    // What stands at the top of a module is built once, and may be exported.
    const movable = (one: Statement): one is Compute =>
      block !== module && allocates(one) && !conflict(effects.of(one), around);
    const worthwhile =
      all.some(movable) && all.some(({ kind }) => kind === "skip" || kind === "branch");
    const moves = worthwhile
      ? plan({ statements: all, results }, movable)
      : new Map<Statement, Place>();

    const arrivals = new Map<Block | number, Statement[]>();
    for (const statement of all) {
      const place = moves.get(statement);
      const key = place && (place.arm ?? place.position);
      if (key !== undefined && !arrivals.get(key)?.push(statement)) arrivals.set(key, [statement]);
    }
    const statements = all.flatMap((statement, position) => [
      ...(arrivals.get(position) ?? []),
      ...(moves.has(statement)
        ? []
        : [mapBlocks(statement, (inner) => rewrite(inner, arrivals.get(inner)))]),
    ]);
    return { statements: [...statements, ...(arrivals.get(all.length) ?? [])], results };
  };
  return rewrite(module);
}

function allocates(statement: Statement): boolean {
  return statement.kind === "compute" && builds(statement.operation);
}

/** Goes backwards, so that a part can follow the value that it is built into. */
function plan(
  { statements, results }: Block,
  movable: (one: Statement) => one is Compute,
): ReadonlyMap<Statement, Place> {
  const moves = new Map<Statement, Place>();
  const firstUses = new Map<Atom, Place>();
  const use = (atom: Atom, place: Place): void => {
    const later = firstUses.get(atom) ?? place;
    firstUses.set(
      atom,
      later.arm === place.arm && place.arm
        ? place
        : { position: Math.min(later.position, place.position) },
    );
  };
  const skips = statements.flatMap(({ kind }, position) => (kind === "skip" ? [position] : []));

  for (const result of results) use(result, { position: statements.length });
  for (const [position, statement] of [...statements.entries()].reverse()) {
    let place: Place = { position };
    const needed = movable(statement) ? firstUses.get(statement.target) : undefined;
    const skip = needed && skips.findLast((one) => one > position && one < needed.position);
    if (needed?.arm) moves.set(statement, (place = needed));
    else if (skip !== undefined) moves.set(statement, (place = { position: skip + 1 }));

    for (const operand of operandsOf(statement)) use(operand, place);
    for (const inner of blocksOf(statement)) {
      forEachUse(inner, (atom) =>
        use(atom, { position, arm: statement.kind === "branch" ? inner : undefined }),
      );
    }
  }
  return moves;
}

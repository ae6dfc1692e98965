// A filter on a host's list copies its rows, if several loops read the result. Where a row holds lists,
// it is faster to keep the host's own rows, and let each loop check again just the parts that it uses.
//
//   ys = each x in given: y = check(x); skip unless p(y); collect y      ys = …; collect x
//   each y in ys: f(y)                                               →   each x in ys: f(check(x))
//   each y in ys: g(y)                                                   each x in ys: g(check(x))
import { conflict, EffectAnalysis } from "../ir/effects.js";
import { type Atom, at, type Block, type Each, type Statement, type Variable } from "../ir/ir.js";
import { READS_HOST } from "../ir/operation.js";
import { HOST } from "../ir/shape.js";
import { blocksOf, countUses, isLength, skips, someStatement } from "../ir/walk.js";
import { builds } from "./aggregates.js";
import { changeLoops, type Copying, isCheap, loopsBySource, recheckIn } from "./recheck.js";

type Filter = Each & { readonly collects: Variable };

export function selectRows(module: Block): Block {
  if (!someStatement(module, isFilterOfHost)) return module;
  const effects = new EffectAnalysis(module);
  const uses = countUses(module);
  return changeLoops(module, (block, changes) => {
    const filters = block.statements.filter(isFilterOfHost);
    if (filters.length === 0 || conflict(READS_HOST, effects.ofBlock(block))) return;
    const [readers, lengths] = [loopsBySource(block), countLengths(block)];
    for (const filter of filters) {
      const { collects, item } = filter;
      const loops = readers.get(collects) ?? [];
      const copies = copyingPart(filter.body);
      // A lone reader is left to fusion, which makes no list at all.
      const users = uses.get(collects) ?? 0;
      if (!copies || users < 2 || users !== loops.length + (lengths.get(collects) ?? 0)) continue;
      if ([filter, ...loops].some((loop) => changes.loops.has(loop))) continue;
      // What the list holds is the host's, so reading it has the same effect.
      const rows: Variable = { ...collects, shape: HOST };
      const copying: Copying = { source: rows, item, body: copies };
      changes.aliases.set(collects, rows);
      changes.loops.set(filter, (loop) => ({
        ...loop,
        collects: rows,
        body: { ...loop.body, results: [item] },
      }));
      for (const reader of loops) recheckIn(reader, copying, changes);
    }
  });
}

function isFilterOfHost(statement: Statement): statement is Filter {
  if (statement.kind !== "each") return false;
  const { source, collects, state, body } = statement;
  return !!collects && !state.length && skips(body) && source.shape.kind === "host";
}

/** The start of a filter's body, up to where it has built the row, if repeating that pays. */
function copyingPart({ statements, results }: Block): Block | undefined {
  const position = statements.findIndex(
    (one) => one.kind === "compute" && one.target === results[0] && builds(one.operation),
  );
  const part = { statements: statements.slice(0, position + 1), results };
  const works = (one: Statement): boolean =>
    one.kind === "compute" && !builds(one.operation) && one.instruction.cost !== undefined;
  const holdsLists = someStatement(part, ({ kind }) => kind === "each");
  return holdsLists && isCheap(part) && !someStatement(part, works) ? part : undefined;
}

/** How often the block asks for each list's length. A function may not keep what is the host's. */
function countLengths(block: Block, counts = new Map<Atom, number>()): ReadonlyMap<Atom, number> {
  for (const one of block.statements) {
    if (one.kind === "functions") continue;
    for (const inner of blocksOf(one)) countLengths(inner, counts);
    if (!isLength(one)) continue;
    const list = at(one.operands, 0);
    counts.set(list, (counts.get(list) ?? 0) + 1);
  }
  return counts;
}

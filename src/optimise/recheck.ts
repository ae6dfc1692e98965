// Lets a loop read the host's own values in place of their copies, by checking them again.
import { type Atom, at, type Block, type Each, type Statement, type Variable } from "../ir/ir.js";
import { PURE, REJECTS } from "../ir/operation.js";
import { blocksOf, mapBlocks, mapOperands, someStatement } from "../ir/walk.js";
import { forward } from "./forward.js";

/** The `body` makes the copy of each `item` of `source`. */
export type Copying = Pick<Each, "source" | "item" | "body">;

/** What is to become of some loops, and the variables that others then stand in for. */
export interface Changes {
  readonly loops: Map<Statement, (loop: Each) => Each>;
  readonly aliases: Map<Atom, Atom>;
}

/** `plan` sees each block before those inside it, and may change the loops of either. */
export function changeLoops(module: Block, plan: (block: Block, changes: Changes) => void): Block {
  const changes: Changes = { loops: new Map(), aliases: new Map() };
  const rewrite = (block: Block): Block => {
    plan(block, changes);
    const statements = block.statements.map((original) => {
      const [statement, change] = [mapBlocks(original, rewrite), changes.loops.get(original)];
      return change && statement.kind === "each" ? change(statement) : statement;
    });
    return { statements, results: block.results };
  };
  const rewritten = rewrite(module);
  return changes.aliases.size > 0 ? forward(rewritten, changes.aliases) : module;
}

/** Has a reader of the copies make each for itself. Fusion drops the parts that it leaves unused. */
export function recheckIn(reader: Each, copying: Copying, { loops, aliases }: Changes): void {
  loops.set(reader, (loop) => {
    const item = { ...copying.item };
    const check = recheck(copying.body, new Map([[copying.item, item]]));
    aliases.set(loop.item, at(check.results, 0));
    const body = { ...loop.body, statements: [...check.statements, ...loop.body.statements] };
    return { ...loop, source: copying.source, item, body };
  });
}

/** It only tests and reads. A conversion by the runtime, which may recurse, is too slow to repeat. */
export function isCheap(check: Block): boolean {
  const isSlow = (inner: Statement): boolean =>
    inner.kind === "compute"
      ? (inner.instruction.effects & ~REJECTS) !== PURE
      : inner.kind !== "branch" && !(inner.kind === "each" && inner.admits);
  return !someStatement(check, isSlow);
}

/** Only loops that run at most once. For one inside another, a copy pays. */
export function loopsBySource(
  block: Block,
  found = new Map<Atom, Each[]>(),
): ReadonlyMap<Atom, readonly Each[]> {
  for (const statement of block.statements) {
    if (statement.kind === "branch")
      for (const arm of blocksOf(statement)) loopsBySource(arm, found);
    if (statement.kind !== "each") continue;
    if (!found.get(statement.source)?.push(statement)) found.set(statement.source, [statement]);
  }
  return found;
}

/** A copy with variables of its own, whose checks may be dropped if nothing uses their values. */
function recheck(block: Block, renamed: Map<Atom, Variable>): Block {
  const read = (atom: Atom): Atom => renamed.get(atom) ?? atom;
  const rename = (old: Variable): Variable => {
    const fresh = { ...old };
    renamed.set(old, fresh);
    return fresh;
  };
  const statements = block.statements.map((original): Statement => {
    const item = original.kind === "each" && rename(original.item);
    const statement = mapBlocks(mapOperands(original, read), (inner) => recheck(inner, renamed));
    if (statement.kind === "each" && item)
      return { ...statement, item, collects: statement.collects && rename(statement.collects) };
    if (statement.kind === "branch")
      return { ...statement, targets: statement.targets.map(rename) };
    if (statement.kind !== "compute") return statement;
    const instruction = { ...statement.instruction, effects: PURE };
    return { ...statement, target: rename(statement.target), instruction };
  });
  return { statements, results: block.results.map(read) };
}

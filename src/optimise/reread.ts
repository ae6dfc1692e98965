// A host's list that several loops read is copied first. Where its checks are cheap, it is faster for
// each loop to read the host's own list, checking again just the parts that it uses.
//
//   xs = each x in given collect check(x)        each x in given: f(check(x))
//   each x in xs: f(x)                      →    each x in given: g(check(x))
//   each x in xs: g(x)
import { EffectAnalysis } from "../ir/effects.js";
import { type Atom, at, type Block, type Each, type Statement, type Variable } from "../ir/ir.js";
import { CALLS_HOST, PURE, REJECTS } from "../ir/operation.js";
import { blocksOf, countUses, mapBlocks, mapOperands, someStatement } from "../ir/walk.js";
import { forward } from "./forward.js";

export function rereadInputs(module: Block): Block {
  if (!someStatement(module, isCheapAdmission)) return module;
  const effects = new EffectAnalysis(module);
  const uses = countUses(module);
  const aliases = new Map<Atom, Atom>();
  /** For each loop that is to read the host's list, the loop that checks it. */
  const admissions = new Map<Statement, Each>();

  const plan = (body: Block): void => {
    // The host could change its list between two readings.
    if (effects.ofBlock(body) & CALLS_HOST) return;
    const readers = loopsBySource(body);
    const unconditional = new Set(body.statements);
    for (const admission of body.statements.filter(isCheapAdmission)) {
      const loops = readers.get(admission.collects) ?? [];
      if (loops.length !== uses.get(admission.collects)) continue;
      // Fusion gives the full check to this one. If there is none, the check stays a loop of its own.
      const whole = loops.find((loop) => !loop.stopsEarly && unconditional.has(loop));
      for (const loop of loops) if (loop !== whole) admissions.set(loop, admission);
    }
  };

  const rewrite = (block: Block): Block => ({
    results: block.results,
    statements: block.statements.map((original) => {
      if (original.kind === "functions") blocksOf(original).forEach(plan);
      const [statement, admission] = [mapBlocks(original, rewrite), admissions.get(original)];
      if (!admission || statement.kind !== "each") return statement;
      const item = { ...admission.item };
      const check = recheck(admission.body, new Map([[admission.item, item]]));
      aliases.set(statement.item, at(check.results, 0));
      const body = {
        ...statement.body,
        statements: [...check.statements, ...statement.body.statements],
      };
      return { ...statement, source: admission.source, item, body };
    }),
  });

  const rewritten = rewrite(module);
  return aliases.size > 0 ? forward(rewritten, aliases) : module;
}

function isCheapAdmission(statement: Statement): statement is Each & { collects: Variable } {
  const isDear = (inner: Statement): boolean =>
    inner.kind !== "branch" &&
    (inner.kind !== "compute" || (inner.instruction.effects & ~REJECTS) !== PURE);
  return (
    statement.kind === "each" &&
    !!statement.admits &&
    !!statement.collects &&
    !someStatement(statement.body, isDear)
  );
}

/** Only loops that run at most once. For one inside another, a copy pays. */
function loopsBySource(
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
    const statement = mapBlocks(mapOperands(original, read), (arm) => recheck(arm, renamed));
    if (statement.kind === "branch")
      return { ...statement, targets: statement.targets.map(rename) };
    if (statement.kind !== "compute") return statement;
    const instruction = { ...statement.instruction, effects: PURE };
    return { ...statement, target: rename(statement.target), instruction };
  });
  return { statements, results: block.results.map(read) };
}

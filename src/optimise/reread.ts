// A host's list that several loops read is copied first. Where its checks are cheap, it is faster for
// each loop to read the host's own list, checking again just the parts that it uses.
//
//   xs = each x in given collect check(x)        each x in given: f(check(x))
//   each x in xs: f(x)                      →    each x in given: g(check(x))
//   each x in xs: g(x)
import { computation } from "../ir/builder.js";
import { conflict, EffectAnalysis } from "../ir/effects.js";
import { type Atom, at, type Block, type Each, type Statement, type Variable } from "../ir/ir.js";
import { intrinsic, PURE, READS_HOST, REJECTS } from "../ir/operation.js";
import { LENGTH } from "../ir/select-access.js";
import { blocksOf, countUses, mapBlocks, mapOperands, someStatement } from "../ir/walk.js";
import { forward } from "./forward.js";

type Admission = Each & { readonly collects: Variable };

function isAdmission(statement: Statement): statement is Admission {
  return statement.kind === "each" && !!statement.admits && !!statement.collects;
}

/** Notes the length of a host's list as it is taken in, so that asking for it needs no copy. */
export function measureInputs(module: Block): Block {
  if (!someStatement(module, isAdmission)) return module;
  const lengths = new Map<Atom, Atom>();
  const aliases = new Map<Atom, Atom>();
  const rewrite = (block: Block): Block => ({
    results: block.results,
    statements: block.statements.flatMap((original) => {
      const statement = mapBlocks(original, rewrite);
      if (statement.kind === "compute" && statement.operation.kind === "length") {
        const known = lengths.get(at(statement.operands, 0));
        if (known) aliases.set(statement.target, known);
      }
      if (!isAdmission(statement)) return [statement];
      const length = computation(intrinsic(LENGTH), [statement.source]);
      lengths.set(statement.collects, length.target);
      return [length, statement];
    }),
  });
  const measured = rewrite(module);
  return aliases.size > 0 ? forward(measured, aliases) : module;
}

export function rereadInputs(module: Block): Block {
  if (!someStatement(module, isCheapAdmission)) return module;
  const effects = new EffectAnalysis(module);
  const uses = countUses(module);
  const aliases = new Map<Atom, Atom>();
  /** For each loop that is to read the host's list, the loop that checks it. */
  const admissions = new Map<Statement, Each>();

  const plan = (block: Block): void => {
    const { statements } = block;
    const cheap = statements.filter(isCheapAdmission);
    if (cheap.length === 0 || conflict(READS_HOST, effects.ofBlock(block))) return;
    const readers = loopsBySource(block);
    const skip = statements.findIndex(({ kind }) => kind === "skip");
    const unconditional = new Set(skip < 0 ? statements : statements.slice(0, skip));
    for (const admission of cheap) {
      const loops = readers.get(admission.collects) ?? [];
      if (loops.length !== uses.get(admission.collects)) continue;
      // Fusion gives the full check to this one. If there is none, the check stays a loop of its own.
      const whole = loops.find(
        (loop) =>
          !loop.stopsEarly && unconditional.has(loop) && !conflict(REJECTS, effects.of(loop)),
      );
      for (const loop of loops) if (loop !== whole) admissions.set(loop, admission);
    }
  };

  const rewrite = (block: Block): Block => {
    plan(block);
    const statements = block.statements.map((original) => {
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
    });
    return { statements, results: block.results };
  };

  const rewritten = rewrite(module);
  return aliases.size > 0 ? forward(rewritten, aliases) : module;
}

/** Its body only tests and reads. A conversion by the runtime, which may recurse, is too slow to repeat. */
function isCheapAdmission(statement: Statement): statement is Admission {
  const isSlow = (inner: Statement): boolean =>
    inner.kind === "compute"
      ? (inner.instruction.effects & ~REJECTS) !== PURE
      : inner.kind !== "branch" && !(inner.kind === "each" && inner.admits);
  return isAdmission(statement) && !someStatement(statement.body, isSlow);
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

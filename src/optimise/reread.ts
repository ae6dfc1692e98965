// A host's list that several loops read is copied first. Where its checks are cheap, it is faster for
// each loop to read the host's own list, checking again just the parts that it uses.
//
//   xs = each x in given collect check(x)        each x in given: f(check(x))
//   each x in xs: f(x)                      →    each x in given: g(check(x))
//   each x in xs: g(x)
import { computation } from "../ir/builder.js";
import { conflict, EffectAnalysis } from "../ir/effects.js";
import { type Atom, at, type Block, type Each, type Statement, type Variable } from "../ir/ir.js";
import { intrinsic, READS_HOST, REJECTS } from "../ir/operation.js";
import { LENGTH } from "../ir/select-access.js";
import { countUses, mapBlocks, someStatement } from "../ir/walk.js";
import { forward } from "./forward.js";
import { isCheap, loopsBySource, rechecking } from "./recheck.js";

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
      return rechecking(statement, admission, aliases);
    });
    return { statements, results: block.results };
  };

  const rewritten = rewrite(module);
  return aliases.size > 0 ? forward(rewritten, aliases) : module;
}

function isCheapAdmission(statement: Statement): statement is Admission {
  return isAdmission(statement) && isCheap(statement.body);
}

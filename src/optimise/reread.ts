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
import { beforeAnySkip, countUses, isLength, mapBlocks, someStatement } from "../ir/walk.js";
import { forward } from "./forward.js";
import { changeLoops, isCheap, loopsBySource, recheckIn } from "./recheck.js";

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
      if (isLength(statement)) {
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
  return changeLoops(module, (block, changes) => {
    const cheap = block.statements.filter(isCheapAdmission);
    if (cheap.length === 0 || conflict(READS_HOST, effects.ofBlock(block))) return;
    const readers = loopsBySource(block);
    const unconditional = new Set(beforeAnySkip(block));
    for (const admission of cheap) {
      const loops = readers.get(admission.collects) ?? [];
      if (loops.length !== uses.get(admission.collects)) continue;
      // Fusion gives the full check to this one. If there is none, the check stays a loop of its own.
      const whole = loops.find(
        (loop) =>
          !loop.stopsEarly && unconditional.has(loop) && !conflict(REJECTS, effects.of(loop)),
      );
      for (const loop of loops) if (loop !== whole) recheckIn(loop, admission, changes);
    }
  });
}

function isCheapAdmission(statement: Statement): statement is Admission {
  return isAdmission(statement) && isCheap(statement.body);
}

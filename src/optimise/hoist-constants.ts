// Work on constants that could not be folded moves to the top of the module, and so is done once.
// If it may fail, it waits there until a run first reaches it, so that its error comes in its turn.
import * as b from "../estree/builders.js";
import { type Code, helper } from "../estree/code.js";
import { computation } from "../ir/builder.js";
import type { Atom, Block, Compute, Statement } from "../ir/ir.js";
import { FAILS, intrinsic, PURE, RECURSES } from "../ir/operation.js";
import { isScalar, NATIVE } from "../ir/shape.js";
import { forEachUse, mapBlocks, targetsOf } from "../ir/walk.js";

export function hoistConstants(module: Block): Block {
  const invariant = new Set<Atom>();
  const statements: Statement[] = [];
  let kept: ReadonlySet<Atom> | undefined;
  let changed = false as boolean;

  const isConstantWork = (statement: Statement): statement is Compute => {
    if (statement.kind !== "compute") return false;
    const { target, operation, operands, instruction } = statement;
    if (
      instruction.effects & ~(FAILS | RECURSES) ||
      instruction.failsWhen ||
      instruction.guarded ||
      target.shape.kind === "never" ||
      operation.kind === "release"
    )
      return false;
    if (!operands.every((atom) => atom.kind === "constant" || invariant.has(atom))) return false;
    return (
      isScalar(target.shape) || (operands.length > 0 && !(kept ??= keptValues(module)).has(target))
    );
  };

  const rewrite = (block: Block): Block => ({
    results: block.results,
    statements: block.statements.flatMap((statement) => {
      if (!isConstantWork(statement)) return [mapBlocks(statement, rewrite)];
      changed = true;
      if (statement.instruction.effects === PURE) {
        statement.target.hint ??= "constant";
        statements.push(statement);
        invariant.add(statement.target);
        return [];
      }
      const [waiting, call] = deferred(statement);
      statements.push(waiting);
      return [call];
    }),
  });

  for (const statement of module.statements) {
    // A function goes after what has moved out of it.
    const rewritten = statement.kind === "functions" ? mapBlocks(statement, rewrite) : statement;
    statements.push(rewritten);
    for (const target of targetsOf(statement)) invariant.add(target);
  }
  return changed ? { statements, results: module.results } : module;
}

function deferred(statement: Compute): readonly [waiting: Compute, call: Compute] {
  const { target, operands, instruction, site } = statement;
  const code: Code = (js, ...values) =>
    helper("once")(js, b.arrow([], instruction.code(js, ...values)));
  const hint = target.name ? `${target.name}Once` : "constant";
  const waiting = computation(
    intrinsic({ result: NATIVE, effects: PURE, code, hint, repeatsOperands: true }),
    operands,
  );
  const call = intrinsic({
    result: target.shape,
    effects: instruction.effects,
    code: (_, once) => b.call(once),
  });
  return [
    { ...waiting, site },
    { ...computation(call, [waiting.target]), target, site },
  ];
}

/** The values that something may keep or change. Any other can be shared by all runs. */
function keptValues(module: Block): ReadonlySet<Atom> {
  const kept = new Set<Atom>();
  forEachUse(module, (atom, _, user) => {
    const borrowed =
      user?.kind === "each"
        ? !user.initial.includes(atom)
        : user?.kind === "compute" &&
          user.operands.lastIndexOf(atom) < (user.instruction.borrows ?? 0) &&
          !user.instruction.inPlace;
    if (!borrowed) kept.add(atom);
  });
  return kept;
}

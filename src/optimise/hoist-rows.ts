// Looks up a row before the loop that reads it on every turn. The loop may not get as far as the
// lookup, so the error for a missing row stays where it was.
//
//   each k: row = a[i]; …      →      found = a[i] or nothing
//                                     each k: row = found or fail; …
import * as b from "../estree/builders.js";
import { type Code, failingHelper, unchanged } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { computation } from "../ir/builder.js";
import { type Atom, at, type Block, type Compute, type Statement } from "../ir/ir.js";
import { FAILS, intrinsic, PURE } from "../ir/operation.js";
import { elementOr } from "../ir/select-index.js";
import { isTupleLike, UNKNOWN } from "../ir/shape.js";
import { boundBy, mapBlocks, someStatement } from "../ir/walk.js";

interface Loop {
  readonly bound: Set<Atom>;
  readonly before: Statement[];
}

const NOTHING = b.id("undefined");

const PEEK = intrinsic({
  result: UNKNOWN,
  effects: PURE,
  code: (_, tuple, position) => elementOr(tuple, position, NOTHING),
  repeatsOperands: true,
  hint: "row",
});

export function hoistRows(module: Block, { toPosition }: Arithmetic): Block {
  // Turning another kind of number into a position may fail.
  if (toPosition !== unchanged || !someStatement(module, looksUpRow)) return module;
  return rewrite(module, undefined);
}

/** A number that may be missing would have to be boxed, which costs more than it saves. */
function looksUpRow(statement: Statement): statement is Compute {
  if (statement.kind !== "compute" || statement.operation.kind !== "index") return false;
  const { target, operands } = statement;
  return (
    isTupleLike(at(operands, 0).shape) &&
    (isTupleLike(target.shape) || target.shape.kind === "object")
  );
}

function rewrite(block: Block, loop: Loop | undefined): Block {
  const statements = block.statements.flatMap((statement: Statement): Statement[] => {
    for (const variable of boundBy(statement)) loop?.bound.add(variable);
    if (statement.kind === "loop" || statement.kind === "each") {
      const inner: Loop = { bound: new Set(boundBy(statement)), before: [] };
      const rewritten = mapBlocks(statement, (body) => rewrite(body, inner));
      return [...inner.before, rewritten];
    }
    if (loop && looksUpRow(statement) && !statement.operands.some((one) => loop.bound.has(one)))
      return [split(statement, loop)];
    return [
      mapBlocks(statement, (body) => rewrite(body, statement.kind === "branch" ? loop : undefined)),
    ];
  });
  return { statements, results: block.results };
}

function split(lookup: Compute, { before }: Loop): Compute {
  const { target, operands } = lookup;
  const peek = computation(PEEK, operands);
  before.push(peek);
  const failsWhen: Code = (_, found) => b.binary(found, "===", NOTHING);
  const code: Code = (js, _, tuple, position) => failingHelper("outOfBounds")(js, tuple, position);
  const check = intrinsic({
    result: target.shape,
    effects: FAILS,
    code,
    failsWhen,
    repeatsOperands: true,
  });
  return { ...computation(check, [peek.target, ...operands]), target, site: lookup.site };
}

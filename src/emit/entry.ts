// What a function that the host calls does about errors on their way out.
import type * as ES from "estree";
import * as b from "../estree/builders.js";
import { at, type Definition } from "../ir/ir.js";
import { CALLS_HOST, FAILS, RECURSES, REJECTS } from "../ir/operation.js";
import type { Emitter } from "./emitter.js";
import { translating } from "./top-level.js";

type Statements = readonly ES.Statement[];

export function emitEntry(
  emitter: Emitter,
  { body, entry = [], span }: Definition,
  parameters: readonly ES.Identifier[],
  emitBody: () => Statements,
): Statements {
  const effects = body.statements.map((statement) => emitter.effects.of(statement));
  // Under limits any work may fail, and a counter that has no place is given the function's.
  const metered = emitter.options.limits !== undefined;
  const lastCheck = effects.findLastIndex((one) => one & REJECTS);
  const failsFirst = effects
    .slice(0, lastCheck + 1)
    .some((one) => metered || one & (FAILS | RECURSES));
  // A check that has moved into the program's own loop may come after that of a later argument.
  const mayBeOutOfOrder =
    entry.filter(Boolean).length > 1 &&
    body.statements.some(
      (one, i) => one.kind === "each" && !one.admits && at(effects, i) & REJECTS,
    );
  const checksLate = failsFirst || mayBeOutOfOrder;
  if (!checksLate) {
    const translates = metered || effects.some((one) => one & RECURSES);
    return translates ? [translating(emitter, emitBody(), span)] : emitBody();
  }

  // A bad input comes before any other error, even where its check has moved into a later loop.
  const js = emitter.preamble.at(span);
  const checkAgain = (error: ES.Expression): ES.Expression =>
    entry.reduceRight(
      (other, check, i) =>
        check ? b.call(js.helper("rejectionOr"), other, at(parameters, i), check(js)) : other,
      error,
    );
  if (!effects.some((one) => one & CALLS_HOST))
    return [translating(emitter, emitBody(), span, checkAgain)];

  // Once it has been called, the host may have changed inputs that were valid.
  const checked = emitter.names.claim("checked");
  emitter.epilogues.set(at(body.statements, lastCheck), b.assign(checked, b.literal(true)));
  return [
    b.declare("let", checked, b.literal(false)),
    translating(emitter, emitBody(), span, (error) =>
      b.conditional(checked, error, checkAgain(error)),
    ),
  ];
}

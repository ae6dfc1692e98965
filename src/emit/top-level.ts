import type * as ES from "estree";
import type { Span } from "../diagnostics/diagnostic.js";
import * as b from "../estree/builders.js";
import { DIVERGES, type Effects, FAILS, RECURSES } from "../ir/operation.js";
import type { Emitter } from "./emitter.js";

/**
 * Makes work at the top of a module one expression, which a bundler can drop if it cannot fail, and
 * which reports running out of stack as a function that the host called would.
 */
export function isolated(
  emitter: Emitter,
  work: ES.Expression | readonly ES.Statement[],
  effects: Effects,
  span: Span | undefined,
): ES.Expression {
  const mayOverflow = (effects & RECURSES) !== 0 && (effects & DIVERGES) !== 0;
  let expression: ES.Expression;
  if ("type" in work && !mayOverflow) expression = work;
  else {
    const body = "type" in work ? [b.returns(work)] : work;
    expression = b.call(b.arrow([], mayOverflow ? [translating(emitter, body, span)] : body));
  }
  return effects & FAILS ? expression : b.pure(expression);
}

/** Turns the engine's errors into ours. `prefer` may put another error in their place. */
export function translating(
  emitter: Emitter,
  body: readonly ES.Statement[],
  span: Span | undefined,
  prefer = (error: ES.Expression) => error,
): ES.Statement {
  const js = emitter.preamble.at(span);
  const error = emitter.names.scoped(() => emitter.names.claim("error"));
  // A `try` in each recursive function would cost time and stack, so the culprit is found afterwards.
  const suspects = new Map(
    emitter.recursive.map(({ name, span }) => [
      `${name} ${span.start} ${span.file ?? ""}`,
      b.array([b.literal(name), js.site(span)]),
    ]),
  );
  const site =
    suspects.size > 0
      ? b.call(js.helper("overflowSite"), error, js.site(), ...suspects.values())
      : js.site();
  return b.rethrowing(body, error, b.call(js.helper("translate"), prefer(error), site));
}

// What stands at a place in the source, for tools such as editors. It works after errors too.
import type { Builtin } from "../builtins/builtin.js";
import type { Span } from "../diagnostics/diagnostic.js";
import { boundBy, localsOf } from "../names/locals.js";
import { expressionsIn } from "../names/reads.js";
import type { Expression, Input, Local, Program } from "../names/tree.js";
import type { Type } from "../types/type.js";
import type { Analysis } from "./analyse.js";

/** What a name means. */
export type Binding =
  | { readonly kind: "local"; readonly local: Local }
  | { readonly kind: "input"; readonly input: Input }
  | { readonly kind: "builtin"; readonly builtin: Builtin };

/** An expression, or a name where it is bound or declared. */
export interface Place {
  readonly span: Span;
  /** Absent in an unchecked program. */
  readonly type: Type | undefined;
  /** Absent unless the place is a name. */
  readonly binding: Binding | undefined;
}

/** The smallest place around an offset. A cursor just after a name is still on it. */
export function placeAt(analysis: Analysis, offset: number): Place | undefined {
  let best: Place | undefined;
  for (const place of placesIn(analysis)) {
    const { start, end } = place.span;
    if (offset < start || offset > end || (offset === end && !place.binding)) continue;
    if (!best || end - start < best.span.end - best.span.start) best = place;
  }
  return best;
}

/** Every place in a program. Of two with the same span, the one that was written comes first. */
export function* placesIn({ program, typing, declared, source }: Analysis): Generator<Place> {
  if (!program) return;
  // The resolver makes up names too, which have the span of something else.
  const isWritten = (name: string, { start, end }: Span): boolean =>
    source.slice(start, end).normalize() === name;
  const expressions = [
    ...program.statements.map(({ statement }) => statement.value),
    program.result,
  ].flatMap(expressionsIn);
  for (const expression of expressions) {
    const { span } = expression;
    // A program with no result has an empty tuple for one, which spans all of it.
    if (isPlaceholder(expression) || span === program.span) continue;
    if (expression.kind === "local" && !isWritten(expression.local.name, span)) continue;
    yield { span, type: typing?.expressions.get(expression), binding: bindingOf(expression) };
  }
  for (const local of [...topLevelLocals(program), ...expressions.flatMap(localsBoundIn)]) {
    const { name, span } = local;
    if (isWritten(name, span))
      yield { span, type: typing?.bindings.get(local), binding: { kind: "local", local } };
  }
  for (const input of program.inputs) {
    const type = (typing?.inputs ?? declared)?.get(input);
    if (input.annotation) yield { span: input.span, type, binding: { kind: "input", input } };
  }
}

/** It stands for what drew an error. */
function isPlaceholder(expression: Expression): boolean {
  return (expression.kind === "block" ? expression.result : expression).kind === "invalid";
}

function bindingOf(expression: Expression): Binding | undefined {
  const { kind } = expression;
  return kind === "local" || kind === "input" || kind === "builtin" ? expression : undefined;
}

function topLevelLocals({ statements }: Program): readonly Local[] {
  return statements.flatMap(({ statement }) => localsOf(statement));
}

function localsBoundIn(expression: Expression): readonly Local[] {
  if (expression.kind === "block") return expression.statements.flatMap(localsOf);
  if (expression.kind === "lambda") return boundBy(expression.parameters);
  return expression.kind === "match"
    ? expression.arms.flatMap(({ pattern }) => boundBy(pattern))
    : [];
}

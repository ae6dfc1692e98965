import { type Place, placeAt } from "../driver/inspect.js";
import { expressionsIn } from "../names/reads.js";
import type { Expression, Local, Program, Statement } from "../names/tree.js";
import { type Document, touches } from "./document.js";

/** Only the top-level statements at an offset, so that a question about it need not walk the rest. */
export function partAt(program: Program, offset: number): Program {
  const { statements, result, span } = program;
  return {
    ...program,
    statements: statements.filter(({ statement }) => touches(statement.span, offset)),
    result: touches(result.span, offset) ? result : { kind: "invalid", span },
  };
}

/** The smallest expression or name at an offset. */
export function placeIn({ analysis }: Document, offset: number): Place | undefined {
  const program = analysis.program && partAt(analysis.program, offset);
  return placeAt({ ...analysis, program }, offset);
}

/** What holds the offset, outer ones first. A cursor at either end of an expression is in it. */
export function expressionsAround(program: Program, offset: number): readonly Expression[] {
  return expressionsOf(partAt(program, offset)).filter(({ span }) => touches(span, offset));
}

/** Within each statement, outer ones come first. */
export function expressionsOf({ statements, result }: Program): readonly Expression[] {
  return [...statements.map(({ statement }) => statement.value), result].flatMap(expressionsIn);
}

/** Those of its blocks too. */
export function statementsOf(program: Program): Statement[] {
  return [
    ...program.statements.map(({ statement }) => statement),
    ...expressionsOf(program).flatMap((part) => (part.kind === "block" ? part.statements : [])),
  ];
}

/** The resolver makes up names too, which have the span of something else. */
export function isWritten(source: string, { name, span }: Local): boolean {
  return source.slice(span.start, span.end).normalize() === name;
}

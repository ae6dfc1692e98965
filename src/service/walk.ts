import { expressionsIn } from "../names/reads.js";
import type { Expression, Local, Program, Statement } from "../names/tree.js";
import { touches } from "./document.js";

/** What holds the offset, outer ones first. A cursor at either end of an expression is in it. */
export function expressionsAround(
  { statements, result }: Program,
  offset: number,
): readonly Expression[] {
  const isAround = ({ span }: Expression): boolean => touches(span, offset);
  const roots = [...statements.map(({ statement }) => statement.value), result];
  return roots.filter(isAround).flatMap(expressionsIn).filter(isAround);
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

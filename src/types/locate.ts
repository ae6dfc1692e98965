// Narrows an error from a whole expression or pattern to the part of it that is at fault.
import type { Span } from "../diagnostics/diagnostic.js";
import type { Expression, Pattern } from "../names/tree.js";
import type { TypeSyntax } from "../syntax/type-tree.js";
import type { Step } from "./conflict.js";

export type Locator = (path: readonly Step[]) => Span;

export function inExpression(expression: Expression, path: readonly Step[]): Span {
  if (expression.kind === "block" && expression.result.span.end > expression.result.span.start) {
    return inExpression(expression.result, path);
  }
  const [step, ...rest] = path;
  let part: Expression | undefined;
  if (step?.kind === "element" && expression.kind === "tuple") {
    part = expression.elements[step.position ?? -1];
  } else if (step?.kind === "field" && expression.kind === "object") {
    part = expression.fields.find(({ name }) => name === step.name)?.value;
  } else if (step?.kind === "result" && expression.kind === "lambda") {
    part = expression.body;
  } else if (step?.kind === "parameter" && expression.kind === "lambda") {
    return (expression.parameters.start[step.position ?? -1] ?? expression).span;
  }
  return part ? inExpression(part, rest) : expression.span;
}

export function inPattern(pattern: Pattern, path: readonly Step[]): Span {
  if (pattern.annotation) return inAnnotation(pattern.annotation, path);
  const [step, ...rest] = path;
  let part: Pattern | undefined;
  if (step?.kind === "element" && pattern.kind === "tuple") {
    part = pattern.start[step.position ?? -1];
  } else if (step?.kind === "field" && pattern.kind === "object") {
    part = pattern.fields.find(({ name }) => name === step.name)?.value;
  }
  return part ? inPattern(part, rest) : pattern.span;
}

function inAnnotation(syntax: TypeSyntax, [step, ...rest]: readonly Step[]): Span {
  let part: TypeSyntax | undefined;
  if (step?.kind === "element" && syntax.kind === "tuple") {
    part = syntax.start[step.position ?? -1];
  } else if (step?.kind === "field" && syntax.kind === "object") {
    part = syntax.fields.find(({ name }) => name === step.name)?.type;
  }
  return part ? inAnnotation(part, rest) : syntax.span;
}

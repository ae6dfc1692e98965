import type { Arm, Expression, Input, Local, MatchPattern } from "./tree.js";

/** The locals that an expression mentions, inside its functions too. */
export function localsReadBy(root: Expression): readonly Local[] {
  return expressionsIn(root).flatMap((part) => (part.kind === "local" ? [part.local] : []));
}

export function readsInput(root: Expression, input: Input): boolean {
  return expressionsIn(root).some((part) => part.kind === "input" && part.input === input);
}

/** An expression and all that are inside it, outer ones first. */
export function expressionsIn(root: Expression): readonly Expression[] {
  // A list, because a chain may be deeper than the stack.
  const found = [root];
  for (const expression of found) for (const child of childrenOf(expression)) found.push(child);
  return found;
}

export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "number":
    case "text":
    case "local":
    case "input":
    case "builtin":
    case "import":
    case "invalid":
      return [];
    case "tuple":
      return expression.elements;
    case "object":
      return expression.fields.map(({ value }) => value);
    case "block":
      return [...expression.statements.map(({ value }) => value), expression.result];
    case "lambda":
      return [expression.body];
    case "call":
      return [expression.callee, ...expression.args];
    case "branch":
      return [expression.condition, expression.consequent, expression.alternate];
    case "field":
    case "element":
    case "cast":
      return [expression.subject];
    case "index":
      return [expression.subject, expression.index];
    case "unary":
      return [expression.operand];
    case "binary":
    case "fallback":
    case "equation":
      return [expression.left, expression.right];
    case "list":
      return expression.items.map((item) => (item.kind === "spread" ? item.value : item));
    case "update":
      return expression.parts.map(({ value }) => value);
    case "optional chain":
      return [expression.subject, expression.rest];
    case "interpolation":
      return expression.parts;
    case "match":
      return [expression.subject ?? [], ...expression.arms.map(expressionsInArm)].flat();
  }
}

function expressionsInArm({ pattern, guard, value }: Arm): readonly Expression[] {
  return [...valuesIn(pattern), ...(guard ? [guard] : []), value];
}

/** The literals and bounds of a pattern, from left to right. */
export function valuesIn(pattern: MatchPattern): readonly Expression[] {
  switch (pattern.kind) {
    case "name":
    case "wildcard":
      return [];
    case "literal":
      return [pattern.value];
    case "range":
      return [pattern.low, pattern.high].flatMap((bound) => bound?.value ?? []);
    case "either":
      return pattern.alternatives.flatMap(valuesIn);
    case "present":
      return valuesIn(pattern.value);
    case "tuple":
    case "list":
      return [...pattern.start, ...pattern.end].flatMap(valuesIn);
    case "object":
      return pattern.fields.flatMap(({ value }) => valuesIn(value));
  }
}

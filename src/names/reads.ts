import type { Expression, Input, Local } from "./tree.js";

/** The locals that an expression mentions, inside its functions too. */
export function localsReadBy(root: Expression): readonly Local[] {
  return expressionsIn(root).flatMap((part) => (part.kind === "local" ? [part.local] : []));
}

export function readsInput(root: Expression, input: Input): boolean {
  return expressionsIn(root).some((part) => part.kind === "input" && part.input === input);
}

function expressionsIn(root: Expression): readonly Expression[] {
  // A list, because a chain may be deeper than the stack.
  const found = [root];
  for (const expression of found) for (const child of childrenOf(expression)) found.push(child);
  return found;
}

function childrenOf(expression: Expression): readonly Expression[] {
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
    case "equation":
      return [expression.left, expression.right];
  }
}

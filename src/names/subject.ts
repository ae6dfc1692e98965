import type { Expression } from "./tree.js";

/** The operand through which a chain continues to the left. See `chainSafe`. */
export function subjectOf(expression: Expression): Expression | undefined {
  switch (expression.kind) {
    case "binary":
    case "fallback":
      return expression.left;
    case "call":
      return expression.method ? expression.args[0] : expression.callee;
    case "branch":
      return expression.condition;
    case "field":
    case "element":
    case "index":
    case "cast":
    case "optional chain":
      return expression.subject;
    default:
      return undefined;
  }
}

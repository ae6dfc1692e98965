// Finds the syntax that the option `disable` has switched off.
import type { SyntaxCode } from "../diagnostics/codes/syntax-codes.js";
import type { Diagnostic, Span } from "../diagnostics/diagnostic.js";
import { Reporter } from "./reporter.js";
import type { Expression, MatchPattern, Pattern, Program, RestPattern, Statement } from "./tree.js";

export const FEATURES = {
  functions: { noun: "Defining a function", help: "The built-in functions can still be called." },
  tuples: { noun: "A tuple or a list", help: "Give each value a name of its own." },
  objects: { noun: "An object", help: "The fields of an input can still be read." },
  blocks: { noun: "A block", help: "Bind names at the top level, and group with parentheses." },
  methods: { noun: "A method call", help: "Write `f(x, y)` in place of `x.f(y)`." },
  annotations: { noun: "A type annotation", help: "Leave it out, and the type is inferred." },
  booleans: { noun: "A boolean operator", help: "These are `==`, `!=`, `&&`, `||` and `!`." },
  order: { noun: "An order comparison", help: "These are `<`, `<=`, `>`, `>=` and ranges." },
  match: { noun: "A `match`", help: "Write `if(condition, a, b)`." },
};

export type Feature = keyof typeof FEATURES;

type Node = Expression | Statement | Pattern | MatchPattern | RestPattern;

export function findDisabled(
  program: Program,
  disabled: readonly Feature[],
): readonly Diagnostic[] {
  if (disabled.length === 0) return [];
  const reporter = new Reporter<SyntaxCode>("syntax");
  const report = (feature: Feature | undefined, span: Span): void => {
    if (!feature || !disabled.includes(feature)) return;
    const { noun, help } = FEATURES[feature];
    const message = `${noun} is not allowed here, because \`${feature}\` is disabled`;
    reporter.error({ code: "DisabledSyntax", message, span, help });
  };
  // A function's parameters are a tuple pattern in the tree, but not to the user.
  const parameterLists = new Set<object>();
  const pending: object[] = [program];
  for (const part of pending) {
    const node = part as Node;
    if (node.kind === "lambda") parameterLists.add(node.parameters);
    if (!parameterLists.has(node)) report(featureOf(node), node.span);
    if ("annotation" in node && node.annotation) report("annotations", node.annotation.span);
    for (const [key, inner] of Object.entries(part) as [string, unknown][]) {
      if (typeof inner === "object" && inner !== null && key !== "span" && key !== "annotation")
        pending.push(inner);
    }
  }
  return reporter.inSourceOrder();
}

function featureOf(node: Node): Feature | undefined {
  switch (node.kind) {
    case "lambda":
      return "functions";
    case "tuple":
    case "object":
    case "block":
    case "method":
      return `${node.kind}s`;
    case "list":
      return "tuples";
    case "update":
      return "objects";
    case "match":
      return "match";
    case "range":
    case "comparison":
      return "order";
    case "unary":
    case "binary":
      if (/^[<>]/.test(node.operator)) return "order";
      return /^[=!&|]/.test(node.operator) ? "booleans" : undefined;
    default:
      return undefined;
  }
}

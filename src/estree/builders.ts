// Terse ESTree builders. A user's text enters generated code only through `literal`, `member` and
// `property`, which quote it unless it is a plain identifier.
import type * as ES from "estree";
import type { Span } from "../diagnostics/diagnostic.js";

export type Primitive = boolean | number | bigint | string | null;

export function id(name: string): ES.Identifier {
  return { type: "Identifier", name };
}

export function literal(value: Primitive): ES.Expression {
  switch (typeof value) {
    case "string":
      return { type: "Literal", value, raw: quote(value) };
    case "bigint":
      if (value < 0n) return unary("-", literal(-value));
      return { type: "Literal", value, bigint: String(value), raw: `${String(value)}n` };
    case "number":
      if (value < 0 || Object.is(value, -0)) return unary("-", literal(-value));
      return Number.isFinite(value) ? { type: "Literal", value } : id(String(value));
    default:
      return { type: "Literal", value };
  }
}

/** The number that `literal` was given, if it made this expression from one. */
export function numberIn(expression: ES.Expression): number | undefined {
  if (expression.type === "UnaryExpression" && expression.operator === "-") {
    const size = numberIn(expression.argument);
    return size && -size;
  }
  return expression.type === "Literal" && typeof expression.value === "number"
    ? expression.value
    : undefined;
}

/** Also escapes what would end a `<script>` element or count as a line break in a source map. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function isIdentifierName(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

export function array(elements: readonly (ES.Expression | ES.SpreadElement)[]): ES.Expression {
  return { type: "ArrayExpression", elements: [...elements] };
}

export function spread(argument: ES.Expression): ES.SpreadElement {
  return { type: "SpreadElement", argument };
}

export function property<Value extends ES.Expression>(
  name: string,
  value: Value,
): ES.Property & { value: Value } {
  // In a literal, only a computed `__proto__` is an ordinary field.
  const computed = name === "__proto__";
  const key = isIdentifierName(name) && !computed ? id(name) : literal(name);
  return { type: "Property", kind: "init", method: false, key, value, computed, shorthand: false };
}

export function patternProperty(name: string, target: ES.Identifier): ES.AssignmentProperty {
  return { ...property(name, target), kind: "init", method: false };
}

/** With a `base`, it is a copy of that in which the fields are added or replaced. */
export function object(
  fields: Iterable<readonly [string, ES.Expression]>,
  base?: ES.Expression,
): ES.Expression {
  const properties = Array.from(fields, ([name, value]) => property(name, value));
  return {
    type: "ObjectExpression",
    properties: base ? [spread(base), ...properties] : properties,
  };
}

export function member(object: ES.Expression, key: string | ES.Expression): ES.MemberExpression {
  const plain = typeof key === "string" && isIdentifierName(key);
  const property = typeof key !== "string" ? key : plain ? id(key) : literal(key);
  return { type: "MemberExpression", object, property, computed: !plain, optional: false };
}

export function call(
  callee: ES.Expression,
  ...args: readonly (ES.Expression | ES.SpreadElement)[]
): ES.SimpleCallExpression {
  return { type: "CallExpression", callee, arguments: [...args], optional: false };
}

export function method(
  object: ES.Expression,
  name: string,
  ...args: readonly ES.Expression[]
): ES.SimpleCallExpression {
  return call(member(object, name), ...args);
}

export function construct(callee: ES.Expression, ...args: ES.Expression[]): ES.Expression {
  return { type: "NewExpression", callee, arguments: args };
}

export function unary(operator: ES.UnaryOperator, argument: ES.Expression): ES.Expression {
  return { type: "UnaryExpression", operator, prefix: true, argument };
}

export function not(test: ES.Expression): ES.Expression {
  if (test.type === "UnaryExpression" && test.operator === "!") return test.argument;
  if (test.type !== "BinaryExpression") return unary("!", test);
  const operator = OPPOSITES[test.operator];
  return operator ? { ...test, operator } : unary("!", test);
}

/** Order comparisons have none, because NaN fails them all. */
const OPPOSITES: Readonly<Partial<Record<ES.BinaryOperator, ES.BinaryOperator>>> = {
  "===": "!==",
  "!==": "===",
  "!=": "==",
  "==": "!=",
};

export function binary(
  left: ES.Expression,
  operator: ES.BinaryOperator,
  right: ES.Expression,
): ES.Expression {
  return { type: "BinaryExpression", operator, left, right };
}

export function logical(
  left: ES.Expression,
  operator: ES.LogicalOperator,
  right: ES.Expression,
): ES.Expression {
  return { type: "LogicalExpression", operator, left, right };
}

/** Joins tests with `||` as a balanced tree where there are many, to keep the nesting low. */
export function anyOf(tests: readonly ES.Expression[]): ES.Expression {
  if (tests.length <= 32) return tests.reduce((left, right) => logical(left, "||", right));
  const half = tests.length >> 1;
  return logical(anyOf(tests.slice(0, half)), "||", anyOf(tests.slice(half)));
}

export function hasType(value: ES.Expression, type: string): ES.Expression {
  return binary(unary("typeof", value), "===", literal(type));
}

export function conditional(
  test: ES.Expression,
  consequent: ES.Expression,
  alternate: ES.Expression,
): ES.Expression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function arrow(
  params: readonly ES.Pattern[],
  body: ES.Expression | readonly ES.Statement[],
): ES.ArrowFunctionExpression {
  const concise = "type" in body ? body : returnedBy(body);
  return {
    type: "ArrowFunctionExpression",
    params: [...params],
    body: concise ?? block(body as readonly ES.Statement[]),
    expression: concise !== undefined,
  };
}

export function functionDeclaration(
  name: ES.Identifier,
  params: readonly ES.Pattern[],
  body: readonly ES.Statement[],
): ES.Statement {
  return { type: "FunctionDeclaration", id: name, params: [...params], body: block(body) };
}

export function restParameter(argument: ES.Identifier): ES.RestElement {
  return { type: "RestElement", argument };
}

/** The expression, if the statements are nothing but its `return`. */
export function returnedBy(body: readonly ES.Statement[]): ES.Expression | undefined {
  const [first] = body;
  return first?.type === "ReturnStatement" ? (first.argument ?? undefined) : undefined;
}

export function block(body: readonly ES.Statement[]): ES.BlockStatement {
  return { type: "BlockStatement", body: [...body] };
}

export function declare(
  kind: "const" | "let",
  target: ES.Pattern,
  init?: ES.Expression,
): ES.VariableDeclaration {
  const declarations = [{ type: "VariableDeclarator" as const, id: target, init: init ?? null }];
  return { type: "VariableDeclaration", kind, declarations };
}

export function increment(argument: ES.Expression): ES.Expression {
  return { type: "UpdateExpression", operator: "++", prefix: false, argument };
}

export function statement(expression: ES.Expression): ES.Statement {
  return { type: "ExpressionStatement", expression };
}

export function assignment(left: ES.Pattern, right: ES.Expression): ES.Expression {
  return { type: "AssignmentExpression", operator: "=", left, right };
}

export function assign(left: ES.Pattern, right: ES.Expression): ES.Statement {
  return statement(assignment(left, right));
}

export function returns(argument: ES.Expression): ES.Statement {
  return { type: "ReturnStatement", argument };
}

export function jump(kind: "Break" | "Continue"): ES.Statement {
  return { type: `${kind}Statement`, label: null };
}

/** `if (test) consequent;`, with no braces. */
export function when(test: ES.Expression, consequent: ES.Statement): ES.IfStatement {
  return { type: "IfStatement", test, consequent, alternate: null };
}

export function loop(test: ES.Expression, body: readonly ES.Statement[]): ES.Statement {
  return { type: "WhileStatement", test, body: block(body) };
}

/** `for (let index = 0; index < count; index++)` */
export function countingLoop(
  index: ES.Identifier,
  count: ES.Expression,
  body: readonly ES.Statement[],
): ES.Statement {
  return {
    type: "ForStatement",
    init: declare("let", index, literal(0)),
    test: binary(index, "<", count),
    update: increment(index),
    body: block(body),
  };
}

/** `try { body } catch (error) { throw thrown; }` */
export function rethrowing(
  body: readonly ES.Statement[],
  error: ES.Identifier,
  thrown: ES.Expression,
): ES.Statement {
  const handler = block([{ type: "ThrowStatement", argument: thrown }]);
  return {
    type: "TryStatement",
    block: block(body),
    handler: { type: "CatchClause", param: error, body: handler },
    finalizer: null,
  };
}

export function finallyRunning(body: readonly ES.Statement[], last: ES.Statement): ES.Statement {
  return { type: "TryStatement", block: block(body), handler: null, finalizer: block([last]) };
}

/** A call or a `new` that a bundler may drop when nothing uses its result. */
export type PureCall = ES.CallExpression & { pure?: true };

export function pure(expression: ES.Expression): ES.Expression {
  if (expression.type !== "CallExpression" && expression.type !== "NewExpression")
    return expression;
  const annotated: PureCall = { pure: true, ...expression };
  return annotated;
}

/** A node, and the source that the source map should lead to from it. */
export type Located<Node> = Node & { span?: Span | undefined };

/** A variable's identifier is shared by all its uses, so it takes no one place. */
export function located<Node extends ES.Node>(node: Located<Node>, span: Span | undefined): Node {
  if (node.type !== "Identifier" || !node.name) node.span ??= span;
  return node;
}

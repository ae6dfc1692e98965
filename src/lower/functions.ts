// Functions, and the recursion that `defer` gives them.
import { DEFER } from "../builtins/control.js";
import { type Atom, at, variable } from "../ir/ir.js";
import { intrinsic } from "../ir/operation.js";
import { IDENTICAL } from "../ir/select.js";
import { LIST, UNKNOWN } from "../ir/shape.js";
import type { Call, Expression, Lambda, Local, Statement } from "../names/tree.js";
import {
  lowerBranch,
  lowerCalleeAndArguments,
  lowerFallback,
  lowerLogical,
  lowerStatement,
} from "./expressions.js";
import type { Lowering } from "./lowering.js";
import { lowerMatch } from "./match/match.js";
import { bind, bindElements } from "./patterns.js";

/** The function whose body is being lowered. */
interface Enclosing {
  readonly lambda: Lambda;
  readonly self: Atom;
  /** What its body calls it, if that is known for certain. */
  readonly name: Local | undefined;
}

export function lowerLambda(lowering: Lowering, lambda: Lambda, name?: Local): Atom {
  const { start, rest, end } = lambda.parameters;
  const sole = soleParameter(lambda);
  if (sole && lowering.anyMayBeDeferred) lowering.deferred.add(sole);

  const parameters = rest
    ? [variable(LIST, undefined, "args")]
    : start.map(({ kind }) => variable(UNKNOWN, undefined, kind === "wildcard" ? "_" : kind));
  const fewestArguments = rest && start.length + end.length;
  const { tracing } = lowering;
  const origin = tracing?.origin(lambda);
  const calls = origin ? "traced" : "plain";
  const closure = lowering.define(
    { parameters, fewestArguments, span: lambda.span, calls },
    (self) => {
      if (origin) tracing?.enter(self, origin);
      if (name) lowering.bindLocal(name, self);
      if (rest) bindElements(lowering, lambda.parameters, at(parameters, 0));
      else start.forEach((pattern, position) => bind(lowering, pattern, at(parameters, position)));
      if (origin) tracing?.given(lambda);
      return lowerTail(lowering, lambda.body, { lambda, self, name });
    },
  );
  if (origin) tracing?.made(lambda, closure, origin);
  return closure;
}

function soleParameter({ parameters: { start, rest } }: Lambda): Local | undefined {
  const [first] = start;
  return first?.kind === "name" && start.length === 1 && !rest ? first.local : undefined;
}

/**
 * Makes `defer(|f| |n| … f(n - 1) …)` a plain recursive function. It declines any other call, and
 * leaves any other use of `defer` to the runtime.
 */
export function lowerDefer(lowering: Lowering, { callee, args }: Call): Atom | undefined {
  if (callee.kind !== "builtin" || callee.builtin !== DEFER) return undefined;
  const define = at(args, 0);
  if (define.kind !== "lambda") {
    lowering.defersIndirectly = true;
    return undefined;
  }
  const name = soleParameter(define);
  if (!name) return undefined;
  lowering.tracing?.name(define.body, name.name);

  const statements: Statement[] = [];
  let body = define.body;
  for (; body.kind === "block"; body = body.result) statements.push(...body.statements);
  if (body.kind !== "lambda" || statements.some(({ value }) => mentions(value, name))) {
    lowering.deferred.add(name);
    return undefined;
  }
  for (const statement of statements) lowerStatement(lowering, statement);
  return lowerLambda(lowering, body, name);
}

function mentions(root: Expression, local: Local): boolean {
  const pending: unknown[] = [root];
  for (const node of pending) {
    if (node === local) return true;
    if (typeof node !== "object" || node === null) continue;
    for (const part of Object.values(node)) pending.push(part);
  }
  return false;
}

/** Lowers an expression whose value the function returns, so that a self call can be a jump. */
function lowerTail(lowering: Lowering, expression: Expression, enclosing: Enclosing): Atom {
  const tail = (inner: Expression): Atom => lowerTail(lowering, inner, enclosing);
  switch (expression.kind) {
    case "block":
      for (const statement of expression.statements) lowerStatement(lowering, statement);
      return tail(expression.result);
    case "branch":
      return lowerBranch(lowering, expression, tail);
    case "match":
      return lowerMatch(lowering, expression, tail);
    case "fallback":
      return lowerFallback(lowering, expression, tail);
    case "cast":
      // One cast at most, because a chain of them has no limit to its length.
      if (expression.subject.kind !== "cast") return tail(expression.subject);
      break;
    case "binary": {
      // A jump skips the check that the right side is a boolean, so that must be certain.
      const logical = expression.operator === "&&" || expression.operator === "||";
      if (logical && enclosing.name && givesBoolean(enclosing.lambda.body, enclosing.name)) {
        return lowerLogical(lowering, expression, tail);
      }
      break;
    }
    case "call":
      if (maySelfCall(lowering, expression, enclosing)) {
        return lowerSelfCall(lowering, expression, enclosing);
      }
      break;
    default:
  }
  return lowering.expression(expression);
}

function maySelfCall(lowering: Lowering, call: Call, { lambda, name }: Enclosing): boolean {
  const { start, rest, end } = lambda.parameters;
  if (rest ? call.args.length < start.length + end.length : call.args.length !== start.length) {
    return false;
  }
  if (isRead(call.callee, name)) return true;
  let root = call.callee;
  while (root.kind === "field" || root.kind === "element") root = root.subject;
  return root.kind === "local" && lowering.deferred.has(root.local);
}

function lowerSelfCall(lowering: Lowering, call: Call, { self }: Enclosing): Atom {
  const operands = lowerCalleeAndArguments(lowering, call);
  const callee = at(operands, 0);
  const jump = (): Atom => lowering.jump(self, operands.slice(1));
  if (callee === self) return jump();
  const isSelf = lowering.compute(intrinsic(IDENTICAL), [callee, self], call.span);
  return lowering.branch(isSelf, jump, () =>
    lowering.compute({ kind: "call" }, operands, call.span),
  );
}

function isRead(expression: Expression, local: Local | undefined): boolean {
  return expression.kind === "local" && expression.local === local;
}

function givesBoolean(expression: Expression, self: Local): boolean {
  switch (expression.kind) {
    case "block":
      return givesBoolean(expression.result, self);
    case "branch":
      return givesBoolean(expression.consequent, self) && givesBoolean(expression.alternate, self);
    case "binary":
      return !"+-*/%^".includes(expression.operator);
    case "builtin":
      return expression.builtin.type === "Bool";
    case "call":
      return isRead(expression.callee, self);
    default:
      return false;
  }
}

// The rules for functions, calls and `if`.
import type { Label } from "../diagnostics/diagnostic.js";
import type { Branch, Call, Expression, Lambda } from "../names/tree.js";
import { type Checker, nameOf } from "./checker.js";
import { checkContains, widenChoices } from "./choices.js";
import { count, type Quote, quoter } from "./explain.js";
import { instantiate } from "./generics.js";
import { helpForArity, helpForCall, helpForFlag, helpForHidden } from "./hints.js";
import { joinAll } from "./join.js";
import { unifyLengths } from "./lengths.js";
import {
  isOverloaded,
  overloadFor,
  refineArguments,
  refineCallback,
  refineResult,
} from "./library.js";
import { warnIfNeverEmpty, warnOfLogicalOr } from "./never-empty.js";
import { generalizeSince, settleObligations } from "./obligations.js";
import { noteSortKey } from "./ordering.js";
import { elementAt, lengthOf } from "./parts.js";
import { parametersOf } from "./patterns.js";
import {
  BOOL,
  DYNAMIC,
  follow,
  type FunctionType,
  INVALID,
  sliceOf,
  tupleOf,
  type Type,
} from "./type.js";

export function inferLambda(checker: Checker, lambda: Lambda): Type {
  const { variables } = checker;
  const infer = (): FunctionType => inferFunction(checker, lambda, undefined);
  if (checker.functionDepth > 0) return infer();
  const from = variables.obligations.length;
  return generalizeSince(checker, variables.inDefinition(infer), from);
}

function inferFunction(checker: Checker, lambda: Lambda, expected: Type | undefined): FunctionType {
  const hint = expected?.kind === "function" ? expected.parameters : undefined;
  const parameters = parametersOf(checker, lambda.parameters, hint);
  checker.functionDepth++;
  const result = checker.infer(lambda.body);
  checker.functionDepth--;
  return { kind: "function", parameters, result, generics: [] };
}

export function inferCall(checker: Checker, call: Call): Type {
  const named = checker.infer(call.callee);
  // Functions among the arguments wait their turn, to learn from the arguments before them.
  const early = call.args.map((arg) =>
    arg.kind === "lambda" || isOverloaded(arg) ? undefined : checker.infer(arg),
  );
  const callee = isOverloaded(call.callee) ? overloadFor(checker, call.callee, early[0]) : named;
  checker.expressions.set(call.callee, callee);
  const known = follow(callee);
  if (known.kind !== "function") {
    const args = call.args.map((arg, position) => early[position] ?? checker.infer(arg));
    return inferUnknownCall(checker, call, callee, args);
  }

  const obliged = checker.variables.obligations.length;
  const { parameters, result } = instantiate(checker.variables, known);
  const given = call.args.length;
  const wanted = lengthOf(parameters);
  const fits = unifyLengths(wanted, { base: undefined, offset: given }) === "fits";
  const meant = fits ? undefined : helpForArity(call);
  if (!fits) {
    const quote = quoter();
    const receiver = call.method ? ", counting the value before the dot" : "";
    checker.report({
      code: "ArgsLenMismatch",
      message: `${nameOf(call.callee) ?? "this function"} takes ${count(wanted, "argument")}, but it is given ${given}${receiver}`,
      span: call.span,
      labels: definitionOf(call.callee, known, quote),
      help: meant ?? usageOf(call.callee, known, quote),
    });
  }
  if (fits && reportSwapped(checker, call, known)) return INVALID;
  warnIfNeverEmpty(checker, call.callee, early[0]);
  warnOfLogicalOr(checker, call, early[0]);
  const reported = checker.diagnostics.length;
  // Arguments that were meant for another function are not held to the parameters of this one.
  const parameterAt = (position: number): Type =>
    meant ? INVALID : (elementAt(parameters, position, Math.max(given, wanted.offset)) ?? INVALID);
  const offered = refineArguments(checker, call, early);
  widenChoices(
    checker,
    offered.map((type, position) => [parameterAt(position), type]),
  );
  call.args.forEach((arg, position) => {
    const parameter = parameterAt(position);
    const expected = follow(parameter);
    const handed = expected.kind === "function" ? expected.parameters.start[0] : undefined;
    warnIfNeverEmpty(checker, arg, handed);
    const found =
      refineCallback(arg, handed) ?? offered[position] ?? inferCallback(checker, arg, expected);
    if (!early[position]) checker.expressions.set(arg, found);
    checker.expect(parameter, found, arg, (quote) => ({
      subject: describeArgument(call, position),
      labels: definitionOf(call.callee, known, quote),
      help: usageOf(call.callee, known, quote),
      meant: helpForFlag(expected, arg),
    }));
  });
  settleObligations(checker, obliged);
  checkContains(checker, call);
  noteSortKey(checker, call, parameters);
  // A wrong argument may be why the result is still unknown.
  const unsettled = checker.diagnostics.length > reported && follow(result).kind === "variable";
  if (!fits || unsettled) return INVALID;
  return call.callee.kind === "builtin"
    ? refineResult(call.callee.builtin, result, early[0])
    : result;
}

/** `xs.fold(f, 0)` is the order of JavaScript's `reduce`. */
function reportSwapped(checker: Checker, { callee, args }: Call, type: FunctionType): boolean {
  const [before, last] = args.slice(-2);
  const swapped =
    before?.kind === "lambda" && ["number", "text", "tuple", "object"].includes(last?.kind ?? "");
  if (callee.kind !== "builtin" || callee.builtin.name !== "fold" || !swapped || !last)
    return false;
  checker.report({
    code: "TypeMismatch",
    message: "`fold` takes the initial value first, and the function last",
    span: last.span,
    help: usageOf(callee, type, quoter()),
  });
  return true;
}

function inferCallback(checker: Checker, callback: Expression, expected: Type): Type {
  if (callback.kind === "lambda") return inferFunction(checker, callback, expected);
  const first = expected.kind === "function" ? expected.parameters.start[0] : undefined;
  return isOverloaded(callback) ? overloadFor(checker, callback, first) : checker.infer(callback);
}

function inferUnknownCall(checker: Checker, call: Call, callee: Type, args: readonly Type[]): Type {
  const known = follow(callee);
  if (known === INVALID) return INVALID;
  const result = checker.variables.fresh();
  const unifier = checker.unifier(call.span);
  const subject = nameOf(call.callee) ?? "this value";
  if (known.kind === "variable" || known.kind === "any") {
    const parameters = tupleOf(args.map(withoutLowerBound));
    unifier.unify({ kind: "function", parameters, result, generics: [] }, known);
    return checker.settle(
      unifier,
      () => call.span,
      () => ({ subject, meant: helpForHidden(call) }),
    )
      ? result
      : INVALID;
  }
  const quote = quoter();
  checker.report({
    code: "TypeMismatch",
    message: `${subject} is ${quote(callee)}, not a function, so it cannot be called`,
    span: call.span,
    labels: definitionOf(call.callee, callee, quote),
    help: helpForCall(call, known, args),
  });
  return INVALID;
}

export function inferBranch(checker: Checker, branch: Branch): Type {
  const { condition, consequent, alternate } = branch;
  const [test, first, second] = [
    checker.infer(condition),
    checker.infer(consequent),
    checker.infer(alternate),
  ];
  checker.expect(BOOL, test, condition, () => ({ subject: "the condition of `if`" }));
  const outcomes = [
    { expression: consequent, type: first },
    { expression: alternate, type: second },
  ];
  return joinAll(checker, outcomes, "branch");
}

/** Handing `xs.push(x)` to a function does not show that the function needs an element. */
function withoutLowerBound(argument: Type): Type {
  const type = follow(argument);
  if (type.kind !== "tuple" || !type.middle || type.start.length + type.end.length > 0)
    return argument;
  return lengthOf(type).base === "dynamic" ? sliceOf(type.middle.element, DYNAMIC) : argument;
}

function describeArgument({ callee, method }: Call, position: number): string {
  const name = nameOf(callee) ?? "this function";
  if (method && position === 0) return `the receiver of ${name}`;
  return `argument ${method ? position : position + 1} of ${name}`;
}

function definitionOf(callee: Expression, type: Type, quote: Quote): Label[] {
  if (callee.kind !== "local" && callee.kind !== "input") return [];
  const { name, span } = callee.kind === "local" ? callee.local : callee.input;
  return span.start === callee.span.start
    ? []
    : [{ span, message: `\`${name}\` is ${quote(type)}` }];
}

function usageOf(callee: Expression, type: Type, quote: Quote): string | undefined {
  if (callee.kind !== "builtin") return undefined;
  const { name, parameters = [] } = callee.builtin;
  return `\`${name}(${parameters.join(", ")})\` has the type ${quote(type)}`;
}

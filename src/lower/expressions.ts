import { NO_MATCH } from "../builtins/control.js";
import { failingHelper } from "../estree/code.js";
import { type Atom, constant } from "../ir/ir.js";
import { FAILS, intrinsic } from "../ir/operation.js";
import { TEXT, UNKNOWN } from "../ir/shape.js";
import type { Binary, Branch, Call, Expression, Fallback, Statement } from "../names/tree.js";
import { checkOperand } from "./boundary/untrusted.js";
import { builtinValue, materialise } from "./builtins.js";
import { lowerDefer, lowerLambda } from "./functions.js";
import { lowerImport } from "./imports.js";
import type { Lowering } from "./lowering.js";
import { lowerMatch } from "./match/match.js";
import { bind } from "./patterns.js";
import { lowerList, lowerUpdate } from "./spreads.js";

const FORCE = intrinsic({ result: UNKNOWN, effects: FAILS, code: failingHelper("force") });

export function lowerExpression(lowering: Lowering, expression: Expression): Atom {
  const { span } = expression;
  const lower = lowering.expression;
  switch (expression.kind) {
    case "number":
      return materialise(lowering, lowering.arithmetic.literal(expression.text));
    case "text":
      return constant(expression.value, TEXT);
    case "local": {
      const value = lowering.valueOf(expression.local);
      return lowering.deferred.has(expression.local)
        ? lowering.compute(FORCE, [value], span)
        : value;
    }
    case "input":
      return lowering.valueOf(expression.input);
    case "builtin":
      return builtinValue(lowering, expression.builtin);
    case "tuple":
      return lowering.compute({ kind: "tuple" }, expression.elements.map(lower), span);
    case "object": {
      const names = expression.fields.map(({ name }) => name);
      for (const { name, value } of expression.fields) lowering.tracing?.name(value, name);
      const values = expression.fields.map(({ value }) => lower(value));
      return lowering.compute({ kind: "object", names }, values, span);
    }
    case "list":
      return lowerList(lowering, expression);
    case "update":
      return lowerUpdate(lowering, expression);
    case "interpolation":
      return lowering.interpolate(expression.parts.map(lower), span);
    case "optional chain":
      return lowering.ifPresent(lower(expression.subject), span, (value) => {
        lowering.values.set(expression.present, value);
        return lower(expression.rest);
      });
    case "fallback":
      return lowerFallback(lowering, expression, lower);
    case "block":
      for (const statement of expression.statements) lowerStatement(lowering, statement);
      return lower(expression.result);
    case "lambda":
      return lowerLambda(lowering, expression);
    case "call":
      return lowerCall(lowering, expression);
    case "branch":
      return lowerBranch(lowering, expression, lower);
    case "match":
      return lowerMatch(lowering, expression, lower);
    case "field": {
      const { name, subject } = expression;
      return lowering.compute({ kind: "field", name }, [lower(subject)], span);
    }
    case "element": {
      const { position, subject } = expression;
      const operation = { kind: "element", position, certain: false } as const;
      return lowering.compute(operation, [lower(subject)], span);
    }
    case "index":
      return lowerIndex(lowering, expression);
    case "cast":
      // Nothing to do, because the back end trusts no annotation.
      return lower(expression.subject);
    case "unary": {
      // The least integer has no positive counterpart to negate.
      const { operator, operand } = expression;
      const { arithmetic } = lowering;
      if (
        operator === "-" &&
        operand.kind === "number" &&
        arithmetic.syntax.problem(operand.text, false)
      ) {
        return materialise(lowering, arithmetic.literal(`-${operand.text}`));
      }
      const kind = operator === "-" ? "negate" : "not";
      return lowering.compute({ kind }, [lower(operand)], span);
    }
    case "binary":
      return lowerBinary(lowering, expression);
    case "equation":
      return lowering.equation([lower(expression.left), lower(expression.right)], span);
    case "import":
      return lowerImport(lowering, expression);
    case "invalid":
      throw new Error("a program with errors cannot be lowered");
  }
}

export function lowerStatement(lowering: Lowering, statement: Statement): void {
  const { value: source } = statement;
  const pattern = statement.kind === "binding" ? statement.pattern : undefined;
  if (pattern?.kind === "name") lowering.tracing?.name(source, pattern.local.name);
  const value =
    source.kind === "import" ? lowerImport(lowering, source, pattern) : lowering.expression(source);
  if (pattern) bind(lowering, pattern, value);
  lowering.tracing?.bound(statement);
}

export function lowerBranch(
  lowering: Lowering,
  { condition, consequent, alternate, span }: Branch,
  lowerArm: (arm: Expression) => Atom,
): Atom {
  const take = (arm: Expression, number: 1 | 2) => (): Atom => {
    lowering.tracing?.branched(arm, number);
    return lowerArm(arm);
  };
  return lowering.choose(
    lowering.expression(condition),
    span,
    take(consequent, 1),
    take(alternate, 2),
  );
}

function lowerIndex(lowering: Lowering, access: Extract<Expression, { kind: "index" }>): Atom {
  const { span } = access;
  const subject = lowering.expression(access.subject);
  const index = lowering.expression(access.index);
  const found =
    lowering.hostLookups?.lower(access, subject, index) ??
    lowering.compute({ kind: "index" }, [subject, index], span);
  if (lowering.evaluator || !lowering.certainLookups.has(access)) return found;
  // With the miss ruled out, what follows is compiled for a value that is present.
  const miss = (): Atom => lowering.callBuiltin(NO_MATCH, [index], span);
  return lowering.ifPresent(found, span, (value) => value, miss);
}

export function lowerFallback(
  lowering: Lowering,
  { left, right, span }: Fallback,
  lowerRight: (right: Expression) => Atom,
): Atom {
  return lowering.ifPresent(
    lowering.expression(left),
    span,
    (value) => value,
    () => lowerRight(right),
  );
}

export function lowerLogical(
  lowering: Lowering,
  binary: Binary,
  lowerRight: (right: Expression) => Atom,
): Atom {
  return lowering.logical(binary, lowering.expression(binary.left), () => lowerRight(binary.right));
}

function lowerBinary(lowering: Lowering, binary: Binary): Atom {
  const { operator, span } = binary;
  if (operator === "&&" || operator === "||") {
    return lowerLogical(lowering, binary, lowering.expression);
  }
  const operands = [lowering.expression(binary.left), lowering.expression(binary.right)] as const;
  checkOperand(lowering, binary, operands[0]);
  switch (operator) {
    case "==":
      return lowering.compute({ kind: "equal" }, operands, span);
    case "!=":
      return lowering.notEqual(operands, span);
    case "<":
    case "<=":
    case ">":
    case ">=":
      return lowering.compute({ kind: "order", operator }, operands, span);
    default:
      return lowering.compute({ kind: "arithmetic", operator }, operands, span);
  }
}

function lowerCall(lowering: Lowering, call: Call): Atom {
  const { callee, args, span } = call;
  if (callee.kind !== "builtin" || callee.builtin.parameters?.length !== args.length) {
    return lowering.compute({ kind: "call" }, lowerCalleeAndArguments(lowering, call), span);
  }
  if (callee.builtin.name === "assert" && args[0] && args[1])
    return lowering.assert(lowering.expression(args[0]), args[1], span);
  return (
    lowerDefer(lowering, call) ??
    lowering.callBuiltin(callee.builtin, args.map(lowering.expression), span)
  );
}

export function lowerCalleeAndArguments(lowering: Lowering, call: Call): readonly Atom[] {
  const early = call.method ? 1 : 0;
  const receiver = call.args.slice(0, early).map(lowering.expression);
  const callee = lowering.expression(call.callee);
  return [callee, ...receiver, ...call.args.slice(early).map(lowering.expression)];
}

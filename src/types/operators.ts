import type { Binary, Expression } from "../names/tree.js";
import type { Because, Checker } from "./checker.js";
import { helpForOperands } from "./hints.js";
import { inExpression } from "./locate.js";
import { plain } from "./texts.js";
import {
  BOOL,
  DATE,
  follow,
  INVALID,
  isUnconstrained,
  isUnit,
  NUM,
  type PrimitiveType,
  TEXT,
  type Type,
} from "./type.js";
import type { UnifyOptions } from "./unify.js";

type Advice = () => string | undefined;

const OVERLOADED: ReadonlySet<Binary["operator"]> = new Set(["+", "<", "<=", ">", ">="]);

export function inferUnary(
  checker: Checker,
  { operator, operand }: Extract<Expression, { kind: "unary" }>,
): Type {
  const type = checker.infer(operand);
  const because: Because = () => ({ subject: `the operand of \`${operator}\`` });
  if (operator === "-")
    return requireArithmetic(checker, "Lin", type, operand, because) ? type : INVALID;
  checker.expect(BOOL, type, operand, because);
  return BOOL;
}

export function inferBinary(checker: Checker, binary: Binary): Type {
  const left = checker.infer(binary.left);
  const right = checker.infer(binary.right);
  const isUnknown = isUnconstrained(follow(left)) && isUnconstrained(follow(right));
  const answer =
    isUnknown && OVERLOADED.has(binary.operator) && checker.decisions.overload(binary, left);
  if (answer === "open") {
    unifySides(checker, binary, left, right);
    return binary.operator === "+" ? left : BOOL;
  }
  const onEitherSide = (type: PrimitiveType): boolean =>
    plain(left) === type || plain(right) === type || answer === type.name;
  const meant = (): string | undefined => helpForOperands(binary, plain(left), plain(right));
  const compare = (operands: Type): Type => {
    if (operands === TEXT) checker.overloads.set(binary, "Text");
    if (operands === DATE) checker.overloads.set(binary, "Date");
    checker.expect(operands, left, binary.left, side("left", binary, meant));
    checker.expect(operands, right, binary.right, side("right", binary, meant));
    return BOOL;
  };
  switch (binary.operator) {
    case "&&":
    case "||":
      return compare(BOOL);
    case "<":
    case "<=":
    case ">":
    case ">=":
      // Text comes last: beside a date or a number, it is the text that is at fault.
      return compare([DATE, NUM, TEXT].find(onEitherSide) ?? NUM);
    case "==":
    case "!=":
      unifySides(checker, binary, left, right, { symmetric: true }, meant);
      return BOOL;
    default:
      if (binary.operator === "+" && onEitherSide(TEXT)) {
        checker.operands.push(TEXT);
        compare(TEXT);
        return TEXT;
      }
      return inferArithmetic(checker, binary, left, right);
  }
}

function inferArithmetic(checker: Checker, binary: Binary, left: Type, right: Type): Type {
  const [a, b] = [follow(left), follow(right)];
  if (a === NUM && b === NUM) return NUM;
  const broadcast = (isScalar(a) && isCompound(b)) || (isCompound(a) && isScalar(b));
  const invalid = a === INVALID || b === INVALID;
  const bound = broadcast || invalid ? "Lin" : "Ops";
  const leftFits = requireArithmetic(checker, bound, left, binary.left, side("left", binary));
  const rightFits = requireArithmetic(checker, bound, right, binary.right, side("right", binary));
  if (!leftFits || !rightFits || invalid) return INVALID;
  if (broadcast) return isCompound(a) ? a : b;
  return unifySides(checker, binary, left, right) ? left : INVALID;
}

export function unifySides(
  checker: Checker,
  binary: Pick<Binary, "left" | "right" | "span"> & { readonly operator: string },
  left: Type,
  right: Type,
  options?: UnifyOptions,
  meant?: Advice,
): boolean {
  const unifier = checker.unifier(binary.span, options);
  unifier.unify(left, right);
  return checker.settle(
    unifier,
    (path) => inExpression(binary.right, path),
    (quote) => ({
      subject: `the right side of \`${binary.operator}\``,
      labels: [{ span: binary.left.span, message: `the left side is ${quote(left)}` }],
      meant: meant?.(),
    }),
  );
}

function requireArithmetic(
  checker: Checker,
  bound: "Lin" | "Ops",
  type: Type,
  operand: Expression,
  because: Because,
): boolean {
  checker.operands.push(type);
  if (
    isUnit(type) &&
    (operand.kind === "call" || operand.kind === "block") &&
    !isBuiltinCall(operand)
  ) {
    checker.report({
      code: "UnexpectedUnit",
      severity: "warning",
      message: "this gives `()`, so the arithmetic gives `()` too",
      span: operand.span,
      help: "a block has no result if a `;` follows its last expression",
    });
  }
  const unifier = checker.unifier(operand.span);
  unifier.requireArithmetic(bound, type);
  return checker.settle(unifier, (path) => inExpression(operand, path), because);
}

function side(which: "left" | "right", { operator }: Binary, meant?: Advice): Because {
  return () => ({ subject: `the ${which} side of \`${operator}\``, meant: meant?.() });
}

function isBuiltinCall(expression: Expression): boolean {
  return expression.kind === "call" && expression.callee.kind === "builtin";
}

function isScalar(type: Type): boolean {
  return type.kind === "primitive";
}

function isCompound(type: Type): boolean {
  return type.kind === "tuple" || type.kind === "object";
}

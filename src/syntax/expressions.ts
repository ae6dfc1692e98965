// Precedence climbing. Whatever leans left is built in a loop, so a long chain uses no stack.
import { spanning } from "../diagnostics/diagnostic.js";
import type { Cursor } from "./cursor.js";
import { foreign } from "./habits.js";
import { parseOperand } from "./operands.js";
import { combine, peekOperator, STRENGTH, takeOperator } from "./operators.js";
import { parseBlock } from "./statements.js";
import { type Expression, withoutParentheses } from "./tree.js";
import { parseCount, parseType } from "./types.js";

export function parseExpression(cursor: Cursor): Expression {
  const expression = binary(cursor, 0);
  return cursor.at("?") ? conditional(cursor, expression) : expression;
}

function binary(cursor: Cursor, weakest: number): Expression {
  let left = cast(cursor);
  for (;;) {
    const operator = peekOperator(cursor);
    if (operator === undefined || STRENGTH[operator] < weakest) return left;
    takeOperator(cursor, operator);
    left = combine(cursor, operator, left, binary(cursor, STRENGTH[operator] + 1));
  }
}

function cast(cursor: Cursor): Expression {
  let subject = unary(cursor, false);
  while (cursor.atWord("as")) {
    cursor.advance();
    const annotation = parseType(cursor);
    subject = { kind: "cast", subject, annotation, span: cursor.spanFrom(subject.span) };
  }
  return subject;
}

function unary(cursor: Cursor, negated: boolean): Expression {
  const { kind: operator, span } = cursor.token;
  if (operator !== "-" && operator !== "!") return postfix(cursor, negated);
  cursor.enter();
  const operand = unary(cursor, operator === "-");
  cursor.leave();
  return { kind: "unary", operator, operand, span: cursor.spanFrom(span) };
}

function postfix(cursor: Cursor, negated: boolean): Expression {
  let subject = parseOperand(cursor);
  if (subject.kind === "number") {
    // In `-4.abs()` the sign belongs to the result, not to the literal.
    const message = cursor.numbers.problem(subject.text, negated && !cursor.at("."));
    if (message !== undefined) {
      cursor.reporter.error({ code: "InvalidLiteral", message, span: subject.span });
      subject = { kind: "invalid", span: subject.span };
    }
  }
  for (;;) {
    if (cursor.accept(".")) subject = member(cursor, subject);
    else if (cursor.at("[")) subject = index(cursor, subject);
    else if (cursor.at("(") && !atNextBinding(cursor)) subject = call(cursor, subject);
    else return subject;
  }
}

/** A line such as `(a, b) = t;` after a forgotten `;` is no list of arguments. */
function atNextBinding(cursor: Cursor): boolean {
  return cursor.startsLine() && cursor.afterGroup().kind === "=";
}

function call(cursor: Cursor, callee: Expression): Expression {
  const opener = cursor.token.span;
  const args = cursor.list(")", parseExpression);
  const span = cursor.spanFrom(callee.span);
  if (!isLiteral(callee)) return { kind: "call", callee, args, span };
  const product = `${cursor.excerpt(callee.span)} * ${cursor.excerpt(cursor.spanFrom(opener))}`;
  const help =
    opener.line > callee.span.line
      ? "Is a `;` missing after it?"
      : `To multiply, write \`${product}\`.`;
  return cursor.fail({ code: "LiteralAccess", message: "A number cannot be called", span, help });
}

function index(cursor: Cursor, subject: Expression): Expression {
  const opener = cursor.enter();
  const index = parseExpression(cursor);
  cursor.close(opener, "]");
  return access(cursor, { kind: "index", subject, index, span: cursor.spanFrom(subject.span) });
}

/** What follows a dot. */
function member(cursor: Cursor, subject: Expression): Expression {
  if (cursor.at("number")) return element(cursor, subject);
  const callee = cursor.at("{") ? parseBlock(cursor) : cursor.name("a field or a method");
  if (callee.kind === "name" && (!cursor.at("(") || atNextBinding(cursor))) {
    const span = cursor.spanFrom(subject.span);
    return access(cursor, { kind: "field", subject, name: callee, span });
  }
  if (!cursor.at("(")) cursor.unexpected("`(` and the method's arguments");
  const args = cursor.list(")", parseExpression);
  return { kind: "method", receiver: subject, callee, args, span: cursor.spanFrom(subject.span) };
}

function element(cursor: Cursor, subject: Expression): Expression {
  const position = parseCount(cursor, "a position");
  const span = cursor.spanFrom(subject.span);
  if (cursor.at("(") && !atNextBinding(cursor)) {
    cursor.fail({
      code: "LiteralAccess",
      message: "A position is not the name of a method",
      span: cursor.previous.span,
      help: `To call that element, write \`(${cursor.excerpt(span, `t.${position}`)})(…)\`.`,
    });
  }
  return access(cursor, { kind: "element", subject, position, span });
}

function access(cursor: Cursor, node: Extract<Expression, { subject: Expression }>): Expression {
  if (!isLiteral(node.subject)) return node;
  return cursor.fail({
    code: "LiteralAccess",
    message: "A number has no fields or elements",
    span: node.span,
    help:
      node.kind === "field"
        ? `To call a method, add parentheses: \`${cursor.excerpt(node.span)}()\`.`
        : undefined,
  });
}

function isLiteral(expression: Expression): boolean {
  return withoutParentheses(expression).kind === "number";
}

/** `a ? b : c` is parsed only to be quoted back as an `if`. */
function conditional(cursor: Cursor, condition: Expression): Expression {
  const question = cursor.enter();
  const consequent = parseExpression(cursor);
  if (!cursor.accept(":")) {
    cursor.fail(foreign(question.span, "`?` is not an operator", "if(condition, a, b)"));
  }
  const alternate = parseExpression(cursor);
  cursor.leave();
  const parts = [condition, consequent, alternate].map(({ span }) => cursor.excerpt(span));
  const span = spanning(condition.span, alternate.span);
  cursor.reporter.error(foreign(span, "`? :` is not an operator", `if(${parts.join(", ")})`));
  return { kind: "invalid", span };
}

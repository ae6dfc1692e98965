// Precedence climbing. Whatever leans left is built in a loop, so a long chain uses no stack.
import { spanning } from "../diagnostics/diagnostic.js";
import type { Cursor } from "./cursor.js";
import { foreign, rejectInfix } from "./habits.js";
import { rejectPercent } from "./number-habits.js";
import { checkNumber, parseOperand } from "./operands.js";
import { combine, peekOperator, STRENGTH, takeOperator } from "./operators.js";
import { parseBlock } from "./statements.js";
import { type Expression, type Link, withoutParentheses } from "./tree.js";
import { parseCastType, parseCount } from "./types.js";

export function parseExpression(cursor: Cursor): Expression {
  return parseOperators(cursor, unary(cursor, false));
}

/** The rest of an expression, after its first operand. */
export function parseOperators(cursor: Cursor, first: Expression): Expression {
  const expression = binary(cursor, first, 0);
  rejectInfix(cursor, expression);
  return cursor.at("?") ? conditional(cursor, expression) : expression;
}

function binary(cursor: Cursor, first: Expression, weakest: number): Expression {
  let left = cast(cursor, first);
  for (;;) {
    const operator = peekOperator(cursor);
    if (operator === undefined || STRENGTH[operator] < weakest) return left;
    takeOperator(cursor, operator);
    if (operator === "%") rejectPercent(cursor);
    const right = binary(cursor, unary(cursor, false), STRENGTH[operator] + 1);
    left = combine(cursor, operator, left, right);
  }
}

function cast(cursor: Cursor, operand: Expression): Expression {
  let subject = operand;
  while (cursor.atWord("as")) {
    cursor.advance();
    const annotation = parseCastType(cursor);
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
  const operand = parseOperand(cursor);
  if (operand.kind !== "number") return parseLinks(cursor, operand);
  if (atPointAndDot(cursor, operand.text)) {
    const span = { ...operand.span, end: operand.span.end + 1 };
    const number = checkNumber(cursor, { ...operand, text: `${operand.text}.`, span }, false);
    cursor.advance();
    return parseLinks(cursor, member(cursor, number));
  }
  // In `-4.abs()` the sign belongs to the result, not to the literal.
  return parseLinks(cursor, checkNumber(cursor, operand, negated && !cursor.at(".")));
}

/** Outside a pattern, `1..max(2)` is a method of the number `1.`, and no range. */
function atPointAndDot(cursor: Cursor, digits: string): boolean {
  if (!cursor.at("..") || !cursor.touches(0) || !/^\d+$/.test(digits)) return false;
  const callee = cursor.peek(1);
  return ["name", "{"].includes(callee.kind) && cursor.peek(callee.reach + 2).kind === "(";
}

/** The calls and accesses that follow an operand. */
export function parseLinks(cursor: Cursor, operand: Expression): Expression {
  for (let subject = operand; ;) {
    if (cursor.at(".") || cursor.at("?.")) {
      const optional = cursor.advance().kind === "?.";
      if (!atMember(cursor, optional)) return missingMember(cursor, subject);
      subject = optional ? { ...optionalLink(cursor, subject), optional } : member(cursor, subject);
    } else if (cursor.at("[") && !atNextItem(cursor)) subject = index(cursor, subject);
    else if (cursor.at("(") && !atNextItem(cursor)) subject = call(cursor, subject);
    else return subject;
  }
}

function atMember(cursor: Cursor, optional: boolean): boolean {
  const { kind } = cursor.token;
  if (kind === "(" || kind === "[") return optional;
  return ["name", "text", "number", "{"].includes(kind) && !cursor.atNextStatement();
}

/** `order.` keeps its subject, whose type says what may be typed next. */
function missingMember(cursor: Cursor, subject: Expression): Expression {
  const help = cursor.at("[") ? "An index has no `.` before it, except in `a?.[i]`." : undefined;
  cursor.missing("a field or a method", help);
  return { kind: "invalid", salvaged: subject, span: cursor.spanFrom(subject.span) };
}

function optionalLink(cursor: Cursor, subject: Expression): Link {
  if (cursor.at("[")) return index(cursor, subject);
  return cursor.at("(") ? call(cursor, subject) : member(cursor, subject);
}

/** After a forgotten `;` or `,`, a line such as `(a, b) = t;` or `(1, _) => 2` continues nothing. */
function atNextItem(cursor: Cursor): boolean {
  if (!cursor.startsLine()) return false;
  const after = cursor.afterGroup();
  return after.kind === "=>" ? !cursor.armArrows.has(after) : after.kind === "=" && cursor.at("(");
}

function call(cursor: Cursor, callee: Expression): Link {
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

function index(cursor: Cursor, subject: Expression): Link {
  const opener = cursor.enter();
  const index = parseExpression(cursor);
  cursor.close(opener, "]");
  return access(cursor, { kind: "index", subject, index, span: cursor.spanFrom(subject.span) });
}

/** What follows a dot. */
function member(cursor: Cursor, subject: Expression): Link {
  if (cursor.at("number")) return element(cursor, subject);
  const callee = cursor.at("{") ? parseBlock(cursor) : cursor.fieldName("a field or a method");
  if (callee.kind === "name" && ("quoted" in callee || !cursor.at("(") || atNextItem(cursor))) {
    const span = cursor.spanFrom(subject.span);
    return access(cursor, { kind: "field", subject, name: callee, span });
  }
  if (!cursor.at("(")) cursor.unexpected("`(` and the method's arguments");
  const args = cursor.list(")", parseExpression);
  return { kind: "method", receiver: subject, callee, args, span: cursor.spanFrom(subject.span) };
}

function element(cursor: Cursor, subject: Expression): Link {
  const position = parseCount(cursor, "a position");
  const span = cursor.spanFrom(subject.span);
  if (cursor.at("(") && !atNextItem(cursor)) {
    cursor.fail({
      code: "LiteralAccess",
      message: "A position is not the name of a method",
      span: cursor.previous.span,
      help: `To call that element, write \`(${cursor.excerpt(span, `t.${position}`)})(…)\`.`,
    });
  }
  return access(cursor, { kind: "element", subject, position, span });
}

function access(cursor: Cursor, node: Extract<Link, { subject: Expression }>): Link {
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
  const subject = cursor.excerpt(condition.span, "a");
  if (cursor.at(":"))
    cursor.fail(foreign(question.span, "`?:` is not an operator", `${subject} ?? …`));
  if (cursor.at(".") || cursor.atBreak()) {
    const help = `To go on only if it is present, write \`${subject}?.name\`. For a default, write \`${subject} ?? …\`.`;
    cursor.fail({
      code: "ForeignSyntax",
      message: "`?` is not an operator",
      span: question.span,
      help,
    });
  }
  const consequent = parseExpression(cursor);
  if (!cursor.accept(":")) {
    const indexes = consequent.kind === "list" && consequent.span.start === question.span.end;
    const spelling = indexes
      ? `${subject}?.${cursor.excerpt(consequent.span, "[…]")}`
      : "if(condition, a, b)";
    cursor.fail(foreign(question.span, "`?` is not an operator", spelling));
  }
  const alternate = parseExpression(cursor);
  cursor.leave();
  const parts = [condition, consequent, alternate].map(({ span }) => cursor.excerpt(span));
  const span = spanning(condition.span, alternate.span);
  cursor.reporter.error(foreign(span, "`? :` is not an operator", `if(${parts.join(", ")})`));
  return { kind: "invalid", span };
}

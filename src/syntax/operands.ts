// The expressions that operators, calls and accesses apply to.
import type { Cursor } from "./cursor.js";
import { parseExpression } from "./expressions.js";
import { atObjectWithoutHash, foreign, rejectKeyword, rejectSuffix } from "./habits.js";
import { parseTuplePattern } from "./patterns.js";
import { parseBlock } from "./statements.js";
import type { Expression, Field } from "./tree.js";

export function parseOperand(cursor: Cursor): Expression {
  switch (cursor.token.kind) {
    case "number":
      return number(cursor);
    case "text": {
      const { text: value, span } = cursor.advance();
      return { kind: "text", value, span };
    }
    case "+":
      if (cursor.peek(1).kind === "number" && cursor.touches(1)) return number(cursor);
      return cursor.unexpected("an expression");
    case "name":
      if (atArrow(cursor)) return arrowFunction(cursor);
      rejectKeyword(cursor);
      return cursor.name("a name");
    case "(":
      return atArrow(cursor) ? arrowFunction(cursor) : tupleOrGroup(cursor);
    case "{":
      return braces(cursor);
    case "#":
      return object(cursor);
    case "|":
      return lambda(cursor);
    case "[":
      return bracketedList(cursor);
    default:
      return cursor.unexpected("an expression");
  }
}

function number(cursor: Cursor): Expression {
  const first = cursor.token.span;
  cursor.accept("+");
  const token = cursor.advance();
  rejectSuffix(cursor, token);
  return { kind: "number", text: token.text, span: cursor.spanFrom(first) };
}

function tupleOrGroup(cursor: Cursor): Expression {
  const first = cursor.token.span;
  const elements = cursor.list(")", parseExpression);
  const span = cursor.spanFrom(first);
  const [inner] = elements;
  return inner && elements.length === 1 && cursor.peek(-2).kind !== ","
    ? { kind: "parenthesized", inner, span }
    : { kind: "tuple", elements, span };
}

function object(cursor: Cursor): Expression {
  const hash = cursor.advance().span;
  if (cursor.at("end")) cursor.unexpected("`{`");
  if (!cursor.at("{")) cursor.fail(foreign(hash, "`#` does not start a comment", "// comment"));
  const fields = cursor.list("}", field);
  return { kind: "object", fields, span: cursor.spanFrom(hash) };
}

function field(cursor: Cursor): Field<Expression> {
  const name = cursor.name("a field name");
  if (cursor.at("=")) cursor.unexpected("`:`", `Write \`${cursor.excerpt(name.span)}: …\`.`);
  return { name, value: cursor.accept(":") ? parseExpression(cursor) : undefined };
}

function lambda(cursor: Cursor): Expression {
  const parameters = parseTuplePattern(cursor, "|");
  const body = cursor.at("{") ? braces(cursor) : bareBody(cursor);
  return { kind: "lambda", parameters, body, span: cursor.spanFrom(parameters.span) };
}

function bareBody(cursor: Cursor): Expression {
  cursor.descend();
  const body = parseExpression(cursor);
  cursor.leave();
  return body;
}

function braces(cursor: Cursor): Expression {
  if (!atObjectWithoutHash(cursor)) return parseBlock(cursor);
  const first = cursor.token.span;
  const fields = cursor.list("}", field);
  const span = cursor.spanFrom(first);
  const spelling = `#${cursor.excerpt(span, "{ … }")}`;
  cursor.reporter.error(foreign(span, "An object starts with `#{`", spelling));
  return { kind: "object", fields, span };
}

function bracketedList(cursor: Cursor): Expression {
  const first = cursor.token.span;
  const elements = cursor.list("]", parseExpression);
  const span = cursor.spanFrom(first);
  const comma = elements.length === 1 && cursor.peek(-2).kind !== "," ? "," : "";
  const inside = cursor.excerpt({ start: span.start + 1, end: span.end - 1 });
  cursor.reporter.error(foreign(span, "A list is written in parentheses", `(${inside}${comma})`));
  return { kind: "tuple", elements, span };
}

function atArrow(cursor: Cursor): boolean {
  const { kind } = cursor.afterGroup();
  return kind === "=>" || kind === "->";
}

/** `x => x` is parsed only to be quoted back with bars. */
function arrowFunction(cursor: Cursor): Expression {
  const { span: first, reach } = cursor.token;
  const inside = reach > 0 ? { start: first.end, end: cursor.peek(reach).span.start } : first;
  cursor.moveTo(cursor.index + reach + 1);
  const arrow = cursor.advance();
  const body = bareBody(cursor);
  const spelling = `|${cursor.excerpt(inside)}| ${cursor.excerpt(body.span)}`;
  cursor.reporter.error(foreign(arrow.span, "A function's parameters go between bars", spelling));
  return { kind: "invalid", span: cursor.spanFrom(first) };
}

// The expressions that operators, calls and accesses apply to.
import type { Span } from "../diagnostics/diagnostic.js";
import type { Cursor } from "./cursor.js";
import { parseExpression } from "./expressions.js";
import {
  atObjectWithoutHash,
  foreign,
  rejectKeyword,
  rejectSuffix,
  warnOfPlaceholder,
} from "./habits.js";
import { atMatch, parseMatch } from "./match.js";
import { rejectNumberAsField } from "./number-habits.js";
import { withoutGroups } from "./numbers.js";
import { parseParameters } from "./patterns.js";
import { parseBlock } from "./statements.js";
import type { Expression, Field, Interpolation, Spread, Text } from "./tree.js";

export function parseOperand(cursor: Cursor): Expression {
  if (cursor.atBreak()) {
    cursor.missing("an expression");
    return { kind: "invalid", span: cursor.gap() };
  }
  switch (cursor.token.kind) {
    case "number":
      return parseNumber(cursor);
    case "text":
      warnOfPlaceholder(cursor);
      return parseText(cursor);
    case 'f"':
      return interpolation(cursor);
    case "+":
      if (cursor.peek(1).kind === "number" && cursor.touches(1)) return parseNumber(cursor);
      return cursor.unexpected("an expression");
    case "name":
      if (atArrow(cursor)) return arrowFunction(cursor);
      if (atMatch(cursor)) return parseMatch(cursor);
      rejectKeyword(cursor);
      return cursor.name("a name");
    case "(":
      return atArrow(cursor) ? arrowFunction(cursor) : parseTupleOrGroup(cursor);
    case "{":
      return braces(cursor);
    case "#":
      return object(cursor);
    case "|":
      return lambda(cursor);
    case "[":
      return list(cursor);
    case "...":
      return cursor.unexpected(
        "an expression",
        "Only lists and objects spread: `[...xs, 1]`, `#{ ...o, a: 1 }`.",
      );
    default:
      return cursor.unexpected("an expression");
  }
}

type NumberLiteral = Extract<Expression, { kind: "number" }>;

export function parseNumber(cursor: Cursor): NumberLiteral {
  const first = cursor.token.span;
  cursor.accept("+");
  const token = cursor.advance();
  rejectSuffix(cursor, token);
  return { kind: "number", text: token.text, span: cursor.spanFrom(first) };
}

/** Reports a literal that is no number in the arithmetic. `negated` says that it follows a `-`. */
export function checkNumber(cursor: Cursor, literal: NumberLiteral, negated: boolean): Expression {
  const { text, span } = literal;
  const message = text.includes("__")
    ? "Groups of digits have one `_` between them"
    : cursor.numbers.problem(withoutGroups(text), negated);
  if (message === undefined) return literal;
  cursor.reporter.error({ code: "InvalidLiteral", message, span });
  return { kind: "invalid", span };
}

export function parseText(cursor: Cursor): Text {
  const { text: value, span } = cursor.advance();
  return { kind: "text", value, span };
}

function interpolation(cursor: Cursor): Interpolation {
  const opener = cursor.enter();
  const parts: Interpolation["parts"][number][] = [];
  while (cursor.at("piece") || cursor.at("{")) {
    parts.push(cursor.at("piece") ? parseText(cursor) : hole(cursor));
  }
  cursor.close(opener, '"');
  return { kind: "interpolation", parts, span: cursor.spanFrom(opener.span) };
}

function hole(cursor: Cursor): Interpolation["parts"][number] {
  const first = cursor.advance().span;
  if (cursor.at("}"))
    cursor.unexpected("an expression", "For the braces themselves, write `{{}}`.");
  const value = parseExpression(cursor);
  if (cursor.at(":")) {
    const x = cursor.excerpt(value.span, "x");
    cursor.fail({
      code: "ForeignSyntax",
      message: "An expression in a text takes no format",
      span: cursor.token.span,
      help: `Write \`{to_fixed(${x}, 2)}\` for a number, or \`{format_date(${x}, "DD.MM.YYYY")}\` for a date.`,
    });
  }
  cursor.expect("}");
  return { kind: "hole", value, span: cursor.spanFrom(first) };
}

export function parseTupleOrGroup(cursor: Cursor): Expression {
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
  return objectFrom(cursor, hash);
}

function objectFrom(cursor: Cursor, first: Span): Expression {
  const parts = cursor.list("}", () => (cursor.at("...") ? spread(cursor) : field(cursor)));
  const span = cursor.spanFrom(first);
  return parts.every((part) => "name" in part)
    ? { kind: "object", fields: parts, span }
    : { kind: "update", parts, span };
}

function field(cursor: Cursor): Field<Expression> {
  rejectNumberAsField(cursor);
  const name = cursor.fieldName();
  if (cursor.at("=")) cursor.unexpected("`:`", `Write \`${cursor.excerpt(name.span)}: …\`.`);
  if (name.quoted && !cursor.at(":")) cursor.unexpected("`:` and the field's value");
  return { name, value: cursor.accept(":") ? parseExpression(cursor) : undefined };
}

function list(cursor: Cursor): Expression {
  const first = cursor.token.span;
  const items = cursor.list("]", () => (cursor.at("...") ? spread : parseExpression)(cursor));
  return { kind: "list", items, span: cursor.spanFrom(first) };
}

function spread(cursor: Cursor): Spread {
  const first = cursor.advance().span;
  return { kind: "spread", value: parseExpression(cursor), span: cursor.spanFrom(first) };
}

function lambda(cursor: Cursor): Expression {
  const parameters = parseParameters(cursor);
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
  const object = objectFrom(cursor, cursor.token.span);
  const spelling = `#${cursor.excerpt(object.span, "{ … }")}`;
  cursor.reporter.error(foreign(object.span, "An object starts with `#{`", spelling));
  return object;
}

function atArrow(cursor: Cursor): boolean {
  const after = cursor.afterGroup();
  return (after.kind === "=>" || after.kind === "->") && !cursor.armArrows.has(after);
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

// `match` and its arms. The word is an ordinary name wherever arms do not follow.
import type { Cursor } from "./cursor.js";
import { parseExpression, parseLinks } from "./expressions.js";
import { foreign } from "./habits.js";
import { parseMatchPattern } from "./match-patterns.js";
import { parseOperand, parseTupleOrGroup } from "./operands.js";
import { parseNamePattern } from "./patterns.js";
import { isCloser, type Token, type TokenKind } from "./tokens.js";
import type { Arm, Expression, Match } from "./tree.js";

const ENDS_OF_OPERANDS: readonly TokenKind[] = ["name", "number", "text", '"', ")", "]", "}"];

export function atMatch(cursor: Cursor): boolean {
  if (!cursor.atWord("match")) return false;
  const next = cursor.peek(1);
  const namesSubject = next.kind === "name" && next.text !== "as";
  return (namesSubject && next.span.line === cursor.token.span.line) || armsFollow(cursor);
}

/**
 * Whether the expression goes on to a `{` straight after an operand, where nothing but arms can
 * stand. That tells `match (x) { … }` from `match(x) * 2` and `match(x).{ f }()`.
 */
export function armsFollow(cursor: Cursor): boolean {
  const word = cursor.token.text;
  for (let ahead = 1; ; ahead += cursor.peek(ahead).reach + 1) {
    const { kind, text } = cursor.peek(ahead);
    if (kind === "{" && endsOperand(cursor.peek(ahead - 1))) return true;
    if (isCloser(kind) || [";", ",", "=", "=>", "end"].includes(kind)) return false;
    // Any arms further on are that one's.
    if (kind === "name" && (text === "match" || text === word)) return false;
  }
}

function endsOperand({ kind, text }: Token): boolean {
  return kind === "name" ? text !== "as" && text !== "dyn" : ENDS_OF_OPERANDS.includes(kind);
}

export function parseMatch(cursor: Cursor): Match {
  const first = cursor.enter().span;
  const subject = cursor.at("{") ? undefined : parseSubject(cursor);
  cursor.leave();
  if (cursor.peek(1).kind === "}") {
    cursor.advance();
    cursor.unexpected("an arm", "Write `pattern => value`, and `_ => value` for all the rest.");
  }
  const arms = cursor.list("}", () => arm(cursor, subject !== undefined));
  return { kind: "match", subject, arms, span: cursor.spanFrom(first) };
}

function parseSubject(cursor: Cursor): Expression {
  const start = cursor.index;
  const subject = parseLinks(cursor, subjectOperand(cursor));
  if (cursor.at("{")) return subject;
  cursor.moveTo(start);
  const whole = parseExpression(cursor);
  if (!cursor.at("{")) cursor.unexpected("`{` and the arms of the `match`");
  cursor.reporter.error({
    code: "UnexpectedToken",
    message: "A subject with an operator in it goes in parentheses",
    span: whole.span,
    help: `Write \`match (${cursor.excerpt(whole.span)}) { … }\`.`,
  });
  return whole;
}

function subjectOperand(cursor: Cursor): Expression {
  // The braces after `if(a, b, c)` or `match(x)` are ours.
  if (cursor.at("name")) return cursor.name("a name");
  return cursor.at("(") ? parseTupleOrGroup(cursor) : parseOperand(cursor);
}

function arm(cursor: Cursor, hasSubject: boolean): Arm {
  const first = cursor.token.span;
  claimArrow(cursor);
  const { pattern, guard } = hasSubject ? patternAndGuard(cursor) : condition(cursor);
  if (cursor.at("->") || cursor.at(":") || cursor.at("=")) {
    const { span } = cursor.advance();
    cursor.reporter.error(foreign(span, "An arm has `=>` before its value", "=>"));
  } else {
    cursor.expect("=>", "`=>` and the arm's value");
  }
  const value = parseExpression(cursor);
  return { kind: "arm", pattern, guard, value, span: cursor.spanFrom(first) };
}

function claimArrow(cursor: Cursor): void {
  for (let ahead = 0; ; ahead += cursor.peek(ahead).reach + 1) {
    const token = cursor.peek(ahead);
    if (token.kind === "=>" || token.kind === "->") cursor.armArrows.add(token);
    if (isCloser(token.kind) || ["=>", ",", "end"].includes(token.kind)) return;
  }
}

type Test = Pick<Arm, "pattern" | "guard">;

function patternAndGuard(cursor: Cursor): Test {
  const pattern = parseMatchPattern(cursor);
  if (!cursor.atWord("if")) return { pattern, guard: undefined };
  cursor.advance();
  return { pattern, guard: parseExpression(cursor) };
}

function condition(cursor: Cursor): Test {
  return cursor.atWord("_")
    ? { pattern: parseNamePattern(cursor), guard: undefined }
    : { pattern: undefined, guard: parseExpression(cursor) };
}

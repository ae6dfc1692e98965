// `match` and its arms. The word is an ordinary name wherever arms do not follow.
import { rejectArmWord } from "./arm-habits.js";
import type { Cursor } from "./cursor.js";
import { parseExpression, parseLinks, parseOperators } from "./expressions.js";
import { foreign } from "./habits.js";
import { parseMatchPattern } from "./match-patterns.js";
import { parseOperand, parseTupleOrGroup } from "./operands.js";
import { peekOperator } from "./operators.js";
import { parseNamePattern } from "./patterns.js";
import { isCloser, type Token, type TokenKind } from "./tokens.js";
import type { Arm, Expression, Match, MatchPattern } from "./tree.js";

const ENDS_OF_OPERANDS: readonly TokenKind[] = ["name", "number", "text", '"', ")", "]", "}"];

export function atMatch(cursor: Cursor): boolean {
  if (!cursor.atWord("match")) return false;
  const next = cursor.peek(1);
  const namesSubject = next.kind === "name" && next.text !== "as";
  return (namesSubject && next.span.line === cursor.token.span.line) || armsFollow(cursor);
}

/**
 * Whether the expression goes on to a `{` straight after an operand, where nothing but arms
 * can stand. That tells `match (x) { … }` from `match(x) * 2` and `match(x).{ f }()`.
 */
function armsFollow(cursor: Cursor): boolean {
  for (let ahead = 1; ; ahead += cursor.peek(ahead).reach + 1) {
    const { kind, text } = cursor.peek(ahead);
    if (kind === "{" && endsOperand(cursor.peek(ahead - 1))) return true;
    if (isCloser(kind) || [";", ",", "=", "=>", "end"].includes(kind)) return false;
    // Any arms further on are that one's.
    if (kind === "name" && text === "match") return false;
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
    const help = "Write `pattern => value`, and `_ => value` for all the rest.";
    cursor.reporter.error({
      code: "UnexpectedToken",
      message: "Expected an arm, found `}`",
      span: cursor.peek(1).span,
      help,
    });
    cursor.guessed = true;
  }
  const closed = cursor.token.reach > 0;
  const arms = cursor.list("}", () => (closed ? recovering : arm)(cursor, subject !== undefined));
  return { kind: "match", subject, arms, span: cursor.spanFrom(first) };
}

function parseSubject(cursor: Cursor): Expression {
  const signed = cursor.at("-") || cursor.at("!");
  const first = signed ? undefined : parseLinks(cursor, subjectOperand(cursor));
  if (first && cursor.at("{")) return first;
  const whole = first ? parseOperators(cursor, first) : parseExpression(cursor);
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

/** A table is long, so a mistake in one row hides no other row. */
function recovering(cursor: Cursor, hasSubject: boolean): Arm {
  const { index: start, token: first } = cursor;
  const atEnd = (): boolean => cursor.at(",") || cursor.at("}");
  const parsed = cursor.attempt(() => {
    const parsed = arm(cursor, hasSubject);
    if (!atEnd()) cursor.unexpected("`,` or `}`", "Arms have a `,` between them.");
    return parsed;
  });
  if (parsed) return parsed;
  cursor.recover(start, atEnd);
  const invalid = { kind: "invalid", span: cursor.spanFrom(first.span) } as const;
  return { kind: "arm", pattern: undefined, guard: invalid, value: invalid, span: invalid.span };
}

function arm(cursor: Cursor, hasSubject: boolean): Arm {
  const first = cursor.token.span;
  rejectArmWord(cursor, hasSubject);
  claimArrow(cursor);
  const { pattern, guard } = hasSubject ? patternAndGuard(cursor) : condition(cursor);
  if (cursor.at("->") || cursor.at(":")) {
    const { span } = cursor.advance();
    cursor.reporter.error(foreign(span, "An arm has `=>` before its value", "=>"));
  } else if (!cursor.accept("=>")) {
    cursor.unexpected(
      "`=>` and the arm's value",
      pattern && hasSubject ? adviceAfter(cursor, pattern) : undefined,
    );
  }
  const value = parseExpression(cursor);
  return { kind: "arm", pattern, guard, value, span: cursor.spanFrom(first) };
}

function adviceAfter(cursor: Cursor, pattern: MatchPattern): string | undefined {
  const written = cursor.excerpt(pattern.span);
  if (cursor.at(","))
    return `Write \`${written} | …\` for either of two, or \`(${written}, …)\` for a tuple.`;
  if (pattern.kind !== "name" || !peekOperator(cursor)) return undefined;
  return `A condition goes in a guard, \`${written} if ${written} ${cursor.token.text} …\`, or in a \`match { … }\` with no subject.`;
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

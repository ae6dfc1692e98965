// The patterns of a `match`: those of a binding, and the ones that a value may fail to fit.
import { rejectPatternWord } from "./arm-habits.js";
import type { Cursor } from "./cursor.js";
import { parseLinks } from "./expressions.js";
import { foreign } from "./habits.js";
import { checkNumber, parseNumber, parseText, parseTupleOrGroup } from "./operands.js";
import { parseFieldPatterns, parseNamePattern, parseSequence } from "./patterns.js";
import type { TokenKind } from "./tokens.js";
import type { Expression, MatchPattern } from "./tree.js";
import { parseAnnotation } from "./types.js";

const STARTS_OF_BOUNDS: readonly TokenKind[] = ["number", "text", "name", "-", "+", "("];
/** What shows that the name or the group before it is an expression. */
const AFTER_BOUNDS: readonly TokenKind[] = ["..", "..=", ".", "(", "["];

export function parseMatchPattern(cursor: Cursor): MatchPattern {
  const first = alternative(cursor);
  if (!cursor.at("|")) return first;
  const alternatives = [first];
  while (cursor.at("|")) {
    if (cursor.atDouble("|")) {
      const span = { ...cursor.token.span, end: cursor.advance().span.end + 1 };
      cursor.reporter.error(foreign(span, "Alternatives have one bar between them", "|"));
    }
    cursor.advance();
    alternatives.push(alternative(cursor));
  }
  return { kind: "either", alternatives, span: cursor.spanFrom(first.span) };
}

function alternative(cursor: Cursor): MatchPattern {
  const value = annotated(cursor, barePattern(cursor));
  if (cursor.at("..."))
    cursor.fail(foreign(cursor.token.span, "A range has two dots", "low..high"));
  if (cursor.at("&&") || cursor.atWord("and"))
    cursor.fail(foreign(cursor.token.span, "Two bounds make a range", "low..high"));
  return cursor.accept("?") ? { kind: "present", value, span: cursor.spanFrom(value.span) } : value;
}

function annotated(cursor: Cursor, pattern: MatchPattern): MatchPattern {
  if (!("annotation" in pattern) || !cursor.at(":")) return pattern;
  return { ...pattern, annotation: parseAnnotation(cursor), span: cursor.spanFrom(pattern.span) };
}

function barePattern(cursor: Cursor): MatchPattern {
  const { kind, text, span: first } = cursor.token;
  switch (kind) {
    case "<":
    case "<=":
    case ">":
    case ">=":
      cursor.advance();
      return {
        kind: "comparison",
        operator: kind,
        bound: bound(cursor),
        span: cursor.spanFrom(first),
      };
    case "..":
    case "..=":
      return range(cursor, undefined);
    case "number":
    case "text":
    case "-":
    case "+":
      return literalOrRange(cursor);
    case "name":
      rejectPatternWord(cursor);
      if (AFTER_BOUNDS.includes(cursor.peek(1).kind)) return literalOrRange(cursor);
      if (text !== "true" && text !== "false") return parseNamePattern(cursor);
      return { kind: "literal", value: cursor.name("a name"), span: first };
    case "(":
      return AFTER_BOUNDS.includes(cursor.afterGroup().kind)
        ? literalOrRange(cursor)
        : tupleOrGroup(cursor);
    case "[": {
      const sequence = parseSequence(cursor, "]", parseMatchPattern);
      return { kind: "list", ...sequence, annotation: undefined, span: cursor.spanFrom(first) };
    }
    case "{": {
      const fields = parseFieldPatterns(cursor, parseMatchPattern);
      return { kind: "object", fields, annotation: undefined, span: cursor.spanFrom(first) };
    }
    case "#":
      return cursor.unexpected("a pattern", "The pattern of an object has no `#`: `{ x: 1 }`.");
    case "==":
      return cursor.unexpected("a pattern", "A literal alone fits what is equal to it.");
    case "!=":
    case "!":
      return cursor.unexpected("a pattern", "To leave out a value, write `x if x != …`.");
    default:
      return cursor.unexpected("a pattern");
  }
}

/** `(x)` is a tuple, as in a binding. Around what no binding can have, parentheses only group. */
function tupleOrGroup(cursor: Cursor): MatchPattern {
  const first = cursor.token.span;
  const sequence = parseSequence(cursor, ")", parseMatchPattern);
  const span = cursor.spanFrom(first);
  const [inner, second] = sequence.start;
  const alone = inner && !second && !sequence.rest && cursor.peek(-2).kind !== ",";
  return alone && (inner.kind === "list" || !("annotation" in inner))
    ? { kind: "parenthesized", inner, span }
    : { kind: "tuple", ...sequence, annotation: undefined, span };
}

function literalOrRange(cursor: Cursor): MatchPattern {
  const value = bound(cursor);
  if (cursor.at("..") || cursor.at("..=")) return range(cursor, value);
  const { span } = value;
  const { kind } = value.kind === "unary" ? value.operand : value;
  if (kind === "number" || kind === "invalid" || value.kind === "text")
    return { kind: "literal", value, span };
  return cursor.fail({
    code: "InvalidPattern",
    message: "Only a literal fits an equal value",
    span,
    help: `Write \`x if x == ${cursor.excerpt(span)}\`.`,
  });
}

function range(cursor: Cursor, low: Expression | undefined): MatchPattern {
  const dots = cursor.advance();
  const inclusive = dots.kind === "..=";
  const bounded = STARTS_OF_BOUNDS.includes(cursor.token.kind) && !cursor.atWord("if");
  if (!bounded && (inclusive || !low)) {
    const help = low
      ? `With no upper bound, write \`${cursor.excerpt(low.span)}..\`.`
      : "`_` fits any value, and `...` the remaining elements.";
    cursor.unexpected("an upper bound", help);
  }
  const high = bounded ? bound(cursor) : undefined;
  return { kind: "range", low, high, inclusive, span: cursor.spanFrom((low ?? dots).span) };
}

function bound(cursor: Cursor): Expression {
  const first = cursor.token.span;
  if (!cursor.accept("-")) return unsignedBound(cursor, false);
  const operand = unsignedBound(cursor, true);
  return { kind: "unary", operator: "-", operand, span: cursor.spanFrom(first) };
}

function unsignedBound(cursor: Cursor, negated: boolean): Expression {
  if (cursor.at("number") || (cursor.at("+") && cursor.peek(1).kind === "number"))
    return checkNumber(cursor, parseNumber(cursor), negated);
  if (cursor.at("text")) return parseText(cursor);
  const operand = cursor.at("(")
    ? parseTupleOrGroup(cursor)
    : cursor.name("a literal, a name or a call");
  return parseLinks(cursor, operand);
}

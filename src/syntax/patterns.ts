import type { Cursor } from "./cursor.js";
import { restWithTwoDots } from "./habits.js";
import type { Field, Pattern, RestPattern, Sequence, TuplePattern } from "./tree.js";
import type { TypeSyntax } from "./type-tree.js";
import { parseAnnotation } from "./types.js";

export function parsePattern(cursor: Cursor): Pattern {
  const pattern = barePattern(cursor);
  const annotation = parseAnnotation(cursor);
  return annotation ? { ...pattern, annotation, span: cursor.spanFrom(pattern.span) } : pattern;
}

function barePattern(cursor: Cursor): Pattern {
  if (cursor.at("(")) return tuplePattern(cursor, ")", parsePattern);
  if (cursor.at("..")) {
    const dots = cursor.advance().span;
    const name = cursor.at("name") ? cursor.advance().text : "";
    cursor.fail(restWithTwoDots(cursor.spanFrom(dots), name));
  }
  const { span } = cursor.token;
  if (cursor.at("{")) {
    const fields = parseFieldPatterns(cursor, parsePattern);
    return { kind: "object", fields, annotation: undefined, span: cursor.spanFrom(span) };
  }
  return parseNamePattern(cursor);
}

export function parseNamePattern(cursor: Cursor): Extract<Pattern, { kind: "name" | "wildcard" }> {
  const name = cursor.name("a name or a pattern");
  const { span } = name;
  return name.text === "_"
    ? { kind: "wildcard", annotation: undefined, span }
    : { kind: "name", name, annotation: undefined, span };
}

export function parseFieldPatterns<Part>(
  cursor: Cursor,
  part: (cursor: Cursor) => Part,
): Field<Part>[] {
  return cursor.list("}", () => {
    if (cursor.at("...") || cursor.at(".."))
      cursor.unexpected("a field name", "A pattern ignores the fields that it does not name.");
    const name = cursor.fieldName();
    const renamed = cursor.accept(":") || cursor.accept("->");
    if (name.quoted && !renamed) cursor.unexpected("`:` and a name for the field's value");
    return { name, value: renamed ? part(cursor) : undefined };
  });
}

/** A function's `|a, ...b, c|`. */
export function parseParameters(cursor: Cursor): TuplePattern {
  return tuplePattern(cursor, "|", () => {
    const parameter = parsePattern(cursor);
    if (parameter.annotation) rejectBars(cursor, parameter.annotation);
    return parameter;
  });
}

/** In `|x: "a" | "b"|` nobody can tell which bar ends the parameters. */
function rejectBars(cursor: Cursor, type: TypeSyntax): void {
  if (type.kind === "optional") rejectBars(cursor, type.value);
  if (type.kind === "function") rejectBars(cursor, type.result);
  if (type.kind !== "choice" || type.members.length === 1) return;
  const isGrouped = type.span.start !== type.members[0]?.span.start;
  if (isGrouped) return;
  cursor.reporter.error({
    code: "UnexpectedToken",
    message: "Among a function's parameters, a choice of texts needs parentheses",
    span: type.span,
    help: `Write \`(${cursor.excerpt(type.span)})\`.`,
  });
}

function tuplePattern(
  cursor: Cursor,
  closer: ")" | "|",
  element: (cursor: Cursor) => Pattern,
): TuplePattern {
  const first = cursor.token.span;
  const sequence = parseSequence(cursor, closer, element);
  return { kind: "tuple", ...sequence, annotation: undefined, span: cursor.spanFrom(first) };
}

/** `a, ...b, c`, from an opening token to `closer`. */
export function parseSequence<Element>(
  cursor: Cursor,
  closer: ")" | "]" | "|",
  element: (cursor: Cursor) => Element,
): Sequence<Element> {
  const start: Element[] = [];
  const end: Element[] = [];
  let rest: RestPattern | undefined;
  cursor.list(closer, () => {
    if (!cursor.at("...")) {
      (rest ? end : start).push(element(cursor));
    } else if (rest) {
      cursor.fail({
        code: "RepeatedRest",
        message: "A pattern has only one `...`",
        span: restPattern(cursor).span,
        labels: [{ span: rest.span, message: "this one already takes the remaining elements" }],
      });
    } else {
      rest = restPattern(cursor);
    }
  });
  return { start, rest, end };
}

function restPattern(cursor: Cursor): RestPattern {
  const first = cursor.advance().span;
  const written = cursor.at("name") ? cursor.name("a name") : undefined;
  const name = written?.text === "_" ? undefined : written;
  const annotation = parseAnnotation(cursor);
  return { kind: "rest", name, annotation, span: cursor.spanFrom(first) };
}

import type { Cursor } from "./cursor.js";
import type { Field, Pattern, RestPattern, TuplePattern } from "./tree.js";
import { parseAnnotation } from "./types.js";

export function parsePattern(cursor: Cursor): Pattern {
  const pattern = barePattern(cursor);
  const annotation = parseAnnotation(cursor);
  return annotation ? { ...pattern, annotation, span: cursor.spanFrom(pattern.span) } : pattern;
}

function barePattern(cursor: Cursor): Pattern {
  if (cursor.at("(")) return parseTuplePattern(cursor, ")");
  const { span } = cursor.token;
  if (cursor.at("{")) {
    const fields = cursor.list("}", fieldPattern);
    return { kind: "object", fields, annotation: undefined, span: cursor.spanFrom(span) };
  }
  const name = cursor.name("a name or a pattern");
  return name.text === "_"
    ? { kind: "wildcard", annotation: undefined, span }
    : { kind: "name", name, annotation: undefined, span };
}

function fieldPattern(cursor: Cursor): Field<Pattern> {
  const name = cursor.name("a field name");
  const renamed = cursor.accept(":") || cursor.accept("->");
  return { name, value: renamed ? parsePattern(cursor) : undefined };
}

/** `(a, ...b, c)`, or a function's `|a, ...b, c|`. */
export function parseTuplePattern(cursor: Cursor, closer: ")" | "|"): TuplePattern {
  const first = cursor.token.span;
  const start: Pattern[] = [];
  const end: Pattern[] = [];
  let rest: RestPattern | undefined;
  cursor.list(closer, () => {
    if (!cursor.at("...")) {
      (rest ? end : start).push(parsePattern(cursor));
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
  return { kind: "tuple", start, rest, end, annotation: undefined, span: cursor.spanFrom(first) };
}

function restPattern(cursor: Cursor): RestPattern {
  const first = cursor.advance().span;
  const written = cursor.at("name") ? cursor.name("a name") : undefined;
  const name = written?.text === "_" ? undefined : written;
  const annotation = parseAnnotation(cursor);
  return { kind: "rest", name, annotation, span: cursor.spanFrom(first) };
}

// The type notation.
import type { Cursor } from "./cursor.js";
import { foreign, rejectUnion } from "./habits.js";
import type {
  BoundSyntax,
  ChoiceMember,
  ConstraintsSyntax,
  LengthSyntax,
  ObjectTypeSyntax,
  SliceTypeSyntax,
  TupleTypeSyntax,
  TypeSyntax,
} from "./type-tree.js";

export function parseAnnotation(cursor: Cursor): TypeSyntax | undefined {
  return cursor.accept(":") ? parseType(cursor) : undefined;
}

export function parseType(cursor: Cursor): TypeSyntax {
  const type = optionalType(cursor, requiredType(cursor));
  if (cursor.at("?")) cursor.unexpected("the end of the type", "One `?` makes a type optional.");
  return type;
}

/** The type after `as`, which the operator `??` may follow. */
export function parseCastType(cursor: Cursor): TypeSyntax {
  const value = requiredType(cursor);
  return cursor.atDouble("?") && cursor.peek(2).kind !== "?" ? value : optionalType(cursor, value);
}

function optionalType(cursor: Cursor, value: TypeSyntax): TypeSyntax {
  return cursor.accept("?")
    ? { kind: "optional", value, span: cursor.spanFrom(value.span) }
    : value;
}

function requiredType(cursor: Cursor): TypeSyntax {
  switch (cursor.token.kind) {
    case "name":
      return cursor.atWord("for") ? functionType(cursor, constraints(cursor)) : wordType(cursor);
    case "variable": {
      const { text, span } = cursor.advance();
      return { kind: "variable", name: text.slice(1), span };
    }
    case "(":
      return cursor.afterGroup().kind === "->" ? functionType(cursor) : tupleOrGroup(cursor);
    case "[":
      return sliceType(cursor);
    case "{":
      return cursor.peek(1).kind === "[" ? dictionaryType(cursor) : objectType(cursor);
    case "text":
      return choiceType(cursor);
    case "#":
      return cursor.unexpected("a type", "The type of an object has no `#`: `{ x: Num }`.");
    default:
      return cursor.unexpected("a type");
  }
}

function wordType(cursor: Cursor): TypeSyntax {
  const { text: name, span } = cursor.advance();
  if (name === "_") return { kind: "inferred", span };
  if (name === "any") return { kind: "any", span };
  if (name === "dyn") {
    const written = atBound(cursor) ? bounds(cursor) : [];
    return { kind: "dyn", bounds: written, span: cursor.spanFrom(span) };
  }
  if (cursor.at("[") && cursor.peek(1).kind === "]") {
    cursor.fail({
      code: "ForeignSyntax",
      message: "The brackets of a slice type go around the element type",
      span: cursor.token.span,
      help: `Write \`[${cursor.excerpt(span)}]\`.`,
    });
  }
  if (cursor.at("<") && /^(Record|Map|Dict)$/.test(name))
    cursor.fail(foreign(span, "A dictionary's type is written in braces", "{ [Text]: Num }"));
  return { kind: "named", name, span };
}

function functionType(cursor: Cursor, constraints?: ConstraintsSyntax): TypeSyntax {
  if (!cursor.at("(")) cursor.unexpected("the parameters of a function type");
  const parameters = tupleType(cursor);
  if (!cursor.at("->")) cursor.unexpected("`->`");
  cursor.enter();
  const result = optionalType(cursor, requiredType(cursor));
  cursor.leave();
  const span = cursor.spanFrom((constraints ?? parameters).span);
  return { kind: "function", constraints, parameters, result, span };
}

/** `(Num)` is a tuple. Around a choice, as around alternatives in a pattern, parentheses only group. */
function tupleOrGroup(cursor: Cursor): TypeSyntax {
  const tuple = tupleType(cursor);
  const [inner, second] = tuple.start;
  const alone = !second && !tuple.middle && cursor.peek(-2).kind !== ",";
  return alone && inner?.kind === "choice" ? { ...inner, span: tuple.span } : tuple;
}

function tupleType(cursor: Cursor): TupleTypeSyntax {
  const first = cursor.token.span;
  const start: TypeSyntax[] = [];
  const end: TypeSyntax[] = [];
  let middle: SliceTypeSyntax | undefined;
  cursor.list(")", () => {
    if (!cursor.at("...")) {
      (middle ? end : start).push(parseType(cursor));
      return;
    }
    const { span } = cursor.advance();
    if (middle) {
      const labels = [{ span: middle.span, message: "the first one" }];
      cursor.fail({ code: "RepeatedRest", message: "A tuple has only one `...`", span, labels });
    }
    if (!cursor.at("[")) cursor.unexpected("a slice type such as `[Num; N]`");
    middle = sliceType(cursor);
  });
  return { kind: "tuple", start, middle, end, span: cursor.spanFrom(first) };
}

function sliceType(cursor: Cursor): SliceTypeSyntax {
  const opener = cursor.enter();
  const element = parseType(cursor);
  const length = cursor.accept(";") ? sliceLength(cursor) : undefined;
  cursor.close(opener, "]");
  return { kind: "slice", element, length, span: cursor.spanFrom(opener.span) };
}

function sliceLength(cursor: Cursor): LengthSyntax {
  const first = cursor.token.span;
  const name = cursor.at("name") ? cursor.advance().text : undefined;
  const offset = name === undefined || cursor.accept("+") ? parseCount(cursor, "a length") : 0;
  return { name, offset, span: cursor.spanFrom(first) };
}

/** A length or a position, which is a plain whole number in every arithmetic. */
export function parseCount(cursor: Cursor, what: string): number {
  const { text, span } = cursor.expect("number", what);
  if (/^\d+$/.test(text) && Number(text) < 2 ** 32) return Number(text);
  const message = `Expected ${what}, which is a whole number below 2 ^ 32`;
  return cursor.fail({ code: "InvalidLiteral", message, span });
}

function choiceType(cursor: Cursor): TypeSyntax {
  const first = cursor.token.span;
  const members: ChoiceMember[] = [];
  do {
    const { text: value, span } = cursor.advance();
    members.push({ value, span });
  } while (cursor.peek(1).kind === "text" && cursor.accept("|"));
  return { kind: "choice", members, span: cursor.spanFrom(first) };
}

function dictionaryType(cursor: Cursor): TypeSyntax {
  const help = "A dictionary has texts as keys, and no fields beside them: `{ [Text]: Num }`.";
  const opener = cursor.enter();
  cursor.advance();
  if (!cursor.atWord("Text")) cursor.unexpected("`Text`", help);
  cursor.advance();
  cursor.expect("]");
  cursor.expect(":", "`:` and the type of the values");
  const value = parseType(cursor);
  if (cursor.accept(",") && !cursor.at("}")) cursor.unexpected("`}`", help);
  cursor.close(opener, "}");
  return { kind: "dictionary", value, span: cursor.spanFrom(opener.span) };
}

function objectType(cursor: Cursor): ObjectTypeSyntax {
  const first = cursor.token.span;
  const fields = cursor.list("}", () => {
    const { text: name, span: nameSpan } = cursor.fieldName();
    if (cursor.at("?"))
      cursor.unexpected(
        "`:`",
        `The \`?\` goes after the type: \`${cursor.excerpt(nameSpan)}: Num?\`.`,
      );
    cursor.expect(":", "`:` and the field's type");
    const type = parseType(cursor);
    rejectUnion(cursor, type);
    return { name, nameSpan, type };
  });
  return { kind: "object", fields, span: cursor.spanFrom(first) };
}

/** A bare `dyn` may be followed by another cast, or by the guard of an arm. */
function atBound(cursor: Cursor): boolean {
  return cursor.at("{") || (cursor.at("name") && !cursor.atWord("as") && !cursor.atWord("if"));
}

function bounds(cursor: Cursor): BoundSyntax[] {
  const found = [bound(cursor)];
  // In `x as dyn Lin + 1` the plus is an addition.
  while (cursor.at("+") && ["name", "{", "end"].includes(cursor.peek(1).kind)) {
    cursor.advance();
    found.push(bound(cursor));
  }
  return found;
}

function bound(cursor: Cursor): BoundSyntax {
  if (cursor.at("{")) return objectType(cursor);
  const { text: name, span } = cursor.name("a constraint such as `Lin` or `{ x: Num }`");
  return { kind: "named", name, span };
}

function constraints(cursor: Cursor): ConstraintsSyntax {
  const first = cursor.advance().span;
  cursor.expect("<");
  const staticLengths: ConstraintsSyntax["staticLengths"][number][] = [];
  const variables: ConstraintsSyntax["variables"][number][] = [];
  if (cursor.atWord("len")) {
    cursor.advance();
    cursor.expect("!");
    do {
      const { text: name, span } = cursor.name("the name of a length");
      staticLengths.push({ name, span });
    } while (cursor.accept(",") && cursor.at("name"));
    if (!cursor.at(">")) cursor.expect(";", "`;` or `>`");
  }
  while (!cursor.at(">")) {
    const { text, span } = cursor.expect("variable", "a type variable such as `'T`");
    cursor.expect(":");
    variables.push({ name: text.slice(1), bounds: bounds(cursor), span });
    if (!cursor.accept(",")) break;
  }
  cursor.expect(">");
  return { staticLengths, variables, span: cursor.spanFrom(first) };
}

// Programs and blocks.
import type { Span } from "../diagnostics/diagnostic.js";
import type { Cursor } from "./cursor.js";
import { parseExpression } from "./expressions.js";
import { rejectOptionalName, rejectUnion, rejectUpdate, skipDeclarationWords } from "./habits.js";
import { MAX_STATEMENTS } from "./limits.js";
import { helpForComma } from "./number-habits.js";
import { parsePattern } from "./patterns.js";
import { type Parsed, recovering } from "./recovery.js";
import { isCloser } from "./tokens.js";
import type { Alias, Block, Body, Expression, Statement } from "./tree.js";
import { parseType } from "./types.js";

type Closer = "}" | "end";

export function parseBlock(cursor: Cursor): Block {
  const opener = cursor.enter();
  const body = parseBody(cursor, "}");
  cursor.close(opener, "}");
  return { kind: "block", ...body, span: cursor.spanFrom(opener.span) };
}

export function parseBody(cursor: Cursor, closer: Closer): Body {
  const statements: Statement[] = [];
  const atEnd = (): boolean => cursor.at(closer) || cursor.at("end");
  while (!atEnd()) {
    const { doc } = cursor.token;
    const parsed = recovering(cursor, closer === "end", () => statement(cursor, closer));
    if (parsed.kind === "result") return { statements, result: parsed.value, doc };
    if (statements.push(parsed) === MAX_STATEMENTS + 1) {
      const message = `This statement is past the limit of ${MAX_STATEMENTS} in a block`;
      cursor.reporter.error({ code: "LimitExceeded", message, span: parsed.span });
    }
    // What lost its `;` at the very end may have been the result.
    if (atEnd() && cursor.previous.kind !== ";")
      return { statements, result: { kind: "invalid", span: cursor.gap() }, doc: undefined };
  }
  return { statements, result: undefined, doc: undefined };
}

function statement(cursor: Cursor, closer: Closer): Parsed {
  const { doc } = cursor.token;
  if (atAlias(cursor)) return alias(cursor, closer);
  skipDeclarationWords(cursor);
  rejectUpdate(cursor);
  rejectOptionalName(cursor);
  if (atBinding(cursor) && !atEquation(cursor)) return bindingOrInput(cursor, closer, doc);
  if (cursor.at(";")) cursor.unexpected("a statement", "Remove this `;`.");
  if (isCloser(cursor.token.kind) || cursor.at(",")) cursor.unexpected("an expression");
  const value = parseExpression(cursor);
  if (cursor.at(closer) || cursor.at("end")) return { kind: "result", value };
  if (cursor.accept("=")) {
    const right = parseExpression(cursor);
    if (closer !== "end" || !cursor.at("end")) rejectTarget(cursor, value);
    return {
      kind: "result",
      value: { kind: "equation", left: value, right, span: cursor.spanFrom(value.span) },
    };
  }
  return { kind: "discard", value, span: terminate(cursor, value.span) };
}

function atAlias(cursor: Cursor): boolean {
  return cursor.atWord("type") && cursor.peek(1).kind === "name" && cursor.peek(2).kind === "=";
}

function alias(cursor: Cursor, closer: Closer): Alias {
  const { doc, span: first } = cursor.advance();
  const name = cursor.name("a name");
  cursor.advance();
  const annotation = parseType(cursor);
  rejectUnion(cursor, annotation);
  if (closer !== "end") {
    cursor.reporter.error({
      code: "MisplacedAlias",
      message: "A type is named at the top level, not in a block",
      span: cursor.spanFrom(first),
      help: "Move it out of the block.",
    });
  }
  return { kind: "alias", name, annotation, doc, span: terminate(cursor, first) };
}

function atBinding(cursor: Cursor): boolean {
  // `{ x,` with no `}` yet is an object pattern that a REPL has had only the first line of.
  if (cursor.at("{") && cursor.token.reach === 0)
    return cursor.peek(2).kind === "," && cursor.peek(1).kind === "name";
  const { kind } = cursor.afterGroup();
  const atPattern = cursor.at("name") || (cursor.token.reach > 0 && !cursor.at("["));
  return atPattern && (kind === "=" || kind === ":");
}

const IN_PATTERNS = ["name", ",", "(", ")", "{", "}", "...", "..", "->"];

/** Whether the group before `=` is an expression, as in `(x + 1, y) = (2, 3)`, and no pattern. */
function atEquation(cursor: Cursor): boolean {
  if (cursor.afterGroup().kind !== "=") return false;
  for (let ahead = 1; ahead < cursor.token.reach; ahead++) {
    const { kind } = cursor.peek(ahead);
    // Only a pattern has annotations, and they can hold nearly anything.
    if (kind === ":") return false;
    if (kind === "text" && [":", "->"].includes(cursor.peek(ahead + 1).kind)) return false;
    if (!IN_PATTERNS.includes(kind) || (kind === "name" && cursor.peek(ahead + 1).kind === "("))
      return true;
  }
  return false;
}

function bindingOrInput(cursor: Cursor, closer: Closer, doc: string | undefined): Parsed {
  const pattern = parsePattern(cursor);
  if (cursor.accept("=")) {
    const value = parseExpression(cursor);
    if (closer === "end" && cursor.at("end")) {
      return {
        kind: "result",
        value: { kind: "assignment", pattern, value, span: cursor.spanFrom(pattern.span) },
      };
    }
    return { kind: "binding", pattern, value, doc, span: terminate(cursor, pattern.span) };
  }
  if (pattern.kind !== "name" || !pattern.annotation) return cursor.unexpected("`=`");
  if (closer !== "end") {
    if (!cursor.at(";")) cursor.unexpected("`=`");
    cursor.fail({
      code: "MisplacedInput",
      message: "An input is declared at the top level, not in a block",
      span: pattern.span,
      help: "Move it out of the block, or give it a value with `=`.",
    });
  }
  const { name, annotation } = pattern;
  rejectUnion(cursor, annotation);
  return { kind: "input", name, annotation, doc, span: terminate(cursor, pattern.span) };
}

/** Takes the `;` of the statement that began at `first`, and gives the statement's span. */
function terminate(cursor: Cursor, first: Span): Span {
  if (cursor.accept(";")) return cursor.spanFrom(first);
  const startsStatement = ["name", "number", "text", 'f"', "(", "{", "#", "|", "!"].includes(
    cursor.token.kind,
  );
  const atNext = startsStatement && (cursor.startsLine() || atBinding(cursor));
  if (!atNext && !cursor.at("}") && !cursor.at("end")) {
    const hint = startsStatement && !cursor.at("|");
    const help = hint
      ? "Two values need an operator such as `*`, or a `;`, between them."
      : helpForComma(cursor, 0);
    cursor.unexpected("an operator or `;`", help);
  }
  if (cursor.excused) return cursor.spanFrom(first);
  const span = cursor.spanFrom(first);
  cursor.reporter.error({
    code: "MissingSemicolon",
    message: "This statement needs a `;` at its end",
    span: cursor.gap(),
    help: `Write \`${cursor.excerpt(span)};\`.`,
  });
  return span;
}

function rejectTarget(cursor: Cursor, target: Expression): never {
  let help = "Values never change, so bind a new name. To compare two values, write `==`.";
  if (
    target.kind === "call" &&
    target.callee.kind === "name" &&
    target.args.every(mayBeParameter)
  ) {
    const parameters = cursor.excerpt(
      { start: target.callee.span.end, end: target.span.end },
      "(…)",
    );
    const name = cursor.excerpt(target.callee.span, "f");
    help = `To define a function, write \`${name} = |${parameters.trim().slice(1, -1)}| …;\`. To compare, write \`==\`.`;
  }
  if (target.kind === "list")
    help =
      "Take a tuple apart with `(a, b) = …;`, and a list with `match xs { [a, b] => …, _ => … }`.";
  const message = "Only a name or a pattern can be bound";
  return cursor.fail({ code: "InvalidTarget", message, span: target.span, help });
}

function mayBeParameter({ kind }: Expression): boolean {
  return kind === "name" || kind === "tuple";
}

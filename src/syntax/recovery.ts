// A statement is the unit of recovery: after an error, the next one is parsed.
import type { Span } from "../diagnostics/diagnostic.js";
import type { Cursor } from "./cursor.js";
import type { Token } from "./tokens.js";
import type { Expression, Name, Statement } from "./tree.js";

export type Parsed = Statement | { readonly kind: "result"; readonly value: Expression };

/** Ours, and those of other languages. */
const TYPE_WORDS = ["type", "interface", "struct", "enum"];

/** Keeps recovery linear when faulty statements are nested in each other. */
const MOST_TOKENS_SEARCHED = 1000;

/** Parses one statement. A damaged one gives its names no type, so that their uses draw no errors. */
export function recovering(cursor: Cursor, topLevel: boolean, parse: () => Parsed): Parsed {
  const { index: start, token: first } = cursor;
  const outer = cursor.resetGuessed(false);
  const parsed = cursor.attempt(parse) ?? skip(cursor, start, topLevel);
  const guessed = cursor.resetGuessed(outer);
  if (!guessed) return parsed;
  const span = cursor.spanFrom(first.span);
  cursor.damaged.push(span);
  return distrusted(parsed, span);
}

function distrusted(parsed: Parsed, span: Span): Parsed {
  if (parsed.kind === "invalid") return parsed;
  if ("annotation" in parsed) return { ...parsed, annotation: { kind: "invalid", span } };
  const { value } = parsed;
  const invalid = (salvaged: Expression): Expression => ({
    kind: "invalid",
    salvaged,
    span: salvaged.span,
  });
  return {
    ...parsed,
    value: value.kind === "assignment" ? { ...value, value: invalid(value.value) } : invalid(value),
  };
}

/** Skips the rest of the faulty statement that began at token number `start`. */
function skip(cursor: Cursor, start: number, topLevel: boolean): Statement {
  const tokenAt = (index: number): Token => cursor.peek(index - cursor.index);
  const atNext = (): boolean =>
    cursor.index > start && (cursor.atNextStatement() || atNextInput(cursor));
  cursor.recover(start, () => cursor.at(";") || cursor.at("}") || atNext());
  const names = intendedNames(cursor, start);
  // A stray `}` at the top level may have a `;` too.
  if (topLevel) cursor.accept("}");
  cursor.accept(";");
  const [first, second] = [tokenAt(start), tokenAt(start + 1)];
  const span = cursor.spanFrom(first.span);
  if (first.kind === "name" && TYPE_WORDS.includes(first.text) && second.kind === "name") {
    const name = { kind: "name", text: second.text, span: second.span } as const;
    return { kind: "alias", name, annotation: { kind: "invalid", span }, doc: first.doc, span };
  }
  return { kind: "invalid", names, span };
}

/** A field that is not indented is rarer than a declaration after a mistake. */
function atNextInput(cursor: Cursor): boolean {
  return cursor.at("name") && cursor.token.span.column === 1 && cursor.peek(1).kind === ":";
}

/**
 * The names that the faulty statement from token `start` to the cursor may have been meant to bind.
 * Treating them as bound keeps one slip from making every later use an error too.
 */
function intendedNames(cursor: Cursor, start: number): Name[] {
  const tokenAt = (index: number): Token => cursor.peek(index - cursor.index);
  const suspects: Token[] = [];
  // The `:` or the `=` itself may be what was left out.
  if ([":", "name", "number", "text", "{"].includes(tokenAt(start + 1).kind))
    suspects.push(tokenAt(start));
  if (["function", "fn", "def"].includes(tokenAt(start).text)) suspects.push(tokenAt(start + 1));
  let seenEquals = false;
  const end = Math.min(cursor.index, start + MOST_TOKENS_SEARCHED);
  for (let index = start; index < end; index += tokenAt(index).reach + 1) {
    if (tokenAt(index).kind !== "=") continue;
    // A later `=` belongs to a statement that the recovery skipped.
    for (let at = seenEquals ? index - 1 : start; at < index; at++) suspects.push(tokenAt(at));
    seenEquals = true;
  }
  return suspects.flatMap(({ kind, text, span }) => (kind === "name" ? { kind, text, span } : []));
}

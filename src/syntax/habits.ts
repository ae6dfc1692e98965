// Recognises what people write out of habit from other languages, and shows our spelling.
import { type Problem, type Span, spanning } from "../diagnostics/diagnostic.js";
import type { Cursor } from "./cursor.js";
import { isCloser, type Token } from "./tokens.js";
import type { Expression } from "./tree.js";
import type { TypeSyntax } from "./type-tree.js";

const FUNCTION = "name = |x| x + 1;";
const LOOP = "while(state, |s| condition, |s| next_state)";
const MATCH = "match x { 1 => a, 2 | 3 => b, _ => c }";
const CONDITIONS = "match { x > 9 => a, x > 0 => b, _ => c }";

/** Keywords of other languages, with what to write instead. Here they are ordinary names. */
const KEYWORDS: ReadonlyMap<string, string> = new Map([
  ["if", "if(condition, a, b)"],
  ["switch", MATCH],
  ["case", MATCH],
  ["CASE", CONDITIONS],
  ["when", MATCH],
  ["enum", 'type Name = "a" | "b";'],
  ["interface", "type Name = { x: Num };"],
  ["struct", "type Name = { x: Num };"],
  ["type", "type Name = { x: Num };"],
  ["throw", 'error("message")'],
  ["raise", 'error("message")'],
  ["while", LOOP],
  ["for", "xs.map(|x| x + 1)"],
  ["function", FUNCTION],
  ["fn", FUNCTION],
  ["def", FUNCTION],
  ["lambda", "|x| x + 1"],
  ["not", "!(condition)"],
  ["return", "{ statements; result }"],
]);

export const ABSENT_VALUES: ReadonlySet<string> = new Set([
  "null",
  "NULL",
  "nil",
  "None",
  "undefined",
]);

export const DECLARATION_WORDS: ReadonlySet<string> = new Set(["let", "const", "var", "val"]);

export function foreign(span: Span, message: string, spelling: string): Problem<"ForeignSyntax"> {
  return { code: "ForeignSyntax", message, span, help: `Write \`${spelling}\`.` };
}

/** `[h, ..t]` */
export function restWithTwoDots(span: Span, name: string): Problem<"ForeignSyntax"> {
  return foreign(span, "The remaining elements have three dots", `...${name}`);
}

/** Steps over the `let` of `let x = 1`, so that the binding still counts. */
export function skipDeclarationWords(cursor: Cursor): void {
  const { span, text } = cursor.token;
  if (!DECLARATION_WORDS.has(text)) return;
  const words = cursor.peek(1).text === "mut" ? 2 : 1;
  const target = cursor.peek(words);
  const last = cursor.peek(words + target.reach);
  const { kind: after } = cursor.peek(words + target.reach + 1);
  if ((target.kind !== "name" && target.reach === 0) || (after !== "=" && after !== ":")) return;
  const spelling = `${cursor.excerpt(spanning(target.span, last.span), "x")} = …;`;
  cursor.reporter.error(foreign(span, `A binding needs no \`${text}\``, spelling));
  cursor.moveTo(cursor.index + words);
}

/** Fails on `if x ...`, `if (x) { ... }` and the like, where no name could stand. */
export function rejectKeyword(cursor: Cursor): void {
  const { text, span } = cursor.token;
  const spelling = KEYWORDS.get(text);
  if (spelling === undefined) return;
  const next = cursor.peek(1);
  if (next.kind === "(" && next.reach === 0) return;
  const follower = next.kind === "(" ? cursor.peek(next.reach + 2) : next;
  const startsOperand =
    follower.kind === "{" ||
    follower.kind === "number" ||
    follower.kind === "text" ||
    follower.kind === 'f"' ||
    (follower.kind === "name" && !["as", "and", "or"].includes(follower.text));
  if (startsOperand && follower.span.line === span.line) {
    const message = text === "type" ? "A type is named with `=`" : `\`${text}\` is not a keyword`;
    cursor.fail(
      foreign(span, message, text === "if" && elseIfFollows(cursor) ? CONDITIONS : spelling),
    );
  }
}

function elseIfFollows(cursor: Cursor): boolean {
  for (let ahead = 1; ; ahead += cursor.peek(ahead).reach + 1) {
    const { kind, text } = cursor.peek(ahead);
    if (kind === ";" || kind === "end" || isCloser(kind)) return false;
    if (kind === "name" && isElseIf(text, cursor.peek(ahead + 1).text)) return true;
  }
}

function isElseIf(word: string, next: string): boolean {
  return /^(elif|elsif|elseif)$/.test(word) || (word === "else" && next === "if");
}

/** Fails on what other languages put after an expression: `x in (1, 2)`, `x is null`, `0..9`. */
export function rejectInfix(cursor: Cursor, before: Expression): void {
  const { kind, text, span } = cursor.token;
  if (kind === "!" && cursor.peek(1).kind === "." && cursor.touches(0)) {
    const spelling = `${cursor.excerpt(before.span, "a")}?.name ?? …`;
    cursor.fail(foreign(span, "`!` does not make a value present", spelling));
  }
  if (kind !== "name" && kind !== "text" && kind !== ".." && kind !== "..=") return;
  if (cursor.startsLine() && (text !== "else" || cursor.atNextStatement())) return;
  let operand = before;
  while (operand.kind === "binary" && ["&&", "||"].includes(operand.operator))
    operand = operand.right;
  const x = cursor.excerpt(operand.span, "x");
  if (kind === "text") {
    if (cursor.previous.text.toLowerCase() !== "f") return;
    cursor.fail(foreign(span, "A small `f` touches its text", `f${cursor.excerpt(span, '"…"')}`));
  }
  if (kind !== "name") {
    const help =
      "Write `range(low, high)` for the numbers, or `xs.slice(low, high)` for part of a list.";
    cursor.fail({
      code: "ForeignSyntax",
      message: "A range is only a pattern of `match`",
      span,
      help,
    });
  }
  const spelling = infixSpelling(cursor, x);
  if (spelling) cursor.fail(foreign(span, `\`${text}\` is not a keyword`, spelling));
}

function infixSpelling(cursor: Cursor, x: string): string | undefined {
  const wordAt = (ahead: number): string => cursor.peek(ahead).text.toLowerCase();
  const membership = (ahead: number): string => {
    const { kind, span, reach } = cursor.peek(ahead);
    const inside = { start: span.end, end: cursor.peek(ahead + reach).span.start };
    const list = (kind === "(" || kind === "[") && reach > 0 ? `[${cursor.excerpt(inside)}]` : "xs";
    return `${list}.contains(${x})`;
  };
  if (isElseIf(wordAt(0), wordAt(1))) return CONDITIONS;
  switch (wordAt(0)) {
    case "in":
      return membership(1);
    case "not":
      return wordAt(1) === "in" ? `!${membership(2)}` : undefined;
    case "is":
      return `${wordAt(1) === "not" ? "!" : ""}${x}.is_empty()`;
    case "between":
      return `low <= ${x} && ${x} <= high`;
    case "if":
    case "else":
      return "if(condition, a, b)";
    case "for":
      return `xs.map(|${cursor.excerpt(cursor.peek(1).span, "x")}| ${x})`;
    default:
      return undefined;
  }
}

/** A plain text keeps its `${name}` as it is, which is seldom what was meant. */
export function warnOfPlaceholder(cursor: Cursor): void {
  const { text, span } = cursor.token;
  if (!/\$\{[a-z_][\w.]{0,80}\}/i.test(text)) return;
  const spelling = `f${cursor.excerpt(span, '"… {x} …"').replaceAll("${", "{")}`;
  cursor.reporter.warn(foreign(span, "Nothing is put in for `${…}` in a text", spelling));
}

/** Fails on the bar of `Num | null`, after a type. */
export function rejectUnion(cursor: Cursor, type: TypeSyntax): void {
  if (!cursor.at("|")) return;
  if (cursor.peek(1).kind === "invalid") {
    cursor.advance();
    cursor.unexpected("a text");
  }
  const help = ABSENT_VALUES.has(cursor.peek(1).text)
    ? `Write \`${cursor.excerpt(type.span, "T")}?\`.`
    : 'A choice lists its texts, with any `?` at the end: `"a" | "b"?`.';
  cursor.fail({
    code: "ForeignSyntax",
    message: "Only texts make a choice",
    span: cursor.token.span,
    help,
  });
}

/** Fails on the declaration `x?: Num`. With a space, `x ?: 1` is meant as a default. */
export function rejectOptionalName(cursor: Cursor): void {
  const { kind, span } = cursor.peek(1);
  if (!cursor.at("name") || kind !== "?" || !cursor.touches(1) || cursor.peek(2).kind !== ":")
    return;
  const type = cursor.peek(3).kind === "name" ? cursor.excerpt(cursor.peek(3).span) : "…";
  const spelling = `${cursor.excerpt(cursor.token.span, "x")}: ${type}?`;
  cursor.fail(foreign(span, "The `?` goes after the type", spelling));
}

/** Fails on `x += 1`. */
export function rejectUpdate(cursor: Cursor): void {
  const operator = cursor.peek(1);
  if (cursor.peek(2).kind !== "=" || !cursor.at("name") || !cursor.touches(2)) return;
  if (!["+", "-", "*", "/", "%", "^", ":"].includes(operator.kind)) return;
  const name = cursor.excerpt(cursor.token.span, "x");
  // `x -= a + b` is not `x = x - a + b`.
  const operand = operator.kind === "+" ? "…" : "(…)";
  const value = operator.kind === ":" ? "…" : `${name} ${operator.text} ${operand}`;
  const span = spanning(operator.span, cursor.peek(2).span);
  cursor.fail(foreign(span, `\`${operator.text}=\` is not an operator`, `${name} = ${value};`));
}

/** Fails on a name that touches the number just taken: `2x`, and also `1_` and `0xff`. */
export function rejectSuffix(cursor: Cursor, number: Token): void {
  if (!cursor.at("name") || !cursor.touches(0) || cursor.atWord("as")) return;
  const suffix = cursor.token;
  const span = spanning(number.span, suffix.span);
  const whole = number.text + suffix.text;
  const digits = whole.replaceAll("_", "");
  const message = "A number is written in decimal, with `_` only between digits";
  if (whole.length < 40 && /^(\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.test(digits))
    cursor.fail(foreign(span, message, String(BigInt(digits))));
  if (whole.length < 40 && /^[\d.]+(e\d+)?$/i.test(digits))
    cursor.fail(foreign(span, message, digits));
  const product = `${cursor.excerpt(number.span)} * ${cursor.excerpt(suffix.span)}`;
  const problem = foreign(span, "Multiplication needs a `*`", product);
  const help = `Write \`${product}\`, or choose a complex arithmetic: \`// @arithmetic complex64\`.`;
  cursor.fail(/^[ij]$/.test(suffix.text) ? { ...problem, help } : problem);
}

/** Whether the `{` at the cursor begins `{ x: 1 }` or `{ x, y }`, which no block can. */
export function atObjectWithoutHash(cursor: Cursor): boolean {
  const { kind } = cursor.peek(2);
  const { reach } = cursor.token;
  const first = cursor.peek(1).kind;
  const atField = (first === "name" || first === "text") && (kind === ":" || kind === ",");
  if (reach === 0 || (!atField && first !== "...")) return false;
  for (let distance = 3; distance < reach; distance += cursor.peek(distance).reach + 1) {
    if (["=", ";"].includes(cursor.peek(distance).kind)) return false;
  }
  return true;
}

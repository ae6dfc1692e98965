// Recognises what people write out of habit from other languages, and shows our spelling.
import type { SyntaxProblem } from "../diagnostics/codes/syntax-codes.js";
import { type Span, spanning } from "../diagnostics/diagnostic.js";
import type { Cursor } from "./cursor.js";
import type { Token } from "./tokens.js";

const FUNCTION = "name = |x| x + 1;";
const LOOP = "while(state, |s| condition, |s| next_state)";

/** Keywords of other languages, with what to write instead. Here they are ordinary names. */
const KEYWORDS: ReadonlyMap<string, string> = new Map([
  ["if", "if(condition, a, b)"],
  ["while", LOOP],
  ["for", "xs.map(|x| x + 1)"],
  ["function", FUNCTION],
  ["fn", FUNCTION],
  ["def", FUNCTION],
  ["lambda", "|x| x + 1"],
  ["not", "!(condition)"],
  ["return", "{ statements; result }"],
]);

const DECLARATION_WORDS: ReadonlySet<string> = new Set(["let", "const", "var", "val"]);

export function foreign(span: Span, message: string, spelling: string): SyntaxProblem {
  return { code: "ForeignSyntax", message, span, help: `Write \`${spelling}\`.` };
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
  const follower = next.kind === "(" ? cursor.peek(next.reach + 2) : next;
  const startsOperand =
    follower.kind === "{" ||
    follower.kind === "number" ||
    (follower.kind === "name" && !["as", "and", "or"].includes(follower.text));
  if (startsOperand && follower.span.line === span.line) {
    cursor.fail(foreign(span, `\`${text}\` is not a keyword`, spelling));
  }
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

/** Fails on a name that touches the number just taken: `2x`, and also `1_000` and `0xff`. */
export function rejectSuffix(cursor: Cursor, number: Token): void {
  if (!cursor.at("name") || !cursor.touches(0) || cursor.atWord("as")) return;
  const suffix = cursor.token;
  const span = spanning(number.span, suffix.span);
  const whole = number.text + suffix.text;
  const digits = whole.replaceAll("_", "");
  const message = "A number is written in decimal, with no separators";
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
  if (reach === 0 || cursor.peek(1).kind !== "name" || (kind !== ":" && kind !== ",")) return false;
  for (let distance = 3; distance < reach; distance += cursor.peek(distance).reach + 1) {
    if (["=", ";"].includes(cursor.peek(distance).kind)) return false;
  }
  return true;
}

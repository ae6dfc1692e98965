import { MAX_UNICODE_NAME_LENGTH } from "../../runtime/preview.js";
import type { SyntaxCode } from "../diagnostics/codes/syntax-codes.js";
import type { Span } from "../diagnostics/diagnostic.js";
import { lookalike, LOOKALIKES, strayText } from "./characters.js";
import { MAX_SOURCE_LENGTH } from "./limits.js";
import type { Reporter } from "./reporter.js";
import { faultInText, readText, type TextLiteral, unclosedText } from "./text-literal.js";
import { pairBrackets, type SymbolKind, SYMBOLS, type Token, type TokenKind } from "./tokens.js";
import type { Comment } from "./tree.js";

export interface Lexed {
  readonly tokens: readonly Token[];
  /** Comes after the tokens. */
  readonly end: Token;
  readonly comments: readonly Comment[];
  readonly endsInComment: boolean;
}

// Repeats of whole code points are bounded, because the regex engine keeps a stack for them.
const NAME_START = /[_\p{ID_Start}]/uy;
const NAME_PART = /\p{ID_Continue}{1,1000}/uy;
const DIGITS = /\d+/y;
const GROUPS = String.raw`\d(?:[\d_]*\d)?`;
/** The point of `5.` is the number's, unless it begins `..` or a method as in `4.sqrt()`. */
const POINT = String.raw`\.(?:${GROUPS}|(?=[eE][+-]?\d)|(?![._{\p{ID_Start}]))`;
const NUMBER = new RegExp(
  String.raw`(?:${GROUPS}(?:${POINT})?|\.${GROUPS})(?:[eE][+-]?\d+)?`,
  "uy",
);
const IMAGINARY_UNIT = /[ij](?!\p{ID_Continue})/uy;
const REST_OF_LINE = /[^\n\r]*/y;
const SPACE = /[\s\u0085\u200B\u2060]/;
/** A quotation is skipped whole, so that what it says draws no more errors. */
const STRAY =
  /`[^`\n\r]{0,1000}`|["“”„][^"“”\n\r]{0,1000}["“”]|['‘’][^'‘’\n\r]{0,1000}['’](?!\p{ID_Continue})|[^]/uy;

const SYMBOLS_BY_INITIAL: readonly (readonly SymbolKind[])[] = Array.from(
  { length: 128 },
  (_, code) => SYMBOLS.filter((symbol) => symbol.charCodeAt(0) === code),
);

const isDigit = (char: string): boolean => char >= "0" && char <= "9";
const isAsciiLetter = (char: string): boolean =>
  (char >= "a" && char <= "z") || (char >= "A" && char <= "Z") || char === "_";

export function tokenize(
  source: string,
  file: string | undefined,
  imaginary: boolean,
  reporter: Reporter<SyntaxCode>,
): Lexed {
  return new Lexer(source, file, imaginary, reporter).run();
}

/** An `f"…"` that the lexer is inside an expression of. */
interface OpenText {
  /** The number of its first token. */
  readonly first: number;
  readonly span: Span;
  /** How many errors there were before it. */
  readonly errors: number;
  /** How many braces are open, with the one that began the expression. */
  braces: number;
}

class Lexer {
  /** Outermost first. */
  private readonly openTexts: OpenText[] = [];
  private readonly tokens: Token[] = [];
  private readonly comments: Comment[] = [];
  private position = 0;
  private line = 1;
  private lineStart = 0;
  private doc: string | undefined;
  private endsInComment = false;

  constructor(
    private readonly source: string,
    private readonly file: string | undefined,
    private readonly imaginary: boolean,
    private readonly reporter: Reporter<SyntaxCode>,
  ) {}

  run(): Lexed {
    const { source, tokens, comments, reporter } = this;
    // Editors give a byte-order mark no column.
    if (source.startsWith("\uFEFF")) this.position = this.lineStart = 1;
    if (source.length > MAX_SOURCE_LENGTH) {
      const message = `The source is longer than the limit of ${MAX_SOURCE_LENGTH / 2 ** 20} MB`;
      reporter.error({ code: "LimitExceeded", message, span: this.spanTo(this.position) });
      this.push("invalid", this.position);
    } else {
      while (this.position < source.length && !reporter.full) this.scan();
      this.abandonOpenTexts(true);
    }
    pairBrackets(tokens);
    const span = this.spanTo(this.position);
    const end: Token = { kind: "end", text: "", span, doc: undefined, reach: 0 };
    return { tokens, end, comments, endsInComment: this.endsInComment };
  }

  private scan(): void {
    const { source, position } = this;
    const char = source.charAt(position);
    const next = source.charAt(position + 1);
    if (char === "\n" || char === "\r") this.abandonOpenTexts(true);
    if (char === " " || char === "\n") this.skipTo(position + 1);
    else if (char === "f" && next === '"') this.interpolatedText();
    else if (char === "{" || char === "}") this.brace(char);
    else if (isAsciiLetter(char)) this.name();
    else if (isDigit(char) || (char === "." && isDigit(next) && !this.afterOperand()))
      this.number();
    else if (char === '"') this.textLiteral();
    else if (char === "/" && next === "/") this.lineComment();
    else if (char === "/" && next === "*") this.blockComment();
    else if (this.symbol() || (char === "'" && this.typeVariable())) return;
    else if (SPACE.test(char)) this.skipTo(position + 1);
    else if (this.match(NAME_START, position) > position) this.name();
    else this.stray(char);
  }

  private symbol(): boolean {
    const { source, position } = this;
    const candidates = SYMBOLS_BY_INITIAL[source.charCodeAt(position)];
    const symbol = candidates?.find((candidate) => source.startsWith(candidate, position));
    if (symbol) this.push(symbol, position + symbol.length, symbol);
    return symbol !== undefined;
  }

  /** Takes `'T`, but not the quotation `'T'`. */
  private typeVariable(): boolean {
    const start = this.position + 1;
    const end = this.endOfName(start);
    if (this.match(NAME_START, start) === start || this.source[end] === "'") return false;
    this.pushNormalized("variable", end);
    return true;
  }

  private name(): void {
    const { source, position } = this;
    let end = position;
    while (isAsciiLetter(source.charAt(end)) || isDigit(source.charAt(end))) end++;
    const wholeEnd = source.charAt(end) < "\x80" ? end : this.endOfName(end);
    if (wholeEnd === end) this.push("name", end);
    else this.pushNormalized("name", wholeEnd);
  }

  private endOfName(from: number): number {
    let end = from;
    while (this.match(NAME_PART, end) > end) end = NAME_PART.lastIndex;
    return end;
  }

  private pushNormalized(kind: TokenKind, end: number): void {
    const text = this.source.slice(this.position, end);
    if (text.length <= MAX_UNICODE_NAME_LENGTH) {
      this.push(kind, end, text.normalize());
      return;
    }
    const message = `This name is longer than the limit of ${MAX_UNICODE_NAME_LENGTH} characters`;
    this.reporter.error({ code: "LimitExceeded", message, span: this.spanTo(end) });
    this.push("invalid", end);
  }

  private number(): void {
    // `t.1.0` holds two positions, not the number 1.0.
    const before = this.tokens.at(-1)?.kind;
    if (before === "." || before === "?.") {
      this.push("number", this.match(DIGITS, this.position));
      return;
    }
    const end = this.match(NUMBER, this.position);
    this.push("number", this.imaginary ? this.match(IMAGINARY_UNIT, end) : end);
  }

  private textLiteral(): void {
    const text = readText(this.source, this.position + 1, false);
    if (text.stop) {
      this.reportFaults(text);
      this.push("text", text.end + 1, text.value);
      return;
    }
    // In `f"{x"` the mistake is the missing brace, which the end of the line will report.
    if (this.openTexts.length === 0)
      this.reporter.error(unclosedText(this.spanTo(text.end), false));
    this.push("invalid", text.end);
  }

  private interpolatedText(): void {
    const end = this.position + 2;
    const errors = this.reporter.errorCount;
    this.openTexts.push({ first: this.tokens.length, errors, span: this.spanTo(end), braces: 0 });
    this.push('f"', end);
    this.piece();
  }

  /** Takes the characters of an `f"…"` up to its next expression or its end. */
  private piece(): void {
    const text = readText(this.source, this.position, true);
    if (text.stop) this.reportFaults(text);
    if (text.end > this.position)
      this.push(text.faults.length > 0 ? "invalid" : "piece", text.end, text.value);
    if (text.stop === '"') {
      this.push('"', text.end + 1);
      this.openTexts.pop();
    } else if (!text.stop) {
      this.abandonOpenTexts(this.openTexts.length > 1);
    }
  }

  private brace(kind: "{" | "}"): void {
    this.push(kind, this.position + 1);
    const text = this.openTexts.at(-1);
    if (!text) return;
    text.braces += kind === "{" ? 1 : -1;
    if (text.braces === 0) this.piece();
  }

  /** Makes one invalid token of an `f"…"` that is still open at the end of its line. */
  private abandonOpenTexts(inExpression: boolean): void {
    const [outermost] = this.openTexts;
    if (!outermost) return;
    const span = { ...outermost.span, end: this.position };
    // An earlier mistake in it is likely to be the cause.
    if (this.reporter.errorCount === outermost.errors)
      this.reporter.error(unclosedText(span, inExpression));
    this.openTexts.length = 0;
    this.tokens.length = outermost.first;
    this.tokens.push({ kind: "invalid", text: "", span, doc: undefined, reach: 0 });
  }

  private reportFaults({ faults }: TextLiteral): void {
    for (const [start, end] of faults) {
      const span = { ...this.spanTo(end), start, column: start - this.lineStart + 1 };
      this.reporter.error(faultInText(this.source.slice(start, end), span));
    }
  }

  private afterOperand(): boolean {
    const kind = this.tokens.at(-1)?.kind;
    return kind !== undefined && ["name", "number", "text", '"', ")", "]", "}"].includes(kind);
  }

  private lineComment(): void {
    const text = this.comment(this.match(REST_OF_LINE, this.position));
    if (!text.startsWith("///") || text.startsWith("////")) return;
    const line = text.slice(text.startsWith("/// ") ? 4 : 3).trimEnd();
    this.doc = this.doc === undefined ? line : `${this.doc}\n${line}`;
  }

  private blockComment(): void {
    const close = this.source.indexOf("*/", this.position + 2);
    if (close < 0) {
      this.endsInComment = true;
      this.reporter.error({
        code: "UnclosedComment",
        message: "This comment is never closed",
        span: this.spanTo(this.position + 2),
        help: "End it with `*/`.",
      });
    }
    this.comment(close < 0 ? this.source.length : close + 2);
  }

  private comment(end: number): string {
    const text = this.source.slice(this.position, end);
    this.comments.push({ text, span: this.spanTo(end), leading: this.tokens.length === 0 });
    this.skipTo(end);
    return text;
  }

  private stray(char: string): void {
    const meant = LOOKALIKES[char];
    if (meant) {
      this.reporter.error(lookalike(char, meant, this.spanTo(this.position + 1)));
      this.push(meant, this.position + 1, meant);
      return;
    }
    const end = this.match(STRAY, this.position);
    this.reporter.error(strayText(this.source.slice(this.position, end), this.spanTo(end)));
    this.push("invalid", end);
  }

  /** Where a match that starts at `from` ends, which is `from` if there is none. */
  private match(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.test(this.source) ? pattern.lastIndex : from;
  }

  private push(kind: TokenKind, end: number, text = this.source.slice(this.position, end)): void {
    this.tokens.push({ kind, text, span: this.spanTo(end), doc: this.doc, reach: 0 });
    this.doc = undefined;
    this.position = end;
  }

  private skipTo(end: number): void {
    while (this.position < end) {
      const char = this.source[this.position++];
      if (char === "\n" || (char === "\r" && this.source[this.position] !== "\n")) {
        this.line++;
        this.lineStart = this.position;
      }
    }
  }

  private spanTo(end: number): Span {
    const { file, position: start, line } = this;
    return { file, start, end, line, column: start - this.lineStart + 1 };
  }
}

import type { SyntaxCode, SyntaxProblem } from "../diagnostics/codes/syntax-codes.js";
import type { Span } from "../diagnostics/diagnostic.js";
import { type Lexed, tokenize } from "./lexer.js";
import { MAX_ITEMS, MAX_NESTING } from "./limits.js";
import type { NumberSyntax } from "./numbers.js";
import { Reporter } from "./reporter.js";
import { isCloser, type SymbolKind, type Token, type TokenKind } from "./tokens.js";
import type { Comment, FieldName, Name } from "./tree.js";

/** Unwinds to the enclosing statement. The cause has been reported. */
class Abandoned extends Error {}

const LONGEST_EXCERPT = 40;

/** The parser's state: a place among the tokens, and what has gone wrong so far. */
export class Cursor {
  readonly reporter = new Reporter<SyntaxCode>("syntax");
  /** The arrows that belong to arms of a `match`, so that `x => 1` is no function there. */
  readonly armArrows = new Set<Token>();
  /** The statements that were not understood in full. */
  readonly damaged: Span[] = [];
  /** The statement at hand has a part that was skipped, or one that was taken as read. */
  guessed = false;
  token: Token;
  index = 0;
  /** The last token that something was missing before. It draws no second error. */
  private blamed: Token | undefined;
  readonly lexed: Lexed;
  private depth = 0;
  private endedEarly: boolean;
  private skippedToEnd = false;

  constructor(
    private readonly source: string,
    file: string | undefined,
    readonly numbers: NumberSyntax,
  ) {
    this.lexed = tokenize(source, file, numbers.imaginary, this.reporter);
    this.endedEarly = this.lexed.endsInComment;
    this.token = this.peek(0);
  }

  /** The only thing wrong is that the source stops too soon. */
  get unfinished(): boolean {
    return this.endedEarly && this.reporter.errorCount === 1;
  }

  /** What is wrong at this token has been said, or will be by the bracket that the source ends in. */
  get excused(): boolean {
    return this.token === this.blamed || (this.at("end") && (this.depth > 0 || this.endReported));
  }

  get comments(): readonly Comment[] {
    return this.lexed.comments;
  }

  get previous(): Token {
    return this.peek(-1);
  }

  peek(distance: number): Token {
    return this.lexed.tokens[this.index + distance] ?? this.lexed.end;
  }

  /** The token after this one, or after the whole group if this one opens a group. */
  afterGroup(): Token {
    return this.peek(this.token.reach + 1);
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  atWord(word: string): boolean {
    return this.token.kind === "name" && this.token.text === word;
  }

  /** Whether a token follows the one before it with no space between. */
  touches(distance: number): boolean {
    return this.peek(distance - 1).span.end === this.peek(distance).span.start;
  }

  /** Whether `||` or `??` is next, each of which is two tokens. */
  atDouble(kind: "|" | "?"): boolean {
    return this.at(kind) && this.peek(1).kind === kind && this.touches(1);
  }

  startsLine(): boolean {
    return this.token.span.line > this.previous.span.line;
  }

  /** Whether no expression can go on here, so that one which is still open was left half written. */
  atBreak(): boolean {
    const { kind } = this.token;
    return (
      isCloser(kind) || kind === "," || kind === ";" || kind === "end" || this.atNextStatement()
    );
  }

  /** Whether a line begins here that can only be a statement of its own. */
  atNextStatement(): boolean {
    if (!this.at("name") || !this.startsLine()) return false;
    if (this.atWord("type") && this.peek(1).kind === "name") return this.peek(2).kind === "=";
    if (this.peek(1).kind !== "=") return false;
    // With no `;` it may be the middle of an equation.
    for (let ahead = 2; ; ahead += this.peek(ahead).reach + 1) {
      const { kind } = this.peek(ahead);
      if (kind === ";" || kind === "=") return true;
      if (kind === "end" || isCloser(kind)) return false;
    }
  }

  moveTo(index: number): void {
    this.index = Math.min(index, this.lexed.tokens.length);
    this.token = this.peek(0);
  }

  advance(): Token {
    const { token } = this;
    this.moveTo(this.index + 1);
    return token;
  }

  accept(kind: TokenKind): boolean {
    if (!this.at(kind)) return false;
    this.advance();
    return true;
  }

  expect(kind: TokenKind, expected = `\`${kind}\``): Token {
    return this.at(kind) ? this.advance() : this.unexpected(expected);
  }

  name(expected: string): Name {
    const { text, span } = this.expect("name", expected);
    return { kind: "name", text, span };
  }

  fieldName(expected = "a field name"): FieldName {
    if (!this.at("text")) return this.name(expected);
    const { text, span } = this.advance();
    return { kind: "name", text, quoted: true, span };
  }

  /** From the start of `first` to the end of the last token taken. */
  spanFrom(first: Span): Span {
    const { file, start, line, column } = first;
    return { file, start, end: Math.max(start, this.previous.span.end), line, column };
  }

  /** Source text to quote in a hint, or `placeholder` if it would not fit on the line. */
  excerpt(span: Pick<Span, "start" | "end">, placeholder = "…"): string {
    if (span.end - span.start > LONGEST_EXCERPT) return placeholder;
    const text = this.source.slice(span.start, span.end);
    return /[\n\r]/.test(text) ? placeholder : text;
  }

  /** Items with commas between them and maybe after them, from an opening token to `closer`. */
  list<Item>(closer: SymbolKind, item: (cursor: Cursor) => Item): Item[] {
    const opener = this.enter();
    const items: Item[] = [];
    while (!this.at(closer) && !this.at("end")) {
      if (items.length === MAX_ITEMS) {
        const message = `This list is longer than the limit of ${MAX_ITEMS} items`;
        const help = "Give the data as an input, or `merge` shorter tuples.";
        this.fail({ code: "LimitExceeded", message, span: opener.span, help });
      }
      items.push(item(this));
      if (!this.accept(",")) break;
    }
    this.close(opener, closer, `\`,\` or \`${closer}\``);
    return items;
  }

  /** Takes the token that opens a level of nesting. */
  enter(): Token {
    this.descend();
    return this.advance();
  }

  descend(): void {
    if (++this.depth <= MAX_NESTING) return;
    const { span } = this.token;
    // Nothing after this point can be understood, so all the open levels end here in silence.
    this.moveTo(Infinity);
    this.fail({
      code: "LimitExceeded",
      message: `This is nested deeper than the limit of ${MAX_NESTING} levels`,
      span,
      help: "Bind the inner parts to names first.",
    });
  }

  leave(): void {
    this.depth--;
  }

  /** Takes the token that ends the level begun by `opener`. */
  close(opener: Token, closer: TokenKind, expected = `\`${closer}\``): void {
    if (!this.accept(closer)) this.missCloser(opener, closer, expected);
    this.leave();
  }

  /** Half-written text has brackets that nothing closes. They end where their statement does. */
  private missCloser(opener: Token, closer: TokenKind, expected: string): void {
    const unpaired = opener.reach === 0 && opener.kind !== "|";
    if (this.at("end") || (unpaired && (this.at(";") || this.atNextStatement()))) {
      this.blame({
        code: "UnclosedDelimiter",
        message: `This \`${opener.text}\` is never closed`,
        span: opener.span,
        labels: [{ span: this.gap(), message: `expected \`${closer}\` by here` }],
      });
    } else if (unpaired && this.at("}")) {
      this.missing(expected);
    } else {
      this.unexpected(expected, this.at("=") ? "To compare two values, write `==`." : undefined);
    }
  }

  /** The empty span just after the last token taken. */
  gap(): Span {
    const { span } = this.previous;
    return { ...span, start: span.end, column: span.column + span.end - span.start };
  }

  /** Reports that something else should stand here, and goes on as if it did. */
  missing(expected: string, help?: string): void {
    if (this.at("end")) {
      const message = `Expected ${expected}, but the source ends here`;
      this.blame({ code: "UnexpectedEnd", message, span: this.gap(), help });
    } else if (this.atNextStatement()) {
      const message = `Expected ${expected} before the next statement`;
      this.blame({ code: "UnexpectedToken", message, span: this.gap(), help });
    } else {
      const { span } = this.token;
      const message = `Expected ${expected}, found \`${this.excerpt(span)}\``;
      this.blame({ code: "UnexpectedToken", message, span, help });
    }
  }

  unexpected(expected: string, help?: string): never {
    this.missing(expected, help);
    throw new Abandoned();
  }

  fail(problem: SyntaxProblem): never {
    if (this.token !== this.blamed) this.reporter.error(problem);
    throw new Abandoned();
  }

  /** Reports a problem with the current token, unless that token has drawn an error already. */
  private blame(problem: SyntaxProblem): void {
    const known =
      this.token === this.blamed || this.at("invalid") || (this.at("end") && this.endReported);
    this.guessed = true;
    this.blamed = this.token;
    if (known) return;
    if (this.at("end")) this.endedEarly = true;
    this.reporter.error(problem);
  }

  private get endReported(): boolean {
    return this.endedEarly || this.skippedToEnd;
  }

  /** Sets `guessed` as a statement begins or ends, and gives what it was. */
  resetGuessed(value: boolean): boolean {
    const { guessed } = this;
    this.guessed = value;
    return guessed;
  }

  /** Runs `parse`. If that fails, gives nothing and leaves the cursor at the fault. */
  attempt<Result>(parse: (cursor: Cursor) => Result): Result | undefined {
    const { depth } = this;
    try {
      return parse(this);
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
      this.depth = depth;
      this.guessed = true;
      return undefined;
    }
  }

  /** Skips the faulty part that began at token number `start`, up to where `atEnd` holds. */
  recover(start: number, atEnd: () => boolean): void {
    const fault = this.index;
    if (this.reporter.full) this.moveTo(Infinity);
    if (!this.at("end")) this.moveTo(start);
    while (!this.at("end") && (this.index < fault || !atEnd())) {
      this.moveTo(this.index + this.token.reach + 1);
    }
    if (this.at("end")) this.skippedToEnd = true;
  }
}

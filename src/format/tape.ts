// The source's own tokens, copied out one by one with the comments between them. The formatter only
// says what goes in each gap, so it can neither lose a comment nor change a spelling.
import { type Break, type Group, type Layout, lineBreak } from "../emit/layout.js";
import type { Lexed } from "../syntax/lexer.js";
import type { Token, TokenKind } from "../syntax/tokens.js";
import type { Comment } from "../syntax/tree.js";

export type Output = Pick<Layout, "write" | "mark" | "open" | "close" | "hug">;

/** What may stand between two tokens. */
export type Gap = "" | " " | Break;

interface GapOptions {
  /** A blank line in the source stays. */
  readonly spacious?: boolean;
  /** It ends a group, whose last comments lie a level deeper than its closing bracket. */
  readonly closes?: boolean;
}

const LINE_END = /\r\n?|\n/g;

export class Tape {
  /** The next token. */
  position = 0;
  #nextComment = 0;
  /** Where the last token or comment ended. */
  #offset = 0;
  #last = "";
  #gapIsWritten = false;

  constructor(
    private readonly source: string,
    private readonly lexed: Lexed,
    readonly output: Output,
  ) {}

  get token(): Token {
    return this.peek(0);
  }

  peek(distance: number): Token {
    return this.lexed.tokens[this.position + distance] ?? this.lexed.end;
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  /** A tape at the same place that writes elsewhere. */
  fork(output: Output): Tape {
    const fork = new Tape(this.source, this.lexed, output);
    [fork.position, fork.#nextComment, fork.#offset] = [
      this.position,
      this.#nextComment,
      this.#offset,
    ];
    return fork;
  }

  /** Copies the next token, or all up to the `last` as they stand. */
  take(last = this.token): void {
    const { start } = this.token.span;
    const { end } = last.span;
    const text = this.source.slice(start, end);
    this.gap("");
    this.output.write(text);
    while (this.token.span.end <= end && !this.at("end")) this.position++;
    while (this.#commentBefore(end)) this.#nextComment++;
    [this.#offset, this.#last, this.#gapIsWritten] = [end, text, false];
  }

  /** Copies an operator of so many tokens, after a gap. It goes behind a comment that ends its line. */
  takeOperator(gap: Gap, count: number): void {
    const [first, last] = [this.token, this.peek(count - 1)];
    const operand = this.fork(this.output);
    for (let dropped = 0; dropped < count; dropped++) operand.drop();
    if (this.hasComment || !operand.commentEndsLine) {
      this.gap(gap);
      this.take(last);
      return;
    }
    [this.position, this.#offset] = [operand.position, operand.#offset];
    this.gap(gap);
    this.output.write(`${this.source.slice(first.span.start, last.span.end)} `);
  }

  /** Leaves the next token out. */
  drop(): void {
    if (!this.#commentBefore(this.token.span.start)) this.#offset = this.token.span.end;
    this.position++;
  }

  /** Passes over all that starts before the offset. */
  skipTo(offset: number): void {
    while (this.token.span.start < offset) this.position++;
    while (this.#commentBefore(offset)) this.#nextComment++;
    [this.#offset, this.#gapIsWritten] = [offset, true];
  }

  group(write: (group: Group) => void): void {
    write(this.output.open());
    this.output.close();
  }

  get hasComment(): boolean {
    return this.#commentBefore(this.token.span.start) !== undefined;
  }

  /** Whether a comment before the next token is sure to end a line. */
  get commentEndsLine(): boolean {
    let offset = this.#offset;
    for (
      let ahead = 0, comment;
      (comment = this.#commentBefore(this.token.span.start, ahead));
      ahead++
    ) {
      if (isLineComment(comment) || this.#linesFrom(offset, comment.span.start) > 0) return true;
      offset = comment.span.end;
    }
    return false;
  }

  /** Writes the gap before the next token, unless that has been done. */
  gap(gap: Gap, { spacious = false, closes = false }: GapOptions = {}): void {
    if (this.#gapIsWritten) return;
    this.#gapIsWritten = true;
    const { output } = this;
    const indent = typeof gap === "string" ? 1 : gap.indent;
    const newLine = (blank: boolean, level: number): void => {
      if (this.#last)
        output.write(lineBreak({ taken: "always", indent: level, before: blank ? "\n" : "" }));
    };
    let state: "after a token" | "after a comment" | "line is full" = "after a token";
    let onOwnLine = false;
    for (let comment; (comment = this.#commentBefore(this.token.span.start)); this.#nextComment++) {
      const lines = this.#linesFrom(this.#offset, comment.span.start);
      const startsLine = lines > 0 || !this.#last;
      if (startsLine)
        newLine(
          lines > 1 && (onOwnLine || (spacious && !isOpener(this.#last))),
          closes ? indent + 1 : indent,
        );
      onOwnLine ||= startsLine;
      this.#writeComment(comment, startsLine);
      state = isLineComment(comment) ? "line is full" : "after a comment";
    }

    const lines = this.#linesFrom(this.#offset, this.token.span.start);
    const isForced = typeof gap !== "string" && gap.taken === "always";
    if (onOwnLine && lines === 0 && state === "after a comment" && !closes) output.write(" ");
    else if (isForced || onOwnLine || state === "line is full")
      newLine(lines > 1 && spacious && !closes && !isOpener(this.#last), indent);
    else if (
      state === "after a token" ? !this.#wouldMerge : closes || [",", ";"].includes(this.token.kind)
    )
      output.write(gap);
    else output.write(typeof gap === "string" ? " " : { ...gap, flat: " " });
  }

  /**
   * With no space, `1. .abs()`, `.. .5`, `Num? . 0` and `1 .e5()` are other tokens, and so is
   * `1 .` before a comment.
   */
  get #wouldMerge(): boolean {
    if (this.#last === "." && this.at("number"))
      return ["?", "variable"].includes(this.peek(-2).kind);
    if (this.source[this.token.span.start] !== ".") return false;
    if (this.#last.endsWith(".") || this.#last === "?") return true;
    if (!this.at(".") || this.peek(-1).kind !== "number") return false;
    const { text, span } = this.peek(1);
    return /^e\d/i.test(text) || this.#commentBefore(span.start) !== undefined;
  }

  #writeComment(comment: Comment, startsLine: boolean): void {
    // At the end of a line, a comment is put in afterwards, so that it does not count for its width.
    if (isLineComment(comment) && !startsLine) this.output.mark(comment.span);
    else this.output.write((startsLine || /^[([]$/.test(this.#last) ? "" : " ") + textOf(comment));
    [this.#offset, this.#last] = [comment.span.end, comment.text];
  }

  #commentBefore(offset: number, ahead = 0): Comment | undefined {
    const comment = this.lexed.comments[this.#nextComment + ahead];
    return comment && comment.span.start < offset ? comment : undefined;
  }

  #linesFrom(start: number, end: number): number {
    return this.source.slice(start, end).match(LINE_END)?.length ?? 0;
  }
}

function isOpener(text: string): boolean {
  return text === "(" || text === "[" || text === "{";
}

function isLineComment({ text }: Comment): boolean {
  return text.startsWith("//");
}

function textOf({ text }: Comment): string {
  return text.trimEnd().replace(LINE_END, "\n");
}

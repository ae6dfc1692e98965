// Chooses where lines end, after Oppen and Wadler: a group that fits stays on its line, and one that
// does not takes all of its own breaks. Prettier does the same, but is asynchronous, and takes
// longer to load than a module takes to build.
import type { Span } from "../diagnostics/diagnostic.js";

const WIDTH = 100;
const INDENT = 2;
/** Deeper code moves no further right, which leaves it room and keeps the output linear. */
const DEEPEST_INDENT = 48;

/** Where in the output the code for a piece of source starts. */
export interface Mark {
  readonly offset: number;
  readonly span: Span;
}

/** A place where a line may end. It belongs to the innermost group around it. */
export interface Break {
  readonly kind: "break";
  /** What stands here if the line goes on. */
  readonly flat: string;
  /** If it does not, what ends this line and what starts the next. */
  readonly before: string;
  readonly after: string;
  /** How many levels the next line lies deeper than the group, and what is nested in that line. */
  readonly indent: number;
  readonly nested: number;
  /** `if full` waits until the text up to the next break has no room, as in a paragraph. */
  readonly taken: "with its group" | "always" | "if full";
}

export function lineBreak(options: Partial<Omit<Break, "kind">>): Break {
  const { flat = "", before = "", after = "", indent = 0, nested = indent } = options;
  const { taken = "with its group" } = options;
  return { kind: "break", flat, before, after, indent, nested, taken };
}

export interface Group {
  readonly kind: "open";
  /** How wide all earlier text is, and how many breaks in it are always taken. */
  readonly widthBefore: number;
  readonly forcedBefore: number;
  whole: Extent | undefined;
  head: Extent | undefined;
}

/** The text from the start of a group to the token at `end`, on one line. */
interface Extent {
  readonly end: number;
  readonly width: number;
  /** How many groups are open at its end. */
  readonly depth: number;
}

const CLOSE = { kind: "close" } as const;

type Token = string | Break | Group | typeof CLOSE | { readonly kind: "mark"; readonly span: Span };

/** A group that is being written. */
interface Frame {
  readonly mode: "flat" | "hugging" | "broken";
  readonly indent: number;
  nested: number;
}

export class Layout {
  readonly #tokens: Token[] = [];
  readonly #open: Group[] = [];
  #width = 0;
  #forced = 0;

  write(part: string | Break): void {
    this.#tokens.push(part);
    this.#width += (typeof part === "string" ? part : part.flat).length;
    if (typeof part !== "string" && part.taken === "always") this.#forced++;
  }

  mark(span: Span): void {
    this.#tokens.push({ kind: "mark", span });
  }

  open(): Group {
    const group: Group = {
      kind: "open",
      widthBefore: this.#width,
      forcedBefore: this.#forced,
      whole: undefined,
      head: undefined,
    };
    this.#tokens.push(group);
    this.#open.push(group);
    return group;
  }

  close(): void {
    this.#tokens.push(CLOSE);
    const group = this.#open.pop();
    if (group) group.whole = this.#extentOf(group);
  }

  /**
   * Lets an open group hug what follows: if its text so far fits, it takes none of its own breaks,
   * and leaves the breaking to the groups inside it. So `f(a, {` stays together.
   */
  hug(group: Group): void {
    group.head = this.#extentOf(group);
  }

  #extentOf({ widthBefore, forcedBefore }: Group): Extent {
    const width = this.#forced > forcedBefore ? Infinity : this.#width - widthBefore;
    return { end: this.#tokens.length, width, depth: this.#open.length };
  }

  /** One pass, which looks ahead by a line at most. */
  finish(): { code: string; marks: readonly Mark[] } {
    const marks: Mark[] = [];
    const outermost: Frame = { mode: "broken", indent: 0, nested: 0 };
    const frames: Frame[] = [];
    let [code, lineStart] = ["", 0];
    const room = (): number => WIDTH - (code.length - lineStart);
    this.#tokens.forEach((token, position) => {
      const frame = frames.at(-1) ?? outermost;
      if (typeof token === "string") code += token;
      else if (token.kind === "mark") marks.push({ offset: code.length, span: token.span });
      else if (token.kind === "close") frames.pop();
      else if (token.kind === "open") {
        const mode = frame.mode === "flat" ? "flat" : this.#modeOf(token, room(), frames);
        frames.push({ mode, indent: frame.nested, nested: frame.nested });
      } else if (this.#takes(token, position, room(), frames)) {
        code += `${token.before}\n`;
        lineStart = code.length;
        code += " ".repeat(Math.min(INDENT * (frame.indent + token.indent), DEEPEST_INDENT));
        code += token.after;
        frame.nested = frame.indent + token.nested;
      } else code += token.flat;
    });
    return { code, marks };
  }

  #modeOf({ whole, head }: Group, room: number, frames: readonly Frame[]): Frame["mode"] {
    if (whole && this.#fits(whole, room, frames)) return "flat";
    return head && this.#fits(head, room, frames, frames.length + 1) ? "hugging" : "broken";
  }

  #takes({ taken, flat }: Break, at: number, room: number, frames: readonly Frame[]): boolean {
    if (taken === "always") return true;
    if (frames.at(-1)?.mode !== "broken") return false;
    const next = { end: at + 1, width: flat.length, depth: frames.length };
    return taken === "with its group" || !this.#fits(next, room, frames);
  }

  /**
   * Whether there is room for some text, and for what follows it until a line can end. Groups deeper
   * than `decided` have no mode yet, so it can end at any of their breaks.
   */
  #fits(text: Extent, room: number, frames: readonly Frame[], decided = frames.length): boolean {
    let { depth } = text;
    room -= text.width;
    for (let position = text.end; room >= 0; position++) {
      const token = this.#tokens[position];
      if (token === undefined) return true;
      if (typeof token === "string") room -= token.length;
      else if (token.kind === "open") depth++;
      else if (token.kind === "close") decided = Math.min(decided, --depth);
      else if (token.kind === "break") {
        const canEnd = depth > decided || frames[depth - 1]?.mode === "broken";
        if (canEnd || token.taken === "always") return room >= token.before.trimEnd().length;
        room -= token.flat.length;
      }
    }
    return false;
  }
}

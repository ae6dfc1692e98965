import type { Span } from "../diagnostics/diagnostic.js";

/**
 * Longer symbols come first. `||` is two tokens, because in `|x||y| x` it is two bars, and so is
 * `??`, which in `() -> Num??` makes two types optional. Some symbols belong to other languages, and
 * are here so that the parser can say what to write instead.
 */
// prettier-ignore
export const SYMBOLS = [
  "...", "..=", "===", "!==",
  "==", "!=", "<=", ">=", "&&", "->", "=>", "**", "<>", "..", "?.",
  "(", ")", "{", "}", "[", "]", ",", ";", ":", ".", "#", "|", "=",
  "+", "-", "*", "/", "%", "^", "<", ">", "!", "?", "&",
] as const;

export type SymbolKind = (typeof SYMBOLS)[number];

/**
 * A `variable` is a type variable such as `'T`. An `invalid` token has been reported already.
 * `f"a{x}"` is an `f"`, the `piece` "a", the tokens of `{x}`, and a `"`.
 */
export type TokenKind =
  SymbolKind | "name" | "number" | "text" | 'f"' | "piece" | '"' | "variable" | "invalid" | "end";

export interface Token {
  readonly kind: TokenKind;
  /** For a text literal or a piece of one, what it stands for. */
  readonly text: string;
  readonly span: Span;
  /** The `///` comment just before it. */
  readonly doc: string | undefined;
  /** For an opening bracket, how many tokens later it is closed. Otherwise, or if never, 0. */
  reach: number;
}

const OPENERS: Partial<Record<TokenKind, TokenKind>> = { ")": "(", "]": "[", "}": "{", '"': 'f"' };

export function isCloser(kind: TokenKind): boolean {
  return kind in OPENERS;
}

/**
 * Sets the `reach` of each opening bracket. The parser then sees past a group in one step, which is
 * how it tells `(a, b) = t` from `(a, b)` with no backtracking.
 */
export function pairBrackets(tokens: readonly Token[]): void {
  const open: { readonly token: Token; readonly index: number }[] = [];
  const openCounts = { "{": 0, 'f"': 0 };
  tokens.forEach((token, index) => {
    const { kind } = token;
    if (kind === "(" || kind === "[" || kind === "{" || kind === 'f"') {
      open.push({ token, index });
      if (kind === "{" || kind === 'f"') openCounts[kind]++;
      return;
    }
    const wanted = OPENERS[kind];
    if (wanted === "{" || wanted === 'f"') {
      if (openCounts[wanted] === 0) return;
      // A brace also ends whatever was left open inside it.
      while (open.at(-1)?.token.kind !== wanted) open.pop();
      openCounts[wanted]--;
    } else if (!wanted || open.at(-1)?.token.kind !== wanted) {
      return;
    }
    const opener = open.pop();
    if (opener) opener.token.reach = index - opener.index;
  });
}

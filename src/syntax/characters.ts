// What to say about characters that are no part of the language.
import type { SyntaxProblem } from "../diagnostics/codes/syntax-codes.js";
import type { Span } from "../diagnostics/diagnostic.js";
import type { SymbolKind } from "./tokens.js";

/** Symbols that word processors and East Asian keyboards put in place of ours. */
// prettier-ignore
export const LOOKALIKES: Readonly<Partial<Record<string, SymbolKind>>> = {
  "×": "*", "∗": "*", "⋅": "*", "÷": "/", "∕": "/", "−": "-", "–": "-", "—": "-", "‐": "-", "‑": "-",
  "≤": "<=", "≥": ">=", "≠": "!=", "…": "...", "→": "->",
  "（": "(", "）": ")", "，": ",", "；": ";", "：": ":", "＝": "=", "＋": "+",
};

const HINTS: Readonly<Partial<Record<string, string>>> = {
  "'": 'Text goes between double quotes: `"text"`.',
  "`": 'Text goes between double quotes. To put values in it, write `f"total: {x}"`.',
  $: 'A name needs no `$`. To put values in a text, write `f"total: {x}"`.',
  "\\": 'Only a text has escapes. Inside the braces of `f"…"`, a quote needs no backslash.',
  "²": "Write a square as `x ^ 2`.",
  "³": "Write a cube as `x ^ 3`.",
  "√": "Write a square root as `sqrt(x)`.",
  "∞": "Write infinity as `INF`.",
  "\uFFFD": "It stands for bytes that could not be decoded. Save the file as UTF-8.",
};

export function lookalike(found: string, meant: string, span: Span): SyntaxProblem {
  return {
    code: "TypographicCharacter",
    message: `\`${found}\` only looks like \`${meant}\``,
    span,
    help: `Write \`${meant}\`.`,
  };
}

/** `text` is one stray character, or a whole quotation. */
export function strayText(text: string, span: Span): SyntaxProblem {
  if (/^[“”„‘’]/.test(text)) {
    // Only double quotes make a text; a single one inside it is an apostrophe.
    const straight = text.replace(/[“”„]|^[‘’]|[‘’]$/g, '"').replace(/[‘’]/g, "'");
    return {
      code: "TypographicCharacter",
      message: "Curly quotes are not part of the language",
      span,
      help: `Write straight ones: \`${straight.length > 60 ? straight.charAt(0) : straight}\`.`,
    };
  }
  const [character = ""] = text;
  if (/^`[^"]{1,60}`$/.test(text)) {
    const quoted = `"${text.slice(1, -1)}"`;
    const help = `Write \`${text.includes("${") ? `f${quoted.replaceAll("${", "{")}` : quoted}\`.`;
    return { code: "UnexpectedCharacter", message: "Text goes between double quotes", span, help };
  }
  const shown = /[\p{C}\p{M}`]/u.test(character) ? codePointOf(character) : `\`${character}\``;
  const message = `Unexpected character ${shown}`;
  return { code: "UnexpectedCharacter", message, span, help: HINTS[character] };
}

/** Such as `U+00A0`. */
export function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

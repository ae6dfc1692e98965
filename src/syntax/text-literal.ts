import type { SyntaxProblem } from "../diagnostics/codes/syntax-codes.js";
import type { Span } from "../diagnostics/diagnostic.js";

export interface TextLiteral {
  readonly value: string;
  /** Where its characters end, which is at `stop`. */
  readonly end: number;
  /** The closing quote, the brace before an expression, or nothing at the end of the line. */
  readonly stop: '"' | "{" | undefined;
  /** The stretches that are meant as escapes but are none, and any `}` that stands alone. */
  readonly faults: readonly (readonly [start: number, end: number])[];
}

const ESCAPES: Readonly<Partial<Record<string, string>>> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  "{{": "{",
  "}}": "}",
};

const IN_PLAIN = /["\n\r]|\\(?:u([\da-fA-F]{4})|u\{([\da-fA-F]{1,6})\}|([^\n\r]?))/g;
const IN_INTERPOLATED = new RegExp(`${IN_PLAIN.source}|\\{\\{?|\\}\\}?`, "g");

/** Reads the characters of a text from `start` on. They must end on the same line. */
export function readText(source: string, start: number, interpolated: boolean): TextLiteral {
  const special = interpolated ? IN_INTERPOLATED : IN_PLAIN;
  const faults: [number, number][] = [];
  let value = "";
  for (let position = start; ; position = special.lastIndex) {
    special.lastIndex = position;
    const match = special.exec(source);
    const [found = "", unit, point = unit, letter] = match ?? [];
    const end = match?.index ?? source.length;
    value += source.slice(position, end);
    if (found === '"' || found === "{") return { value, end, stop: found, faults };
    if (found.trim() === "") return { value, end, stop: undefined, faults };
    const code = Number.parseInt(point ?? "", 16);
    const meaning = code <= 0x10ffff ? String.fromCodePoint(code) : ESCAPES[letter ?? found];
    if (meaning === undefined) faults.push([end, end + found.length]);
    else value += meaning;
  }
}

export function unclosedText(span: Span, inExpression: boolean): SyntaxProblem {
  const help = inExpression
    ? 'End each expression in it with `}`, and the text with `"`. For a brace itself, write `{{`.'
    : 'End it with `"`. For a line break inside it, write `\\n`.';
  return { code: "InvalidText", message: "This text is not closed on its line", span, help };
}

export function faultInText(found: string, span: Span): SyntaxProblem {
  if (found === "}") {
    const help = "For a brace itself, write `}}`.";
    return { code: "InvalidText", message: "This `}` ends no expression", span, help };
  }
  const help = /[{}]/.test(found)
    ? 'A brace needs no backslash. In `f"…"`, write it twice.'
    : 'Write a backslash as `\\\\`. The other escapes are `\\" \\/ \\b \\f \\n \\r \\t \\u00e9 \\u{1f600}`.';
  return { code: "InvalidText", message: "This is not an escape", span, help };
}

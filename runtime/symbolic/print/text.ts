// Pieces of source text, and the parentheses between them.
import { formulaAtom } from "../../preview.js";
import { isOpaque } from "../../values.js";
import type { BinaryOperator, SymbolForm } from "../symbolic.js";

export const LOOSEST = 0;
export const FALLBACK = 4;
export const CAST = 8;
export const UNARY = 9;
export const TIGHTEST = 10;

export const STRENGTHS: Readonly<Record<BinaryOperator | "&&" | "||", number>> = {
  "||": 1,
  "&&": 2,
  "==": 3,
  "!=": 3,
  "<": 3,
  "<=": 3,
  ">": 3,
  ">=": 3,
  "+": 5,
  "-": 5,
  "*": 6,
  "/": 6,
  "%": 6,
  "^": 7,
};

export interface Text {
  readonly source: string;
  readonly strength: number;
  /** How deeply it nests. The parser allows only so much. */
  readonly depth: number;
  /** It may fail, so it must stay in its turn. */
  readonly hasEffects: boolean;
  /** What its first token or its last step is, where the grammar cares. */
  readonly quirk?:
    "number" | "block" | "member" | "chain" | "text" | "failed assertion" | undefined;
}

export function word(source: string): Text {
  return { source, strength: TIGHTEST, depth: 0, hasEffects: false };
}

/** For a constant whose own name an input has taken. */
const SPELLED_OUT: Readonly<Partial<Record<string, string>>> = {
  INF: "1e9999",
  NaN: "(1e9999 - 1e9999)",
  true: "(0 == 0)",
  false: "(0 != 0)",
};

/** The input that a host's function or opaque value was given as. No literal can stand for one. */
export function inputBehind(value: unknown): SymbolForm | undefined {
  const hasName = typeof value === "function" || isOpaque(value);
  return hasName ? (value as { readonly input?: SymbolForm }).input : undefined;
}

export function constant(value: unknown, hidden?: ReadonlySet<string>): Text {
  const input = inputBehind(value);
  if (input) return word(input.name);
  if (typeof value === "string") return { ...word(formulaAtom(value)), quirk: "text" };
  const source = formulaAtom(value).replace(/^-?\w+$/, (text) =>
    text.replace(/\w+/, (name) => (hidden?.has(name) ? SPELLED_OUT[name] : name) ?? name),
  );
  if (!/^-?\d/.test(source))
    return { ...word(source), strength: source.startsWith("-") ? UNARY : TIGHTEST };
  const signed = source.startsWith("-") ? UNARY : TIGHTEST;
  // A complex number is written as a sum.
  return {
    ...word(source),
    strength: source.includes(" ") ? STRENGTHS["+"] : signed,
    quirk: "number",
  };
}

/** The source, in parentheses if it binds less tightly than this. */
export function atLeast(strength: number, text: Text): string {
  return text.strength < strength ? `(${text.source})` : text.source;
}

/** Unlike `join`, `+` copies nothing, so a part is not copied again for each level above it. */
export function joined(parts: readonly string[], separator = ", "): string {
  return parts.length > 0 ? parts.reduce((all, part) => all + separator + part) : "";
}

export function list(texts: readonly Text[]): string {
  return joined(texts.map(({ source }) => source));
}

export function tuple(items: readonly string[]): string {
  return `(${joined(items)}${items.length === 1 ? "," : ""})`;
}

// Guesses whether a text uses the tag, where it cannot be parsed or parsing would cost too much.
import { COMPONENT, SCRIPT } from "./parse-script.js";

export const IMPORTS_TAG =
  /\b(import|export)\s*(\{[^{}]*\barith\b[^{}]*\}|\*[\s\w$]*?)\s*from\s*["']arithc["']/;

const FENCED_BLOCK = /^ *(```+|~~~+)[^]*?^ *\1/gm;
/** Markdown's other ways to show code. A script is matched only so that it is passed over. */
const INDENTED_OR_QUOTED = /(<script[^]*?<\/script)|\n\r?\n(?:(?: {4}|\t).*[\r\n]+)+|^ *>.*/gm;

export function mayUseTag(code: string, path: string): boolean {
  if (SCRIPT.test(path) || COMPONENT.test(path))
    return IMPORTS_TAG.test(code) || /\barith\s*`/.test(code);
  // Vite makes modules of a page's scripts, and what a document quotes is only shown.
  if (/\.(html|json)$/.test(path)) return false;
  let statements = code.replace(FENCED_BLOCK, "").replace(/`[^`\n]*`/g, "");
  if (/\.(mdx?|markdown)$/.test(path))
    statements = `\n\n${statements}\n`.replace(INDENTED_OR_QUOTED, "$1\n");
  return IMPORTS_TAG.test(statements);
}

// Guesses whether a text uses the tag, where it cannot be parsed or parsing would cost too much.
import { COMPONENT, SCRIPT } from "./parse-script.js";

export const IMPORTS_TAG =
  /\b(import|export)\s*(\{[^{}]*\barith\b[^{}]*\}|\*[\s\w$]*?)\s*from\s*["']arithc["']/;

const FENCED_BLOCK = /^ *(```+|~~~+)[^]*?^ *\1/gm;

export function mayUseTag(code: string, path: string): boolean {
  if (SCRIPT.test(path) || COMPONENT.test(path))
    return IMPORTS_TAG.test(code) || /\barith\s*`/.test(code);
  // Vite makes modules of a page's scripts, and what a document quotes is only shown.
  if (/\.(html|json)$/.test(path)) return false;
  const statements = code.replace(FENCED_BLOCK, "").replace(/`[^`\n]*`/g, "");
  return IMPORTS_TAG.test(statements);
}

export function requiresTag(code: string): boolean {
  return /\barith\b[^;\n]*=\s*require\(["']arithc["']\)|require\(["']arithc["']\)\.arith\b/.test(
    code,
  );
}

// The bytes that give a file its structure. In UTF-8 none of them is ever part of another character.
import { isUtf8 } from "node:buffer";

export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const COMMA = 44;
export const MINUS = 45;
export const POINT = 46;
export const ZERO = 48;
export const BACKSLASH = 92;

/** How many lines end in a stretch of bytes, with LF, CRLF or CR. */
export function lineEnds(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) count++;
  }
  return count;
}

/** Bytes that are not UTF-8 are spelled out, as `\xE9`. Decoding would make them all alike. */
export function textIn(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString("latin1").replace(/[\x80-\xff]+/g, (run) => {
    const part = Buffer.from(run, "latin1");
    return isUtf8(part)
      ? part.toString()
      : part.toString("hex").toUpperCase().replace(/../g, "\\x$&");
  });
}

// Lengths and positions in code points. JavaScript counts UTF-16 units, of which a code point
// above U+FFFF takes a pair, called surrogates.

const SURROGATE = /[\ud800-\udfff]/;

/** An engine knows the answer at once for a text that it stores in single bytes. */
export function hasSurrogates(text: string): boolean {
  return SURROGATE.test(text);
}

function isPairAt(text: string, index: number): boolean {
  return (
    (text.charCodeAt(index) & 0xfc00) === 0xd800 && (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00
  );
}

export function textLength(text: string): number {
  if (!hasSurrogates(text)) return text.length;
  let length = 0;
  for (let index = 0; index < text.length; index += isPairAt(text, index) ? 2 : 1) length++;
  return length;
}

export function sliceText(text: string, start: number, end = Infinity): string {
  return text.slice(offsetOf(text, start), offsetOf(text, end));
}

/** A negative position counts from the end. */
function offsetOf(text: string, position: number): number {
  if (position >= text.length) return text.length;
  let index = position < 0 ? text.length : 0;
  for (let left = position; left > 0 && index < text.length; left--)
    index += isPairAt(text, index) ? 2 : 1;
  for (let left = position; left < 0 && index > 0; left++)
    index -= index > 1 && isPairAt(text, index - 2) ? 2 : 1;
  return index;
}

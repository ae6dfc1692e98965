/** What would move a terminal's cursor, restyle it or reorder the line. */
export const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** One line that a terminal shows and does not obey. Inside quotes, it still reads back the same. */
export function printable(text: string, escaped = UNSAFE): string {
  return text.replace(escaped, (character) => character.split("").map(escapeOf).join(""));
}

/** The same for text whose line breaks and tabs are meant. */
export function printableLines(text: string): string {
  return text.replace(/[^\n\t]+/g, (part) => printable(part));
}

function escapeOf(unit: string): string {
  const escape = JSON.stringify(unit).slice(1, -1);
  return escape === unit ? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}` : escape;
}

/** As one word of a POSIX shell, for a hint that shows a command. */
export function shellQuoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

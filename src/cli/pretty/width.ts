// Text measured in a terminal's columns.
import stringWidth from "string-width";

/** Where the output is no terminal, and `COLUMNS` says nothing. */
const USUAL_WIDTH = 80;

export function outputWidth(): number {
  const asked = Number(process.env.COLUMNS);
  return process.stdout.columns || (Number.isInteger(asked) && asked > 0 ? asked : USUAL_WIDTH);
}

export function padEnd(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - stringWidth(text)));
}

export function padStart(text: string, width: number): string {
  return " ".repeat(Math.max(0, width - stringWidth(text))) + text;
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, stringWidth(text)), 0);
}

/** Ends it with `…` if it is too wide, and never inside a character. */
export function clip(text: string, width: number): string {
  // No text is narrow enough at this length but one of accents, and measuring takes time.
  const start = text.slice(0, 16 * width);
  if (start === text && stringWidth(text) <= width) return text;
  let kept = "";
  let room = width - 1;
  for (const { segment } of new Intl.Segmenter().segment(start)) {
    if ((room -= stringWidth(segment)) < 0) break;
    kept += segment;
  }
  return `${kept}…`;
}

// Which column a name means.
import { excerpt, RowError } from "./fault.js";

/** What is left of a header without its case and punctuation: `Unit Price` gives `unit_price`. */
export function looseName(header: string): string {
  return header
    .normalize("NFC")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1_$2")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, "_")
    .replace(/^_|_$/g, "");
}

/** The positions of the headers that fit a name best. An exact one wins. */
export function candidatesFor(name: string, headers: readonly string[]): number[] {
  const where = (spell: (text: string) => string): number[] => {
    const wanted = spell(name);
    return headers.flatMap((header, column) => (wanted && spell(header) === wanted ? column : []));
  };
  const exact = where((text) => text.normalize("NFC"));
  return exact.length > 0 ? exact : where(looseName);
}

/** The position of the one header that a name means, if any. Two equal candidates are an error. */
export function columnFor(name: string, headers: readonly string[]): number | undefined {
  const [first, second] = candidatesFor(name, headers);
  if (first === undefined || second === undefined) return first;
  const [one, other] = [first, second].map((at) => `${at + 1} (\`${excerpt(headers[at] ?? "")}\`)`);
  throw new RowError(
    "BadRow",
    `columns ${one ?? ""} and ${other ?? ""} could both be \`${name}\``,
    "rename one of them",
  );
}

/** For each column, the position of the added value that replaces it, or -1. */
export function replacements(columns: readonly string[], added: readonly string[]): number[] {
  const found = columns.map((column) => added.indexOf(column));
  added.forEach((name, position) => {
    const [column, rival] = candidatesFor(name, columns);
    if (column !== undefined && rival === undefined && found[column] === -1)
      found[column] = position;
  });
  return found;
}

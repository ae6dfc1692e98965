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

export function hasPercentSign(text: string): boolean {
  return /[%％]/.test(text);
}

/** `Discount %` gives `discount_pct` and `discount_percent`. */
export function fullNames(header: string): string[] {
  if (!hasPercentSign(header)) return [looseName(header)];
  return ["pct", "percent"].map((word) => looseName(header.replace(/[%％]/g, ` ${word} `)));
}

/** The loose names of all the inputs that a header can give. */
export function namesFor(header: string): string[] {
  return hasPercentSign(header) ? [...fullNames(header), looseName(header)] : [looseName(header)];
}

type Spelling = (text: string) => readonly string[];

const FAITHFUL: readonly Spelling[] = [(text) => [text.normalize("NFC")], fullNames];

/** The positions of the headers that fit a name best. An exact one wins, and one that loses a `%` comes last. */
export function candidatesFor(
  name: string,
  headers: readonly string[],
  spellings: readonly Spelling[] = [...FAITHFUL, namesFor],
): number[] {
  for (const spell of spellings) {
    const [wanted] = spell(name);
    const found = headers.flatMap((header, column) =>
      wanted && spell(header).includes(wanted) ? column : [],
    );
    if (found.length > 0) return found;
  }
  return [];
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

/** For each column, the position of the added value that replaces it, or -1. `margin` leaves `Margin %` alone. */
export function replacements(columns: readonly string[], added: readonly string[]): number[] {
  const found = columns.map((column) => added.indexOf(column));
  added.forEach((name, position) => {
    const [column, rival] = candidatesFor(name, columns, FAITHFUL);
    if (column !== undefined && rival === undefined && found[column] === -1)
      found[column] = position;
  });
  return found;
}

/** Each name that has stood before. */
export function repeated(names: readonly string[]): string[] {
  return names.filter((name, position) => names.indexOf(name) < position);
}

/** A stream may bring new keys without end. */
const MOST_KEYS_REMEMBERED = 1000;

/** For a test on the keys of each row, since spelling one loosely takes longer than reading the row. */
export function remembering(test: (key: string) => boolean): (key: string) => boolean {
  const verdicts = new Map<string, boolean>();
  return (key) => {
    let verdict = verdicts.get(key);
    if (verdict === undefined) {
      verdict = test(key);
      if (verdicts.size < MOST_KEYS_REMEMBERED) verdicts.set(key, verdict);
    }
    return verdict;
  };
}

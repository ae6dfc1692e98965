export interface TextLiteral {
  readonly value: string;
  readonly end: number;
  readonly closed: boolean;
  /** The stretches that are meant as escapes, but are none. */
  readonly badEscapes: readonly (readonly [start: number, end: number])[];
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
};

const SPECIAL = /["\n\r]|\\(?:u([\da-fA-F]{4})|u\{([\da-fA-F]{1,6})\}|([^\n\r]?))/g;

/** Reads the text whose opening quote is at `start`. It must end on the same line. */
export function readText(source: string, start: number): TextLiteral {
  const special = new RegExp(SPECIAL);
  const badEscapes: [number, number][] = [];
  let value = "";
  for (let position = start + 1; ; position = special.lastIndex) {
    special.lastIndex = position;
    const match = special.exec(source);
    const [found = "", unit, point = unit, letter] = match ?? [];
    const index = match?.index ?? source.length;
    value += source.slice(position, index);
    if (!found.startsWith("\\")) {
      const closed = found === '"';
      return { value, end: closed ? index + 1 : index, closed, badEscapes };
    }
    const code = Number.parseInt(point ?? "", 16);
    const meaning = code <= 0x10ffff ? String.fromCodePoint(code) : ESCAPES[letter ?? ""];
    if (meaning === undefined) badEscapes.push([index, index + found.length]);
    else value += meaning;
  }
}

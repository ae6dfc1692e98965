// Between text with escape sequences and runs of one style.
/* eslint-disable no-control-regex -- Control characters are the subject. */
import { TranscriptError } from "./error.js";
import type { Interaction } from "./transcript.js";

/** Each part is the code that sets it, such as `1`, `31` or `38;5;208`. */
export type Style = Readonly<Partial<Record<Aspect, string>>>;

type Aspect = (typeof ASPECTS)[number];

export interface Run {
  readonly text: string;
  /** The codes that set its style, in a fixed order. Empty for plain text. */
  readonly codes: string;
}

const ASPECTS = [
  "bold",
  "dim",
  "italic",
  "underline",
  "inverse",
  "strike",
  "foreground",
  "background",
] as const;

const SETS: Readonly<Record<number, Aspect>> = {
  1: "bold",
  2: "dim",
  3: "italic",
  4: "underline",
  7: "inverse",
  9: "strike",
};

const CLEARS: Readonly<Record<number, readonly Aspect[]>> = {
  0: ASPECTS,
  22: ["bold", "dim"],
  23: ["italic"],
  24: ["underline"],
  27: ["inverse"],
  29: ["strike"],
  39: ["foreground"],
  49: ["background"],
};

/** A CSI sequence with its parameters and its end, an OSC sequence, the choice of ASCII that `tput sgr0` makes, or any other escape. */
const SEQUENCE = /\x1b(?:\[([0-?]*)([ -/]*[@-~])|\][^\x07\x1b]*(?:\x07|\x1b\\)|\(B)?/g;

/** `where` names the text in messages. */
export function runsOf(output: string, where: string): Run[] {
  const runs: Run[] = [];
  let [style, position]: [Style, number] = [{}, 0];
  const take = (end: number): void => {
    const codes = ASPECTS.flatMap((aspect) => style[aspect] ?? []).join(";");
    append(runs, { text: output.slice(position, end), codes });
  };
  for (const { 0: sequence, 1: parameters = "", 2: end, index } of output.matchAll(SEQUENCE)) {
    take(index);
    position = index + sequence.length;
    const next =
      end === "m" && /^[\d;:]*$/.test(parameters) ? styleAfter(parameters, style) : style;
    if (!next || sequence.length === 1) {
      const line = output.slice(0, index).split("\n").length;
      const text = JSON.stringify(output.slice(index, Math.max(position, index + 4)));
      throw new TranscriptError(
        "UnknownSequence",
        `${where}, line ${line}: unknown escape sequence ${text}`,
      );
    }
    style = next;
  }
  take(output.length);
  return runs;
}

export function append(runs: Run[], { text, codes }: Run): void {
  const last = runs.at(-1);
  if (last?.codes === codes) runs[runs.length - 1] = { text: last.text + text, codes };
  else if (text) runs.push({ text, codes });
}

/** Gives nothing if a colour is malformed. Codes with no picture, such as blinking, are ignored. */
export function styleAfter(parameters: string, before: Style = {}): Style | undefined {
  const style: Partial<Record<Aspect, string | undefined>> = { ...before };
  const pending = parameters.split(";").reverse();
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [code = 0, ...details] = next.split(":").map(Number);
    const layer = (code >= 40 && code < 50) || code >= 100 ? "background" : "foreground";
    if (code === 38 || code === 48 || code === 58) {
      const mode = details.shift() ?? Number(pending.pop());
      const count = mode === 5 ? 1 : 3;
      const parts = next.includes(":")
        ? details.slice(-count)
        : pending.splice(-count).reverse().map(Number);
      if (![2, 5].includes(mode) || parts.length < count || !parts.every((part) => part <= 255))
        return undefined;
      if (code !== 58) style[layer] = [code, mode, ...parts].join(";");
    } else if (/^([349]|10)[0-7]$/.test(String(code))) {
      style[layer] = String(code);
    } else {
      // `4:0` is the underline that is none.
      for (const aspect of CLEARS[code === 4 && details[0] === 0 ? 24 : code] ?? [])
        style[aspect] = undefined;
      if (SETS[code] && details[0] !== 0) style[SETS[code]] = String(code);
    }
  }
  return style;
}

/** The runs of each line, without the line breaks. */
export function linesOf(runs: readonly Run[]): Run[][] {
  let line: Run[] = [];
  const lines = [line];
  for (const { text, codes } of runs) {
    text.split("\n").forEach((part, position) => {
      if (position > 0) lines.push((line = []));
      append(line, { text: part, codes });
    });
  }
  return lines;
}

export function textOf(runs: readonly Run[]): string {
  return runs.map(({ text }) => text).join("");
}

/** Its output is spelled in one way only, so that equal pictures are equal strings. */
export function interactionOf(
  input: string,
  lines: readonly (readonly Run[])[],
  status?: number,
): Interaction {
  const styled = ({ text, codes }: Run): string => (codes ? `\x1b[${codes}m${text}\x1b[0m` : text);
  const output = lines.map((line) => line.map(styled).join("")).join("\n");
  return {
    input,
    output,
    text: lines.map(textOf).join("\n"),
    ...(status !== undefined && { status }),
  };
}

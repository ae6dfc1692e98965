import { structuredPatch } from "diff";
import { linesOf, type Run, runsOf, styleAfter, textOf } from "./ansi.js";
import { checkOptions, checkTranscript, type CompareOptions } from "./options.js";
import type { Interaction, Transcript } from "./transcript.js";

const COLOR_NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/** Finding the shortest diff takes time that grows with the square of its length. */
const MOST_EDITS = 2000;

/** A diff of inputs, output and exit statuses, or nothing if there is no difference. */
export function compare(
  expected: Transcript,
  actual: Transcript,
  options: CompareOptions = {},
): string | undefined {
  [expected, actual].forEach(checkTranscript);
  checkOptions(options);
  // Styles would clutter a diff of the words, so they are shown only if the words agree.
  return (
    differences(expected, actual, textOf) ??
    (options.colors ? differences(expected, actual, withStyles) : undefined)
  );
}

type Spelling = (line: readonly Run[]) => string;

function differences(
  expected: Transcript,
  actual: Transcript,
  spell: Spelling,
): string | undefined {
  const count = Math.max(expected.interactions.length, actual.interactions.length);
  const sections = Array.from({ length: count }, (_, position) => {
    const [old, now] = [expected.interactions[position], actual.interactions[position]];
    const [before, after] = [listing(old, spell), listing(now, spell)];
    if (before.length === after.length && before.every((line, i) => line === after[i])) return [];
    return [`@@ input ${position + 1}: ${(old ?? now)?.input ?? ""}`, ...diffOf(before, after)];
  }).flat();
  return sections.length > 0 ? ["- expected", "+ actual", ...sections].join("\n") : undefined;
}

function diffOf(before: readonly string[], after: readonly string[]): string[] {
  const [old = "", now = ""] = [before, after].map((lines) =>
    lines.map((line) => ` ${line}\n`).join(""),
  );
  const patch = structuredPatch("", "", old, now, "", "", {
    context: 3,
    maxEditLength: MOST_EDITS,
  });
  if (!patch) return [`more than ${MOST_EDITS} lines differ`];
  return patch.hunks.flatMap(({ lines }, position) => (position > 0 ? ["  …", ...lines] : lines));
}

function listing(interaction: Interaction | undefined, spell: Spelling): string[] {
  if (!interaction) return [];
  const { input, output, status } = interaction;
  const lines = linesOf(runsOf(output, `the output of \`${input}\``)).map(spell);
  return [
    ...input.split("\n").map((line) => `$ ${line}`),
    ...lines.slice(0, -1).map(visible),
    ...(lines.at(-1) ? [visible(lines.at(-1) ?? ""), "(no line break at the end)"] : []),
    ...(status === undefined ? [] : [`(exit status ${status})`]),
  ];
}

/** Output is indented, so that it cannot pass for an input or a status. */
function visible(line: string): string {
  return `  ${line.replace(/\p{Cc}/gu, (character) => JSON.stringify(character).slice(1, -1))}${line.endsWith(" ") ? "⏎" : ""}`;
}

function withStyles(line: readonly Run[]): string {
  return line.map(({ text, codes }) => (codes ? `‹${nameOf(codes)}: ${text}›` : text)).join("");
}

function nameOf(codes: string): string {
  const names = Object.entries(styleAfter(codes) ?? {}).map(([aspect, code]) => {
    if (aspect !== "foreground" && aspect !== "background") return aspect;
    const name = code.includes(";")
      ? code.replace(/^\d+;5;/, "colour ").replace(/^\d+;2;/, "rgb ")
      : (Number(code) >= 90 ? "bright " : "") + (COLOR_NAMES[Number(code) % 10] ?? "");
    return aspect === "background" ? `on ${name}` : name;
  });
  return names.join(" ");
}

import { SaxesParser } from "saxes";
import { append, interactionOf, type Run, styleAfter, textOf } from "./ansi.js";
import { TranscriptError } from "./error.js";
import { expect } from "./options.js";
import { FORMAT_VERSION } from "./render.js";
import type { Interaction, Transcript } from "./transcript.js";

type Attributes = Readonly<Partial<Record<string, string>>>;

interface Draft {
  readonly attributes: Attributes;
  readonly input: Run[][];
  readonly output: Run[][];
}

/** Reads back what `render` drew, with any template. `name` is what messages call the picture. */
export function parse(svg: string, name = "the SVG"): Transcript {
  expect("svg", ["a string", (value) => typeof value === "string"], svg);
  const parser = new SaxesParser();
  const refuse = (message: string): never => {
    throw new TranscriptError(
      "NotATranscript",
      `${name} is not a transcript: ${message} (line ${parser.line}, column ${parser.column + 1})`,
    );
  };
  const open: Attributes[] = [];
  let drafts: Draft[] | undefined;
  /** The line that is being read, and how many elements were open around it. */
  let line: { runs: Run[]; depth: number } | undefined;

  parser.on("error", ({ message }) => refuse(message.replace(/^[:\d]+ /, "")));
  parser.on("opentag", ({ attributes }: { attributes: Attributes }) => {
    const { "data-transcript": version, "data-role": role } = attributes;
    if (version !== undefined) drafts = drafts ? refuse("it holds two") : begin(version, name);
    if (!isWellFormed(attributes)) refuse("a status, a style or a character is damaged");
    if ("data-interaction" in attributes) drafts?.push({ attributes, input: [], output: [] });
    if (drafts && (role === "input" || role === "output")) {
      const lines = drafts.at(-1)?.[role] ?? refuse("a line stands outside any interaction");
      if (!("data-wrapped" in attributes)) lines.push([]);
      line = { runs: lines.at(-1) ?? refuse("a row continues nothing"), depth: open.length };
    }
    open.push(attributes);
  });
  parser.on("text", (shown) => {
    const { "data-style": codes = "", "data-character": code } = open.at(-1) ?? {};
    if (line) append(line.runs, { text: code ? String.fromCharCode(Number(code)) : shown, codes });
  });
  parser.on("closetag", () => {
    open.pop();
    if (open.length === line?.depth) line = undefined;
  });
  parser.write(svg).close();
  return { interactions: (drafts ?? refuse("no element has `data-transcript`")).map(finish) };
}

function begin(version: string, name: string): Draft[] {
  if (version === String(FORMAT_VERSION)) return [];
  const message = `${name} is a transcript of version ${version}, and this arithc reads version ${FORMAT_VERSION}`;
  throw new TranscriptError("UnsupportedVersion", message);
}

function isWellFormed(attributes: Attributes): boolean {
  const {
    "data-status": status = "0",
    "data-character": code = "0",
    "data-style": codes = "",
  } = attributes;
  return (
    /^-?\d+$/.test(status) && /^\d+$/.test(code) && /^[\d;]*$/.test(codes) && !!styleAfter(codes)
  );
}

function finish({ attributes, input, output }: Draft): Interaction {
  const status = attributes["data-status"];
  const lines = "data-unended" in attributes ? output : [...output, []];
  return interactionOf(input.map(textOf).join("\n"), lines, status ? Number(status) : undefined);
}

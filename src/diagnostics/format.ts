import picocolors from "picocolors";
import stringWidth from "string-width";
import type { Diagnostic, Span } from "./diagnostic.js";
import { UNSAFE } from "./printable.js";

export interface FormatOptions {
  /** Use ANSI colours. */
  readonly color?: boolean | undefined;
}

type Paint = (text: string) => string;

/** A span to underline. */
interface Mark {
  readonly span: Span;
  readonly message: string;
  readonly stroke: string;
  readonly paint: Paint;
}

/** The part of a mark that lies on one line. Offsets are into the whole source. */
interface Piece {
  readonly mark: Mark;
  readonly line: number;
  readonly lineStart: number;
  readonly lineEnd: number;
  readonly start: number;
  readonly end: number;
  readonly last: boolean;
}

/** A line of the frame. Only source text has a line number. */
type Row = { readonly line?: number; readonly text: string } | "gap";

/** A longer line is cut down to what is near the mark. */
const LONGEST_LINE = 100;
const CONTEXT = 30;
/** Of a span over more lines than twice this, only so many at each end are shown. */
const LINES_AT_EACH_END = 2;

/** The message, the source lines that it is about with their labels, and the help. */
export function formatDiagnostic(
  diagnostic: Diagnostic,
  source: string,
  options: FormatOptions = {},
): string {
  const { severity, code, message, span, labels, help } = diagnostic;
  const { bold, cyan, dim, red, yellow } = picocolors.createColors(options.color ?? false);
  const paint = severity === "error" ? red : yellow;
  const inSource = (place: Span): boolean => place.file === span.file && place.end <= source.length;

  const marks: Mark[] = [
    { span, message: "", stroke: "^", paint },
    ...labels.map((label) => ({ ...label, stroke: "-", paint: cyan })),
  ];
  const shown = marks.filter((mark) => source !== "" && inSource(mark.span));
  const rows = frame(
    source,
    shown.flatMap((mark) => piecesOf(source, mark)),
  );
  const width = Math.max(1, ...rows.map((row) => (row === "gap" ? 0 : `${row.line ?? ""}`.length)));
  const margin = " ".repeat(width);
  const note = (kind: string, text: string): string =>
    `${margin} ${dim("=")} ${bold(`${kind}:`)} ${prose(text, width + kind.length + 5)}`;

  return [
    `${bold(paint(`${severity}[${harmless(code)}]`))}${bold(`: ${prose(message, 2)}`)}`,
    `${margin} ${dim("┌─")} ${placeOf(span)}`,
    ...rows.map((row) => {
      if (row === "gap") return `${margin} ${dim("·")}`;
      return `${dim(`${`${row.line ?? ""}`.padStart(width)} │`)} ${row.text}`.trimEnd();
    }),
    ...marks
      .slice(1)
      .filter((mark) => !shown.includes(mark))
      .map((mark) => note("note", `${mark.message} (${placeOf(mark.span)})`)),
    ...(help === undefined ? [] : [note("help", help)]),
  ].join("\n");
}

function placeOf({ file, line, column }: Span): string {
  return file === undefined ? `${line}:${column}` : `${harmless(file)}:${line}:${column}`;
}

function piecesOf(source: string, mark: Mark): Piece[] {
  const { start, end } = mark.span;
  const lineBreak = /\r\n?|\n|$/g;
  const pieces: Piece[] = [];
  let lineStart = start;
  while (lineStart > 0 && !"\r\n".includes(source.charAt(lineStart - 1))) lineStart--;
  for (let line = mark.span.line; ; line++) {
    lineBreak.lastIndex = lineStart;
    const found = lineBreak.exec(source);
    const lineEnd = found?.index ?? source.length;
    const nextStart = lineEnd + (found?.[0].length ?? 0);
    const last = end <= nextStart;
    const indent = Math.max(0, source.slice(lineStart, lineEnd).search(/\S/));
    const from = line === mark.span.line ? start : lineStart + indent;
    const to = Math.max(from, Math.min(end, lineEnd));
    if (pieces.length === 2 * LINES_AT_EACH_END) pieces.splice(LINES_AT_EACH_END, 1);
    pieces.push({ mark, line, lineStart, lineEnd, start: from, end: to, last });
    if (last) return pieces;
    lineStart = nextStart;
  }
}

function frame(source: string, pieces: Piece[]): Row[] {
  const rows: Row[] = pieces.length > 0 ? [{ text: "" }] : [];
  let above: { line: number; text: string } | undefined;
  for (const piece of pieces.sort((a, b) => a.line - b.line || a.start - b.start)) {
    const { mark, line, last } = piece;
    const [before, marked, after] = excerpt(source, piece);
    const text = before + marked + after;
    if (above && line > above.line + 1) rows.push("gap");
    if (above?.line !== line || above.text !== text) rows.push((above = { line, text }));
    if (marked === "" && !last) continue;
    const underline = mark.stroke.repeat(Math.max(1, stringWidth(marked)));
    const caption = last && mark.message !== "" ? ` ${harmless(mark.message)}` : "";
    rows.push({ text: " ".repeat(stringWidth(before)) + mark.paint(underline + caption) });
  }
  return rows;
}

/** The text before the mark, under it and after it, ready to print. */
function excerpt(source: string, piece: Piece): [string, string, string] {
  const { lineStart, lineEnd, start, end } = piece;
  let before = source.slice(lineStart, start);
  let marked = source.slice(start, end);
  let after = source.slice(end, lineEnd);
  if (lineEnd - lineStart > LONGEST_LINE) {
    if (before.length > CONTEXT) before = `…${tail(before)}`;
    if (marked.length > 2 * CONTEXT) marked = `${head(marked)}…${tail(marked)}`;
    if (after.length > CONTEXT) after = `${head(after)}…`;
  }
  return [harmless(before.replace(/^\uFEFF/, "")), harmless(marked), harmless(after)];
}

// Neither cuts a surrogate pair in two.
const head = (text: string): string => text.slice(0, CONTEXT).replace(/\p{Cs}$/u, "");
const tail = (text: string): string => text.slice(-CONTEXT).replace(/^\p{Cs}/u, "");

function prose(text: string, indent: number): string {
  return text
    .split("\n")
    .map(harmless)
    .join(`\n${" ".repeat(indent)}`);
}

/** Spells out characters that would move a terminal's cursor, restyle it or reorder the line. */
function harmless(text: string): string {
  return text.replace(UNSAFE, (character) => {
    if (character === "\t") return "    ";
    return `<U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}>`;
  });
}

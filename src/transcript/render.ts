// Draws a transcript. The picture is the only record, so what `parse` reads is what people see.
import stringWidth from "string-width";
import { linesOf, type Run, runsOf, styleAfter } from "./ansi.js";
import { colorOf, DEFAULT_PALETTE } from "./colors.js";
import { type Cell, rowsOf } from "./layout.js";
import {
  checkOptions,
  checkTranscript,
  type Palette,
  type Picture,
  type RenderOptions,
} from "./options.js";
import type { Interaction, Transcript } from "./transcript.js";

export const FORMAT_VERSION = 1;

/** Each of these is 0.6 of its size wide. */
const FONTS =
  "ui-monospace, Menlo, 'DejaVu Sans Mono', 'Liberation Mono', 'Courier New', monospace";
const FONT_SIZE = 14;
const COLUMN = 8.43;
const ROW = 18;
const BASELINE = 14;
const MARGIN = 16;
const GAP = 8;

/** A static SVG that needs no other file, and whose text can be selected. */
export function render(transcript: Transcript, options: RenderOptions = {}): string {
  checkTranscript(transcript);
  checkOptions(options);
  const { width: columns = 80, prompt = "$ ", template = framed } = options;
  const palette = { ...DEFAULT_PALETTE, ...options.palette };
  const canvas = new Canvas(columns, prompt, palette);
  const groups = transcript.interactions.map((interaction) => canvas.draw(interaction));
  const attributes = {
    "data-transcript": FORMAT_VERSION,
    "font-family": FONTS,
    "font-size": FONT_SIZE,
    fill: palette.foreground,
  };
  return template({
    body: element("g", attributes, `\n${groups.join("")}`),
    width: Math.ceil(columns * COLUMN + 2 * MARGIN),
    height: canvas.top - GAP + MARGIN,
    background: palette.background,
  });
}

function framed({ body, width, height, background }: Picture): string {
  const backdrop = element("rect", { width, height, rx: 8, fill: background }, "");
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
  };
  return `${element("svg", root, `\n${backdrop}\n${body}\n`)}\n`;
}

class Canvas {
  top = MARGIN;

  constructor(
    private readonly columns: number,
    private readonly prompt: string,
    private readonly palette: Palette,
  ) {}

  draw({ input, output, status }: Interaction): string {
    const lines = linesOf(runsOf(output, `the output of \`${input}\``));
    const ended = lines.at(-1)?.length === 0;
    const indent = stringWidth(this.prompt);
    const parts = [
      this.#aside({ text: this.prompt, codes: "32" }),
      ...linesOf([{ text: input, codes: "1" }]).map((line) => this.#line("input", line, indent)),
      ...(ended ? lines.slice(0, -1) : lines).map((line) => this.#line("output", line, 0)),
    ];
    if (status) {
      parts.push(this.#aside({ text: `exit status ${status}`, codes: "2;3" }));
      this.top += ROW;
    }
    this.top += GAP;
    const facts = {
      "data-interaction": "",
      "data-status": status,
      "data-unended": ended ? undefined : "",
    };
    return `${element("g", facts, `\n${parts.join("")}`)}\n`;
  }

  #line(role: "input" | "output", line: readonly Run[], indent: number): string {
    const rows = rowsOf(line, indent, this.columns).map((cells, position) => {
      const row = this.#row(cells, {
        "data-role": role,
        "data-wrapped": position > 0 ? "" : undefined,
      });
      this.top += ROW;
      return row;
    });
    return rows.join("");
  }

  /** What the picture adds, and a selection should leave out. */
  #aside(run: Run): string {
    return this.#row(rowsOf([run], 0, Infinity).flat(), {
      style: "white-space:pre;user-select:none",
    });
  }

  #row(cells: readonly Cell[], attributes: Attributes): string {
    const drawn = cells.map((cell) => this.#cell(cell));
    const text = {
      y: this.top + BASELINE,
      "xml:space": "preserve",
      style: "white-space:pre",
      ...attributes,
    };
    const spans = drawn.map(({ span }) => span).join("");
    return `${drawn.map(({ box }) => box).join("")}${element("text", text, spans)}\n`;
  }

  #cell({ text, codes, column, width, standsFor }: Cell): { span: string; box: string } {
    const { palette } = this;
    const style = styleAfter(codes) ?? {};
    let [ink, paper] = [style.foreground, style.background].map(
      (code) => code && colorOf(code, palette),
    );
    if (style.inverse) [ink, paper] = [paper ?? palette.background, ink ?? palette.foreground];
    const x = pixels(MARGIN + column * COLUMN);
    const lines = [style.underline && "underline", style.strike && "line-through"].filter(Boolean);
    const attributes = {
      x,
      "data-style": codes || undefined,
      "data-character": standsFor,
      fill: ink,
      "fill-opacity": style.dim && 0.62,
      "font-weight": style.bold && "bold",
      "font-style": style.italic && "italic",
      "text-decoration": lines.join(" ") || undefined,
    };
    const box = { x, y: this.top, width: pixels(width * COLUMN), height: ROW, fill: paper };
    return {
      span: element("tspan", attributes, escaped(text)),
      box: paper ? element("rect", box, "") : "",
    };
  }
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

function element(name: string, attributes: Attributes, markup: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escaped(String(value))}"`,
  );
  return `<${name}${written.join("")}${markup ? `>${markup}</${name}>` : "/>"}`;
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? "");
}

function pixels(length: number): number {
  return Math.round(length * 100) / 100;
}

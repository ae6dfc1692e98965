import { extname } from "node:path";

export const FORMATS = ["csv", "tsv", "jsonl", "json"] as const;
export type Format = (typeof FORMATS)[number];

/** How a file holds its rows. It is plain data, which a worker can be sent. */
export interface Layout {
  readonly format: Format;
  /** One ASCII character. */
  readonly delimiter: string;
  readonly newline: string;
  /** The header's cells. For JSON, the keys in the first rows, with nested ones as `a.b`. */
  readonly columns: readonly string[];
  /** The most cells that a row may have: more than the header if most rows end in empty ones. */
  readonly width: number;
  /** Spaces set its cells apart, as in `a, b`, and are no part of them. */
  readonly isPadded: boolean;
  /** What a spreadsheet needs at the start to open it: a byte-order mark, or a `sep=` line. */
  readonly preamble: string;
  /** The lines above the header. */
  readonly title: string;
}

/** For rows that have no delimited file to take after. */
export const PLAIN_CSV: Layout = {
  format: "csv",
  delimiter: ",",
  newline: "\n",
  columns: [],
  width: 0,
  isPadded: false,
  preamble: "",
  title: "",
};

export function isJson(format: Format): format is "json" | "jsonl" {
  return format === "json" || format === "jsonl";
}

export function formatOfPath(path: string): Format | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  if (extension === "ndjson") return "jsonl";
  return extension === "tab" ? "tsv" : FORMATS.find((format) => format === extension);
}

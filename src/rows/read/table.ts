// Opens a file of rows, and works out from its start how it is laid out.
import { RequestError } from "../../files/request-error.js";
import { FaultInFile, faultOf } from "../fault.js";
import { blocksOf, endOfRows } from "./blocks.js";
import { textIn } from "./characters.js";
import { findHeader } from "./header.js";
import { flatten } from "./json-values.js";
import { JsonRow } from "./json.js";
import { type Format, formatOfPath, isJson, type Layout, PLAIN_CSV } from "./layout.js";
import { cursorOn, type Row } from "./row.js";
import { asUtf8, type Chunks, openSource, type Source, startingWith, take } from "./source.js";
import { strayKindOf } from "./strays.js";

export interface TableOptions {
  readonly format?: Format | undefined;
  readonly encoding?: string | undefined;
  readonly delimiter?: string | undefined;
  /** Names that the header is likely to have, which tell it from a title. */
  readonly expected?: readonly string[];
}

/** An open file of rows. Its rows can be walked once, with `rows` or `blocks`. */
export interface Table extends Pick<Source, "name" | "size" | "progress" | "close"> {
  readonly layout: Layout;
  /** The line on which the first block starts. */
  readonly firstLine: number;
  /** The first rows that are well formed, from which all is decided. It may be called again. */
  sample(): Iterable<Row>;
  /** Every row, malformed ones too: `check` or a reader throws for those. It closes the file. */
  rows(): AsyncIterable<Row>;
  blocks(): Chunks;
  /** A remark on the first row that `rows` gave which seems not to be data. */
  firstStray(): string | undefined;
}

/** What is decided depends on these alone, and not on how a pipe happens to deliver the bytes. */
const HEAD_SIZE = 256 * 1024;
const SAMPLE_ROWS = 1000;

/** `-` is standard input. */
export async function openTable(path: string, options: TableOptions = {}): Promise<Table> {
  const source = openSource(path);
  try {
    return await tableOf(source, options);
  } catch (error) {
    source.close();
    throw error;
  }
}

export async function tableOf(source: Source, options: TableOptions = {}): Promise<Table> {
  const { name, size, progress, close } = source;
  const { chunks, isMarked } = await asUtf8(source, options.encoding);
  const start = await take(chunks, HEAD_SIZE + 1);
  const head = start.subarray(0, HEAD_SIZE);
  if (/^[^\r\n]*\0/.test(head.toString("latin1", 0, 1024)))
    throw new RequestError(
      `${name} is not text: it holds zero bytes`,
      "if it is UTF-16, say `--encoding utf-16le`",
    );

  const format = options.format ?? formatOf(name, head);
  if (format === "jsonl" && /^\s*\{[ \t]*[\r\n]/.test(head.toString("latin1", 0, 1024)))
    throw new RequestError(
      `${name} starts with an object of several lines, which is not a file of rows`,
      "give an array of objects, or one object on each line; `--inputs` takes a single object",
    );
  const { layout, offset, firstLine } = isJson(format)
    ? jsonLayout(format, head)
    : delimitedLayout(name, head, format, options, isMarked);
  const body = head.subarray(offset);
  const isCut = start.length > head.length && format !== "json";
  const whole = isCut ? body.subarray(0, endOfRows(body, layout)) : body;
  const blocks = (): Chunks => blocksOf(startingWith(start.subarray(offset), chunks), layout);
  let stray: string | undefined;
  return {
    name,
    size,
    layout,
    firstLine,
    progress,
    close,
    blocks,
    firstStray: () => stray,
    sample: () => sampleOf(cursorOn(whole, layout, firstLine)),
    async *rows() {
      let line = firstLine;
      try {
        for await (const block of blocks()) {
          const row = cursorOn(block, layout, line);
          while (row.next()) {
            const kind = stray === undefined && row.kind === "delimited" && strayKindOf(row);
            if (kind) stray = `${name}:${row.line} looks like ${kind}`;
            yield row;
          }
          line = row.nextLine;
        }
      } catch (error) {
        throw new FaultInFile(name, line, faultOf(error));
      } finally {
        close();
      }
    },
  };
}

function* sampleOf<Cursor extends Row>(row: Cursor): Iterable<Cursor> {
  for (let count = 0; count < SAMPLE_ROWS && row.next(); count++) if (!row.damage) yield row;
}

/** Content that is plainly JSON overrules the extension. */
function formatOf(name: string, head: Buffer): Format {
  const start = head.toString("latin1");
  if (/^\s*\[\s*(\{|\]\s*$)/.test(start)) return "json";
  if (/^\s*\{\s*["}]/.test(start)) return "jsonl";
  return formatOfPath(name) ?? "csv";
}

interface Top {
  readonly layout: Layout;
  /** Where the rows start. */
  readonly offset: number;
  readonly firstLine: number;
}

function newlineIn(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

function jsonLayout(format: Format, head: Buffer): Top {
  const names = new Set<string>();
  for (const row of sampleOf(new JsonRow(head, { format, columns: [] }, 1)))
    for (const [name] of flatten(row.value)) names.add(name);
  const columns = [...names];
  const layout = { ...PLAIN_CSV, format, columns, width: columns.length };
  return { layout, offset: 0, firstLine: 1 };
}

function delimitedLayout(
  name: string,
  head: Buffer,
  format: Format,
  options: TableOptions,
  isMarked: boolean,
): Top {
  const [sepLine = "", , declared] =
    /^("?)sep=([^\w"\r\n\x80-\xff])\1[,;\t]*(?:\r\n?|\n)/i.exec(head.toString("latin1", 0, 1024)) ??
    [];
  const header = findHeader(name, head.subarray(sepLine.length), {
    delimiter: options.delimiter ?? declared ?? (options.format === "tsv" ? "\t" : undefined),
    usual: format === "tsv" ? "\t" : ",",
    expected: options.expected ?? [],
    firstLine: sepLine ? 2 : 1,
  });
  if (header.damage) throw new FaultInFile(name, header.line, faultOf(header.damage));
  const { delimiter, columns, written } = header;
  const offset = sepLine.length + header.offset;
  if (offset >= HEAD_SIZE)
    throw new RequestError(`${name} has no header in its first ${HEAD_SIZE / 1024} KiB`);
  const newline = newlineIn(
    head.toString("latin1", Math.max(0, offset - 2), offset).replace(/^\n(?=.)/s, ""),
  );
  const parts = written.split(delimiter);
  const isPadded = parts.length > 1 && parts.slice(1).every((part) => part.startsWith(" "));
  const layout: Layout = {
    format: delimiter === "\t" ? "tsv" : "csv",
    delimiter,
    newline,
    columns,
    width: header.width,
    isPadded,
    preamble: (isMarked ? "\ufeff" : "") + (sepLine && `sep=${delimiter}${newline}`),
    title: textIn(head.subarray(sepLine.length, sepLine.length + header.start)),
  };
  return { layout, offset, firstLine: header.nextLine };
}

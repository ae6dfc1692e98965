// The bytes of a file, or of standard input, as UTF-8.
import { createReadStream, fstatSync, openSync } from "node:fs";
import { access, refusal } from "../../files/access.js";
import { encodingOf } from "../../files/decode.js";
import { RequestError } from "../../files/request-error.js";

export type Chunks = AsyncIterableIterator<Buffer>;

export interface Source {
  readonly name: string;
  /** The bytes as they are stored. */
  readonly chunks: Chunks;
  /** In bytes, or 0 if it is not known. */
  readonly size: number;
  /** The share that has been read, if the size is known. */
  readonly progress: () => number | undefined;
  readonly close: () => void;
}

const CHUNK_SIZE = 256 * 1024;

/** `-` is standard input. */
export function openSource(path: string): Source {
  const name = path === "-" ? "<stdin>" : path;
  const fd = path === "-" ? 0 : access("read", name, () => openSync(path, "r"));
  const { size } = access("read", name, () => fstatSync(fd));
  const stream = fd === 0 ? process.stdin : createReadStream("", { fd, highWaterMark: CHUNK_SIZE });
  let read = 0;
  async function* chunks(): Chunks {
    try {
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        read += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw refusal("read", name, error);
    }
  }
  return {
    name,
    size,
    chunks: chunks(),
    progress: () => (size > 0 ? read / size : undefined),
    close: () => stream.destroy(),
  };
}

/** At least `size` bytes, unless the chunks end first. */
export async function take(chunks: Chunks, size: number): Promise<Buffer> {
  const taken: Buffer[] = [];
  for (let length = 0; length < size;) {
    const next = await chunks.next();
    if (next.done) break;
    taken.push(next.value);
    length += next.value.length;
  }
  return Buffer.concat(taken);
}

export async function* startingWith(first: Buffer, rest: Chunks): Chunks {
  if (first.length > 0) yield first;
  yield* rest;
}

export interface Decoded {
  /** With no byte-order mark. UTF-8 is passed on unchecked, since only a row can name its line. */
  readonly chunks: Chunks;
  /** It had a mark or another encoding, so its reader may need a mark to recognise UTF-8. */
  readonly isMarked: boolean;
}

/** A byte-order mark overrules the `encoding` that was asked for. */
export async function asUtf8({ name, chunks }: Source, encoding?: string): Promise<Decoded> {
  const start = await take(chunks, 8);
  const signature = start.toString("hex", 0, 4);
  if (/^(504b0304|d0cf11e0)/.test(signature))
    throw new RequestError(`${name} is a workbook, not a text file`, "save it as CSV");
  if (signature.startsWith("1f8b"))
    throw new RequestError(`${name} is compressed`, "unpack it, or pipe it in through `gunzip`");
  const found = encodingOf(start);
  if (found === "utf-32") throw new RequestError(`${name} is in UTF-32`, "save it as UTF-8");

  const asked = encoding === undefined ? undefined : decoderFor(encoding).encoding;
  if (signature.startsWith("efbbbf"))
    return { chunks: startingWith(start.subarray(3), chunks), isMarked: true };
  const chosen = /^(fffe|feff)/.test(signature) ? found : (asked ?? found);
  const all = startingWith(start, chunks);
  return chosen === "utf-8"
    ? { chunks: all, isMarked: false }
    : { chunks: transcode(all, chosen, name), isMarked: true };
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new RequestError(
      `there is no encoding called \`${encoding}\``,
      "`--encoding` takes names such as windows-1252, iso-8859-2, macintosh and shift_jis",
    );
  }
}

async function* transcode(chunks: Chunks, encoding: string, name: string): Chunks {
  const decoder = decoderFor(encoding);
  const decode = (chunk?: Buffer): Buffer => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw new RequestError(`${name} is not valid ${encoding}`, "name its own with `--encoding`");
    }
  };
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

import { RequestError } from "./request-error.js";

const RESAVE = "save it as UTF-8";

/**
 * The text in a file, without its byte-order mark. CRLF stays, so that offsets in diagnostics are
 * those that an editor sees; a lone CR becomes LF.
 */
export function decode(bytes: Buffer, name: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") throw new RequestError(`${name} is in UTF-32`, RESAVE);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (!(error instanceof TypeError)) throw new RequestError(`${name} is too large to read`);
    if (encoding !== "utf-8") throw new RequestError(`${name} is damaged UTF-16`, RESAVE);
    throw bytes.includes(0) ? notText(name) : notUtf8(bytes, name);
  }
  if (text.includes("\0")) throw notText(name);
  return text.replace(/\r(?!\n)/g, "\n");
}

/** The text, saved as the `original` file was: in its encoding, with its mark and its lone CRs. */
export function encodeLike(original: Buffer, text: string): Buffer {
  const encoding = encodingOf(original);
  const saved = new TextDecoder(encoding, { ignoreBOM: true }).decode(original);
  const mark = saved.startsWith("\uFEFF") ? "\uFEFF" : "";
  const lines = /^[^\r\n]*\r(?!\n)/.test(saved) ? text.replaceAll("\n", "\r") : text;
  const bytes = Buffer.from(mark + lines, encoding === "utf-8" ? "utf8" : "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

/** Without a mark, a wide encoding shows by its zero bytes, which no text in UTF-8 has. */
export function encodingOf(bytes: Buffer): "utf-8" | "utf-16le" | "utf-16be" | "utf-32" {
  const start = bytes.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00)..)/.test(start)) return "utf-32";
  if (/^(fffe|(?!00)..00)/.test(start)) return "utf-16le";
  if (/^(feff|00(?!00)..)/.test(start)) return "utf-16be";
  return "utf-8";
}

function notText(name: string): RequestError {
  return new RequestError(`${name} is not text: it holds zero bytes`);
}

function notUtf8(bytes: Buffer, name: string): RequestError {
  // What is valid survives a round trip, so the first difference is at the fault.
  const repaired = Buffer.from(bytes.toString());
  const fault = bytes.findIndex((byte, offset) => byte !== repaired[offset]);
  const line = bytes.toString("latin1", 0, fault < 0 ? undefined : fault).split(/\r\n?|\n/).length;
  return new RequestError(
    `${name}:${line} is not valid UTF-8`,
    `the file may be in a legacy encoding such as Windows-1252; ${RESAVE}`,
  );
}

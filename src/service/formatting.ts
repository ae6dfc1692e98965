import { isError } from "../diagnostics/diagnostic.js";
import { formatProgram } from "../format/format.js";
import { Document, type Edit } from "./document.js";

/** The edit that lays a document out as `arithc fmt` does. None if it has a syntax error, or needs none. */
export function formatting({ source, options }: Document): Edit | undefined {
  // What a host has disabled can still be laid out.
  const { parsed } = new Document(source, { ...options, disable: [] });
  if (parsed.diagnostics.some(isError)) return undefined;
  const text = formatProgram(source, parsed);
  return text === source ? undefined : { start: 0, end: source.length, text };
}

import { openDocument } from "../../dist/src/service/index.js";

export const CURSOR = "‸";

/** The document and the offset, for a source with a cursor in it. */
export function at(source, options) {
  return [openDocument(source.replace(CURSOR, ""), options), source.indexOf(CURSOR)];
}

/** The same for the one file of several that has the cursor, and then the others. */
export function among(files) {
  const load = (path) => files[path]?.replace(CURSOR, "");
  const all = Object.entries(files).map(([filename, source]) => at(source, { filename, load }));
  const others = all.filter(([, offset]) => offset < 0).map(([document]) => document);
  return [...all.find(([, offset]) => offset >= 0), others];
}

export const textOf = ({ source }, { start, end }) => source.slice(start, end);

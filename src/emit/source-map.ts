import { SourceMapGenerator } from "source-map";
import type { Mark } from "./print.js";

/** A version 3 source map. */
export interface SourceMap {
  version: number;
  file?: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export function sourceMapOf(
  code: string,
  marks: readonly Mark[],
  file: string,
  source: string,
): SourceMap {
  const generator = new SourceMapGenerator({ skipValidation: true });
  let [line, lineStart] = [1, 0];
  let lineEnd = code.indexOf("\n");
  marks.forEach(({ offset, span }, position) => {
    // Of the nodes that start at one offset, the innermost is the most exact.
    if (marks[position + 1]?.offset === offset) return;
    while (lineEnd >= 0 && lineEnd < offset) {
      [line, lineStart] = [line + 1, lineEnd + 1];
      lineEnd = code.indexOf("\n", lineStart);
    }
    generator.addMapping({
      source: "source",
      generated: { line, column: offset - lineStart },
      original: { line: span.line, column: span.column - 1 },
    });
  });
  const { version, mappings } = generator.toJSON();
  return { version, sources: [file], sourcesContent: [source], names: [], mappings };
}

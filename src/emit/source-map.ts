// The package's main entry requires Node's modules, which a bundle for a browser cannot have. In
// 0.7.6 and 0.8 so does the generator, which is why package.json names 0.7.4 exactly.
import { SourceMapGenerator } from "source-map/lib/source-map-generator.js";
import type { Mark } from "./layout.js";

/** A version 3 source map. */
export interface SourceMap {
  version: number;
  file?: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** `texts` has the text of each file that a mark may lie in, the module's own first. */
export function sourceMapOf(
  code: string,
  marks: readonly Mark[],
  texts: ReadonlyMap<string | undefined, string>,
): SourceMap {
  // The library would take a name for a URL and tidy it, so it is given numbers.
  const files = [...texts.keys()];
  const generator = new SourceMapGenerator({ skipValidation: true });
  // This makes the module's own file the first source, even if imported code comes before its own.
  generator.addMapping({
    source: "0",
    generated: { line: 1, column: 0 },
    original: { line: 1, column: 0 },
  });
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
      source: String(files.indexOf(span.file)),
      generated: { line, column: offset - lineStart },
      original: { line: span.line, column: span.column - 1 },
    });
  });
  const { version, mappings, sources } = generator.toJSON();
  const used = sources.map((position) => files[Number(position)]);
  return {
    version,
    sources: used.map((file) => file ?? "formula.arith"),
    sourcesContent: used.map((file) => texts.get(file) ?? ""),
    names: [],
    mappings,
  };
}

import { basename, dirname, relative } from "node:path";
import { transpile, type Transpiled, type TranspileOptions } from "../../api/transpile.js";
import { withSlashes } from "../../files/find.js";
import { type GeneratedFile, HEADER, JSON_MARK, ownerOf } from "../../files/generated.js";
import { apparentType, packageType } from "../../files/package-type.js";
import type { Invocation } from "../arguments/commands.js";
import type { ExitCode } from "../exit.js";
import { importingArithmetic, omittedBy } from "../options.js";
import { writeOutputs } from "../outputs.js";

export function perform(invocation: Invocation): Promise<ExitCode> {
  const { flags } = invocation;
  const format = flags.format as TranspileOptions["format"];
  const omit = omittedBy(flags);

  return writeOutputs(invocation, (text, options, stem) => {
    const output = transpile(text, {
      ...importingArithmetic(options, flags, stem),
      format,
      omit,
      standalone: flags.standalone,
    });
    const files = extensionsOf(stem, format).flatMap((ending) => filesOf(output, stem, ending));
    return { files, warnings: output.warnings };
  });
}

/** Node and TypeScript read a `.js` file as its package's `type` says. */
function extensionsOf(stem: string, format: TranspileOptions["format"]): string[] {
  const [otherType, explicit] = format === "cjs" ? ["module", ".cjs"] : ["commonjs", ".mjs"];
  const type = packageType(dirname(stem));
  if (type === otherType) return [explicit];
  const owners = pathsOf(stem, explicit).map(ownerOf);
  // With no `type`, bundlers take `.js` for an ES module, but Node warns and TypeScript does not.
  const isNeeded = type === "unstated" && format !== "cjs";
  // What an earlier build wrote may still be imported, and must neither go stale nor go missing.
  const wasWritten = apparentType(dirname(stem)) === otherType;
  const isWanted = isNeeded || wasWritten || owners.includes("arithc");
  if (!isWanted || owners.includes("user")) return [".js"];
  const isTaken = pathsOf(stem, ".js").map(ownerOf).includes("user");
  return wasWritten && isTaken ? [explicit] : [".js", explicit];
}

function pathsOf(stem: string, extension: string): [code: string, map: string, types: string] {
  return [stem + extension, `${stem}${extension}.map`, `${stem}.d${extension.replace("js", "ts")}`];
}

function filesOf(
  { code, map, declaration }: Transpiled,
  stem: string,
  extension: string,
): GeneratedFile[] {
  const [codePath, mapPath, typesPath] = pathsOf(stem, extension);
  const file = basename(codePath);
  const sources = map.sources.map((source) => asUrl(withSlashes(relative(dirname(stem), source))));
  // The header moves the code down by a line.
  const moved = { ...JSON_MARK, ...map, file, sources, mappings: `;${map.mappings}` };
  const link = `//# sourceMappingURL=${encodeURIComponent(file)}.map`;
  return [
    { path: codePath, text: `${HEADER}${code.trimEnd()}\n${link}\n` },
    { path: mapPath, text: `${JSON.stringify(moved)}\n` },
    { path: typesPath, text: HEADER + declaration },
  ];
}

/** It escapes little, for the sake of tools that take the URL for a path. */
function asUrl(path: string): string {
  return path.replace(/[%#?\t\n]/g, encodeURIComponent);
}

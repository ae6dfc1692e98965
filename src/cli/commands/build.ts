import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { transpile, type Transpiled, type TranspileOptions } from "../../api/transpile.js";
import { withSlashes } from "../../files/find.js";
import { type GeneratedFile, HEADER, JSON_MARK } from "../../files/generated.js";
import type { Invocation } from "../arguments/commands.js";
import type { ExitCode } from "../exit.js";
import { importingArithmetic, omittedBy } from "../options.js";
import { writeOutputs } from "../outputs.js";

export function perform(invocation: Invocation): Promise<ExitCode> {
  const { flags } = invocation;
  const format = flags.format as TranspileOptions["format"];
  const omit = omittedBy(flags);
  // Node reads a `.js` file as its package's `type` says.
  const [otherType, explicitExtension] =
    format === "cjs" ? ["module", ".cjs"] : ["commonjs", ".mjs"];
  const extensionAt = (stem: string): string =>
    packageType(dirname(resolve(stem))) === otherType ? explicitExtension : ".js";

  return writeOutputs(invocation, (text, options, stem) => {
    const output = transpile(text, {
      ...importingArithmetic(options, flags, stem),
      format,
      omit,
      standalone: flags.standalone,
    });
    return { files: filesOf(output, stem, extensionAt(stem)), warnings: output.warnings };
  });
}

function packageType(folder: string): string | undefined {
  const manifest = join(folder, "package.json");
  if (existsSync(manifest))
    return /"type"\s*:\s*"(module|commonjs)"/.exec(readFileSync(manifest, "utf8"))?.[1];
  return dirname(folder) === folder ? undefined : packageType(dirname(folder));
}

function filesOf(
  { code, map, declaration }: Transpiled,
  stem: string,
  extension: string,
): GeneratedFile[] {
  const file = basename(stem + extension);
  const sources = map.sources.map((source) => asUrl(withSlashes(relative(dirname(stem), source))));
  // The header moves the code down by a line.
  const moved = { ...JSON_MARK, ...map, file, sources, mappings: `;${map.mappings}` };
  const link = `//# sourceMappingURL=${encodeURIComponent(file)}.map`;
  return [
    { path: stem + extension, text: `${HEADER}${code.trimEnd()}\n${link}\n` },
    { path: `${stem}${extension}.map`, text: `${JSON.stringify(moved)}\n` },
    { path: `${stem}.d${extension.replace("js", "ts")}`, text: HEADER + declaration },
  ];
}

/** It escapes little, for the sake of tools that take the URL for a path. */
function asUrl(path: string): string {
  return path.replace(/[%#?\t\n]/g, encodeURIComponent);
}

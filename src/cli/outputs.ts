// What `build` and `types` share: compiling files and all that they import, once or on each change.
import { join, relative, resolve, sep } from "node:path";
import { isArithError } from "../../runtime/failure.js";
import { check } from "../api/check.js";
import type { Options } from "../api/options.js";
import type { Transpiled } from "../api/transpile.js";
import { commonFolder, EXTENSION, findSources, withSlashes } from "../files/find.js";
import { type GeneratedFile, writeGenerated } from "../files/generated.js";
import { readSource } from "../files/read.js";
import { RequestError } from "../files/request-error.js";
import type { Invocation } from "./arguments/commands.js";
import { BAD_PROGRAM, type ExitCode, SUCCESS } from "./exit.js";

/** `stem` is the path of the source's outputs, without their extensions. */
export type Produce = (
  text: string,
  options: Options,
  stem: string,
) => { files: readonly GeneratedFile[]; warnings: Transpiled["warnings"] };

/** Hears of each imported file before it is read, even if it is missing. */
type OnImport = (path: string) => void;

export async function writeOutputs(invocation: Invocation, produce: Produce): Promise<ExitCode> {
  const once = (onImport?: OnImport): Promise<ExitCode> => writeOnce(invocation, produce, onImport);
  if (!invocation.flags.watch) return once();
  return (await import("./watch.js")).watch(invocation, once);
}

async function writeOnce(
  { operands, flags, reporter, options }: Invocation,
  produce: Produce,
  onImport: OnImport | undefined,
): Promise<ExitCode> {
  const paths = new Set(findSources(operands).map((path) => resolve(path)));
  const base = commonFolder(operands);
  const outDir = flags["out-dir"];
  // Making room for a file outside the base would move every other output.
  const isBuilt = (path: string): boolean =>
    outDir === undefined || path.startsWith(join(base, sep));
  const sources = Array.from(withImports(paths, options, onImport)).filter(({ path }) =>
    isBuilt(path),
  );
  const tell = reporter.withoutRepeats();
  const outputs: GeneratedFile[] = [];
  let failed = false;
  for (const { path, name, text } of sources) {
    if (!path.endsWith(EXTENSION)) {
      throw new RequestError(`cannot compile ${name}: its name does not end in ${EXTENSION}`);
    }
    reporter.remember({ name, text });
    const placed = outDir === undefined ? name : join(outDir, relative(base, path));
    try {
      const { files, warnings } = produce(
        text,
        { ...options, filename: name },
        placed.slice(0, -EXTENSION.length),
      );
      await tell(warnings);
      outputs.push(...files);
    } catch (error) {
      if (!isArithError(error) || error.code === "InvalidOption") throw error;
      await tell(error.diagnostics);
      failed = true;
    }
  }
  if (failed) return BAD_PROGRAM;
  writeGenerated(outputs);
  return SUCCESS;
}

/** Reads each file, adding those that it imports to `paths`. */
function* withImports(
  paths: Set<string>,
  options: Options,
  onImport: OnImport | undefined,
): Generator<{ path: string; name: string; text: string }> {
  const load: Options["load"] = (path, importer) => {
    onImport?.(resolve(path));
    const text = options.load?.(path, importer);
    paths.add(resolve(path));
    return text;
  };
  for (const path of paths) {
    // The name ends up in the output, which should be the same on every machine.
    const { name, text } = readSource(path, withSlashes(relative(".", path)));
    if (text.includes("import")) check(text, { ...options, filename: name, check: false, load });
    yield { path, name, text };
  }
}

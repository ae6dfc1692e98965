import { basename, dirname, join, relative, sep } from "node:path";
import { isArithError } from "../../../runtime/failure.js";
import type { Options } from "../../api/options.js";
import { transpile } from "../../api/transpile.js";
import type { Invocation } from "../arguments/commands.js";
import { BAD_PROGRAM, type ExitCode, RequestError, SUCCESS } from "../exit.js";
import { commonFolder, EXTENSION, findSources } from "../files/find.js";
import { type GeneratedFile, HEADER, JSON_MARK, writeGenerated } from "../files/generated.js";
import { readSource } from "../files/read.js";

export async function perform({
  operands,
  flags,
  reporter,
  options,
}: Invocation): Promise<ExitCode> {
  const stemOf = layout(operands, flags["out-dir"]);
  const jobs = findSources(operands).map((path) => ({ path, stem: stemOf(path) }));
  const files: GeneratedFile[] = [];
  let failed = false;
  for (const { path, stem } of jobs) {
    // The name ends up in the output, which should be the same on every machine.
    const name = withSlashes(relative(".", path));
    const { text } = readSource(path);
    reporter.remember({ name, text });
    try {
      const output = transpile(text, {
        ...importingArithmetic(options, flags.arithmetic, stem),
        filename: name,
      });
      await reporter.diagnostics(output.warnings);
      files.push(...filesOf(output, path, stem));
    } catch (error) {
      if (!isArithError(error) || error.code === "InvalidOption") throw error;
      await reporter.diagnostics(error.diagnostics);
      failed = true;
    }
  }
  if (failed) return BAD_PROGRAM;
  writeGenerated(files);
  return SUCCESS;
}

/** A module imports the arithmetic that `-a` names by path, unless that says where it lives. */
function importingArithmetic(options: Options, path: string | undefined, stem: string): Options {
  const { arithmetic } = options;
  if (typeof arithmetic !== "object" || arithmetic.module !== undefined || !path) return options;
  const module = withSlashes(relative(dirname(stem), path)).replace(/^(?!\.\.\/)/, "./");
  return {
    ...options,
    arithmetic: Object.assign(Object.create(arithmetic) as typeof arithmetic, { module }),
  };
}

/** Gives, for a source, the path of its outputs without their extensions. */
function layout(roots: readonly string[], outDir: string | undefined): (path: string) => string {
  const base = outDir === undefined ? "." : commonFolder(roots);
  return (path) => {
    if (!path.endsWith(EXTENSION)) {
      throw new RequestError(`cannot build ${path}: its name does not end in ${EXTENSION}`);
    }
    const placed = outDir === undefined ? path : join(outDir, relative(base, path));
    return placed.slice(0, -EXTENSION.length);
  };
}

function filesOf(
  { code, map, declaration }: ReturnType<typeof transpile>,
  source: string,
  stem: string,
): GeneratedFile[] {
  const file = basename(`${stem}.js`);
  // A source is a URL, but tools that take it for a path are served by escaping little.
  const url = withSlashes(relative(dirname(stem), source)).replace(
    /[%#?\t\n]/g,
    encodeURIComponent,
  );
  // The header moves the code down by a line.
  const moved = { ...JSON_MARK, ...map, file, sources: [url], mappings: `;${map.mappings}` };
  const link = `//# sourceMappingURL=${encodeURIComponent(file)}.map`;
  return [
    { path: `${stem}.js`, text: `${HEADER}${code.trimEnd()}\n${link}\n` },
    { path: `${stem}.js.map`, text: `${JSON.stringify(moved)}\n` },
    { path: `${stem}.d.ts`, text: HEADER + declaration },
  ];
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

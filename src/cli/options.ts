import { dirname, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Arithmetic } from "../../runtime/arithmetics/custom.js";
import { exportsKept, type Omitted } from "../api/omit.js";
import type { Options } from "../api/options.js";
import { withSlashes } from "../files/find.js";
import { readImport } from "../files/read.js";
import type { Reporter } from "./reporter.js";
import type { FlagName, Flags } from "./arguments/flags.js";
import { RequestError } from "../files/request-error.js";

/** The compiler's options that the flags stand for. */
export async function optionsOf(flags: Flags, reporter: Reporter): Promise<Options> {
  const { arithmetic = "f64", wrapping = false, closed = false } = flags;
  return {
    arithmetic: isModulePath(arithmetic) ? await importArithmetic(arithmetic) : arithmetic,
    wrapping,
    closed,
    check: !flags["no-check"],
    limits: {
      steps: countIn(flags, "max-steps"),
      memory: countIn(flags, "max-memory"),
      depth: countIn(flags, "max-depth"),
    },
    trace: flags.trace ?? flags["trace-file"] !== undefined,
    load(path, importer) {
      const source = readImport(path, importer);
      reporter.remember(source);
      return source.text;
    },
  };
}

export function countIn(
  flags: Flags,
  name: Extract<FlagName, `max-${string}` | "trace-limit">,
): number | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  if (/^\d+(e\d+)?$/.test(text)) return Number(text);
  throw new RequestError(
    `\`--${name}\` takes a whole number, such as 5000 or 1e6, not \`${text}\``,
  );
}

/** `--omit` may be repeated, or list its names with commas. */
export function omittedBy({ omit = [] }: Flags): readonly Omitted[] {
  const names = omit.flatMap((list) => list.split(",")).map((name) => name.trim());
  // A bad name ends the command, even one that would go on watching.
  exportsKept(names);
  return names as Omitted[];
}

function isModulePath(arithmetic: string): boolean {
  return /\.[cm]?js$/.test(arithmetic);
}

async function importArithmetic(path: string): Promise<Options["arithmetic"]> {
  try {
    const module = (await import(pathToFileURL(resolve(path)).href)) as { default?: Arithmetic };
    // The check of the options names what it lacks.
    return module.default ?? ({} as Arithmetic);
  } catch (error) {
    throw new RequestError(`cannot load the arithmetic ${path}: ${(error as Error).message}`);
  }
}

/** The module at `stem` imports an arithmetic that `-a` names by path, unless that says where it lives. */
export function importingArithmetic(options: Options, flags: Flags, stem: string): Options {
  const { arithmetic } = options;
  if (typeof arithmetic !== "object" || arithmetic.module !== undefined) return options;
  const path = withSlashes(relative(dirname(stem), flags.arithmetic ?? ""));
  const module = path.startsWith("../") ? path : `./${path}`;
  return {
    ...options,
    arithmetic: Object.assign(Object.create(arithmetic) as typeof arithmetic, { module }),
  };
}

// The inputs that `--list` gives.
import type { Fields } from "../../runtime/values.js";
import type { Analysis } from "../driver/analyse.js";
import type { Settings } from "../driver/settings.js";
import { Guesses } from "../rows/cells/guess.js";
import { excerpt } from "../rows/fault.js";
import { type Binding, shapeOf } from "../rows/index.js";
import { readList } from "../rows/list.js";
import type { Style } from "../rows/write/list.js";
import type { Type } from "../types/type.js";
import type { Invocation } from "./arguments/commands.js";
import type { Reporter } from "./reporter.js";
import { readingOptions } from "./row-flags.js";

export interface ListInput {
  readonly name: string;
  readonly path: string;
  readonly type: Type | undefined;
  /** That of the program which it is for. */
  readonly analysis: () => Analysis | undefined;
}

export async function listFrom(
  { name, path, type, analysis }: ListInput,
  { arithmetic: { numbers } }: Settings,
  { flags, reporter }: Invocation,
): Promise<{ list: unknown[]; style: Style }> {
  const reading = readingOptions(flags);
  const { list, layout, binding, stray, twins, currencies } = await readList(path, {
    ...reading,
    // Beside `--rows`, it is their format that `--from` names.
    format: flags.rows === undefined ? reading.format : undefined,
    name,
    numbers,
    shape: shapeOf(type),
  });
  await reporter.warnings([...binding.absent, ...binding.doubts, ...currencies.mixtures(path)]);
  await warnOfTextOrder(path, binding, analysis, reporter);
  for (const twin of new Set(twins))
    await reporter.message(
      "warning",
      `${path} has two columns \`${excerpt(twin)}\`, so neither is read`,
    );
  await warnOfStray(stray, reporter);
  return { list, style: { layout, mark: binding.notation.mark } };
}

/** A text never equals a number, so a lookup would find nothing and not say why. */
export async function warnOfMixedGuesses(
  values: Fields,
  types: ReadonlyMap<string, Type>,
  reporter: Reporter,
): Promise<void> {
  const guesses = new Guesses();
  for (const [name, value] of Object.entries(values))
    guesses.noteValue(shapeOf(types.get(name)), value, name);
  for (const clash of guesses.clashes)
    await reporter.message("warning", clash, "declare which it is, as `Text` or `Num`");
}

/** The built-ins that order take any type, so nothing tells the reader that `31/12/2024` is to come after `01/02/2024`. */
export async function warnOfTextOrder(
  file: string,
  { unsortable }: Binding,
  analysis: () => Pick<Analysis, "program"> | undefined,
  reporter: Reporter,
): Promise<void> {
  if (unsortable.length === 0) return;
  const sorter = analysis()?.program?.builtins.find(({ orders }) => orders);
  if (!sorter) return;
  for (const header of unsortable)
    await reporter.message(
      "warning",
      `the column \`${excerpt(header)}\` of ${file} is read as text, which \`${sorter.name}\` orders letter by letter`,
      "declare it as `Num`, `Date` or `Text`",
    );
}

/** It would be counted with the others, and no result would show it. */
export async function warnOfStray(stray: string | undefined, reporter: Reporter): Promise<void> {
  if (stray === undefined) return;
  await reporter.message("warning", `${stray}, and is read as data`, "remove it if it is none");
}

// The inputs that `--list` gives.
import type { Fields } from "../../runtime/values.js";
import type { Settings } from "../driver/settings.js";
import { Guesses } from "../rows/cells/guess.js";
import { shapeOf } from "../rows/index.js";
import { readList } from "../rows/list.js";
import type { Type } from "../types/type.js";
import type { Invocation } from "./arguments/commands.js";
import type { Reporter } from "./reporter.js";
import { readingOptions } from "./row-flags.js";

export async function listFrom(
  path: string,
  name: string,
  type: Type | undefined,
  { arithmetic: { numbers } }: Settings,
  { flags, reporter }: Invocation,
): Promise<unknown[]> {
  const reading = readingOptions(flags);
  const { list, absent, stray } = await readList(path, {
    ...reading,
    // Beside `--rows`, it is their format that `--from` names.
    format: flags.rows === undefined ? reading.format : undefined,
    name,
    numbers,
    shape: shapeOf(type),
  });
  await warnOfAbsent(path, absent, reporter);
  await warnOfStray(stray, reporter);
  return list;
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

/** It would be counted with the others, and no result would show it. */
export async function warnOfStray(stray: string | undefined, reporter: Reporter): Promise<void> {
  if (stray === undefined) return;
  await reporter.message("warning", `${stray}, and is read as data`, "remove it if it is none");
}

export async function warnOfAbsent(
  file: string,
  names: readonly string[],
  reporter: Reporter,
): Promise<void> {
  for (const name of names)
    await reporter.message("warning", `${file} has no column for \`${name}\`, so it is empty`);
}

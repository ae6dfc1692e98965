// The inputs that `--list` gives.
import type { Settings } from "../driver/settings.js";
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
  const { list, absent } = await readList(path, {
    ...readingOptions(flags),
    name,
    numbers,
    shape: shapeOf(type),
  });
  await warnOfAbsent(path, absent, reporter);
  return list;
}

export async function warnOfAbsent(
  file: string,
  names: readonly string[],
  reporter: Reporter,
): Promise<void> {
  for (const name of names)
    await reporter.message("warning", `${file} has no column for \`${name}\`, so it is empty`);
}

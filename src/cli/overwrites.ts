// Keeps the rows that a command writes off the files that it reads.
import { isSameFile } from "../files/identity.js";
import { RequestError } from "../files/request-error.js";
import type { Flags } from "./arguments/flags.js";
import { parseList } from "./assignments.js";
import { outputPath } from "./row-flags.js";

const [STDIN, STDOUT] = [0, 1];

/** Whether `-o` names the file that the rows come from. */
export function isInPlace(flags: Flags): boolean {
  const output = outputPath(flags);
  return output !== undefined && holdsRows(output, flags);
}

export function refuseOverwrites(flags: Flags, rules: readonly string[]): void {
  if (holdsRows(STDOUT, flags))
    throw new RequestError(
      "standard output goes to the file that the rows are read from",
      "name the output with `-o`, and not with `>` or `>>`",
    );
  const output = outputPath(flags);
  if (output === undefined || isInPlace(flags)) return;
  const lists = (flags.list ?? []).map((word) => parseList(word).path);
  const read = [...rules, ...lists, flags.inputs ?? ""].find((path) => isSameFile(path, output));
  if (read !== undefined)
    throw new RequestError(
      `\`-o\` would replace ${read}, which the command reads`,
      "name another file",
    );
}

function holdsRows(file: string | number, { rows }: Flags): boolean {
  return rows !== undefined && isSameFile(file, rows === "-" ? STDIN : rows);
}

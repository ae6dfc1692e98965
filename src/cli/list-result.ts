// `-o` and `--to` without `--rows`, which write a result that is a list as rows.
import { symbolsOf } from "../../runtime/symbolic/graph.js";
import { describe, isTuple } from "../../runtime/values.js";
import type { Accepted } from "../driver/analyse.js";
import { RequestError } from "../files/request-error.js";
import { RowError, shapeOf } from "../rows/index.js";
import { type Style, writeList } from "../rows/write/list.js";
import type { Flags } from "./arguments/flags.js";
import { refuseOverwrites } from "./overwrites.js";
import { showable } from "./result.js";
import { outputPath, resultFormat } from "./row-flags.js";

export async function writeAsRows(
  result: unknown,
  { settings, typing }: Accepted,
  style: Style | undefined,
  flags: Flags,
): Promise<void> {
  const list = showable(result, settings.arithmetic);
  if (!isTuple(list))
    throw new RequestError(
      `only a list can be written as rows, and the result is ${describe(list)}`,
      "end the rule with a list of records, or run it for each row of a file with `--rows`",
    );
  const [symbol] = symbolsOf(list);
  if (symbol !== undefined)
    throw new RequestError(
      `a symbolic result cannot be written as rows, and \`${symbol}\` has no value`,
    );
  refuseOverwrites(flags, [settings.filename ?? ""]);
  const format = resultFormat(flags);
  const output = { path: outputPath(flags), format, raw: flags.raw ?? false, style };
  try {
    await writeList(list, shapeOf(typing?.result), output);
  } catch (error) {
    if (!(error instanceof RowError)) throw error;
    throw new RequestError("the items of the result do not fit one header", error.help);
  }
}

// `run` and `eval` with files of rows.
import { availableParallelism } from "node:os";
import { isatty } from "node:tty";
import type { Settings } from "../driver/settings.js";
import { RequestError } from "../files/request-error.js";
import { bindColumns, openTable } from "../rows/index.js";
import { planJob } from "../rows/run/plan.js";
import { runJob, type Tally } from "../rows/run/run.js";
import type { Invocation } from "./arguments/commands.js";
import type { Flags } from "./arguments/flags.js";
import { draftOf, warnOfOverruled } from "./columns.js";
import { BAD_PROGRAM, type ExitCode, SUCCESS } from "./exit.js";
import type { Given } from "./given.js";
import { warnAboutInputs } from "./input-warnings.js";
import { warnOfTextOrder } from "./lists.js";
import { isInPlace, refuseOverwrites } from "./overwrites.js";
import { ProgressBar } from "./progress.js";
import type { Reporter, Source } from "./reporter.js";
import { outputPath, readingOptions, resultFormat } from "./row-flags.js";

/** Each thread has a heap of its own, and more than these would take the process past 200 MB. */
const MOST_THREADS_BY_DEFAULT = 4;

/** Runs a program once for each row of a file, and writes the rows with their results. */
export async function executeOverRows(
  path: string,
  source: Source,
  settings: Settings,
  given: Given,
  invocation: Invocation,
): Promise<ExitCode> {
  const { flags, reporter } = invocation;
  const reading = readingOptions(flags);
  const format = resultFormat(flags);
  const threads = threadsOf(flags);
  refuseOverwrites(flags, [source.name]);
  const draft = await draftOf(source, settings, given.values, reporter);
  const table = await openTable(path, { ...reading, expected: draft.expected });
  try {
    const prepared = await draft.prepareFor(table);
    const { accepted, shared, perRow: inputs, guesses } = prepared;
    const binding = bindColumns(table, inputs, { ...reading, guesses, rowsPath: path });
    const fromColumns = Object.fromEntries(Array.from(inputs.keys(), (name) => [name, null]));
    await warnAboutInputs(
      prepared,
      { ...given, values: { ...given.values, ...fromColumns } },
      invocation,
    );
    await warnOfOverruled(table, shared, reporter);
    await reporter.warnings([...binding.absent, ...binding.doubts]);
    await warnOfTextOrder(table.name, binding, () => accepted, reporter);

    const job = planJob(accepted, table, {
      binding,
      shared,
      format: format ?? table.layout.format,
      raw: flags.raw ?? false,
      keepsTitle: isInPlace(flags),
      keepGoing: flags["keep-going"] ?? false,
    });
    const output = outputPath(flags);
    // Rows that scroll by are their own sign of progress.
    const bar = isatty(2) && (output !== undefined || !isatty(1)) ? new ProgressBar() : undefined;
    const tally = await runJob(job, table, {
      path: output,
      threads,
      settings: accepted.settings,
      onProgress: (rows) => bar?.show(rows, table.progress()),
    }).finally(() => bar?.clear());
    await reporter.warnings(tally.currencies.mixtures(table.name));
    return await conclude(tally, reporter);
  } finally {
    table.close();
  }
}

function threadsOf({ jobs }: Flags): number {
  if (jobs === undefined) return Math.min(availableParallelism(), MOST_THREADS_BY_DEFAULT);
  if (/^[1-9]\d?$/.test(jobs)) return Number(jobs);
  throw new RequestError(`\`--jobs\` takes a whole number from 1 to 99, not \`${jobs}\``);
}

async function conclude(
  { rows, failures, firstFailure, wasCutShort }: Tally,
  reporter: Reporter,
): Promise<ExitCode> {
  if (!firstFailure) return SUCCESS;
  if (wasCutShort) return BAD_PROGRAM;
  const message = `${failures} of ${rows} ${rows === 1 ? "row" : "rows"} failed; the first is at ${firstFailure.message}`;
  await reporter.message("error", message, firstFailure.fault.help);
  return BAD_PROGRAM;
}

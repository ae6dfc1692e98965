import { printable } from "../../diagnostics/printable.js";
import { RequestError } from "../../files/request-error.js";
import { Currencies } from "../../rows/cells/currencies.js";
import { FaultInFile, faultOf, openTable, type Table } from "../../rows/index.js";
import type { Invocation } from "../arguments/commands.js";
import { warnOfOverruled } from "../columns.js";
import { DiffOutput } from "../diff/output.js";
import { faultText, reportJson, reportText } from "../diff/report.js";
import { loadRule, type Side, sidesOf } from "../diff/side.js";
import { differs, Tally } from "../diff/tally.js";
import { type ExitCode, SUCCESS } from "../exit.js";
import type { Given } from "../given.js";
import { warnOfStray } from "../lists.js";
import { isInPlace, refuseOverwrites } from "../overwrites.js";
import { counted } from "../pretty/counted.js";
import { print, type Reporter } from "../reporter.js";
import { readingOptions } from "../row-flags.js";

export async function perform(invocation: Invocation): Promise<ExitCode> {
  const { operands, flags, reporter } = invocation;
  if (flags.rows === undefined)
    throw new RequestError("`diff` needs rows to run the rules on", "give a file with `--rows`");
  const idle = (["to", "raw"] as const).find((flag) => flags[flag] && !flags.output);
  if (idle) throw new RequestError(`\`--${idle}\` means nothing without \`-o\``);
  if (flags.list?.some((word) => word.endsWith("=-")))
    throw new RequestError("each rule reads a `--list`, so it must be a file and not `-`");
  refuseOverwrites(flags, operands);
  if (isInPlace(flags))
    throw new RequestError(
      `\`-o\` would replace ${flags.output ?? ""} with only the rows that differ`,
      "name another file",
    );
  const reading = readingOptions(flags);
  const oldRule = await loadRule(operands[0] ?? "", invocation);
  const newRule = await loadRule(operands[1] ?? "", invocation);
  const expected = [...oldRule.draft.expected, ...newRule.draft.expected];
  const table = await openTable(flags.rows, { ...reading, expected });
  const currencies = new Currencies();
  let output: DiffOutput | undefined;
  let tally: Tally;
  try {
    const [before, after] = await sidesOf([oldRule, newRule], table, currencies, invocation);
    await warnAboutInputs(oldRule.given, before, after, table, reporter);
    if (flags.output !== undefined) output = new DiffOutput(table, before, after, flags);
    tally = await compare(table, before, after, output);
    await output?.commit();
  } finally {
    output?.discard();
    table.close();
  }

  const { columns } = table.layout;
  const report = flags.json ? printable(reportJson(tally, columns)) : reportText(tally, columns);
  await (flags.output === "-" ? reporter.lines([report]) : print(report));
  await reporter.warnings(currencies.mixtures(table.name));
  await warnOfStray(table.firstStray(), reporter);
  await warnOfFailures(tally, table, reporter);
  return SUCCESS;
}

async function compare(table: Table, old: Side, now: Side, output?: DiffOutput): Promise<Tally> {
  const tally = new Tally();
  for await (const row of table.rows()) {
    try {
      // A malformed row is no fault of either rule, and may have swallowed others.
      row.check();
      const [before, after] = [old.outcomeOf(row), now.outcomeOf(row)];
      const verdict = tally.add(row, before, after);
      if (output && differs(verdict)) await output.write(row, verdict, before, after);
    } catch (error) {
      throw new FaultInFile(table.name, row.line, faultOf(error));
    }
  }
  return tally;
}

async function warnAboutInputs(
  given: Given,
  old: Side,
  now: Side,
  table: Table,
  reporter: Reporter,
): Promise<void> {
  const shared = { ...old.shared, ...now.shared };
  for (const name of given.unread) {
    if (!Object.hasOwn(shared, name))
      await reporter.message("warning", `\`${name}\` is set, but is an input of neither rule`);
  }
  await warnOfOverruled(table, shared, reporter);
  const remarks = [old, now].flatMap(({ binding }) => [...binding.absent, ...binding.doubts]);
  await reporter.warnings([...new Map(remarks.map((one) => [one.message, one])).values()]);
}

/** Such rows do not differ, so a misread column would otherwise pass for a harmless change. */
async function warnOfFailures(tally: Tally, table: Table, reporter: Reporter): Promise<void> {
  if (!tally.firstFailingInBoth) return;
  const { line, fault } = tally.firstFailingInBoth;
  const rows = counted(tally.counts.failingInBoth, "row");
  const message = `both rules fail on ${rows}, first at ${table.name}:${line} with ${faultText(fault)}`;
  await reporter.message("warning", printable(message), fault.help);
}

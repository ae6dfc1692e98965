import picocolors from "picocolors";
import { type Formula, formulaOf } from "../../api/formula.js";
import { settingsOf } from "../../api/options.js";
import type { Accepted } from "../../driver/analyse.js";
import { readSource } from "../../files/read.js";
import { RequestError } from "../../files/request-error.js";
import { openTable } from "../../rows/index.js";
import type { Invocation } from "../arguments/commands.js";
import { type Draft, draftOf } from "../columns.js";
import { BAD_PROGRAM, type ExitCode, SUCCESS } from "../exit.js";
import { explain } from "../explain.js";
import { counted } from "../pretty/counted.js";
import { printable } from "../../diagnostics/printable.js";
import { print } from "../reporter.js";
import { readingOptions } from "../row-flags.js";
import { CaseReader, OWN_COLUMNS } from "../testing/cases.js";
import { Comparer } from "../testing/compare.js";
import { Coverage } from "../testing/coverage.js";
import { failureLines, traceLines } from "../testing/failure.js";
import { Judge } from "../testing/judge.js";
import { findSuites, type Suite } from "../testing/suites.js";

/** One change to a rule may fail every case, and the first few traces tell why. */
const MOST_TRACES_IN_A_FILE = 5;

export async function perform(invocation: Invocation): Promise<ExitCode> {
  const { suites, orphans } = findSuites(invocation.operands);
  for (const file of orphans)
    await invocation.reporter.message("warning", `${printable(file)} has no rule beside it`);
  const run = new TestRun(invocation);
  for (const suite of suites) await run.test(suite);
  return run.finish();
}

class TestRun {
  #passed = 0;
  #failed = 0;
  /** Files of cases that could not be run. */
  #broken = 0;
  #exitCode: ExitCode = SUCCESS;
  readonly #coverage: Coverage | undefined;
  readonly #reading: ReturnType<typeof readingOptions>;

  constructor(private readonly invocation: Invocation) {
    this.#coverage = invocation.flags.coverage ? new Coverage() : undefined;
    this.#reading = readingOptions(invocation.flags);
  }

  async test({ rule, files }: Suite): Promise<void> {
    const { options, reporter } = this.invocation;
    const settings = settingsOf(options);
    await this.#surviving(files, async () => {
      const draft = await draftOf(readSource(rule), settings, {}, reporter);
      for (const file of files) await this.#surviving([file], () => this.#testFile(file, draft));
    });
  }

  async finish(): Promise<ExitCode> {
    const broken = this.#broken > 0 ? `, ${counted(this.#broken, "file")} could not be run` : "";
    const summary = `${this.#passed} passed, ${this.#failed} failed${broken}`;
    await print([...(this.#coverage?.report() ?? []), summary].join("\n"));
    return this.#failed > 0 ? BAD_PROGRAM : this.#exitCode;
  }

  async #testFile(file: string, draft: Draft): Promise<void> {
    const { reporter } = this.invocation;
    const expected = [...draft.expected, ...OWN_COLUMNS];
    const table = await openTable(file, { ...this.#reading, expected });
    let [cases, failed] = [0, 0];
    try {
      // The verdict comes from ordinary code. Traced code is slower, and meets its limits sooner.
      const { accepted, formula, perRow } = await draft.prepareFor(table);
      const traced = withBranchesTraced(accepted);
      this.#coverage?.include(accepted);
      const reader = new CaseReader(table, accepted, perRow, this.#reading);
      for (const header of reader.unread) {
        const message = `${file}: \`${header}\` is neither an input nor \`case\`, \`expect\` or \`fails\``;
        await reporter.message("warning", printable(message));
      }
      await reporter.warnings(reader.doubts);
      const comparer = new Comparer(accepted.settings.arithmetic, reader.context, reader.result);
      const judge = new Judge(reader, comparer, formula.run);
      for await (const row of table.rows()) {
        const verdict = judge.verdictOn(row);
        const { inputs, problems } = verdict;
        cases++;
        if (inputs) this.#coverage?.observe(() => traced(inputs));
        if (problems.length === 0) continue;
        const lines = failureLines(file, verdict, reporter.outputColor);
        if (failed++ < MOST_TRACES_IN_A_FILE && inputs)
          lines.push(...traceLines(traced, inputs, reporter));
        await print(`${lines.join("\n")}\n`);
      }
    } finally {
      table.close();
      this.#passed += cases - failed;
      this.#failed += failed;
    }
    if (cases === 0) throw new RequestError(`${printable(file)} has no cases`);
    const { green } = picocolors.createColors(reporter.outputColor);
    if (failed === 0)
      await print(`${green("ok")}    ${printable(file)}  ${counted(cases, "case")}`);
  }

  /** A rule or a file that is broken does not keep the others from being tested. */
  async #surviving(files: readonly string[], work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      const code = await explain(error, this.invocation.reporter);
      if (code > this.#exitCode) this.#exitCode = code;
      this.#broken += files.length;
    }
  }
}

/** It is generated only if it is called. */
function withBranchesTraced(accepted: Accepted): Formula["run"] {
  const settings = { ...accepted.settings, trace: "branches" } as const;
  return formulaOf({ ...accepted, settings }, {}, true).run;
}

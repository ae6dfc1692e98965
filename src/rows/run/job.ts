// The work on one block: read each row, run the rule, and write the row. Every thread does the same.
import type { Fields } from "../../../runtime/values.js";
import type { Arithmetic } from "../../ir/arithmetic.js";
import type { Binding } from "../binding.js";
import { Currencies, type Signs } from "../cells/currencies.js";
import { type Fault, faultOf } from "../fault.js";
import { RowTooLong } from "../read/blocks.js";
import type { Layout } from "../read/layout.js";
import { cursorOn } from "../read/row.js";
import { rowReader } from "../reader.js";
import { Bytes } from "../write/bytes.js";
import { rowWriter, type WriterOptions } from "../write/writer.js";
import { type ResultColumns, spreader } from "./results.js";
import { type RuleCode, startRule } from "./rule.js";

/** Plain data, but for what is `shared`. */
export interface Job {
  readonly code: RuleCode;
  readonly shared: Fields;
  readonly layout: Layout;
  readonly binding: Binding;
  readonly results: ResultColumns;
  /** It adds the `results`, and then `error` if the job is to keep going. */
  readonly output: WriterOptions;
  readonly keepGoing: boolean;
}

export interface Outcome {
  /** The rows, up to the one that stopped the job. Nothing else uses its memory. */
  readonly output: Uint8Array<ArrayBuffer>;
  readonly lines: number;
  readonly rows: number;
  readonly failures: number;
  readonly isStopped: boolean;
  /** The currency signs that this thread has met so far. */
  readonly signs: Signs;
  /** The one that stopped the job, or else the first. Its line counts from 0, since a block does not know where it lies. */
  readonly failure: { readonly line: number; readonly fault: Fault } | undefined;
}

/** `spare` is memory for the output. */
export type Work = (block: Buffer, spare?: ArrayBuffer) => Outcome;

export function workOf(job: Job, { numbers, custom }: Arithmetic): Work {
  const { layout, keepGoing } = job;
  const run = startRule(job.code, custom, job.shared);
  const currencies = new Currencies();
  const read = rowReader(job.binding, numbers, job.shared, currencies);
  const spread = spreader(job.results);
  const { check, write, holds } = rowWriter(layout, job.output);
  const values: unknown[] = job.output.added.map(() => null);
  const unchanged = job.results.paths.map(() => undefined);

  return (block, spare) => {
    const out = new Bytes(spare ? Buffer.from(spare) : Buffer.allocUnsafeSlow(2 * block.length));
    const row = cursorOn(block, layout, 0);
    let rows = 0;
    let failures = 0;
    let failure: Outcome["failure"];
    let isStopped = false;
    while (row.next()) {
      const { length } = out;
      rows++;
      try {
        check?.(row);
        spread(run(read(row)), values);
        write(out, row, values);
      } catch (error) {
        const fault = faultOf(error);
        out.length = length;
        failures++;
        isStopped = !keepGoing || error instanceof RowTooLong;
        if (isStopped || !failure) failure = { line: row.line, fault };
        if (isStopped) break;
        const rest = holds(row) ? "" : `; the whole row is: ${row.written()}`;
        write(out, row, [...unchanged, fault.message + rest]);
      }
    }
    const { signs } = currencies;
    return { output: out.view(), lines: row.nextLine, rows, failures, isStopped, failure, signs };
  };
}

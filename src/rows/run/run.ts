// Runs a job over a table. Blocks are written in the file's order, whichever thread worked on them.
import type { Settings } from "../../driver/settings.js";
import { Currencies } from "../cells/currencies.js";
import { FaultInFile, faultOf, RowError } from "../fault.js";
import type { Table } from "../read/table.js";
import { type Destination, openDestination } from "../write/destination.js";
import { rowWriter } from "../write/writer.js";
import { type Job, type Outcome, type Work, workOf } from "./job.js";
import { pack } from "./messages.js";
import { type Death, Pool } from "./pool.js";

export interface RunOptions {
  /** Nothing stands for standard output. */
  readonly path: string | undefined;
  readonly threads: number;
  readonly settings: Settings;
  readonly onProgress?: ((rows: number) => void) | undefined;
}

export interface Tally {
  rows: number;
  failures: number;
  firstFailure?: FaultInFile;
  readonly currencies: Currencies;
  /** The reader of the output left before the end. */
  wasCutShort: boolean;
}

/** One thread is through so much before others would have started and warmed up. */
const SMALL_FILE = 8 * 1024 * 1024;

/** Enough that no thread waits for work. It also bounds the memory, when the output is taken slowly. */
const BLOCKS_PER_THREAD = 3;

/** Throws a `FaultInFile` at the first failure, unless the job is to keep going. */
export async function runJob(job: Job, table: Table, options: RunOptions): Promise<Tally> {
  const pool = poolFor(job, options);
  const { frame } = rowWriter(job.layout, job.output);
  const destination = openDestination(options.path, frame, pool !== undefined);
  const run = new Run(job, table, destination, pool, options);
  try {
    await run.toTheEnd();
    await destination.commit();
    return run.tally;
  } finally {
    destination.discard();
    await pool?.close();
  }
}

class Run {
  readonly tally: Tally = {
    rows: 0,
    failures: 0,
    currencies: new Currencies(),
    wasCutShort: false,
  };
  readonly #pending: (Outcome | Promise<Outcome | Death>)[] = [];
  #work: Work | undefined;
  #line: number;

  constructor(
    readonly job: Job,
    readonly table: Table,
    readonly destination: Destination,
    readonly pool: Pool | undefined,
    readonly options: RunOptions,
  ) {
    this.#line = table.firstLine;
  }

  async toTheEnd(): Promise<void> {
    const { table, pool, tally } = this;
    let size = 0;
    try {
      for await (const block of table.blocks()) {
        size += block.length;
        const isSmall = Math.max(size, table.size) <= SMALL_FILE;
        const answer = pool && !isSmall ? pool.submit(block) : this.#workHere(block);
        this.#pending.push(answer);
        // A file is not begun while this thread computes, so until then any signal ends the process.
        const isStopped = "isStopped" in answer && answer.isStopped;
        if (isSmall && this.options.path !== undefined && !isStopped) continue;
        await this.#writeDownTo(
          answer instanceof Promise && pool ? pool.size * BLOCKS_PER_THREAD : 0,
        );
        if (tally.wasCutShort) return;
      }
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      // No block could be cut, and the rows before say where.
      await this.#writeDownTo(0);
      throw new FaultInFile(table.name, this.#line, faultOf(error));
    }
    await this.#writeDownTo(0);
  }

  #workHere(block: Buffer): Outcome {
    return (this.#work ??= workOf(this.job, this.options.settings.arithmetic))(block);
  }

  async #writeDownTo(count: number): Promise<void> {
    const { tally } = this;
    while (this.#pending.length > count && !tally.wasCutShort) {
      const answer = this.#pending.shift() as Outcome | Promise<Outcome | Death>;
      const outcome = await answer;
      if (outcome instanceof Error) throw outcome;
      const { output, failure } = outcome;
      tally.wasCutShort = !(await this.destination.write(output));
      if (answer instanceof Promise) this.pool?.recycle(outcome);
      if (failure) {
        const fault = new FaultInFile(this.table.name, this.#line + failure.line, failure.fault);
        if (outcome.isStopped) throw fault;
        tally.firstFailure ??= fault;
      }
      this.#line += outcome.lines;
      tally.rows += outcome.rows;
      tally.failures += outcome.failures;
      tally.currencies.include(outcome.signs);
      this.options.onProgress?.(tally.rows);
    }
  }
}

/** While a file is written, even one thread is a worker, which leaves this one free to hear a signal. */
function poolFor(job: Job, { threads, path, settings }: RunOptions): Pool | undefined {
  const { arithmetic, wrapping } = settings;
  if ((threads === 1 && path === undefined) || arithmetic.custom || job.layout.format === "json")
    return undefined;
  const shared = pack(job.shared);
  return (
    shared && new Pool({ job: { ...job, shared }, arithmetic: arithmetic.name, wrapping }, threads)
  );
}

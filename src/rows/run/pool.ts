// Hands blocks to worker threads.
import { Worker } from "node:worker_threads";
import { RequestError } from "../../files/request-error.js";
import type { Outcome } from "./job.js";
import type { Briefing, Delivery, Order } from "./messages.js";

/** Where the build puts `worker.ts`, beside the bundle of the command. */
const WORKER = new URL("rows-worker.js", import.meta.url);

/** What a row makes is soon garbage, so a small nursery is enough. The stack is like the main thread's. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 6, stackSizeMb: 1.2 };

/** In place of an outcome, so that it is met in the order of the file. */
export type Death = RequestError;

interface Thread {
  readonly worker: Worker;
  /** A worker answers in the order in which it was asked. */
  readonly waiting: ((answer: Outcome | Death) => void)[];
  death?: Death;
}

export class Pool {
  readonly #threads: Thread[] = [];
  readonly #spareBlocks: ArrayBuffer[] = [];
  readonly #spareOutputs: ArrayBuffer[] = [];

  constructor(
    readonly briefing: Briefing,
    readonly size: number,
  ) {}

  submit(bytes: Buffer): Promise<Outcome | Death> {
    const thread = this.#leastBusy();
    if (thread.death) return Promise.resolve(thread.death);
    const used = this.#spareBlocks.pop();
    const memory =
      used && used.byteLength >= bytes.length ? used : new ArrayBuffer(bytes.length + 4096);
    const order: Order = {
      block: new Uint8Array(memory, 0, bytes.length),
      spare: this.#spareOutputs.pop(),
    };
    order.block.set(bytes);
    thread.worker.postMessage(order, order.spare ? [memory, order.spare] : [memory]);
    return new Promise((settle) => thread.waiting.push(settle));
  }

  /** For an outcome that has been written. */
  recycle({ output }: Outcome): void {
    this.#spareOutputs.push(output.buffer);
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map(({ worker }) => worker.terminate()));
  }

  /** A thread is started only when all the others have work. */
  #leastBusy(): Thread {
    const [best] = this.#threads.toSorted(
      (one, other) => one.waiting.length - other.waiting.length,
    );
    return best && (best.waiting.length === 0 || this.#threads.length === this.size)
      ? best
      : this.#start();
  }

  #start(): Thread {
    const worker = new Worker(WORKER, {
      workerData: this.briefing,
      resourceLimits: RESOURCE_LIMITS,
    });
    const thread: Thread = { worker, waiting: [] };
    const die = (reason: string): void => {
      const death = (thread.death ??= new RequestError(`a worker thread stopped: ${reason}`));
      for (const settle of thread.waiting.splice(0)) settle(death);
    };
    worker.on("message", ({ block, outcome }: Delivery) => {
      this.#spareBlocks.push(block.buffer);
      thread.waiting.shift()?.(outcome);
    });
    worker.on("error", (error) => die(error.message));
    worker.on("exit", (code) => die(`it left with code ${code}`));
    this.#threads.push(thread);
    return thread;
  }
}

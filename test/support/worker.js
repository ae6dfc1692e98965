// A test that times out can stop a loop that never ends only if that runs in another thread.
import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";

/** Gives a function that calls an export of the module at `url` in a worker thread. */
export function inWorker(url) {
  const worker = new Worker(new URL(import.meta.url), { workerData: { serve: String(url) } });
  afterAll(() => worker.terminate());
  return async (name, ...args) => {
    worker.postMessage({ name, args });
    const [{ value, crash }] = await once(worker, "message");
    if (crash) throw new Error(crash);
    return value;
  };
}

if (!isMainThread && workerData?.serve) {
  // Not awaited: the module may import this one.
  const loading = import(workerData.serve);
  parentPort.on("message", async ({ name, args }) => {
    try {
      parentPort.postMessage({ value: await (await loading)[name](...args) });
    } catch (error) {
      parentPort.postMessage({ crash: `${name}(${JSON.stringify(args)}): ${error.stack}` });
    }
  });
}

// The entry of a worker thread. The build bundles it apart, without the compiler.
import { parentPort, workerData } from "node:worker_threads";
import type { Fields } from "../../../runtime/values.js";
import { arithmeticNamed, wrapped } from "../../arithmetics/named.js";
import { workOf } from "./job.js";
import { type Briefing, type Delivery, type Order, unpack } from "./messages.js";

const { job, arithmetic: name, wrapping } = workerData as Briefing;
const arithmetic = arithmeticNamed(name);
if (!arithmetic) throw new Error(`there is no arithmetic called ${name}`);
const work = workOf(
  { ...job, shared: unpack(job.shared) as Fields },
  wrapping ? wrapped(arithmetic) : arithmetic,
);

parentPort?.on("message", ({ block, spare }: Order) => {
  const outcome = work(Buffer.from(block.buffer, 0, block.length), spare);
  const delivery: Delivery = { block, outcome };
  parentPort?.postMessage(delivery, [block.buffer, outcome.output.buffer]);
});

// However a program is compiled, and whatever its host does to the values that cross, it must do
// the same. For more programs: ARITHC_SEEDS=20000.
import { inWorker } from "../support/worker.js";
import { seeds } from "./random.js";

const call = inWorker(new URL("observe.js", import.meta.url));

test.each(seeds(140))("program %i does the same in every mode, for any host", async (seed) => {
  const { departures, ...program } = await call("observe", seed);
  expect({ ...program, departure: departures[0] }).toEqual(program);
});

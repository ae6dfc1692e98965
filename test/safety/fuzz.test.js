import { inWorker } from "../support/worker.js";

const call = inWorker(new URL("fuzz.js", import.meta.url));
const SEEDS = Number(process.env.ARITHC_SEEDS ?? 2500);

test.each([
  ["programs", ["syntax", "type", "run", "none"]],
  ["rules", ["syntax", "name", "type", "none"]],
  ["types", ["syntax", "none"]],
])(
  "mutated %s give a result or a diagnostic",
  async (target, phases) => {
    const outcomes = await call("fuzz", target, 1, SEEDS);
    // A fuzzer whose programs all fail to parse would prove little.
    expect(phases.filter((phase) => !(outcomes[phase] > SEEDS / 50))).toEqual([]);
  },
  SEEDS * 50,
);

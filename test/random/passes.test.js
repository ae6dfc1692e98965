// Each pass must leave well-formed IR. For more programs: ARITHC_SEEDS=20000.
import { verifiedPasses } from "../support/passes.js";
import { variedProgram } from "./programs.js";
import { seeds } from "./random.js";

/** Each program is compiled with the default options, and with one of these. */
const MODES = [{ check: false }, { limits: { steps: 1e9 } }, { trace: true }];

test("random programs obey the IR's rules after every pass, and give each pass work", () => {
  const busy = new Set();
  for (const seed of seeds(60)) {
    const { source, options } = variedProgram(seed);
    for (const mode of [{}, MODES[seed % MODES.length]]) {
      for (const { pass } of verifiedPasses(source, { ...options, ...mode })) busy.add(pass);
    }
  }
  const expected = `specialise eliminateDeadCode narrowRecords measureInputs rereadInputs fuseLoops
    threadChoices hoistConstants elideCopies sinkAllocations updateInPlace`.split(/\s+/);
  expect([...busy]).toEqual(expect.arrayContaining(expected));
});

// However a program is compiled, it must do the same. For more programs: ARITHC_SEEDS=20000.
import { parse } from "acorn";
import { inWorker } from "../support/worker.js";
import { randomProgram } from "./programs.js";

const range = (length) => Array.from({ length }, (_, index) => index);

const SEEDS = range(Number(process.env.ARITHC_SEEDS ?? 200));

const PLAIN = { optimize: false };
const MODES = [
  PLAIN,
  {},
  { check: false },
  { check: false, optimize: false },
  { trace: true },
  { limits: { steps: 1e9, memory: 1e9, depth: 1e4 } },
  { trace: true, check: false, optimize: false },
];

const call = inWorker(new URL("observe.js", import.meta.url));
const observe = (request) => call("observe", request);

test.each(SEEDS)("program %i does the same in every mode", async (seed) => {
  let expected;
  for (const compileOptions of MODES) {
    const emit = compileOptions === MODES[seed % MODES.length];
    const seen = await observe({ seed, compileOptions, emit });
    expected ??= seen.first;
    const context = { source: seen.source, compileOptions };
    expect(seen.first).not.toHaveProperty("crash");
    expect([context, seen.first, seen.frozen]).toEqual([context, expected, expected]);
    expect([context, seen.inputsAfter]).toEqual([context, seen.inputsBefore]);
    if (emit) parse(seen.code, { ecmaVersion: 2022, sourceType: "module" });
  }
});

describe("the generator", () => {
  async function plainRuns(count, programOptions) {
    const runs = [];
    for (const seed of range(count)) {
      runs.push((await observe({ seed, compileOptions: PLAIN, programOptions })).first);
    }
    return runs;
  }

  test("gives the same program for a seed, and another for another", () => {
    const sources = () => range(30).map((seed) => randomProgram(seed).source);
    expect(sources()).toEqual(sources());
    expect(new Set(sources()).size).toBe(30);
  });

  test("yields a mix of values, errors and host calls", async () => {
    const runs = await plainRuns(250);
    const share = (holds) => runs.filter(holds).length / runs.length;
    expect(share((run) => "value" in run)).toBeGreaterThan(0.5);
    expect(share((run) => "error" in run)).toBeGreaterThan(0.1);
    expect(share((run) => run.hostCalls.length > 1)).toBeGreaterThan(0.1);
    expect(runs.map((run) => run.error)).toEqual(
      expect.arrayContaining(["AssertionFailed", "CannotCompare", "HostError", "IndexOutOfBounds"]),
    );
  });

  test("leaves out failures and host functions on request", async () => {
    for (const run of await plainRuns(40, { failures: false, hostFunctions: false })) {
      expect(run).toEqual({ value: expect.anything(), hostCalls: [] });
    }
  });
});

// However a program is compiled, it must do the same. For more programs: ARITHC_SEEDS=20000.
import { parse } from "acorn";
import { compile, transpile } from "arithc";
import { deepFreeze, outcomeOf, snapshot } from "./outcome.js";
import { randomProgram } from "./programs.js";

const range = (length) => Array.from({ length }, (_, index) => index);

const SEEDS = range(Number(process.env.ARITHC_SEEDS ?? 200));

const PLAIN = { optimize: false };
const OTHER_MODES = [{}, { check: false }, { check: false, optimize: false }];

function observe(seed, compileOptions, programOptions) {
  const hostCalls = [];
  const onHostCall = (name, args) => hostCalls.push([name, snapshot(args)]);
  const { source, inputs } = randomProgram(seed, { ...programOptions, onHostCall });
  const { run } = compile(source, compileOptions);
  // Generated code is strict, so a write to a frozen input throws and counts as a crash.
  const outcome = outcomeOf(() => run(deepFreeze(inputs)));
  return { source, compileOptions, ...outcome, hostCalls };
}

test.each(SEEDS)("program %i does the same in every mode", (seed) => {
  const expected = observe(seed, PLAIN);
  expect(expected).not.toHaveProperty("crash");
  for (const compileOptions of OTHER_MODES) {
    expect(observe(seed, compileOptions)).toEqual({ ...expected, compileOptions });
  }

  const { code } = transpile(expected.source, [PLAIN, ...OTHER_MODES][seed % 4]);
  expect(() => parse(code, { ecmaVersion: 2022, sourceType: "module" })).not.toThrow();
});

test("a run changes neither its inputs nor the next run", () => {
  for (const seed of range(25)) {
    const { source, inputs } = randomProgram(seed);
    const before = snapshot(inputs);
    const { run } = compile(source);
    const first = outcomeOf(() => run(inputs));
    expect([source, snapshot(inputs)]).toEqual([source, before]);
    expect([source, outcomeOf(() => run(inputs))]).toEqual([source, first]);
  }
});

describe("the generator", () => {
  test("gives the same program for a seed, and another for another", () => {
    const sources = () => range(100).map((seed) => randomProgram(seed).source);
    expect(sources()).toEqual(sources());
    expect(new Set(sources()).size).toBe(100);
  });

  test("yields a mix of values, errors and host calls", () => {
    const runs = range(120).map((seed) => observe(seed, PLAIN));
    const share = (holds) => runs.filter(holds).length / runs.length;
    expect(share((run) => "value" in run)).toBeGreaterThan(0.5);
    expect(share((run) => "error" in run)).toBeGreaterThan(0.1);
    expect(share((run) => run.hostCalls.length > 1)).toBeGreaterThan(0.1);
    expect(runs.map((run) => run.error)).toEqual(
      expect.arrayContaining(["AssertionFailed", "CannotCompare", "HostError", "IndexOutOfBounds"]),
    );
  });

  test("leaves out failures and host functions on request", () => {
    for (const seed of range(25)) {
      const run = observe(seed, PLAIN, { failures: false, hostFunctions: false });
      expect(run).toMatchObject({ value: expect.anything(), hostCalls: [] });
    }
  });
});

// The other tests are worth only as much as the programs that they are given.
import { inWorker } from "../support/worker.js";
import { variedProgram } from "./programs.js";

const range = (length) => Array.from({ length }, (_, index) => index);

const call = inWorker(new URL("observe.js", import.meta.url));

async function plainRuns(count, programOptions) {
  const runs = [];
  for (const seed of range(count)) runs.push(await call("plainRun", seed, programOptions));
  return runs;
}

test("a seed gives the same program each time, and another seed another", () => {
  const sources = () => range(30).map((seed) => variedProgram(seed).source);
  expect(sources()).toEqual(sources());
  expect(new Set(sources()).size).toBe(30);
});

test.each([
  "(match (",
  "(match {",
  "?.",
  "??",
  "#{ ...",
  "[Text]",
  'f"',
  "Ticket",
  "group_by(",
  "flatten(",
  " as Zone)]",
])("some have %s", (form) => {
  expect(range(140).some((seed) => variedProgram(seed).source.includes(form))).toBe(true);
});

test("programs yield a mix of values, errors, host calls and closures", async () => {
  const runs = await plainRuns(120, { rule: true });
  const share = (holds) => runs.filter(holds).length / runs.length;
  expect(share((run) => "value" in run)).toBeGreaterThan(0.5);
  expect(share((run) => "error" in run)).toBeGreaterThan(0.05);
  expect(share((run) => run.hostCalls.length > 1)).toBeGreaterThan(0.1);
  expect(share((run) => run.later.length > 0)).toBeGreaterThan(0.1);
  expect(runs.map((run) => run.error)).toEqual(
    expect.arrayContaining(["AssertionFailed", "IndexOutOfBounds"]),
  );
});

test("failures and host functions are left out on request", async () => {
  for (const run of await plainRuns(30, { failures: false, hostFunctions: false })) {
    expect(run).toHaveProperty("value");
    expect(run.hostCalls).toEqual([]);
  }
});

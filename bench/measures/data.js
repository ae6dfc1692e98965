// How time and memory grow with ten times the data.
import { compile } from "../../dist/src/index.js";
import { passOf, race } from "../timing.js";
import { numbers } from "../workloads/numbers.js";

const SIZES = { small: 100_000, large: 1_000_000 };

const list = (size) => ({ xs: numbers(size) });

const PROGRAMS = {
  "a fused chain": ["xs.map(|x| x * x - 0.25).filter(|y| y > 0).map(sqrt).sum()", list],
  "a mapped list": ["xs.map(|x| 2 * x + 1)", list],
  "push in a fold": ["xs.fold(() as [Num], |out, x| out.push(x * x))", list],
  "merge in a fold": ["xs.fold(() as [Num], |out, x| out.merge((x, -x)))", list],
  "records in, records out": [
    "rows.map(|{ id, size }| #{ id: id + 1, area: size * size * PI })",
    (size) => ({ rows: numbers(size).map((size, id) => ({ id, size })) }),
  ],
  sorting: ["xs.sort().fold(0, |a, x| a / 2 + x)", list],
};

export const cases = Object.keys(PROGRAMS);

/** With this much room for new objects, nothing is collected during a run. */
export const nodeFlags = ["--expose-gc", "--min-semi-space-size=256", "--max-semi-space-size=256"];

export function measure(name) {
  const [source, inputsOf] = PROGRAMS[name];
  const { run } = compile(source);
  const passes = Object.fromEntries(
    Object.entries(SIZES).map(([which, size]) => [which, passOf(which, run, [inputsOf(size)])]),
  );
  return {
    ...race(passes),
    smallBytes: allocatedBy(passes.small),
    largeBytes: allocatedBy(passes.large),
  };
}

function allocatedBy(pass) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  pass();
  return process.memoryUsage().heapUsed - before;
}

// How time and memory grow with ten times the data, beside the growth of plain JavaScript's time.
import { deepStrictEqual } from "node:assert";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { compile } from "../../dist/src/index.js";
import { passOf, race } from "../timing.js";
import { numbers } from "../workloads/numbers.js";

export { nodeFlags } from "../timing.js";

const list = (size) => ({ xs: numbers(size) });

const PROGRAMS = {
  "a fused chain": {
    source: "xs.map(|x| x * x - 0.25).filter(|y| y > 0).map(sqrt).sum()",
    plain: ({ xs }) =>
      xs.reduce((sum, x) => (x * x > 0.25 ? sum + Math.sqrt(x * x - 0.25) : sum), 0),
  },
  "a mapped list": { source: "xs.map(|x| 2 * x + 1)", plain: ({ xs }) => xs.map((x) => 2 * x + 1) },
  "push in a fold": {
    source: "xs.fold(() as [Num], |out, x| out.push(x * x))",
    plain: ({ xs }) => xs.reduce((out, x) => (out.push(x * x), out), []),
  },
  "merge in a fold": {
    source: "xs.fold(() as [Num], |out, x| out.merge((x, -x)))",
    plain: ({ xs }) => xs.reduce((out, x) => (out.push(x, -x), out), []),
  },
  "records in, records out": {
    source: "rows.map(|{ id, size }| #{ id: id + 1, area: size * size * PI })",
    inputs: (size) => ({ rows: numbers(size).map((size, id) => ({ id, size })) }),
    plain: ({ rows }) => rows.map(({ id, size }) => ({ id: id + 1, area: size * size * Math.PI })),
  },
  sorting: { source: "xs: [Num]; xs.sort()", plain: ({ xs }) => xs.toSorted((a, b) => a - b) },
};

export const cases = Object.keys(PROGRAMS);

export function measure(name) {
  const { source, plain, inputs = list } = PROGRAMS[name];
  const { run } = compile(source);
  const [few, many] = [inputs(100_000), inputs(1_000_000)];
  deepStrictEqual(run(few), plain(few));
  const passes = {
    small: passOf("small", run, [few]),
    large: passOf("large", run, [many]),
    plainSmall: passOf("plainSmall", plain, [few]),
    plainLarge: passOf("plainLarge", plain, [many]),
  };
  return {
    ...race(passes),
    smallBytes: allocatedBy(passes.small),
    largeBytes: allocatedBy(passes.large),
  };
}

/** What the heap grew by, and what was collected meanwhile. */
function allocatedBy(pass) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  pass();
  const grown = getHeapStatistics().used_heap_size - before;
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize;
  return profiler
    .stop()
    .statistics.reduce((sum, { beforeGC, afterGC }) => sum + used(beforeGC) - used(afterGC), grown);
}

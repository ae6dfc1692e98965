// How the compiler's time grows with ten times the source.
import { compile, transpile } from "../../dist/src/index.js";

const lines = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("\n");

const SOURCES = {
  statements: (n) => `v0 = x;\n${lines(n, (i) => `v${i + 1} = v${i} * 0.5 + ${i};`)}\nv${n}`,

  "terms of a conjunction": (n) => `x > 0\n${lines(n, (i) => `&& x != ${i}`)}`,
  "rules with a branch": (n) =>
    `v0 = x;\n${lines(n, (i) => `v${i + 1} = if(v${i} > ${i}, v${i} - y, 1);`)}\nv${n}`,
  functions: (n) =>
    `v0 = x;\n${lines(n / 2, (i) => `_f${i} = |a| a * y + ${i};\nv${i + 1} = _f${i}(v${i});`)}\nv${n / 2}`,
  "inputs in a sum": (n) => `0\n${lines(n, (i) => `+ x${i}`)}`,
};

const LINES = 20_000;

/** A run of more milliseconds evens out its own noise, and is not repeated. */
const LONG = 2_000;

const JOBS = { compile, transpile };

export const cases = Object.keys(JOBS).flatMap((job) =>
  Object.keys(SOURCES).map((name) => `${job}: ${name}`),
);

/** The cold run includes the engine's warming up, as a build does. */
export function measure(which) {
  const [job, name] = which.split(": ");
  const time = (count) => {
    const source = SOURCES[name](count);
    const start = performance.now();
    JOBS[job](source);
    return performance.now() - start;
  };
  const cold = time(LINES);
  const peakBytes = process.resourceUsage().maxRSS * 1024;
  const best = (count, rounds) => Math.min(...Array.from({ length: rounds }, () => time(count)));
  return { cold, peakBytes, small: best(LINES / 10, 3), large: best(LINES, cold > LONG ? 1 : 2) };
}

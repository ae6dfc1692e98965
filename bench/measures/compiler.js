// How the time of `transpile`, with its source map and declarations, grows with ten times the source.
import { transpile } from "../../dist/src/index.js";

const lines = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("\n");

const SOURCES = {
  statements: (n) => `v0 = x;\n${lines(n, (i) => `v${i + 1} = v${i} * 0.5 + ${i};`)}\nv${n}`,
  "terms of a sum": (n) => `x\n${lines(n, (i) => `+ x * ${i}`)}`,
  "terms of a conjunction": (n) => `x > 0\n${lines(n, (i) => `&& x != ${i}`)}`,
  "rules with a branch": (n) =>
    `v0 = x;\n${lines(n, (i) => `v${i + 1} = if(v${i} > ${i}, v${i} - y, 1);`)}\nv${n}`,
  functions: (n) =>
    `v0 = x;\n${lines(n / 2, (i) => `_f${i} = |a| a * y + ${i};\nv${i + 1} = _f${i}(v${i});`)}\nv${n / 2}`,
  inputs: (n) => `0\n${lines(n, (i) => `+ x${i}`)}`,
  "fields of an object": (n) => `#{\n${lines(n, (i) => `f${i}: x + ${i},`)}\n}`,
};

const LINES = 20_000;

export const cases = Object.keys(SOURCES);

/** The first run of the long source includes the engine's warming up, as a build does. */
export function measure(name) {
  const time = (count) => {
    const source = SOURCES[name](count);
    const start = performance.now();
    transpile(source);
    return performance.now() - start;
  };
  const cold = time(LINES);
  const peakBytes = process.resourceUsage().maxRSS * 1024;
  const best = (count, rounds) => Math.min(...Array.from({ length: rounds }, () => time(count)));
  return { cold, peakBytes, small: best(LINES / 10, 5), large: best(LINES, 2) };
}

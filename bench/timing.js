import { Bench } from "tinybench";

/** By chance, the engine may decide that one contender's results live long, which slows it tenfold. */
export const nodeFlags = ["--no-allocation-site-pretenuring"];

const [ROUNDS, MILLISECONDS_A_ROUND] = process.argv.includes("--quick") ? [1, 1] : [12, 20];

/**
 * The milliseconds that each function takes. They take turns, and the best round of each counts,
 * because a shared machine is noisy. One that has had `patience` milliseconds sits out the rest.
 */
export function race(contenders, patience = 1500) {
  const [best, spent] = [{}, {}];
  for (let round = 0; round < ROUNDS; round++) {
    const bench = new Bench({
      time: MILLISECONDS_A_ROUND,
      iterations: 1,
      warmup: false,
      throws: true,
    });
    for (const [name, run] of Object.entries(contenders))
      if ((spent[name] ?? 0) < patience) bench.add(name, run, { async: false });
    for (const { name, result } of bench.runSync()) {
      best[name] = Math.min(best[name] ?? Infinity, result.latency.mean);
      spent[name] = (spent[name] ?? 0) + result.totalTime;
    }
  }
  return best;
}

/** A pass over the inputs. Each contender has code of its own, or they would share a call site. */
export function passOf(name, run, inputs) {
  const body = `// ${name}
    return () => { for (let i = 0; i < inputs.length; i++) kept[0] = run(inputs[i]); };`;
  // An array of floats keeps a number alive without allocating for it.
  return new Function("run", "inputs", "kept", body)(run, inputs, [0.5]);
}

/** The milliseconds of one pass for a contender that answers with promises, each awaited in its turn. */
export async function awaitedPass(run, inputs) {
  const start = performance.now();
  for (const one of inputs) await run(one);
  return performance.now() - start;
}

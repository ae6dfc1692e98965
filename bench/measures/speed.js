// One workload, as compiled by arithc in three ways, as JavaScript, and by each peer that can.
import { deepStrictEqual, ok } from "node:assert";
import { MODES, prepare } from "../modes.js";
import { PEERS } from "../peers/index.js";
import { passOf, race } from "../timing.js";
import { WORKLOADS } from "../workloads/index.js";

export { nodeFlags } from "../timing.js";

/** Some peers take seconds for one pass. */
const MILLISECONDS_A_CONTENDER = 500;

export async function measure(name) {
  const workload = WORKLOADS[name];
  const { inputs, tuned, usual, plain, checkedOnly } = workload;
  const contenders = [];
  for (const mode of Object.keys(MODES))
    if (mode !== "unchecked" || !checkedOnly)
      contenders.push([mode, await prepare(workload, mode), plain]);
  contenders.push(["tuned", tuned]);
  if (usual) contenders.push(["usual", usual]);
  for (const [peer, { compile, forms }] of Object.entries(PEERS))
    if (forms[name]) contenders.push([peer, await compile(forms[name]), forms[name].read]);

  const expected = inputs().slice(0, 50).map(tuned);
  const passes = contenders.map(([contender, run, read = (result) => result]) => {
    // Some peers write their bindings into the inputs.
    const own = inputs();
    const results = own.slice(0, 50).map((one) => read(run(one)));
    if (contender in MODES) deepStrictEqual(results, expected);
    else ok(isNear(results, expected), `${contender} gives another result for "${name}"`);
    return [contender, passOf(contender, run, own)];
  });
  return race(Object.fromEntries(passes), MILLISECONDS_A_CONTENDER);
}

/** Another way of writing a sum rounds differently. */
function isNear(actual, expected) {
  if (typeof expected === "number") return Math.abs(actual - expected) <= 1e-9 * Math.abs(expected);
  if (expected instanceof Date) return actual.getTime() === expected.getTime();
  if (typeof expected !== "object" || expected === null) return actual === expected;
  const keys = Object.keys(expected);
  return (
    Object.keys(actual).length === keys.length &&
    keys.every((key) => isNear(actual[key], expected[key]))
  );
}

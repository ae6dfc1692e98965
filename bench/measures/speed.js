// One workload, as compiled by arithc in three ways, as JavaScript, and by each peer that can.
import { deepStrictEqual, ok } from "node:assert";
import { MODES, prepare } from "../modes.js";
import { PEERS } from "../peers/index.js";
import { awaitedPass, passOf, race } from "../timing.js";
import { WORKLOADS } from "../workloads/index.js";

export { nodeFlags } from "../timing.js";

/** A slow peer needs fewer rounds. */
const MILLISECONDS_A_CONTENDER = 500;

/** Warming up is a small part of a pass of more milliseconds, so the first one counts as it is. */
const LONG_PASS = 1_500;

/** The number of inputs whose results are compared. */
const COMPARED = 50;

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

  const expected = inputs().slice(0, COMPARED).map(tuned);
  const [passes, slow] = [{}, {}];
  for (const [contender, run, read = (result) => result] of contenders) {
    // Some peers write their bindings into the inputs.
    const own = inputs();
    const start = performance.now();
    const given = own.slice(0, COMPARED).map((one) => run(one));
    const time = performance.now() - start;

    const results = (await Promise.all(given)).map((result) => read(result));
    if (contender in MODES || PEERS[contender]?.exact) deepStrictEqual(results, expected);
    else ok(isNear(results, expected), `${contender} gives another result for "${name}"`);

    if (given[0] instanceof Promise) slow[contender] = await awaitedPass(run, own);
    else if (own.length <= COMPARED && time > LONG_PASS) slow[contender] = time;
    else passes[contender] = passOf(contender, run, own);
  }
  return { ...race(passes, MILLISECONDS_A_CONTENDER), ...slow };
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

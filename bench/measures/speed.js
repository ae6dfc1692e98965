// One workload, as compiled by arithc in three ways, as JavaScript, and by each peer that can.
import { deepStrictEqual, ok } from "node:assert";
import { compile } from "../../dist/src/index.js";
import { PEERS } from "../peers/index.js";
import { passOf, race } from "../timing.js";
import workloads from "../workloads/index.js";

const MODES = {
  arithc: {},
  unchecked: { check: false },
  metered: { limits: { steps: 1e9, memory: 1e9, depth: 1000 } },
};

export const cases = Object.keys(workloads);

export { nodeFlags } from "../timing.js";

export function measure(name) {
  const { source, inputs, tuned, usual } = workloads[name];
  const contenders = [
    ...Object.entries(MODES).map(([mode, options]) => [mode, compile(source, options).run]),
    ["tuned", tuned],
    ...(usual ? [["usual", usual]] : []),
    ...Object.entries(PEERS).flatMap(([peer, { compile, forms }]) =>
      forms[name] ? [[peer, compile(forms[name]), forms[name].read]] : [],
    ),
  ];
  const expected = inputs().slice(0, 50).map(tuned);
  const passes = contenders.map(([contender, run, read = (result) => result]) => {
    // Some peers write their bindings into the inputs.
    const own = inputs();
    const results = own.slice(0, 50).map((one) => read(run(one)));
    if (contender in MODES) deepStrictEqual(results, expected);
    else ok(isNear(results, expected), `${contender} gives another result for "${name}"`);
    return [contender, passOf(contender, run, own)];
  });
  return race(Object.fromEntries(passes));
}

/** Another way of writing a sum rounds differently. */
function isNear(actual, expected) {
  if (typeof expected === "number") return Math.abs(actual - expected) <= 1e-9 * Math.abs(expected);
  if (typeof expected !== "object") return actual === expected;
  const keys = Object.keys(expected);
  return (
    Object.keys(actual).length === keys.length &&
    keys.every((key) => isNear(actual[key], expected[key]))
  );
}

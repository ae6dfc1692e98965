// Seeded, well-typed programs that cover the core language and always end.
import { statements } from "./bindings.js";
import { EXPRESSIONS, FAILURES, GENERIC_FUNCTIONS } from "./expressions.js";
import { randomData, randomHostFunctions } from "./inputs.js";
import { LOOPS } from "./loops.js";
import { Place, tupleText } from "./place.js";
import { Random } from "./random.js";
import { functionOf, isData, NUM } from "./types.js";

/**
 * Gives `{ source, inputs }`: a program that declares its inputs, and a value for each.
 *
 * @param {number} seed An integer. The same seed and options give the same program.
 * @param {object} [options]
 * @param {number} [options.depth] How deeply expressions may nest.
 * @param {boolean} [options.failures] Whether a run may fail.
 * @param {boolean} [options.hostFunctions] Whether inputs may be functions.
 * @param {boolean} [options.returnsFunctions] Whether the result may hold a `(Num) -> Num`.
 * @param {(name: string, args: unknown[]) => void} [options.onHostCall] Told of each host call.
 */
export function randomProgram(seed, options = {}) {
  const {
    depth = 4,
    failures = true,
    hostFunctions = true,
    returnsFunctions = true,
    onHostCall = () => {},
  } = options;
  const random = new Random(seed);
  const inputs = [
    ...randomData(random),
    ...(hostFunctions ? randomHostFunctions(random, { failures, onHostCall }) : []),
  ];
  const start = new Place({
    random,
    productions: [...EXPRESSIONS, ...LOOPS, ...(failures ? FAILURES : [])],
    scope: new Map(inputs.map(({ name, type }) => [name, type])),
    depth,
  });

  const { lines, after } = statements(start, random.integer(0, 4));
  const results = random.several(1, 2, () => after.expression(after.type(isData)));
  // Reading a binding last shows whether anything since has changed it.
  for (const [name, type] of after.scope)
    if (isData(type) && random.chance(0.3)) results.push(name);
  if (returnsFunctions && random.chance(0.15))
    results.push(after.expression(functionOf([NUM], NUM)));
  const body = [...lines, results.length === 1 ? results[0] : tupleText(results)].join("\n");

  const declarations = inputs.map(({ name, type }) => `${name}: ${type.text};`);
  const definitions = Object.entries(GENERIC_FUNCTIONS)
    .filter(([name]) => body.includes(`${name}(`))
    .map(([name, definition]) => `${name} = ${definition};`);
  return {
    source: [...declarations, ...definitions, body].join("\n"),
    inputs: Object.fromEntries(inputs.map(({ name, value }) => [name, value])),
  };
}

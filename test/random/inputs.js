import { NAMES } from "./place.js";
import { BOOL, functionOf, isData, listOf, NUM, randomTypeWhere, recordOf } from "./types.js";

const EVERYDAY_NUMBERS = [0, 1, 2, 3, 5, -1, -4, 0.1, 0.2, 0.3, 1.5, 19.99, 1000];
const EDGE_NUMBERS = [-0, NaN, Infinity, -Infinity, 1e308, 5e-324, 2 ** 31, 2 ** 53];

const POINT = recordOf([
  ["x", NUM],
  ["y", NUM],
]);

/** Their results depend on their arguments alone. */
const HOST_FUNCTIONS = [
  { name: "note", type: functionOf([NUM], NUM), body: (x) => x },
  { name: "test", type: functionOf([NUM, NUM], BOOL), body: (x, y) => x < y },
  { name: "flip", type: functionOf([listOf(NUM)], listOf(NUM)), body: (xs) => xs.toReversed() },
  { name: "point", type: functionOf([NUM], POINT), body: (x) => ({ x, y: x / 2 }) },
  {
    name: "probe",
    type: functionOf([functionOf([NUM], NUM)], NUM),
    body: (callback) => callback(1) + callback(2),
  },
  {
    name: "picky",
    type: functionOf([NUM], NUM),
    fails: true,
    body(x) {
      if (x < 0) throw new RangeError("negative");
      return x + 1;
    },
  },
];

function randomValue(random, type) {
  const valueOf = (part) => randomValue(random, part);
  switch (type.kind) {
    case "number":
      return random.pick(random.chance(0.06) ? EDGE_NUMBERS : EVERYDAY_NUMBERS);
    case "boolean":
      return random.chance(0.5);
    case "tuple":
      return type.parts.map(valueOf);
    case "list":
      return random.several(random.chance(0.15) ? 0 : 2, 5, () => valueOf(type.element));
    case "record":
      return Object.fromEntries(type.fields.map(([name, part]) => [name, valueOf(part)]));
  }
}

/** Each input has a `name`, a `type` and a `value`. */
export function randomData(random) {
  const types = [NUM, listOf(NUM), ...random.several(0, 3, () => randomTypeWhere(random, isData))];
  const names = random.sample(NAMES, types.length);
  return types.map((type, at) => ({ name: names[at], type, value: randomValue(random, type) }));
}

export function randomHostFunctions(random, { failures, onHostCall }) {
  const allowed = HOST_FUNCTIONS.filter(({ fails }) => failures || !fails);
  return random.sample(allowed, random.integer(0, 3)).map(({ name, type, body }) => ({
    name,
    type,
    value(...args) {
      onHostCall(name, args);
      return body(...args);
    },
  }));
}

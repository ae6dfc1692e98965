// The functions that a host may give to a program. Their results depend on their arguments alone.
import { extraFields } from "./inputs.js";
import {
  BOOL,
  DATE,
  functionOf,
  listOf,
  NUM,
  openRecordOf,
  optionalOf,
  recordOf,
} from "./types.js";

const NUMBERS = listOf(NUM);
const POINT = recordOf([
  ["x", NUM],
  ["y", NUM],
]);

/** A number of any arithmetic, as a whole number from 0 to 3. */
const small = (x) => Math.abs(Math.trunc(Number(x)) % 4) || 0;

/** One that `keeps` its argument calls it when the run is over. */
export const HOST_FUNCTIONS = [
  { name: "note", type: functionOf([NUM], NUM), body: (x) => Number(x) },
  { name: "test", type: functionOf([NUM, NUM], BOOL), body: (x, y) => Number(x) < Number(y) },
  { name: "flip", type: functionOf([NUMBERS], NUMBERS), body: (xs) => xs.map(Number).reverse() },
  { name: "fill", type: functionOf([NUM], NUMBERS), body: (n) => Array(small(n)).fill(small(n)) },
  { name: "point", type: functionOf([NUM], POINT), body: (x) => ({ x: Number(x), y: x / 2 }) },
  {
    name: "fetch",
    type: functionOf([NUM], openRecordOf([["x", NUM]])),
    body: (x) => ({ x: Number(x), ...extraFields(small(x)) }),
  },
  { name: "when", type: functionOf([NUM], DATE), body: (n) => new Date(small(n) * 4e10) },
  { name: "stamp", type: functionOf([DATE], NUM), body: (date) => date.getTime() },
  { name: "lookup", type: functionOf([NUM], optionalOf(NUM)), body: (x) => small(x) || null },
  {
    name: "probe",
    type: functionOf([functionOf([NUM], NUM)], NUM),
    body: (callback) => Number(callback(1)) + Number(callback(2)),
  },
  { name: "keep", type: functionOf([functionOf([NUM], NUM)], NUM), keeps: true, body: () => 0 },
  { name: "hold", type: functionOf([functionOf([NUM], NUMBERS)], NUM), keeps: true, body: () => 1 },
  {
    name: "picky",
    type: functionOf([NUM], NUM),
    fails: true,
    body(x) {
      if (x < 0) throw new RangeError("negative");
      return Number(x) + 1;
    },
  },
];

export function randomHostFunctions(random, { failures }) {
  const allowed = HOST_FUNCTIONS.filter(({ fails }) => failures || !fails);
  return random
    .sample(allowed, random.integer(0, 4))
    .map(({ name, type, body }) => ({ name, type, value: body }));
}

// inlined.arith, {}
//   at = |xs: [Num], i: Num| xs[i];
import { f64, isComplete, isList, named, ofType, outOfBounds, reject, runPartially, tupleOf } from "arithc/runtime";

export function at(xs, i) {
  if (!isList(xs)) reject(xs, check_xs);
  const xs2 = new Array(xs.length);
  for (let j = 0; j < xs2.length; j++) {
    const item = xs[j];
    if (typeof item !== "number") reject(xs, check_xs);
    xs2[j] = item;
  }
  if (typeof i !== "number") reject(i, check_i);
  return i >>> 0 === i && i < xs2.length ? xs2[i] : outOfBounds(xs2, i, at1_26);
}

export default function run() {
  return [];
}

export function $scope() {
  return {
    at: (xs, i) => {
      if (!isList(xs)) reject(xs, check_xs);
      const xs2 = new Array(xs.length);
      for (let j = 0; j < xs2.length; j++) {
        const item = xs[j];
        if (typeof item !== "number") reject(xs, check_xs);
        xs2[j] = item;
      }
      if (typeof i !== "number") reject(i, check_i);
      return i >>> 0 === i && i < xs2.length ? xs2[i] : outOfBounds(xs2, i, at1_26);
    }
  };
}

export function $partial(inputs) {
  return isComplete([], inputs) ? run(inputs) : runPartially(signature, inputs, ($, values) => []);
}

export const $inputs = {};
const file = "inlined.arith";
const at1_1 = { file, start: 0, end: 2, line: 1, column: 1 };
const numberGuard = /* @__PURE__ */ ofType("Num", "number");
const check_xs = /* @__PURE__ */ named("xs", /* @__PURE__ */ tupleOf([], numberGuard), at1_1);
const check_i = /* @__PURE__ */ named("i", numberGuard, at1_1);
const at1_26 = { file, start: 25, end: 30, line: 1, column: 26 };
const inputGuards = [];
const signature = {
  numbers: f64,
  types: "strict",
  scalar: true,
  inputs: inputGuards,
  symbols: []
};

// rates.arith, {}
//   VAT = 0.25; BANDS = ((0, 0.1), (100, 0.2));
//   gross = |net: Num| { assert(net >= 0); net * (1 + VAT) };
import { assertionFailed, f64, isComplete, named, ofType, reject, runPartially } from "arithc/runtime";

export const BANDS = [
  [0, 0.1],
  [100, 0.2],
];

export function gross(net) {
  if (typeof net !== "number") reject(net, check_net);
  if (!(net >= 0)) assertionFailed(at2_22);
  return net * 1.25;
}

export default function run() {
  return [];
}

export function $scope() {
  return {
    VAT: 0.25,
    BANDS: [
      [0, 0.1],
      [100, 0.2],
    ],
    gross: net => {
      if (typeof net !== "number") reject(net, check_net);
      if (!(net >= 0)) assertionFailed(at2_22);
      return net * 1.25;
    }
  };
}

export function $partial(inputs) {
  return isComplete([], inputs) ? run(inputs) : runPartially(signature, inputs, ($, values) => []);
}

export const $inputs = {};
export const VAT = 0.25;
const file = "rates.arith";
const at2_1 = { file, start: 44, end: 49, line: 2, column: 1 };
const numberGuard = /* @__PURE__ */ ofType("Num", "number");
const check_net = /* @__PURE__ */ named("net", numberGuard, at2_1);
const at2_22 = { file, start: 65, end: 81, line: 2, column: 22 };
const inputGuards = [];
const signature = {
  numbers: f64,
  types: "strict",
  scalar: true,
  inputs: inputGuards,
  symbols: []
};

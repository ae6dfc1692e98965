// equation.arith, {}
//   x * 2 = y + 1
import { equation, f64, inputsOf, isComplete, ofType, reject, release, runPartially, translate } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "x" in Object.prototype || "y" in Object.prototype ? checkInputs(inputs) : inputs;
    if (given == null) reject(inputs, checkInputs);
    const { x, y } = given;
    if (typeof x !== "number" || typeof y !== "number") reject(inputs, checkInputs);
    return release(f64, equation(f64, x * 2, y + 1), at1_1_2);
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

export function $scope(inputs) {
  const given = "x" in Object.prototype || "y" in Object.prototype ? checkInputs(inputs) : inputs;
  if (given == null) reject(inputs, checkInputs);
  const { x, y } = given;
  if (typeof x !== "number" || typeof y !== "number") reject(inputs, checkInputs);
  return {};
}

export function $partial(inputs) {
  return isComplete(["x", "y"], inputs) ? run(inputs) : runPartially(signature, inputs, ($, values) => {
    const x = values[0];
    const y = values[1];
    return $.equation($.binary("*", x, 2, at1_1_3), $.binary("+", y, 1, at1_9_2));
  });
}

export const $inputs = { x: "Num", y: "Num" };
const numberGuard = /* @__PURE__ */ ofType("Num", "number");
const file = "equation.arith";
const at1_1 = { file, start: 0, end: 1, line: 1, column: 1 };
const at1_9 = { file, start: 8, end: 9, line: 1, column: 9 };
const inputGuards = [
  ["x", numberGuard, at1_1],
  ["y", numberGuard, at1_9],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_1_2 = { file, start: 0, end: 13, line: 1, column: 1 };
const at1_1_3 = { file, start: 0, end: 5, line: 1, column: 1 };
const at1_9_2 = { file, start: 8, end: 13, line: 1, column: 9 };
const signature = {
  numbers: f64,
  types: "strict",
  scalar: true,
  inputs: inputGuards,
  symbols: [{ type: "Num", sort: "number" }, { type: "Num", sort: "number" }]
};

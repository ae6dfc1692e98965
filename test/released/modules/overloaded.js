// overloaded.arith, {"check":false}
//   len(x)
import { admit, convertible, expectText, expectTuple, f64, fieldOf, inputsOf, isComplete, isRecord, overloaded, reject, runPartially, textLength, translate } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "x" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const x = fieldOf(given, "x");
    const x2 = admit(f64, x);
    if (x2 === undefined) reject(inputs, checkInputs);
    return typeof x2 === "string" ? textLength(expectText(x2, at1_1)) : expectTuple(x2, at1_1).length;
  } catch (error) {
    throw translate(error, at1_1);
  }
}

export function $scope(inputs) {
  try {
    const given = "x" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const x = fieldOf(given, "x");
    const x2 = admit(f64, x);
    if (x2 === undefined) reject(inputs, checkInputs);
    return {};
  } catch (error) {
    throw translate(error, at1_1);
  }
}

export function $partial(inputs) {
  return isComplete(["x"], inputs) ? run(inputs) : runPartially(signature, inputs, ($, values) => {
    const x = values[0];
    return $.builtin(lenBuiltin3, at1_1, x);
  });
}

export const $inputs = { x: "any" };
const guard = /* @__PURE__ */ convertible("a value that is defined, valid and not circular", $ => admit(f64, $));
const file = "overloaded.arith";
const at1_5 = { file, start: 4, end: 5, line: 1, column: 5 };
const inputGuards = [["x", guard, at1_5]];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_1 = { file, start: 0, end: 6, line: 1, column: 1 };
const lenBuiltin = {
  name: "len",
  namespace: "Array",
  total: true,
  sort: "number",
  demands: "s",
  run: ($site, $1) => {
    expectTuple($1, $site);
    return $1.length;
  }
};
const lenBuiltin2 = {
  name: "len",
  namespace: "Text",
  qualified: true,
  total: true,
  sort: "number",
  demands: "d",
  run: ($site, $1) => {
    expectText($1, $site);
    return textLength($1);
  }
};
const lenBuiltin3 = /* @__PURE__ */ overloaded(lenBuiltin, lenBuiltin2);
const signature = {
  numbers: f64,
  types: "unchecked",
  inputs: inputGuards,
  symbols: [{}]
};

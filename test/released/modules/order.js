// order.arith, {}
//   { VAT, BANDS, gross } = import("./rates.arith");
//   gross(net) + VAT + BANDS[1][1]
import { BANDS as $BANDS, VAT as $VAT, gross as $gross } from "./rates.js";
import { assertionFailed, expectBoolean, f64, inputsOf, isComplete, isList, named, ofType, reject, runPartially, translate, tupleOf } from "arithc/runtime";

const file = "order.arith";
const at1_25 = { file, start: 24, end: 47, line: 1, column: 25 };
const numberGuard = /* @__PURE__ */ ofType("Num", "number");
const check_VAT = /* @__PURE__ */ named("VAT", numberGuard, at1_25);
const check_BANDS = /* @__PURE__ */ named("BANDS", /* @__PURE__ */ tupleOf([/* @__PURE__ */ tupleOf([numberGuard, numberGuard]), /* @__PURE__ */ tupleOf([numberGuard, numberGuard])]), at1_25);
const at1_15 = { file, start: 14, end: 19, line: 1, column: 15 };
const check_arg1 = /* @__PURE__ */ named("arg1", numberGuard, at1_15);
const check_gross = /* @__PURE__ */ named("gross(…)", numberGuard);
const at2_7 = { file, start: 55, end: 58, line: 2, column: 7 };
const inputGuards = [["net", numberGuard, at2_7]];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at2_1 = { file, start: 49, end: 59, line: 2, column: 1 };
const at1_1 = { file, start: 0, end: 79, line: 1, column: 1 };
const file2 = "./rates.arith";
const at2_29 = { file: file2, start: 72, end: 80, line: 2, column: 29 };
const assertBuiltin = {
  name: "assert",
  demands: "d",
  run: ($site, $1) => {
    expectBoolean($1, $site);
    return $1 ? [] : assertionFailed($site);
  }
};
const at2_22 = { file: file2, start: 65, end: 81, line: 2, column: 22 };
const at2_47 = { file: file2, start: 90, end: 97, line: 2, column: 47 };
const at2_40 = { file: file2, start: 83, end: 98, line: 2, column: 40 };
const at1_3 = { file, start: 2, end: 5, line: 1, column: 3 };
const at1_8 = { file, start: 7, end: 12, line: 1, column: 8 };
const at2_1_2 = { file, start: 49, end: 65, line: 2, column: 1 };
const at2_20 = { file, start: 68, end: 76, line: 2, column: 20 };
const at2_20_2 = { file, start: 68, end: 79, line: 2, column: 20 };
const at2_1_3 = { file, start: 49, end: 79, line: 2, column: 1 };
const signature = {
  numbers: f64,
  types: "strict",
  scalar: true,
  inputs: inputGuards,
  symbols: [{ type: "Num", sort: "number" }]
};
const VAT2 = $VAT;
if (typeof VAT2 !== "number") reject(VAT2, check_VAT, at1_25);
const BANDS2 = $BANDS;
if (!(isList(BANDS2) && BANDS2.length === 2)) reject(BANDS2, check_BANDS, at1_25);
const t = BANDS2[0];
if (!(isList(t) && t.length === 2)) reject(BANDS2, check_BANDS, at1_25);
const t2 = t[0];
if (typeof t2 !== "number") reject(BANDS2, check_BANDS, at1_25);
const t3 = t[1];
if (typeof t3 !== "number") reject(BANDS2, check_BANDS, at1_25);
const t4 = BANDS2[1];
if (!(isList(t4) && t4.length === 2)) reject(BANDS2, check_BANDS, at1_25);
const t5 = t4[0];
if (typeof t5 !== "number") reject(BANDS2, check_BANDS, at1_25);
const t6 = t4[1];
if (typeof t6 !== "number") reject(BANDS2, check_BANDS, at1_25);
export const BANDS = [
  [t2, t3],
  [t5, t6],
];

export function gross(arg1) {
  try {
    if (typeof arg1 !== "number") reject(arg1, check_arg1);
    const answer = $gross(arg1);
    if (typeof answer !== "number") reject(answer, check_gross, at1_15);
    return answer;
  } catch (error) {
    throw translate(error, at1_15);
  }
}

export default function run(inputs) {
  try {
    const given = "net" in Object.prototype ? checkInputs(inputs) : inputs;
    if (given == null) reject(inputs, checkInputs);
    const { net } = given;
    if (typeof net !== "number") reject(inputs, checkInputs);
    const answer = $gross(net);
    if (typeof answer !== "number") reject(answer, check_gross, at2_1);
    return answer + VAT2 + t6;
  } catch (error) {
    throw translate(error, at1_1);
  }
}

export function $scope(inputs) {
  const given = "net" in Object.prototype ? checkInputs(inputs) : inputs;
  if (given == null) reject(inputs, checkInputs);
  const { net } = given;
  if (typeof net !== "number") reject(inputs, checkInputs);
  return {
    VAT: VAT2,
    BANDS: [
      [t2, t3],
      [t5, t6],
    ],
    gross: arg1 => {
      try {
        if (typeof arg1 !== "number") reject(arg1, check_arg1);
        const answer = $gross(arg1);
        if (typeof answer !== "number") reject(answer, check_gross, at1_15);
        return answer;
      } catch (error) {
        throw translate(error, at1_15);
      }
    }
  };
}

export function $partial(inputs) {
  return isComplete(["net"], inputs) ? run(inputs) : runPartially(signature, inputs, ($, values) => {
    const net = values[0];
    const BANDS3 = [
      [0, 0.1],
      [100, 0.2],
    ];
    function gross2(net2) {
      $.named("net", net2);
      $.builtin(assertBuiltin, at2_22, $.binary(">=", net2, 0, at2_29));
      return $.binary("*", net2, $.binary("+", 1, 0.25, at2_47), at2_40);
    }
    const t7 = { VAT: 0.25, BANDS: BANDS3, gross: gross2 };
    const VAT3 = $.field(t7, "VAT", at1_3);
    $.named("VAT", VAT3);
    const BANDS4 = $.field(t7, "BANDS", at1_8);
    $.named("BANDS", BANDS4);
    const gross3 = $.field(t7, "gross", at1_15);
    $.named("gross", gross3);
    return $.binary("+", $.binary("+", $.call(gross3, at2_1, net), VAT3, at2_1_2), $.index($.index(BANDS4, 1, at2_20), 1, at2_20_2), at2_1_3);
  });
}

export const $inputs = { net: "Num" };
export const VAT = VAT2;

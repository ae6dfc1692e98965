// loan.arith, {}
//   /// The payment on a loan.
//   annuity = |rate, n| rate / (1 - (1 + rate) ^ -n);
//   payment = round_to(principal * annuity(rate / 12, months), 2);
//   #{ payment, long: if(months > 120, true, false) }
import { expectNumber, f64, inputsOf, isComplete, named, ofType, pow, reject, roundTo, runPartially } from "arithc/runtime";

export function annuity(rate, n) {
  if (typeof rate !== "number") reject(rate, check_rate);
  if (typeof n !== "number") reject(n, check_n);
  return rate / (1 - pow(1 + rate, -n));
}

export default function run(inputs) {
  const given = "principal" in Object.prototype ||
    "rate" in Object.prototype ||
    "months" in Object.prototype ? checkInputs(inputs) : inputs;
  if (given == null) reject(inputs, checkInputs);
  const { principal, rate, months } = given;
  if (typeof principal !== "number" ||
    typeof rate !== "number" ||
    typeof months !== "number") reject(inputs, checkInputs);
  const rate2 = rate / 12;
  const payment = roundTo(principal * (rate2 / (1 - pow(1 + rate2, -months))), 2, at3_11);
  return {
    payment,
    long: months > 120
  };
}

export function $scope(inputs) {
  const given = "principal" in Object.prototype ||
    "rate" in Object.prototype ||
    "months" in Object.prototype ? checkInputs(inputs) : inputs;
  if (given == null) reject(inputs, checkInputs);
  const { principal, rate, months } = given;
  if (typeof principal !== "number" ||
    typeof rate !== "number" ||
    typeof months !== "number") reject(inputs, checkInputs);
  const rate2 = rate / 12;
  const payment = roundTo(principal * (rate2 / (1 - pow(1 + rate2, -months))), 2, at3_11);
  return {
    annuity: (rate3, n) => {
      if (typeof rate3 !== "number") reject(rate3, check_rate);
      if (typeof n !== "number") reject(n, check_n);
      return rate3 / (1 - pow(1 + rate3, -n));
    },
    payment
  };
}

export function $partial(inputs) {
  return isComplete(["principal", "rate", "months"], inputs) ? run(inputs) : runPartially(signature, inputs, ($, values) => {
    const principal = values[0];
    const rate = values[1];
    const months = values[2];
    function annuity2(rate2, n) {
      $.named("rate", rate2);
      $.named("n", n);
      return $.binary("/", rate2, $.binary("-", 1, $.binary("^", $.binary("+", 1, rate2, at2_34), $.unary("-", n, at2_46), at2_33), at2_29), at2_21);
    }
    const payment = $.builtin(round_toBuiltin, at3_11, $.binary("*", principal, $.call(annuity2, at3_32, $.binary("/", rate, 12, at3_40_2), months), at3_20_2), 2);
    $.named("payment", payment);
    return {
      payment,
      long: $.branch($.binary(">", months, 120, at4_22), at4_19, () => true, () => false)
    };
  });
}

export const $inputs = { principal: "Num", rate: "Num", months: "Num" };
const file = "loan.arith";
const at2_1 = { file, start: 27, end: 34, line: 2, column: 1 };
const numberGuard = /* @__PURE__ */ ofType("Num", "number");
const check_rate = /* @__PURE__ */ named("rate", numberGuard, at2_1);
const check_n = /* @__PURE__ */ named("n", numberGuard, at2_1);
const at3_20 = { file, start: 96, end: 105, line: 3, column: 20 };
const at3_40 = { file, start: 116, end: 120, line: 3, column: 40 };
const at3_51 = { file, start: 127, end: 133, line: 3, column: 51 };
const inputGuards = [
  ["principal", numberGuard, at3_20],
  ["rate", numberGuard, at3_40],
  ["months", numberGuard, at3_51],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at3_11 = { file, start: 87, end: 138, line: 3, column: 11 };
const at2_34 = { file, start: 60, end: 68, line: 2, column: 34 };
const at2_46 = { file, start: 72, end: 74, line: 2, column: 46 };
const at2_33 = { file, start: 59, end: 74, line: 2, column: 33 };
const at2_29 = { file, start: 55, end: 74, line: 2, column: 29 };
const at2_21 = { file, start: 47, end: 75, line: 2, column: 21 };
const at3_40_2 = { file, start: 116, end: 125, line: 3, column: 40 };
const at3_32 = { file, start: 108, end: 134, line: 3, column: 32 };
const at3_20_2 = { file, start: 96, end: 134, line: 3, column: 20 };
const round_toBuiltin = {
  name: "round_to",
  namespace: "Num",
  sort: "number",
  demands: "dd",
  run: ($site, $1, $2) => {
    expectNumber(f64, $1, $site);
    expectNumber(f64, $2, $site);
    return roundTo($1, $2, $site);
  }
};
const at4_22 = { file, start: 161, end: 173, line: 4, column: 22 };
const at4_19 = { file, start: 158, end: 187, line: 4, column: 19 };
const signature = {
  numbers: f64,
  types: "strict",
  scalar: true,
  inputs: inputGuards,
  symbols: [{ type: "Num", sort: "number" }, { type: "Num", sort: "number" }, { type: "Num", sort: "number" }]
};

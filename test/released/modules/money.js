// money.arith, {"arithmetic":"decimal"}
//   price: Num; qty: Num; round_to(price * qty / 3, 2)
import { decimal } from "arithc/runtime/decimal";
import { convertible, expectNumber, inputsOf, isComplete, isRecord, reject, runPartially, translate } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "price" in Object.prototype || "qty" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const { price, qty } = given;
    const price2 = decimal.accept(price);
    if (price2 === undefined) reject(inputs, checkInputs);
    const qty2 = decimal.accept(qty);
    if (qty2 === undefined) reject(inputs, checkInputs);
    return decimal.builtins.round_to(decimal.divide(decimal.multiply(price2, qty2, at1_32), n3, at1_32_2), n2, at1_23);
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

export function $scope(inputs) {
  try {
    const given = "price" in Object.prototype || "qty" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const { price, qty } = given;
    const price2 = decimal.accept(price);
    if (price2 === undefined) reject(inputs, checkInputs);
    const qty2 = decimal.accept(qty);
    if (qty2 === undefined) reject(inputs, checkInputs);
    return {};
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

export function $partial(inputs) {
  return isComplete(["price", "qty"], inputs) ? run(inputs) : runPartially(signature, inputs, ($, values) => {
    const price = values[0];
    const qty = values[1];
    return $.builtin(round_toBuiltin, at1_23, $.binary("/", $.binary("*", price, qty, at1_32), n3, at1_32_2), n2);
  });
}

export const $inputs = { price: "Num", qty: "Num" };
const guard = /* @__PURE__ */ convertible("Num", $ => decimal.accept($), "decimal");
const file = "money.arith";
const at1_1 = { file, start: 0, end: 5, line: 1, column: 1 };
const at1_13 = { file, start: 12, end: 15, line: 1, column: 13 };
const inputGuards = [
  ["price", guard, at1_1],
  ["qty", guard, at1_13],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_32 = { file, start: 31, end: 42, line: 1, column: 32 };
const n3 = /* @__PURE__ */ decimal.parse("3");
const at1_32_2 = { file, start: 31, end: 46, line: 1, column: 32 };
const n2 = /* @__PURE__ */ decimal.parse("2");
const at1_23 = { file, start: 22, end: 50, line: 1, column: 23 };
const at1_1_2 = { file, start: 0, end: 50, line: 1, column: 1 };
const round_toBuiltin = {
  name: "round_to",
  namespace: "Num",
  sort: "number",
  demands: "dd",
  run: ($site, $1, $2) => {
    expectNumber(decimal, $1, $site);
    expectNumber(decimal, $2, $site);
    return decimal.builtins.round_to($1, $2, $site);
  }
};
const signature = {
  numbers: decimal,
  types: "strict",
  scalar: true,
  inputs: inputGuards,
  symbols: [{ type: "Num", converted: "as used", sort: "number" }, { type: "Num", converted: "as used", sort: "number" }]
};

// host.arith, {}
//   g: (Num) -> Num; same: any; many: (...[Num]) -> Num; untyped: () -> any; row: dyn { x: Num }; loose: any; lin: dyn Lin; order: Ordering; xs: [Num; N]; ys: [Num; N];
//   (g(row.x), row, loose + 1, loose.len(), lin, order == LESS, xs + ys, |k: Num| k + row.x, same, many(1, 2), untyped())
import { LESS, add, admit, admitAnswer, admitLinear, admitOrdering, applyHost, callHost, commonLength, convertible, expectOperand, expectSameLength, expectText, expectTuple, expectType, f64, fieldOf, functionOf, inputsOf, isList, isRecord, named, ofType, recordOf, reject, release, textLength, translate, tupleOf, withOtherFields } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "g" in Object.prototype ||
      "same" in Object.prototype ||
      "many" in Object.prototype ||
      "untyped" in Object.prototype ||
      "row" in Object.prototype ||
      "loose" in Object.prototype ||
      "lin" in Object.prototype ||
      "order" in Object.prototype ||
      "xs" in Object.prototype ||
      "ys" in Object.prototype ||
      "x" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const g = fieldOf(given, "g");
    const same = fieldOf(given, "same");
    const many = fieldOf(given, "many");
    const untyped = fieldOf(given, "untyped");
    const { row } = given;
    const loose = fieldOf(given, "loose");
    const lin = fieldOf(given, "lin");
    const { order, xs, ys } = given;
    if (typeof g !== "function") reject(inputs, checkInputs);
    const same2 = admit(f64, same);
    if (same2 === undefined ||
      typeof many !== "function" ||
      typeof untyped !== "function" ||
      row == null) reject(inputs, checkInputs);
    const { x } = row;
    if (typeof x !== "number") reject(inputs, checkInputs);
    const row2 = withOtherFields(f64, row, { x });
    const loose2 = admit(f64, loose);
    if (loose2 === undefined) reject(inputs, checkInputs);
    const lin2 = admitLinear(f64, lin);
    if (lin2 === undefined) reject(inputs, checkInputs);
    const order2 = admitOrdering(order);
    if (order2 === undefined || !isList(xs)) reject(inputs, checkInputs);
    const xs2 = new Array(xs.length);
    for (let i = 0; i < xs2.length; i++) {
      const item = xs[i];
      if (typeof item !== "number") reject(inputs, checkInputs);
      xs2[i] = item;
    }
    if (!isList(ys)) reject(inputs, checkInputs);
    expectSameLength(xs, ys, 0, ["xs", "ys"], at1_152);
    const ys2 = new Array(ys.length);
    for (let i = 0; i < ys2.length; i++) {
      const item = ys[i];
      if (typeof item !== "number") reject(inputs, checkInputs);
      ys2[i] = item;
    }
    const answer = callHost(g, at2_2, x);
    if (typeof answer !== "number") reject(answer, check_g, at2_2);
    expectOperand(loose2, "Num", at2_17);
    const t = add(f64, loose2, 1, at2_17_2);
    const t2 = typeof loose2 === "string" ? textLength(expectText(loose2, at2_28)) : expectTuple(loose2, at2_28).length;
    expectOperand(xs2, "Num", at2_61);
    const length = commonLength(xs.length, ys.length, at2_61_2);
    const t3 = order2 === LESS;
    const list = new Array(length);
    for (let i = 0; i < list.length; i++) {
      list[i] = xs2[i] + ys2[i];
    }
    const answer2 = applyHost(many, at2_96, [1, 2]);
    if (typeof answer2 !== "number") reject(answer2, check_many, at2_96);
    const answer3 = callHost(untyped, at2_108);
    const t4 = admitAnswer(f64, answer3);
    if (t4 === undefined) reject(answer3, check_untyped, at2_108);
    expectType(row2, check_result1, at2_1);
    expectType(lin2, check_result4, at2_1);
    return [answer, release(f64, row2, at2_1), release(f64, t, at2_1), t2, release(f64, lin2, at2_1), t3, list.slice(), arg1 => {
      if (typeof arg1 !== "number") reject(arg1, check_arg1);
      return arg1 + x;
    }, release(f64, same2, at2_1), answer2, release(f64, t4, at2_1)];
  } catch (error) {
    checkInputs(inputs);
    throw translate(error, at1_1_2);
  }
}

const numberGuard = /* @__PURE__ */ ofType("Num", "number");
const file = "host.arith";
const at1_1 = { file, start: 0, end: 1, line: 1, column: 1 };
const guard = /* @__PURE__ */ convertible("a value that is defined, valid and not circular", $ => admit(f64, $));
const at1_18 = { file, start: 17, end: 21, line: 1, column: 18 };
const at1_29 = { file, start: 28, end: 32, line: 1, column: 29 };
const guard2 = /* @__PURE__ */ convertible("a value that is valid and not circular", $ => admitAnswer(f64, $));
const at1_54 = { file, start: 53, end: 60, line: 1, column: 54 };
const at1_74 = { file, start: 73, end: 76, line: 1, column: 74 };
const at1_95 = { file, start: 94, end: 99, line: 1, column: 95 };
const guard3 = /* @__PURE__ */ convertible("a number, or a tuple or object of numbers", $ => admitLinear(f64, $));
const at1_107 = { file, start: 106, end: 109, line: 1, column: 107 };
const guard4 = /* @__PURE__ */ convertible("Ordering", $ => admitOrdering($));
const at1_121 = { file, start: 120, end: 125, line: 1, column: 121 };
const at1_138 = { file, start: 137, end: 139, line: 1, column: 138 };
const at1_152 = { file, start: 151, end: 153, line: 1, column: 152 };
const inputGuards = [
  ["g", /* @__PURE__ */ functionOf(numberGuard), at1_1],
  ["same", guard, at1_18],
  ["many", /* @__PURE__ */ functionOf(numberGuard), at1_29],
  ["untyped", /* @__PURE__ */ functionOf(guard2), at1_54],
  ["row", /* @__PURE__ */ recordOf([["x", numberGuard]], true), at1_74],
  ["loose", guard, at1_95],
  ["lin", guard3, at1_107],
  ["order", guard4, at1_121],
  ["xs", /* @__PURE__ */ tupleOf([], numberGuard), at1_138],
  ["ys", /* @__PURE__ */ tupleOf([], numberGuard), at1_152],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at2_2 = { file, start: 166, end: 174, line: 2, column: 2 };
const check_g = /* @__PURE__ */ named("g(…)", numberGuard);
const at2_17 = { file, start: 181, end: 186, line: 2, column: 17 };
const at2_17_2 = { file, start: 181, end: 190, line: 2, column: 17 };
const at2_28 = { file, start: 192, end: 203, line: 2, column: 28 };
const at2_61 = { file, start: 225, end: 227, line: 2, column: 61 };
const at2_61_2 = { file, start: 225, end: 232, line: 2, column: 61 };
const at2_96 = { file, start: 260, end: 270, line: 2, column: 96 };
const check_many = /* @__PURE__ */ named("many(…)", numberGuard);
const at2_108 = { file, start: 272, end: 281, line: 2, column: 108 };
const check_untyped = /* @__PURE__ */ named("untyped(…)", guard2);
const at2_1 = { file, start: 165, end: 282, line: 2, column: 1 };
const check_result1 = /* @__PURE__ */ named("result[1]", /* @__PURE__ */ recordOf([["x", numberGuard]], true), at2_1);
const check_result4 = /* @__PURE__ */ named("result[4]", guard3, at2_1);
const check_arg1 = /* @__PURE__ */ named("arg1", numberGuard, at2_1);
const at1_1_2 = { file, start: 0, end: 282, line: 1, column: 1 };

// loops.arith, {}
//   xs: [Num]; ys: [Num]; at: Num; pairs: [(Num, Num)];
//   (xs[at], xs.zip(ys), xs.sort_by(|x| -x), xs.minimum(), array(at, |i| i), range(at).sum(), xs.slice(at).len(),
//    xs.fold(range(0), |all, x| all.merge(ys)), pairs.map(|(a, b)| max(a, b) + min(a, b) + round(a) + frac(b) + a ^ b))
import { arrayLength, commonLength, extend, f64, frac, inputsOf, isList, max, min, nonEmpty, ofType, outOfBounds, pow, rangeLength, reject, round, sliceBound, sortByKeys, translate, tupleOf } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "xs" in Object.prototype ||
      "ys" in Object.prototype ||
      "at" in Object.prototype ||
      "pairs" in Object.prototype ? checkInputs(inputs) : inputs;
    if (given == null) reject(inputs, checkInputs);
    const { xs, ys, at, pairs } = given;
    if (!isList(xs)) reject(inputs, checkInputs);
    const xs2 = new Array(xs.length);
    for (let i = 0; i < xs2.length; i++) {
      const item = xs[i];
      if (typeof item !== "number") reject(inputs, checkInputs);
      xs2[i] = item;
    }
    if (!isList(ys)) reject(inputs, checkInputs);
    const ys2 = new Array(ys.length);
    for (let i = 0; i < ys2.length; i++) {
      const item = ys[i];
      if (typeof item !== "number") reject(inputs, checkInputs);
      ys2[i] = item;
    }
    if (typeof at !== "number" || !isList(pairs)) reject(inputs, checkInputs);
    const t = at >>> 0 === at && at < xs2.length ? xs2[at] : outOfBounds(xs2, at, at2_2);
    const length = commonLength(xs.length, ys.length, at2_10);
    const list = new Array(length);
    for (let i = 0; i < list.length; i++) {
      list[i] = [xs2[i], ys2[i]];
    }
    const list2 = new Array(xs2.length);
    for (let i = 0; i < list2.length; i++) {
      const x = xs2[i];
      list2[i] = -x;
    }
    const t2 = sortByKeys(f64, xs2, list2, at2_22);
    let state = Infinity;
    let state2 = 0;
    for (let i = 0; i < xs2.length; i++) {
      const item = xs2[i];
      state = min(state, item, at2_42);
      state2 += 1;
    }
    nonEmpty(state2, at2_42);
    const count = arrayLength(at, at2_56);
    const list3 = new Array(count);
    for (let i = 0; i < list3.length; i++) {
      const i2 = i;
      list3[i] = i2;
    }
    const count2 = rangeLength(f64, 0, at, 1, at2_74);
    let state3 = 0;
    for (let i = 0; i < count2; i++) {
      state3 += i;
    }
    const t3 = xs2.slice(sliceBound(at, at2_91)).length;
    const count3 = rangeLength(f64, 0, 0, 1, at3_10);
    const list4 = new Array(count3);
    for (let i = 0; i < list4.length; i++) {
      list4[i] = i;
    }
    let all = list4;
    for (let i = 0; i < xs2.length; i++) {
      extend(all, ys2, at3_29);
    }
    const list5 = new Array(pairs.length);
    for (let i = 0; i < list5.length; i++) {
      const item = pairs[i];
      if (!(isList(item) && item.length === 2)) reject(inputs, checkInputs);
      const a = item[0];
      if (typeof a !== "number") reject(inputs, checkInputs);
      const b = item[1];
      if (typeof b !== "number") reject(inputs, checkInputs);
      list5[i] = max(a, b, at3_64) + min(a, b, at3_76) + round(a) + frac(b) + pow(a, b);
    }
    return [t, list, t2, state, list3, state3, t3, all, list5];
  } catch (error) {
    checkInputs(inputs);
    throw translate(error, at1_1_2);
  }
}

const numberGuard = /* @__PURE__ */ ofType("Num", "number");
const file = "loops.arith";
const at1_1 = { file, start: 0, end: 2, line: 1, column: 1 };
const at1_12 = { file, start: 11, end: 13, line: 1, column: 12 };
const at1_23 = { file, start: 22, end: 24, line: 1, column: 23 };
const at1_32 = { file, start: 31, end: 36, line: 1, column: 32 };
const inputGuards = [
  ["xs", /* @__PURE__ */ tupleOf([], numberGuard), at1_1],
  ["ys", /* @__PURE__ */ tupleOf([], numberGuard), at1_12],
  ["at", numberGuard, at1_23],
  ["pairs", /* @__PURE__ */ tupleOf([], /* @__PURE__ */ tupleOf([numberGuard, numberGuard])), at1_32],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at2_2 = { file, start: 53, end: 59, line: 2, column: 2 };
const at2_10 = { file, start: 61, end: 71, line: 2, column: 10 };
const at2_22 = { file, start: 73, end: 91, line: 2, column: 22 };
const at2_42 = { file, start: 93, end: 105, line: 2, column: 42 };
const at2_56 = { file, start: 107, end: 123, line: 2, column: 56 };
const at2_74 = { file, start: 125, end: 134, line: 2, column: 74 };
const at2_91 = { file, start: 142, end: 154, line: 2, column: 91 };
const at3_10 = { file, start: 171, end: 179, line: 3, column: 10 };
const at3_29 = { file, start: 190, end: 203, line: 3, column: 29 };
const at3_64 = { file, start: 225, end: 234, line: 3, column: 64 };
const at3_76 = { file, start: 237, end: 246, line: 3, column: 76 };
const at1_1_2 = { file, start: 0, end: 277, line: 1, column: 1 };

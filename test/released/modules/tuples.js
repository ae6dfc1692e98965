// tuples.arith, {"check":false,"optimize":false}
//   (first, ...rest) = xs;
//   (first, rest, xs[at], xs.map(|x| x * 2), xs.filter(|x| x > 1), xs.fold(0, |a, x| a + x), xs.push(1), xs.merge(xs),
//    xs.all(|x| x > 1), xs.any(|x| x > 1), array(2, |i| i), while(1, |n| n < 9, |n| n * 2), xs.contains(2), xs.find(|x| x > 2),
//    xs.flat_map(|x| (x, x)), xs.minimum(), xs.maximum(), xs.mean(), xs.product(), xs.sum(), range(at), xs.slice(1), xs.sort(),
//    xs.sort_by(|x| -x), xs.zip(xs), (if,).map(|f| f(true, 1, 2)))
import { add, admit, all, any, array, arrayLength, call, choose, compare, contains, convertible, element, expectBoolean, expectNumber, expectText, expectTuple, f64, fieldOf, filter, find, flatMap, fold, inputsOf, isRecord, map, maximum, mean, merge, minimum, multiply, negate, product, push, range, reject, release, repeatWhile, sliceBound, sliceText, sort, sortBy, sum, translate, unpack, zip } from "arithc/runtime";

function if2(condition, then, otherwise) {
  return choose(expectBoolean(condition, undefined), then, otherwise);
}

export default function run(inputs) {
  try {
    const given = "xs" in Object.prototype || "at" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const xs = fieldOf(given, "xs");
    const at = fieldOf(given, "at");
    const xs2 = admit(f64, xs);
    if (xs2 === undefined) reject(inputs, checkInputs);
    const at2 = admit(f64, at);
    if (at2 === undefined) reject(inputs, checkInputs);
    const t = unpack(xs2, 1, true, at1_1);
    const first = t[0];
    const rest = t.slice(1);
    return release(f64, [first, rest, element(xs2, expectNumber(f64, at2, at2_15), at2_15), map(expectTuple(xs2, at2_23), x => multiply(f64, x, 2, at2_34), at2_23), filter(expectTuple(xs2, at2_42), x => compare(f64, x, 1, at2_56) > 0, at2_42), fold(expectTuple(xs2, at2_64), 0, (a, x) => add(f64, a, x, at2_82), at2_64), push(expectTuple(xs2, at2_90), 1, at2_90), merge(expectTuple(xs2, at2_102), expectTuple(xs2, at2_102), at2_102), all(expectTuple(xs2, at3_2), x => compare(f64, x, 1, at3_13) > 0, at3_2), any(expectTuple(xs2, at3_21), x => compare(f64, x, 1, at3_32) > 0, at3_21), array(f64, arrayLength(2, at3_40), i => i, at3_40), repeatWhile(1, n => compare(f64, n, 9, at3_70) < 0, n => multiply(f64, n, 2, at3_81), at3_57), typeof xs2 === "string" ? expectText(xs2, at3_89).includes(expectText(2, at3_89)) : contains(f64, expectTuple(xs2, at3_89), 2), find(expectTuple(xs2, at3_105), x => compare(f64, x, 2, at3_117) > 0, at3_105), flatMap(expectTuple(xs2, at4_2), x => [x, x], at4_2), minimum(f64, expectTuple(xs2, at4_27), at4_27), maximum(f64, expectTuple(xs2, at4_41), at4_41), mean(f64, expectTuple(xs2, at4_55), at4_55), product(f64, expectTuple(xs2, at4_66), at4_66), sum(f64, expectTuple(xs2, at4_80), at4_80), range(f64, 0, expectNumber(f64, at2, at4_90), 1, at4_90), typeof xs2 === "string" ? sliceText(expectText(xs2, at4_101), sliceBound(1, at4_101)) : expectTuple(xs2, at4_101).slice(sliceBound(1, at4_101)), sort(f64, expectTuple(xs2, at4_114), at4_114), sortBy(f64, expectTuple(xs2, at5_2), x => negate(f64, x, at5_17), at5_2), zip(expectTuple(xs2, at5_22), expectTuple(xs2, at5_22), at5_22), map([if2], f => call(f, at5_48, true, 1, 2), at5_34)], at2_1);
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

const guard = /* @__PURE__ */ convertible("a value that is defined, valid and not circular", $ => admit(f64, $));
const file = "tuples.arith";
const at1_20 = { file, start: 19, end: 21, line: 1, column: 20 };
const at2_18 = { file, start: 40, end: 42, line: 2, column: 18 };
const inputGuards = [
  ["xs", guard, at1_20],
  ["at", guard, at2_18],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_1 = { file, start: 0, end: 16, line: 1, column: 1 };
const at2_15 = { file, start: 37, end: 43, line: 2, column: 15 };
const at2_34 = { file, start: 56, end: 61, line: 2, column: 34 };
const at2_23 = { file, start: 45, end: 62, line: 2, column: 23 };
const at2_56 = { file, start: 78, end: 83, line: 2, column: 56 };
const at2_42 = { file, start: 64, end: 84, line: 2, column: 42 };
const at2_82 = { file, start: 104, end: 109, line: 2, column: 82 };
const at2_64 = { file, start: 86, end: 110, line: 2, column: 64 };
const at2_90 = { file, start: 112, end: 122, line: 2, column: 90 };
const at2_102 = { file, start: 124, end: 136, line: 2, column: 102 };
const at3_13 = { file, start: 150, end: 155, line: 3, column: 13 };
const at3_2 = { file, start: 139, end: 156, line: 3, column: 2 };
const at3_32 = { file, start: 169, end: 174, line: 3, column: 32 };
const at3_21 = { file, start: 158, end: 175, line: 3, column: 21 };
const at3_40 = { file, start: 177, end: 192, line: 3, column: 40 };
const at3_70 = { file, start: 207, end: 212, line: 3, column: 70 };
const at3_81 = { file, start: 218, end: 223, line: 3, column: 81 };
const at3_57 = { file, start: 194, end: 224, line: 3, column: 57 };
const at3_89 = { file, start: 226, end: 240, line: 3, column: 89 };
const at3_117 = { file, start: 254, end: 259, line: 3, column: 117 };
const at3_105 = { file, start: 242, end: 260, line: 3, column: 105 };
const at4_2 = { file, start: 263, end: 286, line: 4, column: 2 };
const at4_27 = { file, start: 288, end: 300, line: 4, column: 27 };
const at4_41 = { file, start: 302, end: 314, line: 4, column: 41 };
const at4_55 = { file, start: 316, end: 325, line: 4, column: 55 };
const at4_66 = { file, start: 327, end: 339, line: 4, column: 66 };
const at4_80 = { file, start: 341, end: 349, line: 4, column: 80 };
const at4_90 = { file, start: 351, end: 360, line: 4, column: 90 };
const at4_101 = { file, start: 362, end: 373, line: 4, column: 101 };
const at4_114 = { file, start: 375, end: 384, line: 4, column: 114 };
const at5_17 = { file, start: 402, end: 404, line: 5, column: 17 };
const at5_2 = { file, start: 387, end: 405, line: 5, column: 2 };
const at5_22 = { file, start: 407, end: 417, line: 5, column: 22 };
const at5_48 = { file, start: 433, end: 446, line: 5, column: 48 };
const at5_34 = { file, start: 419, end: 447, line: 5, column: 34 };
const at2_1 = { file, start: 23, end: 448, line: 2, column: 1 };
const at1_1_2 = { file, start: 0, end: 448, line: 1, column: 1 };

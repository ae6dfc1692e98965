// unchecked.arith, {"check":false}
//   (f(n), o.or(1), (n, n).fold((), |all, x| all.merge(xs)), xs.map(|x| x * 1) + ys.map(|y| y * 1), xs.map(f), defer(|g| |k| if(k < 1, 0, g(k - 1)))(n))
import { add, admit, call, commonLength, compare, convertible, expectFunction, expectTuple, extend, f64, fieldOf, inputsOf, isRecord, multiply, or, reject, release, subtract, translate } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "f" in Object.prototype ||
      "n" in Object.prototype ||
      "o" in Object.prototype ||
      "xs" in Object.prototype ||
      "ys" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const f = fieldOf(given, "f");
    const n = fieldOf(given, "n");
    const o = fieldOf(given, "o");
    const xs = fieldOf(given, "xs");
    const ys = fieldOf(given, "ys");
    const f2 = admit(f64, f);
    if (f2 === undefined) reject(inputs, checkInputs);
    const n2 = admit(f64, n);
    if (n2 === undefined) reject(inputs, checkInputs);
    const o2 = admit(f64, o);
    if (o2 === undefined) reject(inputs, checkInputs);
    const xs2 = admit(f64, xs);
    if (xs2 === undefined) reject(inputs, checkInputs);
    const ys2 = admit(f64, ys);
    if (ys2 === undefined) reject(inputs, checkInputs);
    const all = [];
    const t = call(f2, at1_2_2, n2);
    const t2 = or(o2, 1);
    extend(all, expectTuple(xs2, at1_42), at1_42);
    extend(all, expectTuple(xs2, at1_42), at1_42);
    const t3 = expectTuple(xs2, at1_58);
    const list = new Array(t3.length);
    for (let i = 0; i < list.length; i++) {
      const x = t3[i];
      list[i] = multiply(f64, x, 1, at1_69);
    }
    const t4 = expectTuple(ys2, at1_78_2);
    const list2 = new Array(t4.length);
    for (let i = 0; i < list2.length; i++) {
      const y = t4[i];
      list2[i] = multiply(f64, y, 1, at1_89);
    }
    const length = commonLength(t3.length, t4.length, at1_58_2);
    const list3 = new Array(length);
    for (let i = 0; i < list3.length; i++) {
      list3[i] = add(f64, list[i], list2[i], at1_58_2);
    }
    const t5 = expectTuple(xs2, at1_97);
    const t6 = expectFunction(f2, at1_97);
    const list4 = new Array(t5.length);
    for (let i = 0; i < list4.length; i++) {
      const item = t5[i];
      list4[i] = call(t6, at1_97, item);
    }
    function g(k) {
      while (true) {
        if (compare(f64, k, 1, at1_125) < 0) return 0;
        k = subtract(f64, k, 1, at1_137);
      }
    }
    return [release(f64, t, at1_1), release(f64, t2, at1_1), release(f64, all, at1_1), release(f64, list3, at1_1), release(f64, list4, at1_1), g(n2)];
  } catch (error) {
    throw translate(error, at1_1);
  }
}

const guard = /* @__PURE__ */ convertible("a value that is defined, valid and not circular", $ => admit(f64, $));
const file = "unchecked.arith";
const at1_2 = { file, start: 1, end: 2, line: 1, column: 2 };
const at1_4 = { file, start: 3, end: 4, line: 1, column: 4 };
const at1_8 = { file, start: 7, end: 8, line: 1, column: 8 };
const at1_52 = { file, start: 51, end: 53, line: 1, column: 52 };
const at1_78 = { file, start: 77, end: 79, line: 1, column: 78 };
const inputGuards = [
  ["f", guard, at1_2],
  ["n", guard, at1_4],
  ["o", guard, at1_8],
  ["xs", guard, at1_52],
  ["ys", guard, at1_78],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_2_2 = { file, start: 1, end: 5, line: 1, column: 2 };
const at1_42 = { file, start: 41, end: 54, line: 1, column: 42 };
const at1_58 = { file, start: 57, end: 74, line: 1, column: 58 };
const at1_69 = { file, start: 68, end: 73, line: 1, column: 69 };
const at1_78_2 = { file, start: 77, end: 94, line: 1, column: 78 };
const at1_89 = { file, start: 88, end: 93, line: 1, column: 89 };
const at1_58_2 = { file, start: 57, end: 94, line: 1, column: 58 };
const at1_97 = { file, start: 96, end: 105, line: 1, column: 97 };
const at1_125 = { file, start: 124, end: 129, line: 1, column: 125 };
const at1_137 = { file, start: 136, end: 141, line: 1, column: 137 };
const at1_1 = { file, start: 0, end: 148, line: 1, column: 1 };

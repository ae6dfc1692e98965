// asserts.arith, {"optimize":false}
//   assert_eq(a, 1); assert_close(b, 1); assert_fails(|| assert(p));
//   defer(|f| |n| if(n < 1, 0, n + f(n - 1)))(3) + ((|...xs| xs.len()),)[a - 1](1, 2)
import { add, assertClose, assertEqual, assertFails, assertionFailed, call, compare, expectText, f64, inputsOf, ofType, outOfBounds, reject, release, subtract, textLength, translate, variadic } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "a" in Object.prototype ||
      "b" in Object.prototype ||
      "p" in Object.prototype ? checkInputs(inputs) : inputs;
    if (given == null) reject(inputs, checkInputs);
    const { a, b, p } = given;
    if (typeof a !== "number" ||
      typeof b !== "number" ||
      typeof p !== "boolean") reject(inputs, checkInputs);
    assertEqual(f64, a, 1, at1_1);
    assertClose(f64, b, 1, at1_18);
    assertFails(() => p ? [] : assertionFailed(at1_54), at1_38);
    function f(n) {
      return compare(f64, n, 1, at2_18) < 0 ? 0 : add(f64, n, f(subtract(f64, n, 1, at2_34)), at2_28);
    }
    const t = [/* @__PURE__ */ variadic(0, (...args) => {
      const xs = args.slice(0);
      return typeof xs === "string" ? textLength(expectText(xs, at2_58)) : xs.length;
    })];
    const t2 = a - 1;
    return release(f64, add(f64, f(3), call(t2 >>> 0 === t2 && t2 < t.length ? t[t2] : outOfBounds(t, t2, at2_48), at2_48_2, 1, 2), at2_1), at2_1);
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

const numberGuard = /* @__PURE__ */ ofType("Num", "number");
const file = "asserts.arith";
const at1_11 = { file, start: 10, end: 11, line: 1, column: 11 };
const at1_31 = { file, start: 30, end: 31, line: 1, column: 31 };
const booleanGuard = /* @__PURE__ */ ofType("Bool", "boolean");
const at1_61 = { file, start: 60, end: 61, line: 1, column: 61 };
const inputGuards = [
  ["a", numberGuard, at1_11],
  ["b", numberGuard, at1_31],
  ["p", booleanGuard, at1_61],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_1 = { file, start: 0, end: 15, line: 1, column: 1 };
const at1_18 = { file, start: 17, end: 35, line: 1, column: 18 };
const at1_54 = { file, start: 53, end: 62, line: 1, column: 54 };
const at1_38 = { file, start: 37, end: 63, line: 1, column: 38 };
const at2_18 = { file, start: 82, end: 87, line: 2, column: 18 };
const at2_34 = { file, start: 98, end: 103, line: 2, column: 34 };
const at2_28 = { file, start: 92, end: 104, line: 2, column: 28 };
const at2_58 = { file, start: 122, end: 130, line: 2, column: 58 };
const at2_48 = { file, start: 112, end: 140, line: 2, column: 48 };
const at2_48_2 = { file, start: 112, end: 146, line: 2, column: 48 };
const at2_1 = { file, start: 65, end: 146, line: 2, column: 1 };
const at1_1_2 = { file, start: 0, end: 146, line: 1, column: 1 };

// operators.arith, {"check":false,"optimize":false}
//   (a + b, a - b, a * b, a / b, a % b, a ^ b, -a, a == b, !p, p && p, a < b, cmp(a, b) == LESS, (EQUAL, GREATER), if(p, 1, 2))
import { EQUAL, GREATER, LESS, add, admit, cmp, compare, convertible, divide, equal, expectBoolean, expectLogical, expectNumber, f64, fieldOf, inputsOf, isRecord, multiply, negate, not, power, reject, release, remainder, subtract, translate } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "a" in Object.prototype ||
      "b" in Object.prototype ||
      "p" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const a = fieldOf(given, "a");
    const b = fieldOf(given, "b");
    const p = fieldOf(given, "p");
    const a2 = admit(f64, a);
    if (a2 === undefined) reject(inputs, checkInputs);
    const b2 = admit(f64, b);
    if (b2 === undefined) reject(inputs, checkInputs);
    const p2 = admit(f64, p);
    if (p2 === undefined) reject(inputs, checkInputs);
    return release(f64, [add(f64, a2, b2, at1_2_2), subtract(f64, a2, b2, at1_9), multiply(f64, a2, b2, at1_16), divide(f64, a2, b2, at1_23), remainder(f64, a2, b2, at1_30), power(f64, a2, b2, at1_37), negate(f64, a2, at1_44), equal(f64, a2, b2), not(p2, at1_56), expectLogical(p2, at1_60) && expectLogical(p2, at1_65), compare(f64, a2, b2, at1_68) < 0, cmp(f64, expectNumber(f64, a2, at1_75), expectNumber(f64, b2, at1_75), at1_75) === LESS, [EQUAL, GREATER], expectBoolean(p2, at1_112) ? 1 : 2], at1_1);
  } catch (error) {
    throw translate(error, at1_1);
  }
}

const guard = /* @__PURE__ */ convertible("a value that is defined, valid and not circular", $ => admit(f64, $));
const file = "operators.arith";
const at1_2 = { file, start: 1, end: 2, line: 1, column: 2 };
const at1_6 = { file, start: 5, end: 6, line: 1, column: 6 };
const at1_57 = { file, start: 56, end: 57, line: 1, column: 57 };
const inputGuards = [
  ["a", guard, at1_2],
  ["b", guard, at1_6],
  ["p", guard, at1_57],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_2_2 = { file, start: 1, end: 6, line: 1, column: 2 };
const at1_9 = { file, start: 8, end: 13, line: 1, column: 9 };
const at1_16 = { file, start: 15, end: 20, line: 1, column: 16 };
const at1_23 = { file, start: 22, end: 27, line: 1, column: 23 };
const at1_30 = { file, start: 29, end: 34, line: 1, column: 30 };
const at1_37 = { file, start: 36, end: 41, line: 1, column: 37 };
const at1_44 = { file, start: 43, end: 45, line: 1, column: 44 };
const at1_56 = { file, start: 55, end: 57, line: 1, column: 56 };
const at1_60 = { file, start: 59, end: 60, line: 1, column: 60 };
const at1_65 = { file, start: 64, end: 65, line: 1, column: 65 };
const at1_68 = { file, start: 67, end: 72, line: 1, column: 68 };
const at1_75 = { file, start: 74, end: 83, line: 1, column: 75 };
const at1_112 = { file, start: 111, end: 122, line: 1, column: 112 };
const at1_1 = { file, start: 0, end: 123, line: 1, column: 1 };

// i64.arith, {"arithmetic":"i64","wrapping":true}
//   a: Num; b: Num; (a * b, a / b)
import { convertible, inputsOf, integers, isRecord, reject, translate } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "a" in Object.prototype || "b" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const { a, b } = given;
    const a2 = numbers.accept(a);
    if (a2 === undefined) reject(inputs, checkInputs);
    const b2 = numbers.accept(b);
    if (b2 === undefined) reject(inputs, checkInputs);
    return [BigInt.asIntN(64, a2 * b2), numbers.divide(a2, b2, at1_25)];
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

const numbers = /* @__PURE__ */ integers(64, true, true);
const guard = /* @__PURE__ */ convertible("Num", $ => numbers.accept($), "wrapping i64");
const file = "i64.arith";
const at1_1 = { file, start: 0, end: 1, line: 1, column: 1 };
const at1_9 = { file, start: 8, end: 9, line: 1, column: 9 };
const inputGuards = [
  ["a", guard, at1_1],
  ["b", guard, at1_9],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_25 = { file, start: 24, end: 29, line: 1, column: 25 };
const at1_1_2 = { file, start: 0, end: 30, line: 1, column: 1 };

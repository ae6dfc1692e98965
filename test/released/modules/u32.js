// u32.arith, {"arithmetic":"u32"}
//   a: Num; b: Num; (a - b, a / b, a % b)
import { checkU32, convertible, inputsOf, isRecord, nonzero, quotient, reject, smallIntegers, translate } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "a" in Object.prototype || "b" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const { a, b } = given;
    const a2 = numbers.accept(a);
    if (a2 === undefined) reject(inputs, checkInputs);
    const b2 = numbers.accept(b);
    if (b2 === undefined) reject(inputs, checkInputs);
    return [checkU32(a2 - b2, at1_18), checkU32(quotient(a2, b2, at1_25), at1_25), a2 % nonzero(b2, at1_32) >>> 0];
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

const numbers = /* @__PURE__ */ smallIntegers(false, false);
const guard = /* @__PURE__ */ convertible("Num", $ => numbers.accept($), "u32");
const file = "u32.arith";
const at1_1 = { file, start: 0, end: 1, line: 1, column: 1 };
const at1_9 = { file, start: 8, end: 9, line: 1, column: 9 };
const inputGuards = [
  ["a", guard, at1_1],
  ["b", guard, at1_9],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_18 = { file, start: 17, end: 22, line: 1, column: 18 };
const at1_25 = { file, start: 24, end: 29, line: 1, column: 25 };
const at1_32 = { file, start: 31, end: 36, line: 1, column: 32 };
const at1_1_2 = { file, start: 0, end: 37, line: 1, column: 1 };

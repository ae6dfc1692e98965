// i32.arith, {"arithmetic":"i32"}
//   a: Num; b: Num; (a + b, a / b, mod(a, b), abs(a), sign(a), clamp(a, 0, 5), round_to(a, -1), min(a, b), max(a, b))
import { abs, checkI32, clamp, convertible, greater, inputsOf, isRecord, lesser, mod, quotient, reject, roundWhole, sign, smallIntegers, translate } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "a" in Object.prototype || "b" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const { a, b } = given;
    const a2 = numbers.accept(a);
    if (a2 === undefined) reject(inputs, checkInputs);
    const b2 = numbers.accept(b);
    if (b2 === undefined) reject(inputs, checkInputs);
    return [checkI32(a2 + b2, at1_18), checkI32(quotient(a2, b2, at1_25), at1_25), mod(numbers, a2, b2, at1_32), abs(numbers, a2, at1_43), sign(numbers, a2, at1_51), clamp(numbers, a2, 0, 5, at1_60), roundWhole(numbers, a2, -1, at1_76), lesser(numbers, a2, b2, at1_93), greater(numbers, a2, b2, at1_104)];
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

const numbers = /* @__PURE__ */ smallIntegers(true, false);
const guard = /* @__PURE__ */ convertible("Num", $ => numbers.accept($), "i32");
const file = "i32.arith";
const at1_1 = { file, start: 0, end: 1, line: 1, column: 1 };
const at1_9 = { file, start: 8, end: 9, line: 1, column: 9 };
const inputGuards = [
  ["a", guard, at1_1],
  ["b", guard, at1_9],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_18 = { file, start: 17, end: 22, line: 1, column: 18 };
const at1_25 = { file, start: 24, end: 29, line: 1, column: 25 };
const at1_32 = { file, start: 31, end: 40, line: 1, column: 32 };
const at1_43 = { file, start: 42, end: 48, line: 1, column: 43 };
const at1_51 = { file, start: 50, end: 57, line: 1, column: 51 };
const at1_60 = { file, start: 59, end: 73, line: 1, column: 60 };
const at1_76 = { file, start: 75, end: 90, line: 1, column: 76 };
const at1_93 = { file, start: 92, end: 101, line: 1, column: 93 };
const at1_104 = { file, start: 103, end: 112, line: 1, column: 104 };
const at1_1_2 = { file, start: 0, end: 113, line: 1, column: 1 };

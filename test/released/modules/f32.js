// f32.arith, {"arithmetic":"f32","check":false}
//   a: Num; (a / 3, a ^ 2, (a, a).sum())
import { admit, convertible, divide, expectNumber, fieldOf, inputsOf, isRecord, power, reject, release, singles, translate } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "a" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const a = fieldOf(given, "a");
    const a2 = admit(numbers, a);
    if (a2 === undefined) reject(inputs, checkInputs);
    const t = divide(numbers, a2, 3, at1_10);
    const t2 = power(numbers, a2, 2, at1_17);
    const t3 = Math.fround(Math.fround(0 + expectNumber(numbers, a2, at1_24)) + expectNumber(numbers, a2, at1_24));
    return [release(numbers, t, at1_9), release(numbers, t2, at1_9), t3];
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

const numbers = /* @__PURE__ */ singles();
const guard = /* @__PURE__ */ convertible("a value that is defined, valid and not circular", $ => admit(numbers, $));
const file = "f32.arith";
const at1_1 = { file, start: 0, end: 1, line: 1, column: 1 };
const inputGuards = [["a", guard, at1_1]];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_10 = { file, start: 9, end: 14, line: 1, column: 10 };
const at1_17 = { file, start: 16, end: 21, line: 1, column: 17 };
const at1_24 = { file, start: 23, end: 35, line: 1, column: 24 };
const at1_9 = { file, start: 8, end: 36, line: 1, column: 9 };
const at1_1_2 = { file, start: 0, end: 36, line: 1, column: 1 };

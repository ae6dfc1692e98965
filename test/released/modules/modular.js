// modular.arith, {"arithmetic":"mod/97"}
//   a: Num; (a * 50, 1 / a)
import { convertible, inputsOf, isRecord, modular, reject, release, translate } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "a" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const { a } = given;
    const a2 = numbers.accept(a);
    if (a2 === undefined) reject(inputs, checkInputs);
    return release(numbers, [numbers.multiply(a2, 50n, at1_10), numbers.divide(1n, a2, at1_18)], at1_9);
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

const numbers = /* @__PURE__ */ modular(97n);
const guard = /* @__PURE__ */ convertible("Num", $ => numbers.accept($), "mod/97");
const file = "modular.arith";
const at1_1 = { file, start: 0, end: 1, line: 1, column: 1 };
const inputGuards = [["a", guard, at1_1]];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_10 = { file, start: 9, end: 15, line: 1, column: 10 };
const at1_18 = { file, start: 17, end: 22, line: 1, column: 18 };
const at1_9 = { file, start: 8, end: 23, line: 1, column: 9 };
const at1_1_2 = { file, start: 0, end: 23, line: 1, column: 1 };

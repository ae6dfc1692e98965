// custom.arith, {"arithmetic":boxed}
//   a: Num; a * 2 + 1
import { convertible, custom, inputsOf, isRecord, reject, release, translate } from "arithc/runtime";
import { default as arithmetic } from "../boxed.js";

export default function run(inputs) {
  try {
    const given = "a" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const { a } = given;
    const a2 = numbers.accept(a);
    if (a2 === undefined) reject(inputs, checkInputs);
    return release(numbers, numbers.add(numbers.multiply(a2, n2, at1_9), n1, at1_9_2), at1_9_2);
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

const numbers = /* @__PURE__ */ custom(arithmetic);
const guard = /* @__PURE__ */ convertible("Num", $ => numbers.accept($), "boxed");
const file = "custom.arith";
const at1_1 = { file, start: 0, end: 1, line: 1, column: 1 };
const inputGuards = [["a", guard, at1_1]];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const n2 = /* @__PURE__ */ numbers.parse("2");
const at1_9 = { file, start: 8, end: 13, line: 1, column: 9 };
const n1 = /* @__PURE__ */ numbers.parse("1");
const at1_9_2 = { file, start: 8, end: 17, line: 1, column: 9 };
const at1_1_2 = { file, start: 0, end: 17, line: 1, column: 1 };

// bigint.arith, {"arithmetic":"bigint"}
//   a: Num; b: Num; (a ^ b, a / b)
import { bigint, convertible, inputsOf, isRecord, reject, translate } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "a" in Object.prototype || "b" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const { a, b } = given;
    const a2 = bigint.accept(a);
    if (a2 === undefined) reject(inputs, checkInputs);
    const b2 = bigint.accept(b);
    if (b2 === undefined) reject(inputs, checkInputs);
    return [bigint.power(a2, b2, at1_18), bigint.divide(a2, b2, at1_25)];
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

const guard = /* @__PURE__ */ convertible("Num", $ => bigint.accept($), "bigint");
const file = "bigint.arith";
const at1_1 = { file, start: 0, end: 1, line: 1, column: 1 };
const at1_9 = { file, start: 8, end: 9, line: 1, column: 9 };
const inputGuards = [
  ["a", guard, at1_1],
  ["b", guard, at1_9],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_18 = { file, start: 17, end: 22, line: 1, column: 18 };
const at1_25 = { file, start: 24, end: 29, line: 1, column: 25 };
const at1_1_2 = { file, start: 0, end: 30, line: 1, column: 1 };

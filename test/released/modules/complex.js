// complex.arith, {"arithmetic":"complex64"}
//   z: Num; (z * z + i, abs(z), sqrt(z))
import { Complex, complex, convertible, inputsOf, isRecord, magnitude, reject, translate } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "z" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const { z } = given;
    const z2 = numbers.accept(z);
    if (z2 === undefined) reject(inputs, checkInputs);
    const { re, im, re: re2, im: im2 } = z2;
    return [new Complex(re * re2 - im * im2 + 0, re * im2 + im * re2 + 1), new Complex(magnitude(z2.re, z2.im), 0), numbers.builtins.sqrt(z2, at1_29)];
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

const numbers = /* @__PURE__ */ complex(64);
const guard = /* @__PURE__ */ convertible("Num", $ => numbers.accept($), "complex64");
const file = "complex.arith";
const at1_1 = { file, start: 0, end: 1, line: 1, column: 1 };
const inputGuards = [["z", guard, at1_1]];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_29 = { file, start: 28, end: 35, line: 1, column: 29 };
const at1_1_2 = { file, start: 0, end: 36, line: 1, column: 1 };

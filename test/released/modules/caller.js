// caller.arith, {}
//   { at } = import("./inlined.arith"); xs: [Num]; at(xs, 1) + 1
import { inputsOf, isList, isRecord, ofType, outOfBounds, reject, tupleOf } from "arithc/runtime";

export default function run(inputs) {
  const given = "xs" in Object.prototype ? checkInputs(inputs) : inputs;
  if (!isRecord(given)) reject(inputs, checkInputs);
  const { xs } = given;
  if (!isList(xs)) reject(inputs, checkInputs);
  const xs2 = new Array(xs.length);
  for (let i = 0; i < xs2.length; i++) {
    const item = xs[i];
    if (typeof item !== "number") reject(inputs, checkInputs);
    xs2[i] = item;
  }
  return (1 >>> 0 === 1 && 1 < xs2.length ? xs2[1] : outOfBounds(xs2, 1, at1_26)) + 1;
}

const numberGuard = /* @__PURE__ */ ofType("Num", "number");
const file = "caller.arith";
const at1_37 = { file, start: 36, end: 38, line: 1, column: 37 };
const inputGuards = [["xs", /* @__PURE__ */ tupleOf([], numberGuard), at1_37]];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const file2 = "./inlined.arith";
const at1_26 = { file: file2, start: 25, end: 30, line: 1, column: 26 };

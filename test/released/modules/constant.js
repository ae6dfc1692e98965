// constant.arith, {}
//   rows = range(20).map(|k| range(k)); n: Num; rows.filter(|row| row.len() == n)
import { copy, f64, inputsOf, ofType, rangeLength, reject } from "arithc/runtime";

const file = "constant.arith";
const at1_8 = { file, start: 7, end: 16, line: 1, column: 8 };
const at1_26 = { file, start: 25, end: 33, line: 1, column: 26 };
const numberGuard = /* @__PURE__ */ ofType("Num", "number");
const at1_37 = { file, start: 36, end: 37, line: 1, column: 37 };
const inputGuards = [["n", numberGuard, at1_37]];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const count = rangeLength(f64, 0, 20, 1, at1_8);
const rows = (() => {
  const rows = new Array(count);
  for (let i = 0; i < rows.length; i++) {
    const k = i;
    const count2 = rangeLength(f64, 0, k, 1, at1_26);
    const list = new Array(count2);
    for (let j = 0; j < list.length; j++) {
      list[j] = j;
    }
    rows[i] = list;
  }
  return rows;
})();

export default function run(inputs) {
  const given = "n" in Object.prototype ? checkInputs(inputs) : inputs;
  if (given == null) reject(inputs, checkInputs);
  const { n } = given;
  if (typeof n !== "number") reject(inputs, checkInputs);
  const list = [];
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (row.length !== n) continue;
    list.push(row);
  }
  return copy(list);
}

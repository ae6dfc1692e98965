// texts.arith, {"check":false,"optimize":false}
//   (t.len(), t.contains("b"), t.replace("b", "-"), t.split("b").join("+"), t.slice(1), upper(t), to_fixed(x, 1),
//    type_name(x), as_array(x), as_bool(x), as_date(x), as_number("1e3"), as_task(x), as_text(x), as_type("2", x),
//    o.field, complete(as_task(t)), year(as_date(x)))
import { Task, admit, asArray, asBool, asDate, asNumber, asTask, asText, asType, contains, convertible, expectDate, expectNumber, expectTask, expectText, expectTuple, f64, field, fieldOf, inputsOf, isRecord, join, reject, release, replace, sliceBound, sliceText, split, textLength, toFixed, translate, typeName } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "t" in Object.prototype ||
      "x" in Object.prototype ||
      "o" in Object.prototype ? checkInputs(inputs) : inputs;
    if (!isRecord(given)) reject(inputs, checkInputs);
    const t = fieldOf(given, "t");
    const x = fieldOf(given, "x");
    const o = fieldOf(given, "o");
    const t2 = admit(f64, t);
    if (t2 === undefined) reject(inputs, checkInputs);
    const x2 = admit(f64, x);
    if (x2 === undefined) reject(inputs, checkInputs);
    const o2 = admit(f64, o);
    if (o2 === undefined) reject(inputs, checkInputs);
    return release(f64, [typeof t2 === "string" ? textLength(expectText(t2, at1_2_2)) : expectTuple(t2, at1_2_2).length, typeof t2 === "string" ? expectText(t2, at1_11).includes("b") : contains(f64, expectTuple(t2, at1_11), "b"), replace(expectText(t2, at1_28), "b", "-", at1_28), join(split(expectText(t2, at1_49), "b", at1_49), "+", at1_49_2), typeof t2 === "string" ? sliceText(expectText(t2, at1_73), sliceBound(1, at1_73)) : expectTuple(t2, at1_73).slice(sliceBound(1, at1_73)), expectText(t2, at1_85).toUpperCase(), toFixed(f64, expectNumber(f64, x2, at1_95), 1, at1_95), typeName(f64, x2), asArray(x2), asBool(f64, x2, at2_29), asDate(f64, x2, at2_41), asNumber(f64, "1e3", at2_53), asTask(f64, x2, at2_71), asText(f64, x2, at2_83), asType(f64, "2", x2, at2_95), field(o2, "field", at3_2_2), new Task(expectTask(asTask(f64, t2, at3_20), at3_11).text, "done"), expectDate(asDate(f64, x2, at3_38), at3_33).getUTCFullYear()], at1_1);
  } catch (error) {
    throw translate(error, at1_1);
  }
}

const guard = /* @__PURE__ */ convertible("a value that is defined, valid and not circular", $ => admit(f64, $));
const file = "texts.arith";
const at1_2 = { file, start: 1, end: 2, line: 1, column: 2 };
const at1_104 = { file, start: 103, end: 104, line: 1, column: 104 };
const at3_2 = { file, start: 222, end: 223, line: 3, column: 2 };
const inputGuards = [
  ["t", guard, at1_2],
  ["x", guard, at1_104],
  ["o", guard, at3_2],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_2_2 = { file, start: 1, end: 8, line: 1, column: 2 };
const at1_11 = { file, start: 10, end: 25, line: 1, column: 11 };
const at1_28 = { file, start: 27, end: 46, line: 1, column: 28 };
const at1_49 = { file, start: 48, end: 60, line: 1, column: 49 };
const at1_49_2 = { file, start: 48, end: 70, line: 1, column: 49 };
const at1_73 = { file, start: 72, end: 82, line: 1, column: 73 };
const at1_85 = { file, start: 84, end: 92, line: 1, column: 85 };
const at1_95 = { file, start: 94, end: 108, line: 1, column: 95 };
const at2_29 = { file, start: 138, end: 148, line: 2, column: 29 };
const at2_41 = { file, start: 150, end: 160, line: 2, column: 41 };
const at2_53 = { file, start: 162, end: 178, line: 2, column: 53 };
const at2_71 = { file, start: 180, end: 190, line: 2, column: 71 };
const at2_83 = { file, start: 192, end: 202, line: 2, column: 83 };
const at2_95 = { file, start: 204, end: 219, line: 2, column: 95 };
const at3_2_2 = { file, start: 222, end: 229, line: 3, column: 2 };
const at3_20 = { file, start: 240, end: 250, line: 3, column: 20 };
const at3_11 = { file, start: 231, end: 251, line: 3, column: 11 };
const at3_38 = { file, start: 258, end: 268, line: 3, column: 38 };
const at3_33 = { file, start: 253, end: 269, line: 3, column: 33 };
const at1_1 = { file, start: 0, end: 270, line: 1, column: 1 };

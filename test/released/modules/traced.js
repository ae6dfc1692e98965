// traced.arith, {"trace":true}
//   double = |x: Num| x * 2; y = double(a); assert(y > 0); y + 1
import { assertionFailed, f64, inputsOf, multiply, ofType, reject, tracer, translate } from "arithc/runtime";

export default function run(inputs) {
  try {
    const given = "a" in Object.prototype ? checkInputs(inputs) : inputs;
    if (given == null) reject(inputs, checkInputs);
    const { a } = given;
    if (typeof a !== "number") reject(inputs, checkInputs);
    const origin = tracer().origin(about_double);
    function double(x) {
      try {
        tracer().enter(origin);
        tracer().given(x);
        const t = x * 2;
        tracer().exit(t);
        return t;
      } catch ($error) {
        throw tracer().fail($error);
      }
    }
    function double2(x) {
      try {
        tracer().enter(origin);
        tracer().given(x);
        const t = multiply(f64, x, 2, at1_19);
        tracer().exit(t);
        return t;
      } catch ($error) {
        throw tracer().fail($error);
      }
    }
    tracer().bind(about_double2, double2);
    const y = double(a);
    tracer().bind(about_y, y);
    const t = y > 0;
    const assert = tracer().assert(about_assert, t);
    if (!t) assertionFailed(at1_41);
    tracer().pass(assert);
    return y + 1;
  } catch (error) {
    throw translate(error, at1_1_2);
  }
}

const numberGuard = /* @__PURE__ */ ofType("Num", "number");
const file = "traced.arith";
const at1_37 = { file, start: 36, end: 37, line: 1, column: 37 };
const inputGuards = [["a", numberGuard, at1_37]];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_10 = { file, start: 9, end: 23, line: 1, column: 10 };
const about_double = {
  name: "double",
  span: at1_10,
  names: ["x"],
  numbers: f64
};
const at1_19 = { file, start: 18, end: 23, line: 1, column: 19 };
const at1_1 = { file, start: 0, end: 24, line: 1, column: 1 };
const about_double2 = {
  name: "double",
  span: at1_1,
  names: ["double"],
  numbers: f64
};
const at1_26 = { file, start: 25, end: 39, line: 1, column: 26 };
const about_y = {
  name: "y",
  span: at1_26,
  names: ["y"],
  numbers: f64
};
const at1_41 = { file, start: 40, end: 53, line: 1, column: 41 };
const about_assert = {
  name: "assert",
  span: at1_41,
  names: ["condition"],
  numbers: f64
};
const at1_1_2 = { file, start: 0, end: 60, line: 1, column: 1 };

// deferred.arith, {"check":false,"optimize":false,"limits":{"steps":1000}}
//   t: Text; lazy = (defer,)[0];
//   (Text.contains(t, "a"), lazy(|f| |n: Num| if(n < 1, 0, n + f(n - 1)))(3), defer(|self| (1, || self.0))[1]())
import { add, admit, call, compare, containsText, convertible, defer as $defer, element, expectFunction, expectText, f64, fieldOf, force, inputsOf, isRecord, meterOf, metered, outOfBounds, reject, release, subtract, translate } from "arithc/runtime";

function defer(define) {
  return $defer(expectFunction(define, undefined), undefined);
}

export default function run(inputs) {
  const $nested = meter.start();
  try {
    try {
      const given = "t" in Object.prototype ? checkInputs(inputs) : inputs;
      if (!isRecord(given)) reject(inputs, checkInputs);
      const t = fieldOf(given, "t");
      const t2 = admit(countedNumbers, t);
      if (t2 === undefined) reject(inputs, checkInputs);
      const t3 = [defer];
      const lazy = 0 >>> 0 === 0 && 0 < t3.length ? t3[0] : outOfBounds(t3, 0, at1_17);
      return release(countedNumbers, meter.walk([containsText(expectText(t2, at2_2), "a", at2_2, meter), call(call(lazy, at2_25, f => {
        meter.step(at2_30);
        return n => {
          meter.step(at2_34);
          return compare(countedNumbers, force(n, at2_46), 1, at2_46_2) < 0 ? 0 : add(countedNumbers, force(n, at2_56), call(force(f, at2_60), at2_60_2, subtract(countedNumbers, force(n, at2_62), 1, at2_62_2)), at2_56_2);
        };
      }), at2_25_2, 3), call(element($defer(self => {
        meter.step(at2_81);
        return [1, () => {
          meter.step(at2_92);
          return element(force(self, at2_95), 0, at2_95_2);
        }];
      }, at2_75), 1, at2_75_2), at2_75_3)], at2_1), at2_1);
    } catch (error) {
      throw translate(error, at1_1_2);
    }
  } finally {
    meter.finish($nested);
  }
}

const meter = /* @__PURE__ */ meterOf({ steps: 1000 });
const countedNumbers = /* @__PURE__ */ metered(f64, meter);
const guard = /* @__PURE__ */ convertible("a value that is defined, valid and not circular", $ => admit(countedNumbers, $));
const file = "deferred.arith";
const at1_1 = { file, start: 0, end: 1, line: 1, column: 1 };
const inputGuards = [["t", guard, at1_1]];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const at1_17 = { file, start: 16, end: 27, line: 1, column: 17 };
const at2_2 = { file, start: 30, end: 51, line: 2, column: 2 };
const at2_46 = { file, start: 74, end: 75, line: 2, column: 46 };
const at2_46_2 = { file, start: 74, end: 79, line: 2, column: 46 };
const at2_56 = { file, start: 84, end: 85, line: 2, column: 56 };
const at2_60 = { file, start: 88, end: 89, line: 2, column: 60 };
const at2_62 = { file, start: 90, end: 91, line: 2, column: 62 };
const at2_62_2 = { file, start: 90, end: 95, line: 2, column: 62 };
const at2_60_2 = { file, start: 88, end: 96, line: 2, column: 60 };
const at2_56_2 = { file, start: 84, end: 96, line: 2, column: 56 };
const at2_34 = { file, start: 62, end: 97, line: 2, column: 34 };
const at2_30 = { file, start: 58, end: 97, line: 2, column: 30 };
const at2_25 = { file, start: 53, end: 98, line: 2, column: 25 };
const at2_25_2 = { file, start: 53, end: 101, line: 2, column: 25 };
const at2_95 = { file, start: 123, end: 127, line: 2, column: 95 };
const at2_95_2 = { file, start: 123, end: 129, line: 2, column: 95 };
const at2_92 = { file, start: 120, end: 129, line: 2, column: 92 };
const at2_81 = { file, start: 109, end: 130, line: 2, column: 81 };
const at2_75 = { file, start: 103, end: 131, line: 2, column: 75 };
const at2_75_2 = { file, start: 103, end: 134, line: 2, column: 75 };
const at2_75_3 = { file, start: 103, end: 136, line: 2, column: 75 };
const at2_1 = { file, start: 29, end: 137, line: 2, column: 1 };
const at1_1_2 = { file, start: 0, end: 137, line: 1, column: 1 };

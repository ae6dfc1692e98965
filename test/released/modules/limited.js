// limited.arith, {"limits":{"steps":1000,"memory":500,"depth":20}}
//   xs: [Num]; n: Num; size: Num; while(n, |k| k > 0, |k| k - 1) + range(size).push(1).sum() + xs.sum()
import { expectFunction, expectNumber, expectTuple, f64, inputsOf, isComplete, isList, meterOf, metered, ofType, push, range, rangeLength, reject, repeatWhile, runPartially, sum, tooLong, translate, tupleOf } from "arithc/runtime";

export default function run(inputs) {
  const $nested = meter.start();
  try {
    try {
      const given = "xs" in Object.prototype ||
        "n" in Object.prototype ||
        "size" in Object.prototype ? checkInputs(inputs) : inputs;
      if (given == null) reject(inputs, checkInputs);
      const { xs, n, size } = given;
      if (!isList(xs) || typeof n !== "number" || typeof size !== "number") reject(inputs, checkInputs);
      let k = n;
      while (k > 0) {
        meter.step(at1_31);
        k -= 1;
      }
      const count = rangeLength(countedNumbers, 0, size, 1, at1_64);
      meter.spend(count, count, at1_64);
      const list = new Array(count);
      for (let i = 0; i < list.length; i++) {
        list[i] = i;
      }
      if (list.push(1) > 33554432) tooLong(at1_64_2);
      let state = 0;
      meter.spend(list.length, 0, at1_64_3);
      for (let i = 0; i < list.length; i++) {
        const item = list[i];
        state += item;
      }
      const t = k + state;
      let state2 = 0;
      meter.spend(xs.length, 0, at1_92);
      for (let i = 0; i < xs.length; i++) {
        const item = xs[i];
        if (typeof item !== "number") reject(inputs, checkInputs);
        state2 += item;
      }
      return t + state2;
    } catch (error) {
      checkInputs(inputs);
      throw translate(error, at1_1_2);
    }
  } finally {
    meter.finish($nested);
  }
}

export function $scope(inputs) {
  const $nested = meter.start();
  try {
    try {
      const given = "xs" in Object.prototype ||
        "n" in Object.prototype ||
        "size" in Object.prototype ? checkInputs(inputs) : inputs;
      if (given == null) reject(inputs, checkInputs);
      const { xs, n, size } = given;
      if (!isList(xs)) reject(inputs, checkInputs);
      for (let i = 0; i < xs.length; i++) {
        const item = xs[i];
        if (typeof item !== "number") reject(inputs, checkInputs);
      }
      if (typeof n !== "number" || typeof size !== "number") reject(inputs, checkInputs);
      return {};
    } catch (error) {
      throw translate(error, at1_1_2);
    }
  } finally {
    meter.finish($nested);
  }
}

export function $partial(inputs) {
  return isComplete(["xs", "n", "size"], inputs) ? run(inputs) : runPartially(signature, inputs, ($, values) => {
    const xs = values[0];
    const n = values[1];
    const size = values[2];
    return $.binary("+", $.binary("+", $.builtin(whileBuiltin, at1_31, n, k => {
      meter.enter(at1_40);
      try {
        $.named("k", k);
        return $.binary(">", k, 0, at1_44);
      } finally {
        meter.depth++;
      }
    }, k => {
      meter.enter(at1_51);
      try {
        $.named("k", k);
        return $.binary("-", k, 1, at1_55);
      } finally {
        meter.depth++;
      }
    }), $.builtin(sumBuiltin, at1_64_3, $.builtin(pushBuiltin, at1_64_2, $.builtin(rangeBuiltin, at1_64, size), 1)), at1_31_2), $.builtin(sumBuiltin, at1_92, xs), at1_31_3);
  });
}

export const $inputs = { xs: "[Num]", n: "Num", size: "Num" };
const numberGuard = /* @__PURE__ */ ofType("Num", "number");
const file = "limited.arith";
const at1_1 = { file, start: 0, end: 2, line: 1, column: 1 };
const at1_12 = { file, start: 11, end: 12, line: 1, column: 12 };
const at1_20 = { file, start: 19, end: 23, line: 1, column: 20 };
const inputGuards = [
  ["xs", /* @__PURE__ */ tupleOf([], numberGuard), at1_1],
  ["n", numberGuard, at1_12],
  ["size", numberGuard, at1_20],
];
const checkInputs = /* @__PURE__ */ inputsOf(inputGuards);
const meter = /* @__PURE__ */ meterOf({ steps: 1000, memory: 500, depth: 20 });
const at1_31 = { file, start: 30, end: 60, line: 1, column: 31 };
const countedNumbers = /* @__PURE__ */ metered(f64, meter);
const at1_64 = { file, start: 63, end: 74, line: 1, column: 64 };
const at1_64_2 = { file, start: 63, end: 82, line: 1, column: 64 };
const at1_64_3 = { file, start: 63, end: 88, line: 1, column: 64 };
const at1_92 = { file, start: 91, end: 99, line: 1, column: 92 };
const at1_1_2 = { file, start: 0, end: 99, line: 1, column: 1 };
const at1_44 = { file, start: 43, end: 48, line: 1, column: 44 };
const at1_40 = { file, start: 39, end: 48, line: 1, column: 40 };
const at1_55 = { file, start: 54, end: 59, line: 1, column: 55 };
const at1_51 = { file, start: 50, end: 59, line: 1, column: 51 };
const whileBuiltin = {
  name: "while",
  demands: "-gf",
  run: ($site, $1, $2, $3) => {
    expectFunction($2, $site);
    expectFunction($3, $site);
    return repeatWhile($1, $2, $3, $site, meter);
  }
};
const rangeBuiltin = {
  name: "range",
  namespace: "Array",
  demands: "d",
  run: ($site, $1) => {
    expectNumber(countedNumbers, $1, $site);
    return range(countedNumbers, 0, $1, 1, $site);
  }
};
const pushBuiltin = {
  name: "push",
  namespace: "Array",
  total: true,
  demands: "s-",
  run: ($site, $1, $2) => {
    expectTuple($1, $site);
    return meter.made(push(meter.read($1, $site), $2, $site), $site);
  }
};
const sumBuiltin = {
  name: "sum",
  namespace: "Array",
  sort: "number",
  demands: "d",
  run: ($site, $1) => {
    expectTuple($1, $site);
    return sum(countedNumbers, meter.read($1, $site), $site);
  }
};
const at1_31_2 = { file, start: 30, end: 88, line: 1, column: 31 };
const at1_31_3 = { file, start: 30, end: 99, line: 1, column: 31 };
const signature = {
  numbers: countedNumbers,
  types: "strict",
  scalar: true,
  inputs: inputGuards,
  symbols: [{ type: "[Num]" }, { type: "Num", sort: "number" }, { type: "Num", sort: "number" }]
};

// `range` in exact arithmetics, with bounds and steps that a double cannot hold.
import { compile } from "arithc";
import { Random } from "../random/random.js";
import { differences } from "../support/differences.js";
import { CHECKED_MODES, expectFailure, expectValue } from "../support/running.js";

const SOURCE = "start: Num; end: Num; step: Num; range(start, end, step).map(|x| x)";
const WAYS = [...CHECKED_MODES, { limits: { steps: 1e6 } }];

function counting(start, end, step) {
  const elements = [];
  for (let next = start; step > 0n ? next < end : next > end; next += step) elements.push(next);
  return elements;
}

function anyRanges(least, most) {
  const random = new Random(7);
  const anyBelow = (limit) =>
    BigInt(random.several(40, 40, () => random.integer(0, 9)).join("")) % limit;
  const anyBound = () =>
    random.chance(0.3) ? random.pick([least, most]) : least + anyBelow(most - least);
  const fits = (number) => number >= least && number <= most;
  return Array.from({ length: 400 }, () => {
    const start = anyBound();
    const end = random.chance(0.5) ? anyBound() : start + BigInt(random.integer(-20, 20));
    const step = (end - start) / BigInt(random.integer(-2, 9) || 1) + BigInt(random.integer(-1, 1));
    return [start, end, step];
  }).filter((bounds) => bounds.every(fits) && bounds[2] !== 0n);
}

describe.each(WAYS)("with %j", (way) => {
  test.each([
    ["i32", -(2n ** 31n), 2n ** 31n - 1n],
    ["u32", 0n, 2n ** 32n - 1n],
    ["i64", -(2n ** 63n), 2n ** 63n - 1n],
    ["bigint", -(10n ** 400n), 10n ** 400n],
  ])("%s counts from one end of its numbers to the other", (arithmetic, least, most) => {
    const { run } = compile(SOURCE, { arithmetic, ...way });
    const ours = (start, end, step) => Array.from(run({ start, end, step }), BigInt);
    expect(differences(anyRanges(least, most), ours, counting)).toEqual([]);
  });

  test.each([0, -2, -400, 400])("decimal counts in units of 1e%i", (exponent) => {
    const { run } = compile(SOURCE, { arithmetic: "decimal", ...way });
    const ours = (...bounds) => {
      const [start, end, step] = bounds.map((units) => `${units}e${exponent}`);
      return Array.from(run({ start, end, step }), (x) =>
        BigInt(x.times(`1e${-exponent}`).toFixed()),
      );
    };
    expect(differences(anyRanges(-(10n ** 30n), 10n ** 30n), ours, counting)).toEqual([]);
  });
});

test("constant bounds are as exact", () => {
  const huge = "range(10000000000000000000, 10000000000000000003).len() == 3";
  expectValue(huge, {}, true, { arithmetic: "decimal" });
  const wide = "range(-2000000000, 2000000000, 1000000000)";
  expectValue(wide, {}, [-2e9, -1e9, 0, 1e9], { arithmetic: "i32" });
});

test.each(["range(0.5, 2, 0)", "range(0, 1, INF)", "range(NaN, 1)", "range(INF, INF)"])(
  "%s is refused in decimal",
  (source) => expectFailure(source, {}, "InvalidArgument", source, { arithmetic: "decimal" }),
);

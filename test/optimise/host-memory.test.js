// The host may change its own values, and those that it was given, whenever it has control.
import { compile } from "arithc";
import { verifiedPasses } from "../support/passes.js";
import { CHECKED_MODES, expectFailure, expectValue, thrownBy } from "../support/running.js";

describe.each(CHECKED_MODES)("with %j", (mode) => {
  function runOf(source, options) {
    verifiedPasses(source, { ...mode, ...options });
    return compile(source, { ...mode, ...options }).run;
  }

  test.each([
    ["rates = (3, 1, 2).sort(); #{ rates, fee: rates[0] * x }", ({ rates }) => rates.reverse()],
    ["#{ rates: (3, 1, 2).sort(), fee: x }", ({ rates }) => rates.reverse()],
    ["day = date(2024, 1, 1); (day, day.year() + x)", ([day]) => day.setTime(0)],
    ["rows = (#{ a: (1, 2) }, #{ a: (3, 4) }); rows.find(|r| r.a.0 < x)", ({ a }) => a.fill(9)],
    ["((1, 2), (3, 4))[x - 10]", (pair) => pair.fill(9)],
  ])("a result shares nothing with a later run: %s", (source, spoil) => {
    const run = runOf(source);
    const expected = structuredClone(run({ x: 10 }));
    spoil(run({ x: 10 }));
    expect(run({ x: 10 })).toEqual(expected);
  });

  test("a result shares nothing with a function that the host has kept", () => {
    let kept;
    const run = runOf(
      "keep: ((Num) -> Num) -> (); n: Num; ys = range(n).map(|x| x * 2); keep(|k| ys[k] + 1); ys",
    );
    run({ n: 3, keep: (f) => void (kept = f) })[0] = "changed";
    expect(kept(0)).toBe(1);
  });

  test("a function that is handed out sees the inputs as they were", () => {
    const [xs, day] = [[2, 4], new Date(0)];
    const later = runOf("xs: [Num]; day: Date; || xs.sum() / xs.map(|x| x).len() + day.year()")({
      xs,
      day,
    });
    xs.push(9, 9);
    day.setTime(1e12);
    expect(later()).toBe(1973);
  });

  test("a host function may reuse its buffer or its record", () => {
    const buffer = [];
    const ones = (n) => Object.assign(buffer, { length: n }).fill(1);
    expect(thrownBy(() => runOf("g: (Num) -> [Num]; g(1).zip(g(3))")({ g: ones })).code).toBe(
      "TupleLenMismatch",
    );
    const record = {};
    const g = (n) => Object.assign(record, { x: n, y: n });
    expect(runOf("g: (Num) -> dyn { x: Num }; (g(1), g(2))")({ g })).toEqual([
      { x: 1, y: 1 },
      { x: 2, y: 2 },
    ]);
  });

  test("a host function may change the length of its argument", () => {
    const run = runOf("f: ([Num; N]) -> [Num; N]; f((1,))");
    expect(thrownBy(() => run({ f: (xs) => (xs.push(2), xs) })).code).toBe("InputTypeMismatch");
  });

  test("an input that the host spoils during the run is not blamed for a later error", () => {
    const xs = [1, 2];
    const spoil = () => void (xs[0] = "spoilt");
    const run = runOf(
      "xs: [Num]; spoil: () -> (); n = xs.map(|x| min(x, 5)).sum(); spoil(); assert(n < 0)",
    );
    expect(thrownBy(() => run({ xs, spoil })).code).toBe("AssertionFailed");
  });

  test("a record that is handed back is a deep copy, with all that the host put in it", () => {
    const [f, set] = [() => 1, new Set()];
    const row = {
      total: 200,
      tags: ["a"],
      day: new Date(5),
      f,
      set,
      nothing: undefined,
      none: null,
    };
    const [copy] = runOf("orders.filter(|order| order.total > 100)")({
      orders: [row, { total: 1 }],
    });
    expect(copy).toStrictEqual(row);
    expect([copy === row, copy.tags === row.tags, copy.day === row.day]).toEqual([
      false,
      false,
      false,
    ]);
  });
});

describe("a bad input comes first", () => {
  test.each([
    [
      "rows: [{ ok: Bool, xs: [Num] }]; rows.filter(|r| r.ok).map(|r| r.xs.sum())",
      { rows: [{ ok: false, xs: ["a"] }] },
    ],
    [
      "rows: [{ ok: Bool, day: Date? }]; rows.filter(|r| r.ok).len()",
      { rows: [{ ok: false, day: "soon" }] },
    ],
    ["xs: [Num]; xs.map(|x| while(x, |v| v != 0, |v| v - 1)).sum()", { xs: [-1, "a"] }],
    ["xs: [Num]; xs.map(|x| range(x).sum()).sum()", { xs: [5000, "a"] }],
    ["xs: [Num]; xs.map(|x| array(x, |i| i).len()).sum()", { xs: [1e9, "a"] }],
  ])("in %s", (source, inputs) => {
    for (const options of [{}, { limits: { steps: 1000 } }]) {
      expectFailure(source, inputs, "InputTypeMismatch", undefined, options, CHECKED_MODES);
    }
  });
});

test("a filter does not skip the effects of an earlier loop", () => {
  const source = `range(n).map(|k| (k, range(3).map(|j| { assert(k > 0); j })))
    .filter(|(k, _)| k > 0).map(|(_, ys)| ys.sum())`;
  expectFailure(source, { n: 2 }, "AssertionFailed");
});

test("work on constants fails only where a run reaches it, and each time", () => {
  const source = 'if(x > 0, as_number("many") + date(2023, 2, 29).day(), as_number("2") + ln(1))';
  expectValue(source, { x: 0 }, 2);
  const { run } = compile(source);
  for (const _ of [1, 2])
    expect([_, thrownBy(() => run({ x: 1 })).code]).toEqual([_, "ConversionFailed"]);
});

test("a record in a field keeps its other fields when that field is handed back", () => {
  const { run } = compile("rows.sort_by(|row| row.owner.age).map(|row| row.owner)");
  const owners = [
    { age: 2, name: "B" },
    { age: 1, name: "A" },
  ];
  expect(run({ rows: owners.map((owner) => ({ owner, id: 1 })) })).toEqual(owners.toReversed());
});

// `match`, as emitted code runs it.
import { capture, check, compile, derivative, show, substitute, transpile } from "arithc";

const MODES = [{}, { optimize: false }, { check: false }, { limits: { steps: 1e6 } }];

function outcome(work) {
  try {
    return show(work());
  } catch (error) {
    return error.code ?? error;
  }
}

const LIST =
  "xs: [Num]; match xs { [] => -1, [0] => -2, [x] => x, [1, ...m, z] => m.len() * z, [a, b, ...] => a + b }";
const COUPON =
  "c: { off: Num }?; match c { { off: > 5 }? => 5, { off }? if off < 0 => -off, v? => v.off, _ => 0 }";
const LIMITS = "low = 2 * 5; match x { ..low => 0, low..=20 => 1, > 20 => 2 }";

test.each([
  ["match x { ..0 => 1, 0 | 2 => 2, 0..=5 => 3, 5.. => 4 }", { x: -0 }, "2"],
  ["match x { ..0 => 1, 0 | 2 => 2, 0..=5 => 3, 5.. => 4 }", { x: 5 }, "3"],
  ["match x { ..0 => 1, 0.. => 2 }", { x: NaN }, "NoMatch"],
  ["x: Num?; match x { > 0 => 1, 0 => 2, _? => 3, _ => 4 }", { x: null }, "4"],
  ["x: Num?; match x { > 0 => 1, 0 => 2, _? => 3, _ => 4 }", { x: NaN }, "3"],
  ['s: Text; match s { .."m" => 1, "m" => 2, _ => 3 }', { s: "😀" }, "3"],
  ["match { x > 10 => 1, x > 0 => 2, _ => 3 }", { x: 4 }, "2"],
  [
    "match (a, (b, true)) { (1, (n, true)) if n > a => n, (_, (_, t)) => if(t, 7, 8) }",
    { a: 1, b: 1 },
    "7",
  ],
  [LIST, { xs: [] }, "-1"],
  [LIST, { xs: [0] }, "-2"],
  [LIST, { xs: [1, 5, 5, 7] }, "14"],
  [LIST, { xs: [2, 5, 5] }, "7"],
  [COUPON, { c: { off: 9 } }, "5"],
  [COUPON, { c: { off: -3 } }, "3"],
  [COUPON, { c: { off: 4 } }, "4"],
  [COUPON, { c: null }, "0"],
  [LIMITS, { x: 10 }, "1"],
  [
    "count = defer(|count| |n, sum| match n { <= 0 => sum, _ => count(n - 1, sum + 1) }); count(1e5, x)",
    { x: 1 },
    "100001",
  ],
])("%s with %j", (source, inputs, expected) => {
  for (const mode of MODES) expect(outcome(() => compile(source, mode).run(inputs))).toBe(expected);
  if (source.includes("defer")) return;
  const rest = compile(source).partial({});
  expect(outcome(() => substitute(rest, inputs))).toBe(expected);
  expect(outcome(() => compile(String(rest)).run(inputs))).toBe(expected);
});

test("the subject is evaluated once, then the guards in order, and only one value", () => {
  const calls = [];
  const note = (n) => (calls.push(n), n);
  const arms = (count) =>
    Array.from({ length: count }, (_, n) => `${n % 3} if note(${n}) > 5 => note(-${n})`);
  for (const count of [9, 90]) {
    calls.length = 0;
    compile(`note: (Num) -> Num; match note(1) { ${arms(count)}, _ => note(99) }`).run({ note });
    expect(calls).toEqual([1, 1, 4, 7, -7]);
  }
});

test.each([1, 30])("modular numbers fit by their residues, among %i more arms", (count) => {
  const others = Array.from({ length: count }, (_, n) => `${n + 10} => "no"`);
  const source = `x: Num?; match x { 1 => "one", 103 => "two", ${others}, _ => "other" }`;
  for (const mode of MODES) {
    const { run } = compile(source, { ...mode, arithmetic: "u64/101" });
    const taken = [1, 102, 2, 204, 3, null].map((x) => run({ x }));
    expect(taken).toEqual(["one", "one", "two", "two", "other", "other"]);
  }
});

test("a trace says which arm was taken", () => {
  const { run } = compile("match x {\n  ..0 => 1,\n  _ => 2,\n}", { trace: true });
  const [event] = capture(() => run({ x: 3 })).trace.events;
  expect([event.kind, event.value(), String(event)]).toEqual([
    "arm",
    2,
    "match takes arm 2, on line 3",
  ]);
});

test("a derivative goes through the arms", () => {
  const slope = derivative(compile("match x { ..0 => -x, _ => x * x }").partial({}), "x");
  expect([-3, 3].map((x) => substitute(slope, { x }))).toEqual([-1, 6]);
});

describe("the proof", () => {
  const found = (source, options) =>
    check(source, options).diagnostics.map(({ code, message }) => `${code}: ${message}`);
  const missing = (source, options) => /`match` takes `(.*)`/.exec(found(source, options)[0])?.[1];

  test.each([
    [
      'z: "home" | "EU"; kg: Num; match (z, kg) { ("home", _) => 1, ("EU", ..5) => 2, ("EU", > 5) => 3 }',
      '("EU", 5)',
    ],
    ["match x { ..=4 => 1, 5.. => 2 }", "4.5"],
    ["match x { ..INF => 1 }", "INF"],
    ['match s { "a" => 1 }', '"other"'],
    ["match (a, b) { (true, _) => 1, (_, true) => 2 }", "(false, false)"],
    ["x: Num?; match x { ..0 => 1, 0.. => 2 }", "empty()"],
    ["xs: [Bool]; match xs { [] => 0, [true, ...] => 1, [_] => 2 }", "[false, _]"],
    [
      "o: { a: Bool, b: Num }; match o { { a: true } => 1, { b: >= 0 } => 2 }",
      "#{ a: false, b: -1 }",
    ],
    [
      "d: Date; match d { < date(2026, 1, 1) => 1, > date(2026, 1, 1) => 2 }",
      'as_date("2026-01-01")',
    ],
    ["xs: [Bool]; match xs { [] => 0, [true, ...] => 1, [..., false] => 2 }", "[false, true]"],
    [
      "xs: [Bool]; match xs { [] | [_] | [_, _] => 0, [true, ...] => 1, [..., false, _] => 2 }",
      "[false, true, _]",
    ],
    ["p: (Bool, Bool); match p { (true, _) => 1, (..., false) => 2 }", "(false, true)"],
    ["k = 2 * 3; match x { < k => 1, > k => 2 }", "k"],
  ])("shows what is missing from %s", (source, value) => {
    expect(missing(source)).toBe(value);
  });

  test.each([
    ["match x { ..=4 => 1, 5.. => 2 }", { arithmetic: "i32" }],
    ["match x { 0 => 1, 4 => 2, -1 => 3 }", { arithmetic: "u64/3" }],
    ["match x { 0 => 1, > 0 => 2 }", { arithmetic: "u64" }],
    ["top = 5; match x { ..top => 1, 5.. => 2 }", { arithmetic: "decimal" }],
    ["a = 1 + 1; b = a * 2; match x { ..a => 1, a..b => 2, b.. => 3 }", {}],
    ["match x { < 0 => 1, >= 0 => 2, _ => 3 }", {}],
    ["match x { 1 => 1, _ => 3 }", { arithmetic: "complex64" }],
    ["p: (Bool, Bool); match p { (_, true) => 1, (..., false) => 2 }", {}],
    ["match xs { [] => 0, [true, ...] => 1, [..., false] => 2, [false, ..., true] => 3 }", {}],
    ["match xs { [] => 0, [true] => 1, [..., false] => 2, [_, ..., true] => 3 }", {}],
  ])("has nothing against %s", (source, options) => {
    expect(found(source, options)).toEqual([]);
  });

  test("labels the arms that cover one", () => {
    const source = "match x { ..5 => 1, 9 => 2, 5..8 => 3, 2..7 => 4, _ => 5 }";
    const [{ code, severity, span, labels }] = check(source).diagnostics;
    const text = ({ start, end }) => source.slice(start, end);
    expect([code, severity, text(span)]).toEqual(["UnreachableArm", "warning", "2..7"]);
    expect(labels.map((label) => text(label.span))).toEqual(["..5", "5..8"]);
  });

  test("asks for a last arm where it gives up", () => {
    // Nine pigeons in eight holes: complete, but no search by columns can show it quickly.
    const cell = (wanted) => `(${Array.from({ length: 72 }, (_, at) => wanted[at] ?? "_")})`;
    const pigeons = [...Array(9).keys()];
    const holes = [...Array(8).keys()];
    const rows = [
      ...pigeons.map((p) => Object.fromEntries(holes.map((h) => [p * 8 + h, "false"]))),
      ...holes.flatMap((h) =>
        pigeons.flatMap((p) =>
          pigeons.slice(p + 1).map((q) => ({ [p * 8 + h]: "true", [q * 8 + h]: "true" })),
        ),
      ),
    ];
    const table = (last) => `match t { ${rows.map((row) => `${cell(row)} => 1`)}${last} }`;
    expect(found(table(""))).toEqual([expect.stringContaining("too large to be proved")]);
    expect(found(table(", _ => 0"))).toEqual([]);
  });
});

test("a large table is data with an index, and a result is the host's own to change", () => {
  const table = (count) =>
    `z: Text; kg: Num; match (z, kg) { ${Array.from({ length: count }, (_, n) => `("Z${n >> 3}", ${n % 8}..${(n % 8) + 1}) => #{ fee: ${n} }`)}, _ => #{ fee: -1 } }`;
  const { code } = transpile(table(2000));
  expect(code.match(/^export default function run.*?^}/ms)[0].length).toBeLessThan(800);
  expect(code.length).toBeLessThan(2.2 * transpile(table(1000)).code.length);

  const { run } = compile(table(2000), { limits: { steps: 20 } });
  const { partial } = compile(table(2000));
  run({ z: "Z9", kg: 2.5 }).fee = 0;
  expect(run({ z: "Z9", kg: 2.5 })).toEqual({ fee: 74 });
  expect(String(partial({ z: "Z9" }))).toContain("fee: 74");
  const rest = partial({ kg: 7 });
  expect(compile(String(rest)).run({ z: "Z249" })).toEqual({ fee: 1999 });
  expect(substitute(rest, { z: "none" })).toEqual({ fee: -1 });
});

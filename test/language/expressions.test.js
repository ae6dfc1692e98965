import { capture, compile, derivative, show, substitute, transpile } from "arithc";
import { expectEverywhere, outcomeOf } from "../support/every-mode.js";
import { thrownBy } from "../support/running.js";

const UNCHECKED = { check: false };
const CUSTOMER = "c: { address: { city: Text, lines: [Text] }? };";
const BERN = { c: { address: { city: "Bern", lines: ["a", "b"] } } };
const NOWHERE = { c: { address: null } };

describe("lists", () => {
  test.each([
    ["[x, 2]", { x: 1 }, "(1, 2)"],
    ["[...xs]", { xs: [1, 2] }, "(1, 2)"],
    ["[x, ...xs, x, ...xs]", { x: 0, xs: [1, 2] }, "(0, 1, 2, 0, 1, 2)"],
    ["[...xs, 1, 2, 3, 4, 5]", { xs: [0] }, "(0, 1, 2, 3, 4, 5)"],
    ["xs.fold([], |ys, x| [...ys, x, ys.len()])", { xs: [7, 8] }, "(7, 0, 8, 2)"],
    ["ys = xs.map(|x| x * 2); ([...ys, 0], ys)", { xs: [1] }, "((2, 0), (2,))"],
    ["ys = xs.map(|x| x * 2); [...ys, 0, ...ys]", { xs: [1] }, "(2, 0, 2)"],
    ["if(ok, [1], [])", { ok: false }, "()"],
  ])("%s", (...row) => expectEverywhere(...row));

  test("a fold appends in place", () => {
    const limits = { steps: 1e5, memory: 1e5 };
    const { run } = compile("array(n, |i| i).fold([], |ys, x| [...ys, x, x]).len()", { limits });
    expect(run({ n: 5000 })).toBe(10_000);
  });

  test.each(["[...x]", "[...x, 1]", "[1, ...x]", "#{ ...x }"])("%s refuses a text", (source) => {
    expect(thrownBy(() => compile(source, UNCHECKED).run({ x: "ab" })).code).toBe(
      "InvalidArgument",
    );
  });
});

describe("objects with a spread", () => {
  test.each([
    [
      "k: Num; p: { x: Num, y: Num }; #{ ...p, y: p.x + k }",
      { k: 2, p: { x: 1, y: 0 } },
      "#{ x: 1, y: 3 }",
    ],
    [
      "lines.map(|l| #{ ...l, net: l.price * 2 })",
      { lines: [{ price: 2, id: "a" }] },
      '(#{ price: 2, id: "a", net: 4 },)',
    ],
    ["q = #{ ...p, net: 1 }; q.net + p.price", { p: { price: 2, id: "a" } }, "3"],
    ["a = #{ x, y: 2 }; #{ y: 0, ...a, ...#{ z: 3 }, x: 5 }", { x: 1 }, "#{ y: 2, x: 5, z: 3 }"],
    [
      "xs.fold(#{ n: 0, sum: 0 }, |s, x| #{ ...s, sum: s.sum + x })",
      { xs: [1, 2] },
      "#{ n: 0, sum: 3 }",
    ],
    ['#{ ...#{ a }, "unit-price": a }."unit-price"', { a: 2 }, "2"],
    ['#{ "a b": row."unit-price" * 2 }', { row: { "unit-price": 2 } }, '#{ "a b": 4 }'],
  ])("%s", (...row) => expectEverywhere(...row));

  test("a field that only comes along replaces an earlier one", () => {
    const source = "(#{ rate: 1, ...p }.rate, p.price * 2)";
    expectEverywhere(source, { p: { price: 2, rate: 7 } }, "(7, 4)");
  });

  test.each([{}, UNCHECKED])("`__proto__` is an ordinary field, with %j", (options) => {
    const p = JSON.parse('{ "x": 1, "__proto__": { "y": 2 } }');
    for (const source of [
      "#{ ...p, z: p.x * 2 }",
      "#{ ...#{ x: p.x * 2 }, __proto__: #{ y: 2 } }",
    ]) {
      const { run, partial } = compile(source, options);
      for (const result of [run({ p }), substitute(partial({}), { p })]) {
        expect(Object.getOwnPropertyDescriptor(result, "__proto__").value).toEqual({ y: 2 });
        expect(result.y).toBeUndefined();
      }
    }
  });

  test("a copy that is only read is never made", () => {
    const source = "lines.map(|l| #{ ...l, net: l.price * 2 }).map(|l| l.net + l.price).sum()";
    expect(transpile(source, { omit: ["partial", "scope"] }).code).not.toContain("...");
    expectEverywhere(source, { lines: [{ price: 2, id: "a" }] }, "6");
  });

  test("known fields make a plain literal", () => {
    const { code } = transpile("p: { x: Num, y: Num }; #{ ...p, y: 3 }", {
      omit: ["partial", "scope"],
    });
    expect(code).not.toContain("...");
  });
});

describe("?. and ??", () => {
  test.each([
    [`${CUSTOMER} c.address?.city.upper() ?? "none"`, BERN, '"BERN"'],
    [`${CUSTOMER} c.address?.city.upper() ?? "none"`, NOWHERE, '"none"'],
    [`${CUSTOMER} c.address?.lines[9].len()`, NOWHERE, "empty()"],
    [`${CUSTOMER} (c.address?.lines[1]).or("-")`, BERN, '"b"'],
    ["xs: [Num]?; i: Num; xs?.[i]", { xs: [4, 5], i: 1 }, "5"],
    ["x: Num?; k: Num; x?.max(k)", { x: 1, k: 3 }, "3"],
    ["x: Num?; double = |n| n + n; x?.double()", { x: 4 }, "8"],
    ["x: Num?; one = |n| 1; x?.one()", { x: null }, "empty()"],
    ['x: Num?; x ?? error("never")', { x: 0 }, "0"],
    ['x: Num?; x ?? error("none")', { x: null }, "Raised: none"],
    ["a: Num?; b: Num?; (a ?? b ?? 1 + 1) * 2", { a: null, b: null }, "4"],
    ["a: Num?; b: Num?; (a ?? b) ?? 0 > 2", { a: null, b: 3 }, "true"],
    ["b: Bool?; b ?? true", { b: false }, "false"],
    ["(attempt(|| #{ a: xs[1] * 2 })?.a).has_error()", { xs: [1] }, "true"],
    ["attempt(|| xs[1]) ?? 5", { xs: [1] }, "5"],
    ["items.find(|i| i.id == 2)?.price ?? 0", { items: [{ id: 2, price: 3 }] }, "3"],
  ])("%s", (...row) => expectEverywhere(...row));

  test("a self call after ?? uses no stack", () => {
    const source = "down = defer(|down| |n| if(n == 0, 7, empty()) ?? down(n - 1)); down(n)";
    expect(compile(source).run({ n: 1e6 })).toBe(7);
  });
});

describe("interpolation", () => {
  test.each([
    ['n: Num; f"{{{n * 2}}} and {n / 0}"', { n: 0.1 }, '"{0.2} and INF"'],
    ['ok: Bool; t: Text; f"{ok}{t}"', { ok: true, t: '{`${x}`\\"}' }, show('true{`${x}`\\"}')],
    [
      'x: Num; f"{date(2024, 2, 29)} {date(2024, 2, 29).add_seconds(x)}"',
      { x: 1 },
      '"2024-02-29 2024-02-29T00:00:01.000"',
    ],
    ['x: Num; f"a{if(x > 0, f"<{x}>", "}")}"', { x: 1 }, '"a<1>"'],
    ['x: Num; f"{x}{x}" + f""', { x: 1 }, '"11"'],
  ])("%s", (...row) => expectEverywhere(...row));

  test.each(["f32", "decimal", "i32", "i64", "bigint", "u64/97", "complex64"])(
    "writes a number as `as_text` does in %s",
    (arithmetic) => {
      const { run } = compile('x = 7 / 2; (f"{x}", x.as_text())', { arithmetic });
      const [put, converted] = run();
      expect(put).toBe(converted);
    },
  );

  test("unchecked, it refuses what has no text", () => {
    expect(thrownBy(() => compile('f"{x}"', UNCHECKED).run({ x: [1] })).code).toBe(
      "InvalidArgument",
    );
  });

  test("counts toward the limit on memory", () => {
    const source = 'array(40, |i| i).fold("x", |t, _| f"{t}{t}").len()';
    expect(thrownBy(compile(source, { limits: { memory: 1e4 } }).run).code).toBe("LimitExceeded");
  });
});

describe("error and assert", () => {
  test.each([
    ['if(x > 0, x, error(f"{x} is too small")) + 1', { x: -1 }, "Raised: -1 is too small"],
    ['if(x > 0, x, error("small")) + 1', { x: 1 }, "2"],
    ['xs.map(|x| if(x > 0, (x, x), error("small")).0)', { xs: [1, 0] }, "Raised: small"],
    ['y = x * 2; error("always"); y', { x: 1 }, "Raised: always"],
    ["t: Text; f = |u| error(u); #{ a: f(t), b: 1 }.b", { t: "unused" }, "Raised: unused"],
    ["t: Text; attempt(|| error(t)).error_message()", { t: "no rate" }, '"no rate"'],
    ['assert(age >= 18, "adults only"); age', { age: 9 }, "AssertionFailed: adults only"],
    ['assert(age >= 18, f"{age} is young"); age', { age: 9 }, "AssertionFailed: 9 is young"],
    ['assert(age >= 18, error("evaluated")); age', { age: 20 }, "20"],
  ])("%s", (...row) => expectEverywhere(...row));

  test("an assertion with a message is traced", () => {
    const { run } = compile('assert(x > 0, f"{x}"); x', { trace: true });
    expect(String(capture(() => run({ x: 1 })).trace)).toBe("assert(true) holds");
  });
});

describe("sorting", () => {
  test.each([
    ["xs.sort()", { xs: [true, false, true] }, "(false, true, true)"],
    [
      "xs.sort()",
      { xs: [[1, 2], [], [1], [0, 9, 9], [1, 1]] },
      "((), (0, 9, 9), (1,), (1, 1), (1, 2))",
    ],
    ['xs.sort_by(|x| (x > 2, ("a", -x)))', { xs: [1, 3, 2, 4] }, "(2, 1, 4, 3)"],
    ["xs.sort_by(|x| (x > 2, x > 3))", { xs: [5, 2, 4, 1, 3] }, "(2, 1, 3, 5, 4)"],
  ])("%s", (...row) => expectEverywhere(...row));

  test("agrees with a comparator on many rows, and keeps ties in order", () => {
    const rows = Array.from({ length: 300 }, (_, id) => ({
      id,
      g: "cab"[((id * id) % 7) % 3],
      s: (id * 31) % 11,
    }));
    const expected = rows.toSorted((a, b) => a.g.localeCompare(b.g) || b.s - a.s);
    expect(
      compile("rows: [{ id: Num, g: Text, s: Num }]; rows.sort_by(|r| (r.g, -r.s))").run({ rows }),
    ).toEqual(expected);
  });

  test("NaN in any element cannot be ordered", () => {
    expect(outcomeOf(compile("((1, 0 / 0), (2, 1)).sort()").run)).toMatch(/^CannotCompare/);
  });
});

describe("what remains", () => {
  test.each([
    ["x: Num?; (x ?? 1) * 2", "x: Num?; (x ?? 1) * 2"],
    ["c: { a: Num }?; c?.a ?? 0", "c: { a: Num }?; c?.a ?? 0"],
    ['x: Num; t = "{"; f"{t}{x}!"', 'x: Num; f"{{{x}!"'],
    ["p: { x: Num }; #{ ...p, y: 1 + 1 }", "p: { x: Num }; #{ ...p, y: 2 }"],
    ['x: Num; assert(x > 0, f"{x}")', 'x: Num; assert(x > 0, f"{x}")'],
    ['if(x > 0, x, error("no"))', 'if(x > 0, x, error("no"))'],
    ['type Sex = "m" | "f"; sex: Sex; sex == "m"', 'sex: "m" | "f"; sex == "m"'],
  ])("of %s prints as it would be written", (source, text) => {
    expect(String(compile(source).partial({}))).toBe(text);
  });

  test.each([
    ['k: "a" | "b"; k + "!"', { k: "a" }, '"a!"'],
    [
      "type Line = { price: Num }; lines: [Line]; lines.map(|l: Line| l.price)",
      { lines: [{ price: 2 }] },
      "(2,)",
    ],
    ["d: { [Text]: Num }; k: Text; d[k] ?? 0", { d: { a: 1, "b c": 2 }, k: "b c" }, "2"],
    ["d: { [Text]: Num }; k: Text; d[k] ?? 0", { d: {}, k: "constructor" }, "0"],
    ["k: Text; #{ DE: 1, FR: 2 }[k]", { k: "FR" }, "2"],
  ])("of %s gives the same", (...row) => expectEverywhere(...row));

  test.each([
    ["x: Num; k: Num?; (k ?? x) * x", { x: 3, k: null }, 6],
    ["x: Num; k: Num?; (k ?? x) * x", { x: 3, k: 5 }, 5],
    ["x: Num; c: { a: Num }?; c?.a.max(0) ?? x * x", { x: 3, c: null }, 6],
    ["x: Num; ok: Bool; if(ok, #{ a: x * x }, empty())?.a ?? x", { x: 3, ok: true }, 6],
    ["x: Num; ok: Bool; if(ok, #{ a: x * x }, empty())?.a ?? x", { x: 3, ok: false }, 1],
    ["x: Num; p: { a: Num }; q = #{ ...p, b: x * x }; q.a * q.b", { x: 3, p: { a: 2 } }, 12],
    ["x: Num; [...[x, x * x], 1].sum()", { x: 3 }, 7],
    ['x: Num; if(x > 0, x * x, error(f"{x}"))', { x: 3 }, 6],
  ])("the derivative of %s", (source, inputs, expected) => {
    expect(substitute(derivative(compile(source).partial({}), "x"), inputs)).toBe(expected);
  });
});

import { check, compile } from "arithc";

const ZONES = 'type Zone = "home" | "EU" | "world"; rate = |z: Zone| z.len(); ';
const ZONE = '"home" | "EU" | "world"';

function accepted(source, options) {
  const result = check(source, options);
  expect(result.diagnostics).toEqual([]);
  return result;
}

/** The one thing that is said of a program, with the code that it points at. */
function complaint(source) {
  const { diagnostics } = check(source);
  expect(diagnostics).toHaveLength(1);
  const [{ code, severity, message, help, span }] = diagnostics;
  return { code, severity, text: `${message} ${help}`, at: source.slice(span.start, span.end) };
}

describe("a text choice", () => {
  test.each([
    ['h = "home"; (rate(h), h + "!")', {}, [4, "home!"]],
    ['rate(if(c, "home", "EU"))', { c: false }, 2],
    ['rate(if(c, "home", error("no")))', { c: true }, 4],
    ['rate(match n { 0 => "EU", _ => "world" })', { n: 1 }, 5],
    ['[#{ z: "home" }, #{ z: "EU" }].map(|r| rate(r.z))', {}, [4, 2]],
    ['rate(#{ DE: "home", FR: "EU" }[k] ?? "world")', { k: "FR" }, 2],
    ['pick = |c| if(c, "home", "EU"); rate(pick(true))', {}, 4],
    ['z: Zone; (z + "!", z < "a", z.len(), z.slice(0, 1))', { z: "EU" }, ["EU!", true, 2, "E"]],
    [
      "zs: [Zone]; t: Text; (zs.contains(t), zs.push(t))",
      { zs: ["EU"], t: "x" },
      [false, ["EU", "x"]],
    ],
    ["z: Zone; ts: [Text]; ts.fold(z, |all, t| all + t)", { z: "EU", ts: ["a"] }, "EUa"],
  ])("%s", (source, inputs, value) => {
    expect(compile(ZONES + source).run(inputs)).toEqual(value);
  });

  test.each([
    ['"home"', "Text"],
    ['h = "home"; (rate(h), h)', "(Num, Text)"],
    ['z: Zone; ["EU", z]', `[${ZONE}]`],
    ['z: Zone; [z, "moon"]', "[Text]"],
    ['z: Zone?; (z ?? "EU", z.or("moon"))', `(${ZONE}, Text)`],
    ['a: "x" | "y"; b: "y" | "z"; [a, b]', '["x" | "y" | "z"]'],
  ])("%s is %s", (source, type) => {
    expect(accepted(ZONES + source).type).toBe(type);
  });

  test.each([
    ['rate("wrld")', '"wrld"', 'did you mean `"world"`'],
    ['rate(if(c, "home", "eu"))', 'if(c, "home", "eu")', 'may be `"eu"`'],
    ["t: Text; rate(t)", "t", "must be `Zone`, but it is `Text`"],
    ['rate("ho" + "me")', '"ho" + "me"', "must be `Zone`"],
    ['z: Zone; z == "eu"', '"eu"', 'did you mean `"EU"`'],
    ['z: Zone; ["EU", "wrld"].contains(z)', '"wrld"', 'did you mean `"world"`'],
    ['zs: [Zone]; zs.contains("moon")', '"moon"', 'the members are `"home"`'],
  ])("refuses %s", (source, at, text) => {
    expect(complaint(ZONES + source)).toMatchObject({
      code: "TypeMismatch",
      at,
      text: expect.stringContaining(text),
    });
  });

  test.each([
    'rate(("a", "b").fold("home", |all, t| all + t))',
    't: Text; (1, 2).fold("home", |z, _| { rate(z); t })',
    't: Text; rate([("home", 1)].push((t, 2))[1].0)',
    'pair == ("home", 1) && { (z, _) = pair; rate(z) > 0 }',
  ])("a literal does not vouch for what else reaches its place: %s", (source) => {
    expect(check(ZONES + source).diagnostics).toMatchObject([{ code: "TypeMismatch" }]);
  });
});

describe("an alias", () => {
  test("is named in messages, and spelled out for the host", () => {
    const line = "type Line = { price: Num }; lines: [Line]; ";
    expect(complaint(`${line}lines.upper()`).text).toContain("`[Line]`");
    expect(accepted(`${line}lines`).type).toBe("[{ price: Num }]");
  });

  test.each([
    ["type A = (Num, A); 1", "not defined yet"],
    ["type A = { b: B }; type B = [A]; 1", "not defined yet"],
    ["type A = Num; type A = Text; 1", "already has a meaning"],
    ["type Num = Text; 1", "already has a meaning"],
    ["type A = [_]; 1", "leaves a part open"],
    ['type A = "x" | "x"; 1', "listed twice"],
    ["type Line = Num; x: Lne; x", "did you mean `Line`"],
  ])("%s", (source, text) => {
    expect(complaint(source)).toMatchObject({
      code: "InvalidAnnotation",
      text: expect.stringContaining(text),
    });
  });

  test("that doubles on each line is refused", () => {
    const lines = Array.from({ length: 60 }, (_, n) => `type A${n + 1} = (A${n}, A${n});`);
    expect(complaint(`type A0 = Num; ${lines.join(" ")} 1`).code).toBe("LimitExceeded");
  });
});

describe("joins", () => {
  test.each([
    ["#{ rate: 5.5 }", "#{ rate: empty() }", "{ rate: Num? }"],
    ["(1, empty())", '(empty(), "a")', "(Num?, Text?)"],
    ["[[1]]", "[[], [empty()]]", "[[Num?]]"],
    ["(1, 2)", "[3]", "[Num]"],
    ["#{ a: 1 }", "#{ b: empty() } as { [Text]: Num? }", "{ [Text]: Num? }"],
    ['#{ z: "a" as "a" | "b" }', "#{ z: as_text(1) }", "{ z: Text }"],
  ])("%s with %s is %s, in either order", (one, other, type) => {
    for (const pair of [`${one}, ${other}`, `${other}, ${one}`]) {
      expect(accepted(`if(c, ${pair})`).type).toBe(type);
      expect(accepted(`[${pair}]`).type).toBe(`[${type}]`);
    }
  });

  test("point at the part that does not join", () => {
    expect(complaint("[#{ a: 1 }, #{ a: 2 }, #{ a: true }]").at).toBe("true");
  });

  test("of 5,000 rows stay within the budget", () => {
    const rows = Array.from({ length: 5000 }, (_, n) =>
      n % 2 ? `#{ z, n: ${n} }` : `#{ z: "t${n}", n: empty() }`,
    );
    expect(accepted(`${ZONES}z: Zone; [${rows.join(", ")}]`).type).toBe("[{ n: Num?, z: Text }]");
  });
});

describe("the order of uses does not matter", () => {
  test.each([
    ["s.len()", "s.upper()", { s: "Text" }],
    ['s.contains("a")', "s.upper()", { s: "Text" }],
    ["s.slice(0, 2).len()", "s.upper()", { s: "Text" }],
    ["xs.map(len)", 'xs.join("")', { xs: "[Text]" }],
    ["a + b", "b.upper()", { a: "Text", b: "Text" }],
    ["a < b", "a.year()", { a: "Date", b: "Date" }],
    ["d[k] ?? 0", "k.upper()", { d: "{ [Text]: Num }", k: "Text" }],
    ["x.or(0)", "x * 2", { x: "Num" }],
    ["x ?? 0", "x * 2", { x: "Num" }],
    ["[empty(), x]", "x * 2", { x: "Num" }],
    ["(x ?? 0) + s.len()", "s.upper()", { x: "Num?", s: "Text" }],
    ['o.z == "EU"', "rate(o.z)", { o: `{ z: ${ZONE} }` }],
  ])("%s and %s", (one, other, inputs) => {
    expect(accepted(`${ZONES}(${one}, ${other})`).inputs).toEqual(inputs);
    expect(accepted(`${ZONES}(${other}, ${one})`).inputs).toEqual(inputs);
  });

  test.each([
    ['size = |s| s.len(); size("héllo")', {}, 5],
    ['add = |a, b| a + b; add("a", "b")', {}, "ab"],
    ["(xs.len(), xs * 2, s.len(), s.upper())", { xs: [1], s: "ab" }, [1, [2], 2, "AB"]],
    ["a < b && a.year() > 2000", { a: "2024-01-02", b: "2024-01-10" }, true],
  ])("%s", (source, inputs, value) => {
    expect(compile(source).run(inputs)).toEqual(value);
  });

  test("if nothing decides, the default does", () => {
    expect(accepted("(xs.len(), a + b, ys[i] * 1, x.or(0))").inputs).toEqual({
      ...{ xs: "['T]", a: "Num", b: "Num" },
      ...{ ys: "[Num]", i: "Num", x: "Num?" },
    });
  });
});

describe("a copy of a record", () => {
  const NET = "net = |l| #{ ...l, net: l.price * 2 }; ";

  test("of unknown fields asks its source for what is read from it", () => {
    const source =
      "lines.map(|l| #{ ...l, a: 1 }).map(|l| #{ ...l, b: l.a * l.n }).map(|l| l.b + l.m)";
    expect(accepted(source).inputs).toEqual({ lines: "[{ m: Num, n: Num }]" });
    expect(compile(source).run({ lines: [{ n: 2, m: 3 }] })).toEqual([5]);
  });

  test.each([
    [`${NET}net(#{ price: 1, id: "a" })`, "{ id: Text, net: Num, price: Num }"],
    [`${NET}net(#{ price: 1, net: true })`, "{ net: Num, price: Num }"],
    [
      'f = |o| #{ a: 1, ...o }; (f(#{ b: 2 }), f(#{ a: "x" }))',
      "({ a: Num, b: Num }, { a: Text })",
    ],
    ["d: { [Text]: Num }; #{ ...d, a: empty() }", "{ [Text]: Num? }"],
    ["p: dyn { x: Num }; #{ ...p, y: 1 }", "dyn { x: Num, y: Num }"],
    ['#{ ...#{ "unit-price": 1 } }', '{ "unit-price": Num }'],
  ])("%s is %s", (source, type) => {
    expect(accepted(source).type).toBe(type);
  });

  test("checks a field that an unknown part may have replaced", () => {
    const { run } = compile("#{ a: 1, ...o }.a + #{ a: 1, ...o }.a");
    expect([run({ o: {} }), run({ o: { a: 2 } })]).toEqual([2, 4]);
    expect(() => run({ o: { a: "x" } })).toThrow(expect.objectContaining({ name: "ArithError" }));
  });

  test("can be made from a copy a thousand times", () => {
    const lines = Array.from(
      { length: 1000 },
      (_, n) => `r${n + 1} = #{ ...r${n}, n: r${n}.n + 1 };`,
    );
    expect(accepted(`${lines.join(" ")} r1000.m + 1`).inputs).toEqual({ r0: "{ m: Num, n: Num }" });
  });
});

describe("what is refused", () => {
  test.each([
    ["net = |l| #{ ...l, net: 2 }; net(#{ a: 1 }).b", "MissingFields", "`a`, `net`"],
    ["net = |l| #{ ...l, net: 2 }; net(3)", "CannotAccessFields", "must be an object"],
    ["#{ ...(1, 2) }", "CannotAccessFields", "[...xs, 1]"],
    ["xs: [Num]?; [...xs]", "TypeMismatch", "xs ?? []"],
    ["d: { [Text]: Num }; d.a", "CannotAccessFields", 'd["a"]'],
    ["d: { [Text]: Num }?; k: Text; d[k]", "TypeMismatch", "?.["],
    ["#{ a: 1, b: true }[k]", "TypeMismatch", "fields of one type"],
    ['o.a + (o["b"] ?? 0)', "CannotIndex", "not all known"],
    ["c: { n: Num }?; if(c.is_empty(), 0, c.n)", "CannotAccessFields", /\?\.n.*\?\?.*match/],
    ['x: Num?; x ?? "none"', "TypeMismatch", "the right side of `??`"],
    ['x: Num?; f"{x}"', "TypeMismatch", "`??`"],
    ['(f"{p}", p.x)', "TypeMismatch", "one by one"],
    ['show = |x| f"{x}"; (show(1), show((1, 2)))', "TypeMismatch", "`(Num, Num)`"],
  ])("%s", (source, code, text) => {
    const found = complaint(source);
    expect(found.code).toBe(code);
    expect(found.text).toMatch(text);
  });
});

describe("a sort key", () => {
  test.each([
    ["rows: [{ g: Num? }]; rows.sort_by(|r| r.g)", "warning"],
    ["rows: [{ g: Num }]; rows.sort()", "error"],
    ["rows: [{ g: Num }]; rows.sort_by(|r| (r.g, r))", "error"],
    ["rows: [{ g: Num }]; attempt(|| rows.sort())", "warning"],
    ["xs.map(|x| ys.find(|y| y > x)).sort()", "warning"],
  ])("%s draws the %s", (source, severity) => {
    expect(complaint(source)).toMatchObject({ code: "UnorderedKey", severity });
  });

  test("may be optional, and fails only where it is absent", () => {
    const { run } = compile("rows: [{ g: Num? }]; rows.sort_by(|r| r.g).map(|r| r.g.or(0))");
    expect(run({ rows: [{ g: 2 }, { g: 1 }] })).toEqual([1, 2]);
    expect(() => run({ rows: [{ g: 2 }, {}] })).toThrow(
      expect.objectContaining({ code: "CannotCompare" }),
    );
  });

  test("may be a tuple, a choice or a Bool", () => {
    const { run } = compile(`${ZONES}rows: [(Bool, Zone)]; rows.sort_by(|r| r).map(|r| r.1)`);
    const rows = [
      [true, "EU"],
      [false, "world"],
      [false, "home"],
    ];
    expect(run({ rows })).toEqual(["home", "world", "EU"]);
  });
});

test("a file as a function is as generic as the file", () => {
  const load = () => "#{ due: income / 4, tag }";
  const use = '{ default: tax } = import("./tax.arith"); ';
  const both = '(tax(#{ income: 8, tag: "a" }).tag, tax(#{ income: 8, tag: 1, more: 2 }).tag)';
  expect(accepted(use + both, { load }).type).toBe("(Text, Num)");
  expect(check(`${use}tax(#{ tag: 1 })`, { load }).diagnostics).toMatchObject([
    { code: "MissingFields" },
  ]);
});

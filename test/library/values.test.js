import fc from "fast-check";
import { parse } from "acorn";
import ts from "typescript";
import { CaughtError, compile, Complex, evaluate, show, Task, transpile } from "arithc";
import { project } from "../support/project.js";
import { expectFailure, expectValue } from "../support/running.js";

const text = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...'"\\${}\n\u2028\ud800') }),
);
const date = fc.date({
  min: new Date("0000-01-01"),
  max: new Date("9999-12-31"),
  noInvalidDate: true,
});
const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);

const NUMBERS = {
  f64: fc.double(),
  f32: fc.float(),
  i32: fc.integer(),
  i64: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  bigint: fc.bigInt(),
  "u64/97": fc.bigInt(0n, 96n),
  complex64: fc.tuple(finite, finite).map(([re, im]) => new Complex(re, im)),
  decimal: fc
    .tuple(fc.bigInt(-(10n ** 33n), 10n ** 33n), fc.integer({ min: -60, max: 60 }))
    .map(([digits, exponent]) => evaluate(`${digits}e${exponent}`, {}, { arithmetic: "decimal" })),
};

test.each(Object.entries(NUMBERS))(
  "in %s, what `show` writes reads back as an equal value",
  (arithmetic, number) => {
    const { value } = fc.letrec((again) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        number,
        fc.boolean(),
        text,
        date,
        fc.constantFrom(null, Symbol.for("arithc.LESS")),
        fc
          .tuple(text, fc.constantFrom("pending", "done", "failed"))
          .map((parts) => new Task(...parts)),
        fc.tuple(text, text).map((parts) => new CaughtError(...parts)),
        fc.array(again("value"), { maxLength: 3 }),
        fc.dictionary(fc.constantFrom("a", "if", "größe", "constructor"), again("value"), {
          noNullPrototype: true,
        }),
      ),
    }));
    // The sign of a zero part is lost in a complex sum, and `==` ignores it.
    const exact = (one) => (arithmetic === "complex64" ? show(one) : one);
    const property = fc.property(value, (original) => {
      expect(exact(evaluate(show(original), {}, { arithmetic }))).toEqual(exact(original));
    });
    fc.assert(property, { seed: 4, numRuns: 80 });
  },
);

test.each([
  ["plain", "[x] a, (1, b), (due: 2024-02-29T00:00:00.000)"],
  ["bullets", "- [x] a\n- - 1\n  - b\n- - due: 2024-02-29T00:00:00.000"],
  ["numbered", "1. [x] a\n2. 1. 1\n   2. b\n3. 1. due: 2024-02-29T00:00:00.000"],
  ["json", '[{"text":"a","status":"done"},[1,"b"],{"due":"2024-02-29T00:00:00.000Z"}]'],
])("the style %s", (style, expected) => {
  expect(
    show(evaluate('(task("a").complete(), (1, "b"), #{ due: date(2024, 2, 29) })'), { style }),
  ).toBe(expected);
});

const EPOCH = (time) => `as_date("1970-01-01${time}")`;
const FAILS = "ConversionFailed";

// Each row is a value, then what as_bool, as_number, as_text, as_date and as_task make of it.
test.each([
  ["true", "true", "1", '"true"', EPOCH("T00:00:01.000"), 'task("true").complete()'],
  ["false", "false", "0", '"false"', EPOCH(""), 'task("false").fail()'],
  ["0", "false", "0", '"0"', EPOCH(""), 'task("0")'],
  ["3.14", "true", "3.14", '"3.14"', EPOCH("T00:00:03.140"), 'task("3.14").complete()'],
  ['""', "false", FAILS, '""', FAILS, 'task("")'],
  ['"0x10"', "true", FAILS, '"0x10"', FAILS, 'task("0x10")'],
  ['"2023-02-30"', "true", FAILS, '"2023-02-30"', FAILS, 'task("2023-02-30")'],
  [
    "date(1970, 1, 2)",
    "true",
    "86400",
    '"1970-01-02T00:00:00.000"',
    'as_date("1970-01-02")',
    'task("1970-01-02T00:00:00.000")',
  ],
  [
    'task("1970-01-01").fail()',
    "false",
    "-1",
    '"1970-01-01"',
    EPOCH(""),
    'task("1970-01-01").fail()',
  ],
  ["empty()", "false", "empty()", "empty()", "empty()", "empty()"],
  ['("a", 0)', "true", "0", '"0"', EPOCH(""), 'task("0")'],
])("converting %s", (source, ...expected) => {
  const found = ["bool", "number", "text", "date", "task"].map((kind) => {
    const result = evaluate(`attempt(|| as_${kind}(${source}))`);
    return result?.code ?? show(result);
  });
  expect(found).toEqual(expected);
});

test("the boundary takes optional values, dates and tasks as users bring them", () => {
  const source = "a: Num?; b: Num?; c: Num?; d: Date; (a.or(1), b.or(2), c.or(3), d.hour())";
  const checked = [{}, { optimize: false }];
  expectValue(source, { a: null, c: 0, d: "2024-01-01T10:00+02:00" }, [1, 2, 0, 8], {}, checked);
  expectFailure(source, { a: "1", d: new Date(0) }, "InputTypeMismatch", "a", {}, checked);
  expectFailure(source, { d: new Date(NaN) }, "InputTypeMismatch", "d", {}, checked);
});

test("dates do not depend on the host's zone", () => {
  // Clocks changed on 10 March and 3 November in New York, 31 March in Berlin and 7 April on Lord Howe.
  const starts = [
    "2024-02-28T23:30",
    "2024-03-09T02:30",
    "2024-03-30T02:30",
    "2024-04-06T01:45",
    "2024-11-02T01:30",
    "1900-02-28",
  ];
  const random = fc.sample(
    fc.date({ min: new Date("1900-01-01"), max: new Date("2100-01-01"), noInvalidDate: true }),
    { seed: 1, numRuns: 200 },
  );
  const texts = [...starts, ...random.map((one) => one.toISOString().slice(0, -1))];
  const { write, json } = project();
  write(
    "rule.js",
    transpile(`texts: [Text]; texts.map(|text| {
    start = as_date(text); next = start.add_days(1);
    (next.as_text(), next.weekday() % 7, next.hour(), start.days_between(next), start.add_months(12).month())
  })`).code,
  );
  const expected = texts.map((one) => {
    const start = new Date(`${one.padEnd(16, "T00:00")}Z`);
    const next = new Date(Number(start) + 86_400_000);
    return [
      next.toISOString().slice(0, -1),
      next.getUTCDay(),
      next.getUTCHours(),
      1,
      start.getUTCMonth() + 1,
    ];
  });
  const main = `import run from "./rule.js"; console.log(JSON.stringify(run(${JSON.stringify({ texts })})))`;
  for (const TZ of [
    "UTC",
    "America/New_York",
    "Europe/Berlin",
    "Australia/Lord_Howe",
    "Pacific/Kiritimati",
  ]) {
    expect(json(main, [], { TZ })).toEqual(expected);
  }
});

test.each(['"; throw 1; "', "'\\", "${1}`", "a\u2028b", "*/ throw 1; /*", "</script><!--"])(
  "%j stays text",
  (awkward) => {
    const source = `/// ${awkward}\nname: Text;\n/// ${awkward}\nlabel = ${JSON.stringify(awkward)};\nlabel + name`;
    const { code, declaration } = transpile(source);
    expect(compile(source).run({ name: "" })).toBe(awkward);
    expect(() => parse(code, { ecmaVersion: 2022, sourceType: "module" })).not.toThrow();
    expect(code).not.toMatch(/<\/script|<!--|\u2028/);

    const kinds = (text) =>
      ts.createSourceFile("a.d.ts", text, 99).statements.map(({ kind }) => kind);
    expect(kinds(declaration)).toEqual(
      kinds(transpile('name: Text; label = ""; label + name').declaration),
    );
  },
);

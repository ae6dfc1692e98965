import { check, compile, show, substitute, transpile } from "arithc";
import fc from "fast-check";
import { project } from "../support/project.js";
import { expectFailure, expectValue, thrownBy } from "../support/running.js";

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 14, numRuns: 300 });
const texts = (maxLength) => fc.string({ unit: fc.constantFrom(..."aab1 \n\u00a0é😀"), maxLength });
const LIMITED = { limits: { steps: 1e6 } };
const matching = (pattern) => `text: Text; text.matches(${JSON.stringify(pattern)})`;

test("pad_start and index_of count code points", () => {
  const { run } = compile("(text.pad_start(length, part), text.index_of(part))");
  holds(texts(8), texts(2), fc.integer({ min: -2, max: 12 }), (text, part, length) => {
    const points = [...text];
    const filling = [...part.repeat(12)].slice(0, Math.max(0, length - points.length));
    const index = [...points, ""].findIndex((_, i) => points.slice(i).join("").startsWith(part));
    expect(run({ text, part, length })).toEqual([
      filling.join("") + text,
      index < 0 ? null : index,
    ]);
  });
});

test.each([
  ["1.5", "InvalidArgument", {}],
  ["INF", "InvalidArgument", {}],
  ["1e15", "LimitExceeded", {}],
  ["1e6", "LimitExceeded", { limits: { memory: 1000 } }],
])("padding to %s is %s", (length, code, options) => {
  expectFailure(`text.pad_start(${length}, "0")`, { text: "a" }, code, undefined, options);
});

describe("matches", () => {
  const { pattern: patterns } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(
        ..."ab.😀",
        "\\d",
        "\\s",
        "\\W",
        "[^a]",
        "[a-é]",
        "[]",
        "\\p{L}",
        "\\u{1F600}",
        "\\ud83d",
      ),
      tie("pattern").map((inner) => `(${inner})`),
    ),
    term: fc.oneof(
      { arbitrary: fc.constantFrom("^", "$", "\\b"), weight: 1 },
      {
        arbitrary: fc
          .tuple(
            tie("atom"),
            fc.constantFrom("", "", "*", "+", "?", "+?", "{2}", "{0,2}", "{2,}", "{0}"),
          )
          .map((parts) => parts.join("")),
        weight: 5,
      },
    ),
    pattern: fc
      .array(fc.array(tie("term"), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((alternatives) => alternatives.map((terms) => terms.join("")).join("|")),
  }));

  test("finds what JavaScript finds, with and without limits", () => {
    holds(patterns, fc.boolean(), fc.array(texts(5), { minLength: 10 }), (inner, whole, all) => {
      const pattern = whole ? `^(?:${inner})$` : inner;
      const expected = all.map((text) => new RegExp(pattern, "u").test(text));
      for (const options of [{}, LIMITED]) {
        const { run } = compile(matching(pattern), options);
        expect(all.map((text) => run({ text }))).toEqual(expected);
      }
    });
  });

  test.each(["(a+)+$", "(a|a)*b", "a*a*a*a*b", "(a*)*b", "\\w+@"])(
    "%s takes steps in proportion to the text",
    (pattern) => {
      const inputs = { text: `${"a".repeat(20_000)}!` };
      expectValue(matching(pattern), inputs, false, { limits: { steps: 20 * 20_000 } });
      expectFailure(matching(pattern), inputs, "LimitExceeded", undefined, {
        limits: { steps: 30_000 },
      });
    },
  );

  test.each(["(a)\\1", "a(?=b)", "(?<!b)a", "(a{100}){100}", "(?:){99999999999}"])(
    "%s is refused only under limits",
    (pattern) => {
      expect(check(matching(pattern)).diagnostics).toEqual([]);
      expect(thrownBy(() => compile(matching(pattern), LIMITED)).code).toBe(
        "InvalidLiteralArgument",
      );
    },
  );

  test.each([
    ['"a".matches("(")', "InvalidLiteralArgument", '"("'],
    ['t: Text; Text.matches(t, "\\\\p{Nothing}")', "InvalidLiteralArgument", '"\\\\p{Nothing}"'],
    [matching("(".repeat(1000)), "InvalidLiteralArgument", undefined],
    [matching("a".repeat(1001)), "InvalidLiteralArgument", undefined],
    ['t: Text; t.matches("a" + t)', "LiteralRequired", '"a" + t'],
    ['t: Text; f = Text.matches; f(t, "a")', "LiteralRequired", "Text.matches"],
    ['ts: [Text]; ts.fold("", matches)', "LiteralRequired", "matches"],
  ])("refusal %# has its place in every mode", (source, code, text) => {
    expectFailure(source, {}, code, text);
  });

  test("nothing is found inside a code point", () => {
    for (const options of [{}, LIMITED]) {
      expectValue(matching("\\B"), { text: "a😀b" }, false, options);
      expectValue(matching("\\B"), { text: "a😀" }, true, options);
    }
  });

  test("each pattern stays its own in what remains of a partial run", () => {
    const pattern = JSON.stringify(`^a${"b?".repeat(60)}`);
    const source = `(s.matches(${pattern}), s.matches("^b"), t.matches(${pattern}))`;
    for (const options of [{}, LIMITED]) {
      const rest = compile(source, options).partial({});
      const inputs = { s: "a", t: "b" };
      expect(substitute(rest, inputs)).toEqual([true, false, false]);
      expectValue(show(rest), inputs, [true, false, false], options);
    }
  });

  test("a pattern stays text in an emitted file", () => {
    const { write, json } = project();
    const text = '/"`\n\u2028</script>';
    const files = [{}, LIMITED, { ...LIMITED, standalone: true }].map((options, i) =>
      write(`m${i}.js`, transpile(matching(`^${text}$`), options).code),
    );
    const results = json(`
      const modules = await Promise.all(${JSON.stringify(files)}.map((file) => import(file)));
      console.log(JSON.stringify(modules.flatMap((m) => ${JSON.stringify([text, ""])}.map((text) => m.default({ text })))));
    `);
    expect(results).toEqual([true, false, true, false, true, false]);
  });

  test.each(['"*.txt"', '"txt"', "glob"])("a host's own function still gets %s", (pattern) => {
    const inputs = { name: "a", glob: "*", matches: () => 7 };
    expectValue(`matches(name, ${pattern})`, inputs, 7);
  });

  test("a bad pattern that may be for the host's function is a warning", () => {
    expect(check('name.matches("*.txt")').diagnostics).toMatchObject([
      { code: "InvalidLiteralArgument", severity: "warning" },
    ]);
  });
});

// `error` stands for every built-in that came after the first release.
import { compile, evaluate, substitute, transpile } from "arithc";
import { CORE } from "../../dist/src/builtins/prelude.js";
import { outcomeOf, precompiled } from "../support/every-mode.js";
import { MODES } from "../support/running.js";

const error = (text) => text.length;

const WAYS = [...MODES, { limits: { steps: 1e4 } }, { trace: true }].flatMap((options) => [
  ["in memory", options, (source) => compile(source, options)],
  [
    "precompiled",
    options,
    (source) => {
      const module = precompiled(source, options);
      return { run: module.default, partial: module.$partial, scope: module.$scope };
    },
  ],
]);

describe.each(WAYS)("%s with %j", (_, options, build) => {
  test("the host's function is called if it gives one, and the library's if not", () => {
    const { run, partial, scope } = build('n = error("abc"); n + x');
    expect(run({ error, x: 1 })).toBe(4);
    expect(substitute(partial({ error }), { x: 1 })).toBe(4);
    expect(scope({ error, x: 1 })).toEqual({ n: 3 });
    expect(outcomeOf(() => run({ error, x: "1" }))).toMatch(
      /^InputTypeMismatch|^UnexpectedOperand/,
    );
    expect(outcomeOf(() => run({ x: 1 }))).toBe("Raised: abc");
    expect(outcomeOf(() => run({ x: 1, error: 0.5 }))).toBe("Raised: abc");
  });

  test("a binding or an input keeps the name", () => {
    expect(build("error = |x| x + 1; error(1)").run()).toBe(2);
    expect(build("error * 2").run({ error: 4 })).toBe(8);
    expect(build('error: (Text) -> Num; error("ab")').run({ error })).toBe(2);
  });

  test("a use that does not fit the library's function is the host's", () => {
    expect(build("error(1, 2)").run({ error: (a, b) => a + b })).toBe(3);
  });

  test("a host that has no such function learns why the library's does not fit", () => {
    const why =
      options.check === false
        ? /^InvalidArgument: expected true or false/
        : /^MissingInput: .* the built-in `pmt` is ruled out: argument 5 of `pmt` must be `Bool`/;
    for (const call of ["pmt", "Finance.pmt"]) {
      expect(outcomeOf(() => build(`${call}(0.005, 360, 200000, 0, 1)`).run())).toMatch(why);
    }
  });

  test("a program that declares its inputs, or names the namespace, has the library's", () => {
    for (const source of ['x: Num; error("a") + x', 'Value.error("a") + x'])
      expect(outcomeOf(() => build(source).run({ error, x: 1 }))).toBe("Raised: a");
  });
});

test("the inputs are those of today's reading, unless only the first one checks", () => {
  expect(compile('error("a") + x').inputs).not.toHaveProperty("error");
  expect(compile("error(4) + 1").inputs).toHaveProperty("error");
});

test("the errors of today's reading are warnings if only the first one checks", () => {
  expect(compile("pmt(0.005, 360, 200000, 0, 1)").warnings).toMatchObject([
    { code: "TypeMismatch", help: expect.stringMatching(/`true` for 1.*host must give `pmt`/) },
  ]);
  expect(compile("error: (Num) -> Num; error(4)").warnings).toEqual([]);
});

test("the declaration takes the inputs of either reading", () => {
  const { declaration } = transpile('error("a") + x');
  const overloads = declaration.match(/export default function run[^]*?\}\): \w+;/g);
  expect(overloads.map((one) => one.includes("readonly error:"))).toEqual([true, false]);
});

test("`evaluate` prefers what it is given", () => {
  expect(evaluate('error("ab")', { error })).toBe(2);
});

test("a module exports a function that uses a later name", () => {
  const { positive } = precompiled('positive = |x| if(x > 0, x, error("negative"));');
  expect(outcomeOf(() => positive(-1))).toBe("Raised: negative");
});

test("no later name is a core one, which would capture an input that is only read", () => {
  expect(CORE.filter(({ since }) => since)).toEqual([]);
});

test("a program in forms that the first release lacked has one reading, and so shows its mistakes", () => {
  expect(() => compile("x ?? error(1)")).toThrow(expect.objectContaining({ code: "TypeMismatch" }));
  expect(precompiled("middle = [1, 2, 9].median(); middle").middle).toBe(2);
});

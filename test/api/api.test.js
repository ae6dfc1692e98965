import { check, compile, evaluate, parse, transpile, Type } from "arithc";
import { thrownBy } from "../support/running.js";

test("a compiled formula describes itself, and its functions need no `this`", () => {
  const { run, scope, inputs, builtins, type, warnings } = compile("net = sqrt(x); -net ^ 2");
  expect({ inputs, builtins, type }).toEqual({
    inputs: { x: "Num" },
    builtins: ["sqrt"],
    type: "Num",
  });
  expect(warnings.map(({ code }) => code)).toEqual(["AmbiguousPower"]);
  expect(run({ x: 4 })).toBe(4);
  expect(scope({ x: 4 })).toEqual({ net: 2 });
});

test("compiling runs nothing, and a constant's error comes in its turn", () => {
  compile("forever = while(0, |_| true, |i| i); x + forever");
  const { run } = compile("assert(x > 0); broken = (1, 2)[5]; x + broken");
  expect([{}, { x: 0 }, { x: 1 }].map((inputs) => thrownBy(() => run(inputs)).code)).toEqual([
    "MissingInput",
    "AssertionFailed",
    "IndexOutOfBounds",
  ]);
});

test("evaluate takes types from the values, which hide built-ins", () => {
  expect(evaluate("x + y", { x: [1, 2], y: 1 })).toEqual([2, 3]);
  expect(evaluate("max - min", { min: 1, max: 5 })).toBe(4);
});

test("check gives types and every mistake, without throwing", () => {
  expect(check("id = |x| x; id(n) > 1")).toEqual({
    ok: true,
    type: "Bool",
    bindings: { id: "('T) -> 'T" },
    inputs: { n: "Num" },
    diagnostics: [],
  });
  expect(check("a = 1 + true; b = !2; missing", { closed: true }).diagnostics).toHaveLength(3);
  expect(check("((").ok).toBe(false);
});

test("pragmas win over options", () => {
  expect(compile("// @no-check\n(1, true).map(|x| x)", { check: true }).run()).toEqual([1, true]);
  expect(check("// @arithmetic f65\n1").diagnostics[0]).toMatchObject({
    code: "UnknownArithmetic",
  });
});

test("declaring an input closes the program", () => {
  expect(compile("x", { inputs: { x: Type.Num } }).inputs).toEqual({ x: "Num" });
  expect(thrownBy(() => compile("x + y", { inputs: { x: "Num" } })).code).toBe("UndefinedVar");
});

describe.each([check, compile, parse, transpile])("%p", (call) => {
  test.each([
    [{ optimise: true }, "`optimise`; did you mean `optimize`?"],
    [{ check: "no" }, "check: expected true or false"],
    [{ arithmetic: "f65" }, "arithmetic: expected"],
    [{ inputs: { xs: "[Num" } }, "inputs.xs: "],
    [{ inputs: { "a b": "Num" } }, "the name of an input"],
    [null, "options: expected an object"],
  ])("names a bad option: %j", (options, message) => {
    const error = thrownBy(() => call("1", options));
    expect(error.code).toBe("InvalidOption");
    expect(error.message).toContain(message);
  });

  test("refuses source that is not a string", () => {
    expect(thrownBy(() => call(undefined)).message).toBe(
      "source: expected a string, got undefined",
    );
  });
});

import { check, compile, evaluate, isSymbolic, show, substitute, sym, symbolsOf } from "arithc";
import { thrownBy } from "../support/running.js";

test.each([
  ["x + 2 * 3", "x + 6"],
  ["x * 0 + (x + 1 + 2)", "x * 0 + (x + 1 + 2)"],
  ["(-x) ^ 2 + 2 ^ (-x) - (-(x ^ 2)) + (x ^ 2) ^ 3", "(-x) ^ 2 + 2 ^ -x - -(x ^ 2) + (x ^ 2) ^ 3"],
  ["(x < 1) == (y != 2)", "(x < 1) == (y != 2)"],
  ["#{ a: x, b: 2 } * 3", "#{ a: x * 3, b: 6 }"],
  ["p.x + p.y.z", "p.x + p.y.z"],
  ["(a, ...r) = t; r", "(_, ...r) = t; r"],
  ["twice = |f, v| f(f(v)); twice(|v| v + 1, x)", "x + 1 + 1"],
  ["if(1 < 2, x, y)", "x"],
  ["if(x > 0, 1 + 1, y)", "if(x > 0, 2, y)"],
  ["true && a || false && b", "a || false"],
  ["f(1 + 1) + (o.g)(x)", "f(2) + (o.g)(x)"],
  ["k = 2 + 1; xs.map(|v| v * k).filter(|v| v > k)", "xs.map(|v| v * 3).filter(|v| v > 3)"],
  ["(1, 2).fold(x, |a, b| a * b + 1)", "(x * 1 + 1) * 2 + 1"],
  ["(1, 2).any(|v| v > x)", "(1, 2).any(|v| v > x)"],
  ["array(n, |i| i * (1 + 1))", "array(n, |i| i * 2)"],
  [
    "while((0, 1), |(i, _)| i < n, |(i, p)| (i + 1, p * 2)).1",
    "while((0, 1), |(i, _)| i < n, |(i, p)| (i + 1, p * 2)).1",
  ],
  ["|y| y + x * (2 + 2)", "|y| y + x * 4"],
  ["net = price * qty + 0; net + net", "net = price * qty + 0; net + net"],
  ["assert(x > 0); unused = x + 1; 2", "assert(x > 0); 2"],
  ["assert(x > 0); (1, 2)[5]", "assert(x > 0); (1, 2)[5]"],
  ["a = xs[0]; b = xs[1]; b - a", "a = xs[0]; b = xs[1]; b - a"],
  ["max: Num; max + Num.max(1, max)", "max: _; max + Num.max(1, max)"],
  ["x + 1 = 2 + 3", "x + 1 = 5"],
  ["(x + 1, 2) = (y, 1 + 1)", "(x + 1, 2) = (y, 2)"],
])("%s leaves %s", (source, expected) => {
  const text = show(evaluate(source));
  expect(text).toBe(expected);
  expect(check(text).diagnostics).toEqual([]);
});

test("a tuple stays a tuple, with symbolic parts", () => {
  const result = evaluate("(x, 1) * 2");
  expect(result.map(isSymbolic)).toEqual([true, false]);
  expect(result.map(String)).toEqual(["x * 2", "2"]);
  expect(substitute(result, { x: 4 })).toEqual([8, 2]);
});

test("a last assignment gives its value, and binds", () => {
  expect(evaluate("x = 2 + 3")).toBe(5);
  expect(compile("(a, _) = (1, 2)").run()).toEqual([1, 2]);
  expect(compile("(a, _) = (1, 2)").scope()).toEqual({ a: 1 });
  expect(check("x + 1 = 2; 3").diagnostics[0].code).toBe("InvalidTarget");
});

test("symbols can stand anywhere in the inputs, and the rest is still checked", () => {
  const { partial, run } = compile(
    "lines: [{ price: Num }]; lines.fold(0, |sum, line| sum + line.price)",
  );
  const lines = [{ price: 2 }, { price: sym("p") }];
  expect(String(partial({ lines }))).toBe("2 + p");
  expect(thrownBy(() => partial({ lines: [...lines, { price: "3" }] })).message).toMatch(
    /^lines\[2\]\.price: /,
  );
  expect(thrownBy(() => run({ lines })).code).toBe("InputTypeMismatch");
});

test("substitution can go in steps, and checks what it is given", () => {
  const rest = substitute(evaluate("x * y + z"), { y: 2, z: sym("w") });
  expect([String(rest), symbolsOf(rest)]).toEqual(["x * 2 + w", ["x", "w"]]);
  expect(substitute(rest, { x: 3, w: 1 })).toBe(7);
  expect(thrownBy(() => substitute(rest, { x: "3" })).code).toBe("InputTypeMismatch");
});

test("an error in an arm is kept for when that arm is taken, with its place", () => {
  const source = "if(x > 0, 1, min(NaN, 1))";
  const rest = evaluate(source);
  expect(substitute(rest, { x: 1 })).toBe(1);
  expect(thrownBy(() => substitute(rest, { x: 0 }))).toMatchObject({
    code: "CannotCompare",
    span: { start: 13 },
  });
  expect(thrownBy(() => compile(String(rest)).run({ x: 0 })).code).toBe("CannotCompare");
});

test("a printed callback captures no symbol", () => {
  const rest = evaluate("xs.map(|x| x + k)", { k: sym("x") });
  expect(String(rest)).toBe("xs.map(|x2| x2 + x)");
});

test("a host function is called once its arguments are known", () => {
  const rest = compile("rate(1) + rate(x + 0) + 0").partial({ rate: (years) => years / 2 });
  expect(String(rest)).toBe("0.5 + rate(x + 0) + 0");
  expect(substitute(rest, { x: 3 })).toBe(2);
});

test("what inference could not recover is marked, so that it still compiles", () => {
  const text = String(compile("p: (Num, Num); k: Num; p * k").partial({ k: 2 }));
  expect(text).toBe("// @no-check\np * 2");
  expect(compile(text).run({ p: [1, 2] })).toEqual([2, 4]);
});

test("shared parts stay shared", () => {
  const rest = evaluate("array(100, |i| i).fold(x, |y, _| y * y + 0)");
  expect(String(rest).match(/\*/g)).toHaveLength(100);
  expect(compile(String(rest)).run({ x: -1 })).toBe(1);
});

test.each(["y + 1", "1 + y", "if(y > 0, y, 0) + 1"])(
  "100,000 nested steps of `%s` use no stack",
  (step) => {
    const rest = evaluate(`array(100000, |i| i).fold(x, |y, _| ${step})`);
    expect(substitute(rest, { x: 1 })).toBe(100_001);
    expect(String(rest).match(/\+/g)).toHaveLength(100_000);
  },
);

test("deep text stays within the parser's limit on nesting", () => {
  expect(compile(String(evaluate("array(1000, |i| i).fold(x, |y, _| 1 - y)"))).run({ x: 3 })).toBe(
    3,
  );
});

describe("recursion", () => {
  test.each([
    "defer(|f| |k| if(k < 2, 1, k * f(k - 1)))(n)",
    "defer(|f| |k| if(k < 2, k, f(k - 1) + f(k - 2)))(n)",
    "defer(|f| |k| k < 1 || f(k - 1))(n)",
    "assert_fails(|| defer(|f| |k| if(k < 1, 0, f(k - 1)))(n))",
    "defer(|f| |k| if(k < 1, 0, if(n > k, f(k - 1), 1 + f(k - 1))))(60)",
  ])("on a symbolic condition is an error: %s", (source) => {
    expect(thrownBy(() => evaluate(source)).code).toBe("SymbolicRecursion");
  });

  test("on a known condition is unfolded, in tail position without stack", () => {
    expect(String(evaluate("defer(|f| |k, p| if(k == 0, p, f(k - 1, p * x)))(3, 1)"))).toBe(
      "1 * x * x * x",
    );
    expect(String(evaluate("x + defer(|f| |k| if(k == 0, 7, f(k - 1)))(100000)"))).toBe("x + 7");
  });

  test("an endless loop in an arm that may never run is left for later", () => {
    expect(substitute(evaluate("if(x > 0, while(0, |_| true, |i| i), 1)"), { x: 0 })).toBe(1);
  });
});

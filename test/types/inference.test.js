import { check } from "arithc";

function accepted(source, options) {
  const result = check(source, options);
  expect(result.diagnostics).toEqual([]);
  return result;
}

describe("the type of a program", () => {
  test.each([
    ["|a, b| a % b", "for<'T: Ops> ('T, 'T) -> 'T"],
    ["|p| -p.x", "for<'T: { x: 'U }, 'U: Lin> ('T) -> 'U"],
    ["|xs, i| xs[i]", "(['T; N], Num) -> 'T"],
    ["|a, b| a.map(sqrt) - b", "for<len! N> ([Num; N], [Num; N]) -> [Num; N]"],
    ["cmp", "(Num, Num) -> Ordering"],
    ["(1, 2, 3) as [Num; 3]", "(Num, Num, Num)"],
    ["|xs: [Num; 1000000000]| (xs + xs).999", "([Num; 1000000000]) -> Num"],
    ["(() as [Num]).push(1)", "[Num]"],
    ["(() as [Num]).push(1).0", "Num"],
    ["|xs: [Num]| if(true, xs.push(1), xs)", "([Num]) -> [Num]"],
    ["|xs: [Num]| (() == xs, ((),) == (xs,))", "([Num]) -> (Bool, Bool)"],
    ["f = |p: dyn { x: Num }| 1; |q| f(q)", "for<'T: { x: Num }> ('T) -> Num"],
    ["f = |p: any| 1; |q| f(q)", "('T) -> Num"],
    ["(|x| x, |y| -y)", "(('T) -> 'T, for<'T: Lin> ('T) -> 'T)"],
    ["(|x| x)(|p| p.x)", "for<'T: { x: 'U }> ('T) -> 'U"],
    ["((1, 2), (3, 4)).map(|p| p * p.0)", "((Num, Num), (Num, Num))"],
    ["(f, { g }) = (|x| x, #{ g: |x| x }); (f(1), f(true), g(1), g(()))", "(Num, Bool, Num, ())"],
    ["|n| { id = |x| x; (id(n + 1), id(true)) }", "(Num) -> (Num, Bool)"],
    ["id = |x| x; same = id(id); (same(1), same(true))", "(Num, Bool)"],
    ["id = |x| x; if(true, id, sqrt)", "(Num) -> Num"],
  ])("%s is %s", (source, type) => {
    expect(accepted(source).type).toBe(type);
  });
});

describe("what is not generic", () => {
  test.each([
    ["a parameter", "|f| { g = f; (g(1), g(true)) }"],
    ["what a closure captures", "|x| { get = || x; (get() + 1, !get()) }"],
    ["a captured field", "|p| { get = || p.x; (get() + 1, !get()) }"],
    ["an input", "get = || x; (get() + 1, !get())"],
    ["a function that may be a narrower one", "(if(false, (|x| x,), (sqrt,)).0)(true)"],
  ])("%s", (_, source) => {
    expect(check(source).diagnostics.map(({ code }) => code)).toEqual(["TypeMismatch"]);
  });
});

describe("inputs", () => {
  test.each([
    ["x + y", { x: "Num", y: "Num" }],
    ["x == y", { x: "'T", y: "'T" }],
    ["p.x + p.q.y", { p: "{ q: { y: Num }, x: Num }" }],
    ["xs.map(|x| -x)", { xs: "[Num]" }],
    ["xs.map(sqrt) + ys", { xs: "[Num; N]", ys: "[Num; N]" }],
    ["f(1) < 2", { f: "(Num) -> Num" }],
    ["xs: [Num; K]; ys: [Num; K]; xs * ys", { xs: "[Num; N]", ys: "[Num; N]" }],
    ["xs: [_]; xs.all(|x| x)", { xs: "[Bool]" }],
  ])("%s", (source, inputs) => {
    expect(accepted(source).inputs).toEqual(inputs);
  });

  test("a declared function may be generic", () => {
    const inputs = { digest: "(...[dyn Lin; N]) -> Num", twice: "for<'T: Lin> ('T) -> ('T, 'T)" };
    const source = "(digest(), digest(1, (2, 3)), twice(1), twice(()))";
    expect(accepted(source, { inputs }).type).toBe("(Num, Num, (Num, Num), ((), ()))");
    expect(check("twice(true)", { inputs }).diagnostics[0].code).toBe("FailedConstraint");
  });

  test("a name used outside functions is one type in all declarations", () => {
    const inputs = { seed: "'T", next: "('T) -> 'T" };
    expect(accepted("next(seed) + 1", { inputs }).inputs).toEqual({
      seed: "Num",
      next: "(Num) -> Num",
    });
  });
});

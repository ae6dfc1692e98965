import { derivative, Environment, show } from "arithc";
import { thrownBy } from "../support/running.js";

let environment;
beforeEach(() => (environment = new Environment()));

test("bindings last, and a generic function stays generic", () => {
  environment.evaluate("pair = |x| (x, x); n = 2;");
  expect(environment.evaluate("(pair(n), pair(true))")).toEqual([
    [2, 2],
    [true, true],
  ]);
  expect(environment.typeOf("pair")).toBe("('T) -> ('T, 'T)");
  expect(thrownBy(() => environment.evaluate("n && true")).code).toBe("TypeMismatch");
});

test("a closure keeps what it captured when a name is bound again", () => {
  environment.evaluate("k = 1; get = || k;");
  environment.evaluate('k = "two";');
  expect(environment.evaluate("(get(), k)")).toEqual([1, "two"]);
});

test.each([
  ["a = 1; b = (1,)[a]; c = 3;", "IndexOutOfBounds"],
  ["a = 1; b = a && true; c = 3;", "TypeMismatch"],
])("statements before a failure stay: %s", (source, code) => {
  expect(thrownBy(() => environment.evaluate(source)).code).toBe(code);
  expect(environment.names()).toEqual(["a"]);
});

test("a host's values are typed, checked and copied", () => {
  const xs = [1, 2];
  environment.set("xs", xs, "[Num]");
  environment.set("first", (list) => list[0], "(['T]) -> 'T");
  xs[0] = 9;
  environment.get("xs")[1] = 9;
  expect(environment.evaluate("(first(xs), first((true,)), xs)")).toEqual([1, true, [1, 2]]);
  expect(thrownBy(() => environment.set("n", "1", "Num")).code).toBe("InputTypeMismatch");
  expect([environment.get("n"), environment.typeOf("n")]).toEqual([undefined, undefined]);
});

test("a binding may be symbolic", () => {
  environment.evaluate("y = x * x;");
  expect(show(derivative(environment.evaluate("y + x"), "x"))).toBe("2 * x + 1");
});

test.each(["decimal", "bigint", "complex64", "u64/11", "f32"])(
  "numbers last in %s",
  (arithmetic) => {
    const other = new Environment({ arithmetic });
    other.evaluate("a = 2; triple = |x| x * 3;");
    other.evaluate("b = triple(a) + a;");
    expect([show(other.evaluate("b + 1")), other.evaluate("triple(b) == 24")]).toEqual(["9", true]);
  },
);

test("the arithmetic can change only while there is no binding", () => {
  environment.evaluate("a = 1;");
  const source = "// @arithmetic i32\n7 / 2";
  expect(thrownBy(() => environment.evaluate(source)).code).toBe("InvalidOption");
  environment.clear();
  expect([environment.evaluate(source), environment.names()]).toEqual([3, []]);
});

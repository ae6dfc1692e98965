import { check } from "arithc";
import { TYPE_CODES } from "../../dist/src/diagnostics/codes/type-codes.js";

function errorsOf(source) {
  const text = ({ start, end }) => source.slice(start, end);
  return check(source).diagnostics.map(({ code, message, span, labels, help }) => ({
    code,
    message,
    at: text(span),
    labels: labels.map((label) => `${text(label.span)}: ${label.message}`),
    help,
  }));
}

test.each(Object.entries(TYPE_CODES))("the example of %s draws it", (code, { example }) => {
  expect(check(example).diagnostics).toMatchObject([{ code, phase: "type" }]);
});

test.each([
  [
    "if(c, 1, true)",
    {
      at: "true",
      message: "the second branch of `if` must be `Num`, but it is `Bool`",
      labels: ["1: the first branch is `Num`"],
    },
  ],
  ["(qty > 1, !qty)", { at: "qty", labels: ["qty: `Num` was inferred because of this"] }],
  ["(1, 2).push(true)", { at: "true", labels: ["(1, 2): `Num` is expected because of this"] }],
  ["half = |x| x / 2; half(true)", { at: "true", labels: ["half: `half` is `(Num) -> Num`"] }],
  ["#{ a: (1, true) } * 2", { code: "FailedConstraint", at: "true" }],
  ["#{ price: 1 }.prise", { at: "prise", help: "did you mean `price`?" }],
  ["(a: Num, b: Num) = (1, false);", { at: "Num", labels: ["(1, false): this is `(Num, Bool)`"] }],
  ["(1, 2).filter(|x| x + 1)", { at: "x + 1", help: "compare the number, as in `x != 0`" }],
  ["(1, 2).map(|x, i| x)", { message: "argument 1 of `map` must take 1 argument, but it takes 2" }],
  [
    "4.min()",
    { message: "`min` takes 2 arguments, but it is given 1, counting the value before the dot" },
  ],
  ["xs.fold((), |out, x| out.push(x))", { help: expect.stringContaining("`() as [_]`") }],
  ["x: number = 1;", { at: "number", help: "did you mean `Num`?" }],
  ["f: for<'T: { x: 'T }> ('T) -> Num; 1", { code: "InvalidAnnotation" }],
  ["|p| p == p.next", { code: "RecursiveType" }],
])("%s", (source, expected) => {
  expect(errorsOf(source)).toMatchObject([expected]);
});

test.each([
  "a = #{}.x; (a.0, a.y.1, a(1).2, (2 * a).0, a[0].0)",
  "v = (1, true) * 2; v * 3 + v",
  "(a, b) = 1; a.0 + b.1",
  "x: Nmu = 1; x.0",
  "get = |p| p.x; get(#{}).0",
  "r = if(true, 1, (1, 2)); r.0",
])("one mistake draws one error: %s", (source) => {
  expect(errorsOf(source)).toHaveLength(1);
});

test("independent mistakes are all reported", () => {
  const errors = errorsOf("a = !1; b = sqrt(a); (1,).3");
  expect(errors.map(({ at }) => at)).toEqual(["1", "a", "(1,).3"]);
});

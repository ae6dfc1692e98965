// What comes through `any`, or from a host, is never taken on trust.
import { check, compile } from "arithc";
import { CHECKED_MODES, expectFailure, expectValue } from "../support/running.js";

test.each([
  ["x: any; ((x as Num) + (x as Num)).as_text()", { x: "4" }],
  ["x: any; y: any; (x as Num) < (y as Num)", { x: "10", y: "9" }],
  ['x: any; (x as Text) + (x as Text) == ""', { x: 4 }],
  ["x: any; #{ price: x as Num }", { x: "4.50" }],
  ["f: ('T) -> 'T; f(1) + f(2)", { f: String }],
  ["x: any; pay: (Num) -> (); pay(x)", { x: "4", pay() {} }],
])("%s", (source, inputs) => {
  expectFailure(source, inputs, "RuntimeTypeMismatch", undefined, {}, CHECKED_MODES);
});

test("a value of the right type passes", () => {
  expectValue('x: any; t: any; ((x as Num) + 1, (t as Text) + "!")', { x: 1, t: "a" }, [2, "a!"]);
});

test("fields that the formula never reads come back as they were", () => {
  const order = {};
  order.lines = [{ qty: 1, order, note: undefined, bytes: new Uint8Array(2) }];
  for (const mode of CHECKED_MODES) {
    const [line] = compile("lines.filter(|line| line.qty > 0)", mode).run(order);
    expect(line).toStrictEqual(order.lines[0]);
    expect(line.order).toBe(order);
  }
});

test("a host function whose result is not needed may give nothing", () => {
  expectValue("log(1); 2", { log() {} }, 2);
});

test.each(["tax = |p| { p * 0.2; }; 100 + tax(100)", "if(xs == (), 0, xs.sum())"])(
  "a `()` that is surely a slip draws a warning: %s",
  (source) => {
    expect(check(source).diagnostics).toMatchObject([
      { code: "UnexpectedUnit", severity: "warning" },
    ]);
  },
);

// A module of the release holds its decimals in another form than today's code does.
import { compile, derivative, simplify, substitute } from "arithc";
import * as runtime from "arithc/runtime";
import { decimal } from "arithc/runtime/decimal";
import * as money from "../released/modules/money.js";
import { thrownBy } from "../support/running.js";

const today = (source, options) => compile(source, { arithmetic: "decimal", ...options });

test("what remains of a released module can be an input of today's", () => {
  const cost = money.$partial({ qty: 2 });
  const total = today("sqrt(cost * 1.5) + 0.25").partial({ cost });
  expect(String(substitute(total, { price: 9 }))).toBe("3.25");
  expect(String(substitute(simplify(total), { price: "9" }))).toBe("3.25");
});

test("what remains of today's can be an input of a released module", () => {
  const price = today("xs.map(|x| sqrt(x) * 1.5).sum()").partial({});
  const inputs = { xs: [4, "0.25"] };
  for (const total of [
    money.$partial({ price, qty: 2 }),
    substitute(money.$partial({ qty: 2 }), { price }),
  ]) {
    expect(JSON.stringify(substitute(total, inputs))).toBe('"2.5"');
    expect(String(substitute(simplify(total), inputs))).toBe("2.5");
  }
});

test("a derivative may span both", () => {
  const fee = money.$partial({ qty: 3 });
  const slope = derivative(today("fee * 2 ^ x + sqrt(x)").partial({ fee }), "x");
  const wanted = today("1.5 * (2 ^ 4 * ln(2)) + 0.25").run({});
  expect(substitute(slope, { price: 1.5, x: 4 }).toFixed(30)).toBe(wanted.toFixed(30));
  expect(String(derivative(fee, "price"))).toBe("0");
});

describe("a function passes between them", () => {
  const unchecked = (source) => today(source, { check: false }).run;

  test("from the release", () => {
    const share = runtime.release(decimal, (x) => [decimal.divide(decimal.parse("3"), x)]);
    const run = unchecked("share(x).0 + 1");
    expect(String(run({ share, x: 2 }))).toBe("2.5");
    expect(thrownBy(() => run({ share, x: 0 })).code).toBe("DivisionByZero");
  });

  test("to the release", () => {
    const twice = runtime.admit(decimal, unchecked("|f, x| f(f(x)) / 8")({}));
    const result = twice((x) => decimal.multiply(x, x), decimal.parse("3"));
    expect(decimal.isNumber(result)).toBe(true);
    expect(String(result)).toBe("10.125");
  });
});

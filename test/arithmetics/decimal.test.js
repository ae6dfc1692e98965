import { compile, evaluate, substitute } from "arithc";
import { Decimal } from "decimal.js";
import { CHECKED_MODES, expectFailure, MODES } from "../support/running.js";

const DECIMAL = { arithmetic: "decimal" };
const run = (source, inputs, mode) => compile(source, { ...DECIMAL, ...mode }).run(inputs);

const above = (places) => `1.${"1".padStart(places, "0")}`;
const below = (places) => `0.${"9".repeat(places)}`;

// The values are mpmath's at 1300 digits, rounded to 34.
test.each([
  ["tan(x)", { x: "1.5707963267948966" }, "51998506188720270.66019474166122687"],
  ["tan(x)", { x: "-4.712388980384689857693965074919254" }, "-3064704297979930943313372068120976"],
  [
    "cos(x)",
    { x: "1.570796326794896619231321691639751" },
    "4.420985846996875529104874722961539e-34",
  ],
  [
    "sin(x)",
    { x: "3.141592653589793238462643383279503" },
    "-1.158028306006248941790250554076922e-34",
  ],
  ["sin(x)", { x: "1e100" }, "-0.3723761236612766882620866955531643"],
  ["ln(x)", { x: above(200) }, "1e-200"],
  ["log2(x)", { x: below(150) }, "-1.442695040888963407359924681001892e-150"],
  ["log10(x)", { x: above(120) }, "4.342944819032518276511289189166051e-121"],
  ["asin(x)", { x: below(45) }, "1.570796326794896619231276970280201"],
  ["acos(x)", { x: below(200) }, "1.414213562373095048801688724209698e-100"],
  ["acosh(x)", { x: above(200) }, "1.414213562373095048801688724209698e-100"],
  ["atanh(x)", { x: below(200) }, "230.6050828896845410565077615291655"],
  ["atanh(x)", { x: "0.3" }, "0.3095196042031117154740673490610694"],
  ["asinh(x)", { x: "9e6144" }, "14149.97318311331284729874722017604"],
  ["acosh(x)", { x: "9e6144" }, "14149.97318311331284729874722017604"],
  ["sinh(x)", { x: "-14149.9" }, "-8.36487560989992028661828117634849e+6144"],
  ["cosh(x)", { x: "14149.9" }, "8.36487560989992028661828117634849e+6144"],
  ["cbrt(x)", { x: above(900) }, "1"],
  ["hypot(x, y)", { x: "3e6144", y: "4e6144" }, "5e+6144"],
  ["x ^ y", { x: above(500), y: "1e500" }, "2.718281828459045235360287471352662"],
  ["x ^ y", { x: "1.0000000000000006", y: "2.3e19" }, "1.835905254713253334110146429655972e+5993"],
  ["x ^ y", { x: "0.1", y: "-6144" }, "1e+6144"],
  [
    "x ^ y",
    { x: "-1.00000000000000000001", y: "100000000000000000001" },
    "-2.718281828459045235373878880494958",
  ],
])(
  "%s keeps its digits near a pole, a zero or the end of the range (%#)",
  (source, inputs, value) =>
    expect(run(source, inputs).toExponential()).toBe(new Decimal(value).toExponential()),
);

test.each([
  ["0 ^ 1e-400", "0"],
  ["INF ^ 1e-400", "Infinity"],
  [`${above(20)} ^ INF`, "Infinity"],
  ["(0 - INF) ^ 100000000000000000001", "-Infinity"],
  ["(0 - 2) ^ 0.5", "NaN"],
  ["round_to(1e6144, -6145)", "0"],
  ["acosh(-1e50)", "NaN"],
])("%s is %s", (source, text) => expect(String(run(source))).toBe(text));

test("places that are only nearly whole are refused", () => {
  expectFailure(`round_to(1.25, ${above(20)})`, {}, "InvalidArgument", undefined, DECIMAL);
});

describe.each(["1e6145", "1e7000", "1e-6144", "0.01e-6142", "1e99999999999999999999"])(
  "%s is out of range",
  (text) => {
    test("as a literal and for as_number", () => {
      expectFailure(`1 + ${text}`, {}, "InvalidLiteral", text, DECIMAL);
      expectFailure("as_number(text)", { text }, "ConversionFailed", undefined, DECIMAL);
    });

    test("as an input", () => {
      for (const x of [text, `-${text}`])
        expectFailure("x: Num; x", { x }, "InputTypeMismatch", undefined, DECIMAL, CHECKED_MODES);
    });
  },
);

test("a Decimal or a bigint beyond the range is refused too, but its ends are not", () => {
  for (const x of [new Decimal("1e7000"), new Decimal("-1e-7000"), 10n ** 7000n])
    expectFailure("x: Num; x", { x }, "InputTypeMismatch", undefined, DECIMAL, CHECKED_MODES);
  for (const text of ["9.9e6144", "1e-6143", "0e7000", "-Infinity", "NaN"])
    expect(String(run("x: Num; x", { x: new Decimal(text) }))).toBe(String(new Decimal(text)));
  expect(String(run("x: Num; x", { x: "0.0e-7000" }))).toBe("0");
});

test.each([
  "round_to(x, 2)",
  "x * 0",
  "-0",
  "ceil(x)",
  "x * 1e-6143",
  "-4 % 2",
  'as_number("-0")',
  "zero",
])("%s has no minus sign", (source) => {
  const inputs = { x: -0.004, zero: -0 };
  for (const mode of MODES) {
    const formula = compile(`#{ all: (${source},) }`, { ...DECIMAL, ...mode });
    expect(JSON.stringify(formula.run(inputs))).toBe('{"all":["0"]}');
    expect(JSON.stringify(substitute(formula.partial({}), inputs))).toBe('{"all":["0"]}');
    expect(run(`atan2(${source}, -1) == PI`, inputs, mode)).toBe(true);
  }
});

describe.each([...MODES, { trace: true }, { limits: { steps: 1000 } }])(
  "the host shares no Decimal, with %j",
  (mode) => {
    const spoil = (number) => {
      number.s = -1;
      number.d[0] = 7;
    };

    test.each([
      ["1.5", (result) => result],
      ["#{ rates: (1.5, 2) }", ({ rates }) => rates[0]],
      ["|| 1.5", (result) => result()],
    ])("through the result of %s", (source, pick) => {
      const { run } = compile(source, { ...DECIMAL, ...mode });
      spoil(pick(run()));
      expect(String(pick(run()))).toBe("1.5");
    });

    test("through an argument of its function", () => {
      const source = "f: (Num) -> (); rate = 1.5; f(rate); rate * 2";
      expect(String(run(source, { f: spoil }, mode))).toBe("3");
    });

    test("through an input or an answer", () => {
      const [x, answer] = [run("1.5"), run("2")];
      const source = "x: Num; f: () -> Num; y = f(); || x * y";
      const later = run(source, { x, f: () => answer }, mode);
      [x, answer].forEach(spoil);
      expect(String(later())).toBe("3");
    });
  },
);

test("what remains of a formula keeps its own copy of an input", () => {
  const x = run("1.5");
  const rest = evaluate("x * y", { x }, DECIMAL);
  x.s = -1;
  expect(String(rest)).toBe("1.5 * y");
});

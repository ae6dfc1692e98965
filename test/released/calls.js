// For each module: what a host does with it, and what that gave in release 0.1.0.
import { capture, Complex, substitute, Task } from "arithc";

const host = {
  g: (x) => x + 1,
  row: { x: 2, note: "kept" },
  loose: [3],
  lin: [1, [2]],
  order: Symbol.for("arithc.LESS"),
  xs: [1, 2],
  ys: [3, 4],
  same: { a: [1] },
  many: (...all) => all.length,
  untyped: () => 7,
};
const loops = { xs: [3, 1, 2], ys: [4, 5, 6], at: 1, pairs: [[1.5, 2.25]] };
const values = { d: "2024-01-31", job: new Task("a"), t: "x", n: 1 };

export const CALLS = {
  loan: [
    [
      (m) => m.default({ principal: 1000, rate: 0.06, months: 12 }),
      "#{ long: false, payment: 86.07 }",
    ],
    [
      (m) => m.default({ principal: "1", rate: 0.06, months: 12 }),
      "InputTypeMismatch at loan.arith:3:20",
    ],
    [(m) => m.default({}), "MissingInput at loan.arith:3:20"],
    [(m) => m.$scope({ principal: 1000, rate: 0.06, months: 12 }).payment, "86.07"],
    [(m) => m.$inputs, '#{ months: "Num", principal: "Num", rate: "Num" }'],
    [(m) => m.annuity(0.5, 2), "0.8999999999999999"],
    [(m) => m.annuity("a", 2), "InputTypeMismatch at loan.arith:2:1"],
    [
      (m) => m.$partial({ rate: 6, months: 2 }),
      "#{ long: false, payment: round_to(principal * 0.8999999999999999, 2) }",
    ],
    [
      (m) => substitute(m.$partial({ principal: 1000 }), { rate: 0.06, months: 12 }),
      "#{ long: false, payment: 86.07 }",
    ],
  ],
  rates: [[(m) => [m.VAT, m.BANDS, m.gross(8)], "(0.25, ((0, 0.1), (100, 0.2)), 10)"]],
  order: [
    [(m) => m.default({ net: 8 }), "10.45"],
    [(m) => m.default({ net: -1 }), "AssertionFailed at rates.arith:2:22"],
    [(m) => substitute(m.$partial({}), { net: 4 }), "5.45"],
  ],
  limited: [
    [(m) => m.default({ xs: [1, 2], n: 5, size: 3 }), "7"],
    [(m) => m.default({ xs: [], n: 5000, size: 3 }), "LimitExceeded at limited.arith:1:31"],
    [(m) => m.default({ xs: [], n: 0, size: 600 }), "LimitExceeded at limited.arith:1:64"],
    [(m) => substitute(m.$partial({ xs: [1], size: 2 }), { n: 3 }), "3"],
  ],
  traced: [
    [(m) => m.default({ a: 2 }), "5"],
    [
      (m) => String(capture(() => m.default({ a: 2 })).trace),
      '"double(x: 2) = 4\\ny = 4\\nassert(true) holds"',
    ],
    [(m) => capture(() => m.default({ a: -2 })).error.code, '"AssertionFailed"'],
  ],
  money: [
    [(m) => m.default({ price: "0.1", qty: 20 }), "0.67"],
    [(m) => m.default({ price: "cheap", qty: 1 }), "InputTypeMismatch at money.arith:1:1"],
    [(m) => substitute(m.$partial({ qty: 3 }), { price: "1.005" }), "1.01"],
  ],
  i32: [
    [(m) => m.default({ a: -17, b: 5 }), "(-12, -3, 3, 17, -1, 0, -20, -17, 5)"],
    [(m) => m.default({ a: 2147483647, b: 1 }), "IntegerOverflow at i32.arith:1:18"],
    [(m) => m.default({ a: 1, b: 0 }), "DivisionByZero at i32.arith:1:25"],
    [(m) => m.default({ a: 0.5, b: 1 }), "InputTypeMismatch at i32.arith:1:1"],
  ],
  u32: [
    [(m) => m.default({ a: 17, b: 5 }), "(12, 3, 2)"],
    [(m) => m.default({ a: 1, b: 5 }), "IntegerOverflow at u32.arith:1:18"],
    [(m) => m.default({ a: 1, b: 0 }), "DivisionByZero at u32.arith:1:25"],
  ],
  i64: [[(m) => m.default({ a: 2n ** 62n, b: 3n }), "(-4611686018427387904, 1537228672809129301)"]],
  bigint: [[(m) => m.default({ a: 7n, b: 30n }), "(22539340290692258087863249, 0)"]],
  f32: [[(m) => m.default({ a: 0.5 }), "(0.1666666716337204, 0.25, 1)"]],
  complex: [[(m) => m.default({ z: new Complex(3, 4) }), "(-7 + 25i, 5, 2 + 1i)"]],
  modular: [
    [(m) => m.default({ a: 5 }), "(56, 39)"],
    [(m) => m.default({ a: 0 }), "DivisionByZero at modular.arith:1:18"],
  ],
  custom: [[(m) => m.default({ a: { value: 4 } }).value, "9"]],
  operators: [
    [
      (m) => m.default({ a: 7, b: 2, p: true }),
      "(9, 5, 14, 3.5, 1, 49, -7, false, false, true, false, false, (EQUAL, GREATER), 1)",
    ],
    [(m) => m.default({ a: 7, b: 2, p: 1 }), "UnexpectedOperand at operators.arith:1:56"],
    [
      (m) => m.default({ a: [1, 2], b: [1, 2, 3], p: true }),
      "TupleLenMismatch at operators.arith:1:2",
    ],
  ],
  tuples: [
    [
      (m) => m.default({ xs: [3, 1, 2], at: 2 }),
      "(3, (1, 2), 2, (6, 2, 4), (3, 2), 6, (3, 1, 2, 1), (3, 1, 2, 3, 1, 2), false, true, (0, 1), 16, true, 3, (3, 3, 1, 1, 2, 2), 1, 3, 2, 6, 6, (0, 1), (1, 2), (1, 2, 3), (3, 2, 1), ((3, 3), (1, 1), (2, 2)), (1,))",
    ],
    [(m) => m.default({ xs: [3, 1, 2], at: 3 }), "IndexOutOfBounds at tuples.arith:2:15"],
    [(m) => m.default({ xs: [], at: 0 }), "TupleLenMismatch at tuples.arith:1:1"],
  ],
  loops: [
    [
      (m) => m.default(loops),
      "(1, ((3, 4), (1, 5), (2, 6)), (3, 2, 1), 1, (0,), 0, 2, (4, 5, 6, 4, 5, 6, 4, 5, 6), (8.490034319325723,))",
    ],
    [(m) => m.default({ ...loops, at: 3 }), "IndexOutOfBounds at loops.arith:2:2"],
    [(m) => m.default({ ...loops, ys: [1] }), "TupleLenMismatch at loops.arith:2:10"],
    [(m) => m.default({ ...loops, pairs: [[1, "a"]] }), "InputTypeMismatch at loops.arith:1:32"],
  ],
  texts: [
    [
      (m) => m.default({ t: "abc", x: 2, o: { field: 1 } }),
      '(3, true, "a-c", "a+c", "bc", "ABC", "2.0", "Num", (2,), true, as_date("1970-01-01T00:00:02.000"), 1000, task("2").complete(), "2", 2, 1, task("abc").complete(), 1970)',
    ],
    [(m) => m.default({ t: "abc", x: 2, o: {} }), "NoField at texts.arith:3:2"],
  ],
  values: [
    [
      (m) => m.default(values),
      '(as_date("2024-02-01"), as_date("2024-02-29"), as_date("2024-01-31T00:00:01.000"), -30, 3, task("a").complete(), 0, true, true, true, caught("A", "x"), false)',
    ],
    [
      (m) => m.default({ ...values, d: new Date(0), bonus: 4, n: 2 }),
      '(as_date("1970-01-03"), as_date("1970-03-01"), as_date("1970-01-01T00:00:02.000"), 19754, 4, task("a").complete(), 4, false, true, true, caught("A", "x"), false)',
    ],
    [(m) => m.default({ ...values, d: "2024-02-30" }), "InputTypeMismatch at values.arith:1:1"],
  ],
  asserts: [
    [(m) => m.default({ a: 1, b: 1, p: false }), "8"],
    [(m) => m.default({ a: 2, b: 1, p: false }), "AssertionFailed at asserts.arith:1:1"],
    [(m) => m.default({ a: 1, b: 2, p: false }), "AssertionFailed at asserts.arith:1:18"],
    [(m) => m.default({ a: 1, b: 1, p: true }), "AssertionFailed at asserts.arith:1:38"],
  ],
  host: [
    [
      (m) => m.default(host).toSpliced(7, 1),
      '(3, #{ note: "kept", x: 2 }, (4,), 1, (1, (2,)), true, (4, 6), #{ a: (1,) }, 2, 7)',
    ],
    [(m) => m.default({ ...host, loose: true }), "UnexpectedOperand at host.arith:2:17"],
    [(m) => m.default(host)[7](1), "3"],
    [(m) => m.default({ ...host, ys: [1] }), "InputTypeMismatch at host.arith:1:152"],
    [(m) => m.default({ ...host, g: () => "a" }), "InputTypeMismatch at host.arith:2:2"],
    [(m) => m.default({ ...host, g: () => JSON.parse("") }), "HostError at host.arith:2:2"],
  ],
  unchecked: [
    [
      (m) => m.default({ n: 2, f: (x) => x + 1, o: null, xs: [1, 2], ys: [3, 4] }),
      "(3, 1, (1, 2, 1, 2), (4, 6), (2, 3), 0)",
    ],
    [
      (m) => m.default({ n: 2, f: (x) => x, o: 5, xs: [1, 2], ys: [3] }),
      "TupleLenMismatch at unchecked.arith:1:58",
    ],
  ],
  equation: [
    [(m) => m.$partial({ y: 3 }), "x * 2 = 4"],
    [(m) => m.default({ x: 2, y: 3 }), "4 = 4"],
  ],
  inlined: [[(m) => m.at([4, 5], 1), "5"]],
  caller: [
    [(m) => m.default({ xs: [4, 5] }), "6"],
    [(m) => m.default({ xs: [4] }), "IndexOutOfBounds at ./inlined.arith:1:26"],
  ],
  overloaded: [
    [(m) => substitute(m.$partial({}), { x: "abc" }), "3"],
    [(m) => m.default({ x: [1, 2] }), "2"],
  ],
  deferred: [[(m) => m.default({ t: "cat" }), "(true, 6, 1)"]],
  constant: [[(m) => m.default({ n: 2 }), "((0, 1),)"]],
};

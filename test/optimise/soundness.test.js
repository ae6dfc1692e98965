// Programs on which each optimisation would go wrong if it were too eager.
import { compile, transpile } from "arithc";
import {
  CHECKED_MODES,
  deepFreeze,
  expectFailure,
  expectValue,
  MODES,
  thrownBy,
} from "../support/running.js";

describe("appending in place", () => {
  test.each([
    [
      "a = xs.map(|x| x + 0); b = a.push(9); (a, b)",
      [
        [1, 2],
        [1, 2, 9],
      ],
    ],
    [
      "a = xs.map(|x| x + 0); (a.push(8), a.push(9))",
      [
        [1, 2, 8],
        [1, 2, 9],
      ],
    ],
    [
      "a: [Num] = xs.map(|x| x + 0); get = || a; b = a.push(9); (if(xs[0] > 0, get, || b)(), b)",
      [
        [1, 2],
        [1, 2, 9],
      ],
    ],
    ["a = xs.map(|x| x + 0); a.merge(a)", [1, 2, 1, 2]],
    ["a = xs.map(|x| x + 0); a.fold(a as [Num], |out, x| out.push(x))", [1, 2, 1, 2]],
    [
      "a = xs.map(|x| x + 0); xs.map(|x| a.push(x))",
      [
        [1, 2, 1],
        [1, 2, 2],
      ],
    ],
    [
      "a = xs.map(|x| x + 0); xs.fold(a as [Num], |out, x| out.push(x).merge(a))",
      [1, 2, 1, 1, 2, 2, 1, 2],
    ],
    [
      "xs.fold((() as [Num], () as [[Num]]), |(out, all), x| (out.push(x), all.push(out))).1",
      [[], [1]],
    ],
    [
      "go = defer(|go| |k, out: [Num]| if(k > 0, go(k - 1, out.push(k)), out)); (go(2, xs), xs)",
      [
        [1, 2, 2, 1],
        [1, 2],
      ],
    ],
  ])("%s", (source, expected) => expectValue(source, deepFreeze({ xs: [1, 2] }), expected));

  test("a constant tuple is the same in the next run", () => {
    const { run } = compile("start = array(2, |i| i); xs.fold(start, |out, x| out.push(x))");
    expect([run({ xs: [5] }), run({ xs: [6] })]).toEqual([
      [0, 1, 5],
      [0, 1, 6],
    ]);
  });
});

describe("fusing loops", () => {
  test("the first loop's error comes first, whichever element it is at", () => {
    const source = "xs.map(|x| { assert(x < 2); x }).map(|x| { assert(x > 1); x })";
    expectFailure(source, { xs: [1, 2] }, "AssertionFailed", "assert(x < 2)");
  });

  test("stopping early skips no error and no check", () => {
    expectFailure("xs.map(|x| xs[x]).any(|x| x == 0)", { xs: [0, 7] }, "IndexOutOfBounds", "xs[x]");
    expectFailure(
      "xs.any(|x| x > 0)",
      { xs: [1, "2"] },
      "InputTypeMismatch",
      "xs",
      {},
      CHECKED_MODES,
    );
  });

  test("a bad input comes before an error at an earlier element", () => {
    const source = "xs.fold(0, |sum, x| { assert(x > 0); sum + x })";
    expectFailure(source, { xs: [-1, null] }, "InputTypeMismatch", "xs", {}, CHECKED_MODES);
  });

  test.each(MODES)("host calls keep their order: %j", (mode) => {
    const calls = [];
    const log = (x) => (calls.push(x), x);
    compile("xs.map(|x| log(x + 0)).map(|x| log(x * 10) + 0)", mode).run({ xs: [1, 2], log });
    expect(calls).toEqual([1, 2, 10, 20]);
  });

  test("no host call is made with a bad input still unchecked", () => {
    const calls = [];
    const { run } = compile("xs.map(|x| log(x + 0) + 0)");
    expect(thrownBy(() => run({ xs: [1, "2"], log: (x) => calls.push(x) })).code).toBe(
      "InputTypeMismatch",
    );
    expect(calls).toEqual([]);
  });
});

describe("a record with more fields than its type names", () => {
  const rows = [
    { k: 2, tag: "b" },
    { k: 1, tag: "a" },
  ];
  test.each([
    ["rows.filter(|r| r.k > 1)", [rows[0]]],
    ["rows.sort_by(|r| r.k + 0).map(|r| r.k)", [1, 2]],
    ["rows.sort_by(|r| r.k + 0)[0]", rows[1]],
    ["rows.find(|r| r.k < 2)", rows[1]],
    ["rows.map(|r| || if(r.k > 0, r, r))[1]()", rows[1]],
    ["rows.fold(rows[0], |best, r| if(r.k < best.k, r, best))", rows[1]],
    ["defer(|go| |i, r| if(r.k > i, go(i + 1, rows[1]), r))(0, rows[0])", rows[1]],
    ["rows.map(|r| if(r.k > 0, (r as any).tag, (r as any).tag))", ["b", "a"]],
    ["rows.map(|r| if(r.k > 0, tag_of(r), tag_of(r)))", ["b", "a"]],
  ])("keeps them wherever they are seen: %s", (source, expected) =>
    expectValue(source, { rows, tag_of: ({ tag }) => tag }, expected),
  );

  test("is compared by all of them", () => {
    const inputs = {
      rows: [
        { k: 1, tag: "a" },
        { k: 1, tag: "b" },
      ],
    };
    expectValue("rows[0].k > 0 && rows[0] == rows[1]", inputs, false);
  });
});

describe("reading a host's list twice", () => {
  test("the list is checked whole, though each loop stops early", () => {
    const source = "xs.any(|x| x > 0) && xs.any(|x| x > 1)";
    expectFailure(source, { xs: [2, "3"] }, "InputTypeMismatch", "xs", {}, CHECKED_MODES);
  });

  test("a host function that changes the list meanwhile changes nothing", () => {
    for (const mode of MODES) {
      const xs = [1, 2];
      const { run } = compile("xs.sum() + meddle() + xs.map(|x| x * 10).sum()", mode);
      expect(run({ xs, meddle: () => ((xs[0] = 5), 0) })).toBe(33);
    }
  });
});

describe("looking up a row before its loop", () => {
  const a = [[1, 2]];
  const ROW = "range(n).map(|k| { assert(k < most); if(k < from, 0, (a as [[Num]])[i][k]) })";
  test("a missing row is no error unless a turn reads it", () => {
    expectValue(ROW, { a, i: 1, n: 0, most: 9, from: 0 }, []);
    expectValue(ROW, { a, i: 1, n: 2, most: 9, from: 2 }, [0, 0]);
    expectValue(ROW, { a, i: 0, n: 2, most: 9, from: 0 }, [1, 2]);
  });

  test("its error comes in its turn", () => {
    expectFailure(
      ROW,
      { a, i: 1, n: 2, most: 9, from: 1 },
      "IndexOutOfBounds",
      "(a as [[Num]])[i]",
    );
    expectFailure(ROW, { a, i: 1, n: 2, most: 1, from: 1 }, "AssertionFailed");
  });

  test("a row that depends on the loop's state stays inside", () => {
    const source =
      "a: [[Num]]; while((0, 0), |(i, _)| i < len(a), |(i, sum)| (i + 1, sum + a[i][0])).1";
    expectValue(source, { a: [[1], [10]] }, 11);
  });
});

describe("loop state", () => {
  test("all parts change at once", () => {
    const source = "while((0, 1, 0), |(_, _, i)| i < n, |(a, b, i)| (b, a + b, i + 1))";
    expectValue(source, { n: 10 }, [55, 89, 10]);
  });

  test("a closure keeps the state of its own turn", () => {
    const source = `
      (_, fs) = while((0, () as [() -> Num]), |(i, _)| i < n, |(i, fs)| (i + 1, fs.push(|| i)));
      fs.map(|f| f())`;
    expectValue(source, { n: 3 }, [0, 1, 2]);
  });

  test("a closure keeps the arguments of its own tail call", () => {
    const source = "defer(|go| |i, f| if(i < n, go(i + 1, || f() * 10 + i), f()))(1, || 0)";
    expectValue(source, { n: 4 }, 123);
  });
});

describe("recursion", () => {
  test.each([
    ["defer(|go| |k, sum| if(k == 0, sum, go(k - 1, sum + 1)))(n, 0)", 1e6],
    ["defer(|down| |k| k <= 0 || down(k - 1))(n)", true],
    ["defer(|go| |...ks| { (k, ...) = ks as any; if(k == 0, 7, go(k - 1)) })(n)", 7],
    ["(defer(|o| #{ go: |k| if(k == 0, 7, (o.go)(k - 1)) }).go)(n)", 7],
  ])("a self call in tail position uses no stack: %s", (source, expected) => {
    expectValue(source, { n: 1e6 }, expected, {}, MODES.slice(2));
  });

  test("endless recursion is an error even where its value is unused", () => {
    expectFailure("f = defer(|f| |k| 1 + f(k)); unused = f(n); 1", { n: 1 }, "StackOverflow");
    expectFailure("f = defer(|f| |k| 1 + f(k)); unused = f(0); 1", {}, "StackOverflow");
  });

  test("defer takes a function from anywhere", () => {
    expectValue("define = |f| |k| if(k < 1, 1, k * f(k - 1)); defer(define)(n)", { n: 5 }, 120);
    expectFailure("define = |x| x + 1; defer(define)", {}, "Uninitialized", "x");
  });
});

describe("work on constants", () => {
  // Only a module shows this: `compile` starts again with nothing shared if the shared work fails.
  const emitted = (source, options) => {
    const { code } = transpile(source, { ...options, format: "cjs", standalone: true });
    const module = { exports: {} };
    new Function("module", "exports", code)(module, module.exports);
    return module.exports.default;
  };

  test.each([
    ["_none.or(1) * x", 3],
    ["if(x == 3, _none, empty()).or(x) * x", 9],
    ["_some.or(1) * x", 6],
  ])("an optional one is not opened before it is known to be present: %s", (result, re) => {
    const source = `
      _found = array(30, |n| array(n, |k| k + 2).find(|_| true));
      _none = _found[0];
      _some = _found[1];
      ${result}`;
    expect(emitted(source, { arithmetic: "complex64" })({ x: 3 })).toMatchObject({ re, im: 0 });
  });
});

describe("long programs", () => {
  const count = 20_000;
  const lines = (make) => Array.from({ length: count }, (_, i) => make(i)).join("");
  test.each([
    ["a sum", `x${" + x".repeat(count)} + 0`, count + 1],
    ["statements", `v0 = x;${lines((i) => `v${i + 1} = v${i} + 1;`)} v${count}`, count + 1],
    ["a conjunction", `x > 0${" && x > 0".repeat(count)}`, true],
    ["a chain of methods", `array(x, |i| i)${".map(|y| y + 1)".repeat(2000)}`, [2000]],
    ["a chain of functions", `f = |y| y + x;${"f = |y| f(y) + 1;".repeat(1000)} f(0)`, 1001],
    [
      "calls that double on each line",
      `f = |y| y + x;${"f = |y| f(f(y));".repeat(20)} f(0)`,
      2 ** 20,
    ],
  ])("%s", (_, source, expected) => expectValue(source, { x: 1 }, expected, {}, CHECKED_MODES));
});

test.each([true, false])("of two bad arguments the first is named (optimize: %s)", (optimize) => {
  const both = compile("|xs: [Num], ys: [Num]| ys.sum() + xs.sum()", { optimize }).run();
  expect(() => both(["a"], ["b"])).toThrow("xs[0]");
});

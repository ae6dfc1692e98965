import { ArithError, compile } from "arithc";
import { CHECKED_MODES, deepFreeze, expectValue, MODES, thrownBy } from "../support/running.js";

const ORDER =
  "lines: [{ price: Num, tags: (Bool, Num) }]; lines.fold(0, |sum, line| sum + line.price)";
const line = { price: 2, tags: [true, 1] };

describe.each(CHECKED_MODES)("%j", (mode) => {
  const failure = (source, inputs) => thrownBy(() => compile(source, mode).run(inputs));

  test.each([
    [[line, { ...line, price: "4.50" }], 'lines[1].price: expected Num, got the text "4.50"'],
    [[{ ...line, price: null }], "lines[0].price: expected Num, got null"],
    [
      [{ ...line, tags: [true] }],
      "lines[0].tags: expected a tuple of length 2, got a tuple of length 1",
    ],
    [[{ ...line, tags: [1, 1] }], "lines[0].tags[0]: expected Bool, got 1"],
    [[null], "lines[0]: expected an object, got null"],
    [Array(1), "lines[0]: expected an object, got undefined"],
    [
      "text",
      'lines: expected a tuple, got the text "text"; if text is meant, declare it as `Text`',
    ],
    [{ length: 0 }, "lines: expected a tuple, got an object"],
  ])("a mismatch names its path: %j", (lines, message) => {
    const error = failure(ORDER, { lines });
    expect(error).toBeInstanceOf(ArithError);
    expect(error).toMatchObject({ code: "InputTypeMismatch", message, span: { start: 0 } });
  });

  test("all missing inputs are named, before any mismatch", () => {
    for (const inputs of [{ b: "1" }, { a: undefined, b: "1" }]) {
      expect(failure("a + b + c", inputs)).toMatchObject({
        code: "MissingInput",
        message: "no value was given for `a`, `c`",
      });
    }
    expect(failure("a + 1").code).toBe("MissingInput");
    expect(failure("a + 1", 5).code).toBe("InputTypeMismatch");
  });

  test("a declared input is checked even if nothing reads it", () => {
    expect(failure("xs: [Num]; 1", { xs: [true] }).code).toBe("InputTypeMismatch");
  });

  test("tuples that share a length must agree on it", () => {
    const error = failure("xs: [Num; N]; ys: [Num; N + 1]; 1", { xs: [1], ys: [1] });
    expect(error.message).toBe(
      "ys: expected a tuple of length 2 to match xs, got a tuple of length 1",
    );
  });

  test("a host function's result is checked, at the call", () => {
    const source = "f: (Num) -> (Num, Num); 1 + f(2).0";
    const error = failure(source, { f: () => [1, "2"] });
    expect(error.message).toBe('f(…)[1]: expected Num, got the text "2"');
    expect(source.slice(error.span.start, error.span.end)).toBe("f(2)");
  });

  test("a returned function checks its arguments, and ignores extra ones", () => {
    const add = compile("|amount| amount + n", mode).run({ n: 1 });
    expect([1, 2].map(add)).toEqual([2, 3]);
    expect(thrownBy(() => add("1")).message).toBe('amount: expected Num, got the text "1"');
  });
});

describe.each(MODES)("%j", (mode) => {
  test("nothing that every object inherits is an input or a field", () => {
    expect(thrownBy(() => compile("toString", mode).run({})).code).toBe("MissingInput");
    Object.prototype.planted = 1;
    try {
      expect(thrownBy(() => compile("planted + 1", mode).run({})).code).toBe("MissingInput");
      expect(thrownBy(() => compile("o.planted + 1", mode).run({ o: {} })).code).toMatch(
        /InputTypeMismatch|NoField/,
      );
      expect(compile("o.planted + 1", mode).run({ o: { planted: 2 } })).toBe(3);
    } finally {
      delete Object.prototype.planted;
    }
  });

  test("changing a result affects neither the inputs nor a later run", () => {
    const inputs = deepFreeze({ xs: [1] });
    const { run } = compile(
      "table = array(2, |i| (i, i)); #{ table, row: table[xs[0]], xs }",
      mode,
    );
    const first = run(inputs);
    first.table[0][0] = first.row[1] = first.xs[0] = 9;
    expect(run(inputs)).toEqual({
      table: [
        [0, 0],
        [1, 1],
      ],
      row: [1, 1],
      xs: [1],
    });
  });

  test("a host function cannot change the program's values", () => {
    const spoil = (xs) => xs.push(0);
    expect(compile("ys = array(n, |i| i); spoil(ys) + 0; ys", mode).run({ n: 2, spoil })).toEqual([
      0, 1,
    ]);
  });

  test("a host function's exception becomes HostError", () => {
    const cause = new RangeError("no such rate");
    const rate = () => {
      throw cause;
    };
    const error = thrownBy(() => compile("1 + rate(2)", mode).run({ rate }));
    expect(error).toMatchObject({ code: "HostError", cause, span: { start: 4, end: 11 } });
  });
});

test("data is accepted as users bring it", () => {
  class Line {
    get price() {
      return 3;
    }
    tags = [true, 1];
  }
  expectValue(
    ORDER,
    { lines: [new Line(), { ...line, note: "extra" }], unused: 1 },
    5,
    {},
    CHECKED_MODES,
  );
  expectValue("xs.map(|x| x + 1)", { xs: new Float64Array([1, 2]) }, [2, 3]);
});

test("an object that is only known to have some fields keeps the others", () => {
  const rows = [
    { size: 1, id: 7 },
    { size: 3, id: 8 },
  ];
  expectValue("rows.filter(|row| row.size > 2)", { rows }, [{ size: 3, id: 8 }]);
});

test("a getter is read once, so it cannot change its answer after the check", () => {
  let reads = 0;
  const inputs = {
    get x() {
      return reads++ ? "1" : 1;
    },
  };
  expect(compile("x + x + 1").run(inputs)).toBe(3);
});

test("host functions may be generic, variadic, and take callbacks", () => {
  const inputs = { digest: "(...[dyn Lin; N]) -> Num", apply: "(('T) -> 'U, 'T) -> 'U" };
  const host = { digest: (...parts) => parts.flat().length, apply: (f, x) => f(x) };
  const source = "(digest(1, (2, 3)), apply(|x| x + 1, 1), apply(|b| !b, true))";
  expectValue(source, host, [3, 2, false], { inputs });
});

test("a value that came through `any` is never coerced", () => {
  for (const x of ["2", null, true, new Date(0)]) {
    expect(thrownBy(() => compile("x: any; (x as Num) * 2").run({ x })).code).toBe(
      "UnexpectedOperand",
    );
  }
});

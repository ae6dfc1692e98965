// Holds the integer types against BigInt, at the edges of their ranges.
import fc from "fast-check";
import { compile, substitute } from "arithc";
import { MODES } from "../support/running.js";

const TYPES = ["i32", "u32", "i64", "u64", "i128", "u128"];

function exactly(operator, x, y) {
  if ("/%".includes(operator) && y === 0n) return "DivisionByZero";
  if (operator === "^" && y < 0n) return "InvalidExponent";
  const results = {
    "+": () => x + y,
    "-": () => x - y,
    "*": () => x * y,
    "/": () => x / y,
    "%": () => x % y,
    "^": () => x ** y,
  };
  return results[operator]();
}

function outcome(run) {
  try {
    const value = run();
    // A negative zero would be a float showing through.
    return Object.is(value, -0) ? "-0" : BigInt(value);
  } catch (error) {
    return error.code;
  }
}

describe.each(
  TYPES.flatMap((type) => [
    [type, false],
    [type, true],
  ]),
)("%s, wrapping: %s", (arithmetic, wrapping) => {
  const bits = Number(arithmetic.slice(1));
  const wrap = (n) => (arithmetic[0] === "i" ? BigInt.asIntN(bits, n) : BigInt.asUintN(bits, n));
  const edges = [0, bits / 2, bits - 1, bits].map((shift) => (1n << BigInt(shift)) - 1n);
  const number = fc
    .tuple(fc.constantFrom(...edges), fc.constantFrom(1n, -1n), fc.bigInt(-2n, 2n))
    .map(([edge, sign, offset]) => wrap(edge * sign + offset));
  const host = (n) => (bits === 32 ? Number(n) : n);
  const fitted = (n) => {
    if (typeof n === "string") return n;
    return wrapping || wrap(n) === n ? wrap(n) : "IntegerOverflow";
  };

  test.each([..."+-*/%^"])("x %s y", (operator) => {
    const formulas = MODES.map((mode) =>
      compile(`x ${operator} y`, { arithmetic, wrapping, ...mode }),
    );
    const right =
      operator === "^"
        ? fc
            .bigInt(-1n, 130n)
            .map(wrap)
            .filter((n) => n < 200n)
        : number;
    const property = fc.property(number, right, (x, y) => {
      const inputs = { x: host(x), y: host(y) };
      const ways = [
        ...formulas.map(
          ({ run }) =>
            () =>
              run(inputs),
        ),
        () => substitute(formulas[0].partial({ x: inputs.x }), inputs),
        () => compile(`(${x}) ${operator} (${y})`, { arithmetic, wrapping }).run(),
        () => compile(`x ${operator} (${y})`, { arithmetic, wrapping }).run(inputs),
      ];
      expect(ways.map(outcome)).toEqual(ways.map(() => fitted(exactly(operator, x, y))));
    });
    fc.assert(property, { seed: bits, numRuns: 30 });
  });

  test("-x", () => {
    const { run } = compile("-x", { arithmetic, wrapping });
    const property = fc.property(number, (x) => outcome(() => run({ x: host(x) })) === fitted(-x));
    fc.assert(property, { seed: bits });
  });
});

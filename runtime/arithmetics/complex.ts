import { hasTag } from "../values.js";
import { type Numbers, REAL_LITERAL } from "./arithmetic.js";
import { Complex, divide, DOUBLE, multiply, SINGLE } from "./complex-number.js";
import { FUNCTIONS, power } from "./complex-functions.js";
import { undefinedOperator } from "./faults.js";

/** Complex numbers whose parts have so many bits. */
export function complex(bits: 32 | 64): Numbers<Complex> {
  const name = `complex${bits}`;
  const precision = bits === 32 ? SINGLE : DOUBLE;
  const { round } = precision;
  const make = (re: number, im = 0): Complex => new Complex(round(re), round(im));
  const rounded = <Result>(z: Result): Result | Complex =>
    bits === 32 && z instanceof Complex ? make(z.re, z.im) : z;
  const functions = Object.entries(FUNCTIONS).map(
    ([key, apply]) => [key, (z: Complex) => rounded(apply(z))] as const,
  );

  return {
    name,
    isNumber: (value): value is Complex => hasTag(value, "arithc.Complex"),
    accept(value) {
      if (typeof value === "number") return make(value);
      const { re, im } = Object(value) as Partial<Complex>;
      return typeof re === "number" && typeof im === "number" ? make(re, im) : undefined;
    },
    parse(text) {
      const real = text.replace(/[ij]$/, "");
      if (!REAL_LITERAL.test(real)) return undefined;
      return real === text ? make(Number(real)) : make(0, Number(real));
    },
    toPosition: ({ re, im }) => (im === 0 ? re : NaN),
    fromPosition: (position) => make(position),
    add: (left, right) => make(left.re + right.re, left.im + right.im),
    subtract: (left, right) => make(left.re - right.re, left.im - right.im),
    multiply: (left, right) => multiply(left, right, precision),
    divide: (left, right) => divide(left, right, precision),
    remainder: (_, __, site) => undefinedOperator("%", name, site),
    power: (base, exponent) => rounded(power(base, exponent, precision)),
    negate: ({ re, im }) => make(-re, -im),
    equal: (left, right) => left.re === right.re && left.im === right.im,
    key: ({ re, im }) => (im === 0 ? re : re === re && im === im ? `${re} ${im}` : NaN),
    builtins: {
      ...Object.fromEntries(functions),
      i: () => make(0, 1),
      j: () => make(0, 1),
      INF: () => make(Infinity),
      NaN: () => make(NaN),
      E: () => make(Math.E),
      PI: () => make(Math.PI),
    },
  };
}

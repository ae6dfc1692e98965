// A custom arithmetic: exact fractions, as pairs of bigints.
const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));

function fraction(top, bottom) {
  if (bottom === 0n) throw new RangeError("division by zero");
  const common = gcd(top, bottom);
  const sign = bottom / common < 0n ? -common : common;
  return [top / sign, bottom / sign];
}

export default {
  name: "fractions",
  typescript: "readonly [bigint, bigint]",
  isNumber: (value) => Array.isArray(value) && typeof value[0] === "bigint",
  literal: (text) => (/^\d+$/.test(text) ? [BigInt(text), 1n] : undefined),
  add: ([a, b], [c, d]) => fraction(a * d + c * b, b * d),
  subtract: ([a, b], [c, d]) => fraction(a * d - c * b, b * d),
  multiply: ([a, b], [c, d]) => fraction(a * c, b * d),
  divide: ([a, b], [c, d]) => fraction(a * d, b * c),
  negate: ([a, b]) => [-a, b],
  equal: ([a, b], [c, d]) => a === c && b === d,
  compare: ([a, b], [c, d]) => Number(a * d - c * b),
  show: ([a, b]) => (b === 1n ? String(a) : `${a} / ${b}`),
};

import { fail, type Site } from "../failure.js";
import { sizeOf } from "../limits/meter.js";
import type { Costs, Numbers } from "./arithmetic.js";
import { bigint, bitLength, powerWith } from "./big-integers.js";
import { divisionByZero } from "./faults.js";

/**
 * Integers modulo `modulus`. A literal or an input stays whole until an operator or the host gets
 * it, because an exponent must not be reduced. With `bits`, it must fit in so many.
 */
export function modular(modulus: bigint, bits?: number): Numbers<bigint> {
  const reduce = (value: bigint): bigint => {
    const rest = value % modulus;
    return rest < 0n ? rest + modulus : rest;
  };
  const whole = (value: bigint | undefined): bigint | undefined => {
    if (value === undefined || (bits && value >> BigInt(bits) > 0n)) return undefined;
    return value < 0n ? reduce(value) : value;
  };
  const divisor = (value: bigint, site: Site): bigint => reduce(value) || divisionByZero(site);

  return {
    name: `${bits ? `u${bits}` : "mod"}/${modulus}`,
    isNumber: (value): value is bigint => typeof value === "bigint" && value >= 0n,
    accept: (value) => whole(bigint.accept(value)),
    release: reduce,
    parse: (text) => whole(bigint.parse(text)),
    toPosition: (value) => Number(value),
    fromPosition: (position) => BigInt(position),
    add: (left, right) => reduce(left + right),
    subtract: (left, right) => reduce(left - right),
    multiply: (left, right) => reduce(left * right),
    divide: (left, right, site) => reduce(left * inverse(divisor(right, site), modulus, site)),
    remainder: (left, right, site) => reduce(left) % divisor(right, site),
    power: (base, exponent) => powerWith(reduce, reduce(base), exponent),
    negate: (operand) => reduce(-operand),
    equal: (left, right) => reduce(left - right) === 0n,
    key: reduce,
    builtins: { MAX_VALUE: () => modulus - 1n },
    costs: bits ? undefined : modularCosts(modulus - 1n),
  };
}

/** A power takes a round for each bit of the exponent, and an inverse for each of the modulus. */
function modularCosts(largest: bigint): Costs<bigint> {
  const rounds = (value: bigint): number => bitLength(value) * (1 + sizeOf(largest));
  return {
    bySize: true,
    operators: { power: (_, exponent) => rounds(exponent), divide: () => rounds(largest) },
  };
}

/** The extended Euclidean algorithm. */
function inverse(value: bigint, modulus: bigint, site: Site): bigint {
  let [rest, nextRest, factor, nextFactor] = [modulus, value, 0n, 1n];
  while (nextRest !== 0n) {
    const times = rest / nextRest;
    [rest, nextRest] = [nextRest, rest - times * nextRest];
    [factor, nextFactor] = [nextFactor, factor - times * nextFactor];
  }
  return rest === 1n
    ? factor
    : fail("NoInverse", `${value} has no inverse modulo ${modulus}`, site);
}

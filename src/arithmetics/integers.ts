import { bigint } from "../../runtime/arithmetics/big-integers.js";
import { integers, smallIntegers } from "../../runtime/arithmetics/integers.js";
import { modular } from "../../runtime/arithmetics/modular.js";
import * as b from "../estree/builders.js";
import {
  type Code,
  failingHelper,
  type HelperName,
  infix,
  math,
  unchanged,
} from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import type { Atom } from "../ir/ir.js";
import { type ArithmeticOperator, FAILS, type Instruction, PURE } from "../ir/operation.js";
import { byMethods, NATIVE_COMPARISONS } from "./by-methods.js";

const BIG = { input: "bigint | number", output: "bigint" };

const global =
  (name: string): Code =>
  (_, operand) =>
    b.call(b.id(name), operand);
const factory =
  (name: HelperName, ...args: b.Primitive[]): Code =>
  (js) =>
    b.call(js.helper(name), ...args.map(b.literal));
const BIG_POSITIONS = { toPosition: global("Number"), fromPosition: global("BigInt") };

function rangeOf(bits: number, signed: boolean): string {
  const end = 1n << BigInt(signed ? bits - 1 : bits);
  return `a whole number from ${signed ? -end : 0} to ${end - 1n}`;
}

/** Dividing by it can neither fail nor leave the range. */
function isSafeDivisor(right: Atom): boolean {
  return right.kind === "constant" && Number(right.value) > 0;
}

/** Integers of 32 bits, which are JavaScript numbers. */
export function smallIntegerArithmetic(signed: boolean, wrapping: boolean): Arithmetic {
  const base = byMethods({
    family: "integer",
    numbers: smallIntegers(signed, wrapping),
    make: factory("smallIntegers", signed, wrapping),
    typescript: { input: "number", output: "number" },
    literals: rangeOf(32, signed),
  });
  const narrow: Code = (_, value) => b.binary(value, signed ? "|" : ">>>", b.literal(0));
  const fit = wrapping ? narrow : failingHelper(signed ? "checkI32" : "checkU32");
  const native = (
    instruction: Instruction,
    outer: Code,
    inner: Code,
    fails = !wrapping,
  ): Instruction => {
    return {
      ...instruction,
      effects: fails ? FAILS : PURE,
      code: (js, ...sides) => outer(js, inner(js, ...sides)),
    };
  };
  const remainder: Code = (js, left, right) =>
    b.binary(left, "%", failingHelper("nonzero")(js, right));

  const binary = (operator: ArithmeticOperator, right: Atom): Instruction => {
    const instruction = base.binary(operator, right);
    if (operator === "^") return instruction;
    if (operator !== "/" && operator !== "%") {
      return native(
        instruction,
        fit,
        operator === "*" && wrapping ? math("imul") : infix(operator),
      );
    }
    if (isSafeDivisor(right)) return native(instruction, narrow, infix(operator), false);
    return operator === "/"
      ? native(instruction, fit, failingHelper("quotient"), true)
      : native(instruction, narrow, remainder, true);
  };
  const negate = native(base.negate, fit, (_, operand) => b.unary("-", operand));
  return {
    ...base,
    ...NATIVE_COMPARISONS,
    binary,
    negate,
    toPosition: unchanged,
    fromPosition: unchanged,
    narrow,
  };
}

export function wideIntegerArithmetic(
  bits: number,
  signed: boolean,
  wrapping: boolean,
): Arithmetic {
  const base = byMethods({
    family: "integer",
    numbers: integers(bits, signed, wrapping),
    make: factory("integers", bits, signed, wrapping),
    typescript: BIG,
    literals: rangeOf(bits, signed),
  });
  // Engines compute `BigInt.asIntN(64, a + b)` in a machine word.
  const wrap: Code = (_, value) =>
    b.method(b.id("BigInt"), signed ? "asIntN" : "asUintN", b.literal(bits), value);
  return withNativeBigInts(base, wrapping ? ["+", "-", "*"] : [], wrap);
}

export function bigIntegerArithmetic(): Arithmetic {
  const runtime: Code = (js) => js.helper("bigint");
  const base = byMethods({
    family: "integer",
    numbers: bigint,
    make: runtime,
    typescript: BIG,
    literals: "a whole number in plain digits",
  });
  const native = withNativeBigInts({ ...base, runtime }, ["+", "-"], unchanged);
  // Under limits the arithmetic's own methods count the words.
  const either = (fast: Instruction, counted: Instruction | undefined): Instruction => ({
    ...fast,
    cost: { instead: counted?.code },
  });
  return {
    ...native,
    binary: (...what) => either(native.binary(...what), base.binary(...what)),
    equal: either(native.equal, base.equal),
    order: (operator) => either(NATIVE_COMPARISONS.order(operator), base.order?.(operator)),
  };
}

function withNativeBigInts(
  base: Arithmetic,
  neverFails: readonly ArithmeticOperator[],
  wrap: Code,
): Arithmetic {
  return {
    ...base,
    ...NATIVE_COMPARISONS,
    ...BIG_POSITIONS,
    binary(operator, right) {
      const instruction = base.binary(operator, right);
      if (operator === "^") return instruction;
      const divides = (operator === "/" || operator === "%") && isSafeDivisor(right);
      if (!divides && !neverFails.includes(operator)) return instruction;
      return {
        ...instruction,
        effects: PURE,
        code: (js, ...sides) => wrap(js, infix(operator)(js, ...sides)),
      };
    },
  };
}

export function modularArithmetic(modulus: bigint, bits: number | undefined): Arithmetic {
  const base = byMethods({
    family: "modular",
    numbers: modular(modulus, bits),
    make: factory("modular", modulus, ...(bits ? [bits] : [])),
    typescript: BIG,
    literals: bits ? rangeOf(bits, false) : "a whole number",
  });
  const binary: Arithmetic["binary"] = (operator, right) => {
    const instruction = base.binary(operator, right);
    return operator === "/" || operator === "%" ? instruction : { ...instruction, effects: PURE };
  };
  return { ...base, ...BIG_POSITIONS, binary };
}

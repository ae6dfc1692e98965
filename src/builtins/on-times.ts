// Makes a function of the language from an instruction on times and JavaScript's own numbers.
import { type Code, genericHelper, unchanged } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { box, BOXED_DATE, unbox } from "../ir/boxing.js";
import { codeOf } from "../ir/cost.js";
import type { Expander } from "../ir/expander.js";
import { type Atom, at } from "../ir/ir.js";
import { FAILS, type Instruction, type Intrinsic, intrinsic, PURE } from "../ir/operation.js";
import { DATE, NATIVE, NUMBER, TEXT } from "../ir/shape.js";

export type Taken = "Date" | "Num" | "Text" | "[Date]";
/** A signed count is a `Num` that may be negative, which not every arithmetic can hold. */
export type Given = "Date" | "Num" | "signed count" | "Text";

/** One step to or from a native value: as plain code, and as the optimiser writes it. */
interface Conversion {
  readonly code: Code;
  readonly expand: (expander: Expander, value: Atom) => Atom;
}

type Result = Conversion & Pick<Instruction, "result" | "effects">;

const AS_IT_IS: Conversion = { code: unchanged, expand: (_, value) => value };

function computed(instruction: Instruction): Result {
  return { ...instruction, expand: ({ compute }, value) => compute(intrinsic(instruction), value) };
}

function toNative(type: Taken, { toPosition, numbers }: Arithmetic): Conversion {
  switch (type) {
    case "Date":
      return {
        code: at(BOXED_DATE.parts, 0).read,
        expand: ({ compute }, date) => compute(unbox(BOXED_DATE), date),
      };
    case "Num":
      return computed({
        result: NATIVE,
        effects: PURE,
        code: toPosition,
        fold: (number) => numbers.toPosition(number),
      });
    case "Text":
    case "[Date]":
      return AS_IT_IS;
  }
}

function fromNative(type: Given, arithmetic: Arithmetic): Result {
  switch (type) {
    case "Date":
      return {
        result: DATE,
        effects: PURE,
        code: BOXED_DATE.build,
        expand: ({ compute }, time) => compute(box(BOXED_DATE), time),
      };
    case "Num":
      return {
        result: NUMBER,
        effects: PURE,
        code: arithmetic.fromPosition,
        expand: ({ number }, count) => number(count),
      };
    case "signed count":
      return holdsAnyCount(arithmetic)
        ? fromNative("Num", arithmetic)
        : computed({ result: NUMBER, effects: FAILS, code: genericHelper("signedCount") });
    case "Text":
      return { ...AS_IT_IS, result: TEXT, effects: PURE };
  }
}

function holdsAnyCount({ family, numbers }: Arithmetic): boolean {
  return family !== "custom" && family !== "modular" && numbers.parse("-1") !== undefined;
}

export function typeOf(takes: readonly Taken[], gives: Given): string {
  return `(${takes.join(", ")}) -> ${gives === "signed count" ? "Num" : gives}`;
}

export function lift(
  inner: Instruction,
  takes: readonly Taken[],
  gives: Given,
  arithmetic: Arithmetic,
): Intrinsic {
  const inward = takes.map((type) => toNative(type, arithmetic));
  const outward = fromNative(gives, arithmetic);
  // The cost is counted here, since the meter must reach the inner call and not a conversion around it.
  const counted = codeOf(inner);
  const code: Code = (js, ...args) =>
    outward.code(js, counted(js, ...args.map((arg, i) => at(inward, i).code(js, arg))));
  const effects = inner.effects | outward.effects;
  return intrinsic({ result: outward.result, effects, code }, (expander, ...args) => {
    const natives = args.map((arg, i) => at(inward, i).expand(expander, arg));
    return outward.expand(expander, expander.compute(intrinsic(inner), ...natives));
  });
}

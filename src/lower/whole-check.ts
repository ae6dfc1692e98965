// Checks the inputs with one call of the runtime's guards, for code that does not read them.
import * as b from "../estree/builders.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { FAILS, type Intrinsic, intrinsic, RECURSES } from "../ir/operation.js";
import { NATIVE } from "../ir/shape.js";
import { typesWithin } from "../types/parts.js";
import type { Typing } from "../types/typing.js";
import { type Expected, expectedOf } from "./boundary/expected.js";
import { inputsCheck } from "./boundary/guards.js";

/** Nothing if an input holds a list or a dictionary: the guards are hundreds of times slower for those. */
export function wholeCheck(
  inputs: Typing["inputs"],
  arithmetic: Arithmetic,
): Intrinsic | undefined {
  const parts = typesWithin([...inputs.values()]).map((type) => expectedOf(type, arithmetic));
  const isUnbounded = (part: Expected): boolean =>
    part.kind === "dictionary" || (part.kind === "tuple" && part.middle !== undefined);
  if (parts.some(isUnbounded)) return undefined;
  const check = inputsCheck(inputs, arithmetic);
  return intrinsic({
    result: NATIVE,
    effects: parts.some(({ kind }) => kind === "converted") ? FAILS | RECURSES : FAILS,
    code: (js, given) => b.call(check(js), given),
  });
}

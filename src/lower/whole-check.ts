// Checks the inputs with one call of the runtime's guards, for code that does not read them.
import * as b from "../estree/builders.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { FAILS, type Intrinsic, intrinsic, RECURSES } from "../ir/operation.js";
import { NATIVE } from "../ir/shape.js";
import { typesWithin } from "../types/parts.js";
import type { Typing } from "../types/typing.js";
import { expectedOf } from "./boundary/expected.js";
import { inputsCheck } from "./boundary/guards.js";

/** Nothing if an input holds a list: for each element, the guards are hundreds of times slower. */
export function wholeCheck(
  inputs: Typing["inputs"],
  arithmetic: Arithmetic,
): Intrinsic | undefined {
  const parts = typesWithin([...inputs.values()]).map((type) => expectedOf(type, arithmetic));
  if (parts.some((part) => part.kind === "tuple" && part.middle)) return undefined;
  const check = inputsCheck(inputs, arithmetic);
  return intrinsic({
    result: NATIVE,
    effects: parts.some(({ kind }) => kind === "converted") ? FAILS | RECURSES : FAILS,
    code: (js, given) => b.call(check(js), given),
  });
}

import * as b from "../estree/builders.js";
import { type Code, genericHelper } from "../estree/code.js";
import { FAILS, type Intrinsic, PURE } from "../ir/operation.js";
import { TEXT } from "../ir/shape.js";

const NUMBER_TEXT: Code = (js, number) => b.call(js.helper("numberText"), js.numbers(), number);

/** The text that stands for a value in `f"…"`. */
export const INTERPOLATED: Intrinsic = {
  kind: "intrinsic",
  select({ shape }) {
    const code = genericHelper("interpolated");
    return shape.kind === "number"
      ? { result: TEXT, effects: PURE, code: NUMBER_TEXT, cost: { instead: code } }
      : { result: TEXT, effects: FAILS, code };
  },
  expand: (_, value) => (value.shape.kind === "text" ? value : undefined),
};

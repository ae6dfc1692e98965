// Dates and some kinds of number are objects wherever generic code may meet them. The optimiser
// takes them out of that box and computes with their native parts, so most are never made.
import * as b from "../estree/builders.js";
import type { Code } from "../estree/code.js";
import type { Operation } from "./operation.js";
import { DATE, type Shape } from "./shape.js";

export interface Boxing {
  readonly shape: Shape;
  readonly build: Code;
  /** A variable for a part is named after the whole, with the `suffix`. */
  readonly parts: readonly { readonly suffix: string; readonly read: Code }[];
}

export function box(boxing: Boxing): Operation {
  return { kind: "box", boxing };
}

export function unbox(boxing: Boxing, position = 0): Operation {
  return { kind: "unbox", boxing, position };
}

/** A date's one part is its time: the milliseconds since 1970. */
export const BOXED_DATE: Boxing = {
  shape: DATE,
  build: (_, time) => b.construct(b.id("Date"), time),
  parts: [{ suffix: "", read: (_, date) => b.method(date, "getTime") }],
};

import type { CodeEntry } from "./entry.js";

export const MATCH_CODES = {
  NonExhaustive: {
    explanation:
      "Some value fits no arm of a `match`, and the message shows one. An arm with a guard covers nothing. A table that is too large to be proved complete needs a last `_` arm.",
    example: "match x { ..=4 => 1, 5.. => 2 }",
  },
  UnreachableArm: {
    explanation:
      "A warning. Earlier arms take every value that this one fits, so it is never taken. Remove it, or move it up.",
    example: "match x { > 0 => 1, > 5 => 2, _ => 0 }",
  },
} satisfies Record<string, CodeEntry>;

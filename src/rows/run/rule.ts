// A compiled rule as text, which every thread starts for itself.
import type { Arithmetic as Custom } from "../../../runtime/arithmetics/custom.js";
import type { Fields } from "../../../runtime/values.js";
import { link } from "../../api/link.js";
import type { Entry } from "../../api/load.js";

export interface RuleCode {
  /** It does the work on constants once for all rows. */
  readonly hoisted: string;
  /** For a rule in which that work fails, so that each row fails in its turn. */
  readonly plain: string;
  /** What `inTwoStages` gives, if anything. */
  readonly staged: string | undefined;
}

export function startRule(
  { hoisted, plain, staged }: RuleCode,
  custom: Custom | undefined,
  shared: Fields,
): Entry {
  const start = (code: string): Entry => (link(code, custom)() as { default: Entry }).default;
  let whole: Entry;
  try {
    whole = start(hoisted);
  } catch {
    whole = start(plain);
  }
  return staged === undefined ? whole : afterFirstStage(start(staged), shared, whole);
}

/** It takes all of a row's inputs, and gives what the `whole` rule would. */
export function afterFirstStage(first: Entry, shared: Fields, whole: Entry): Entry {
  let second: Entry;
  try {
    second = first(shared) as Entry;
  } catch {
    // Each row must meet that failure in its turn.
    return whole;
  }
  return (inputs) => {
    try {
      return second(inputs);
    } catch {
      // Its error would speak of a function, and of a call, that the rule does not have.
      return whole(inputs);
    }
  };
}

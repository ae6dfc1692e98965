// A compiled rule as text, which every thread starts for itself.
import type { Arithmetic as Custom } from "../../../runtime/arithmetics/custom.js";
import { link } from "../../api/link.js";
import type { Entry } from "../../api/load.js";

export interface RuleCode {
  /** It does the work on constants once for all rows. */
  readonly hoisted: string;
  /** For a rule in which that work fails, so that each row fails in its turn. */
  readonly plain: string;
}

export function startRule({ hoisted, plain }: RuleCode, custom: Custom | undefined): Entry {
  const start = (code: string): Entry => (link(code, custom)() as { default: Entry }).default;
  try {
    return start(hoisted);
  } catch {
    return start(plain);
  }
}

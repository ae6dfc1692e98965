import type { Atom } from "../../ir/ir.js";
import type { Expression, Match } from "../../names/tree.js";
import type { Lowering } from "../lowering.js";

export function lowerMatch(_: Lowering, _match: Match, _arm: (arm: Expression) => Atom): Atom {
  throw new Error("PENDING: the parser does not make this form yet");
}

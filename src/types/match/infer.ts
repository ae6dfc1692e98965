import type { Match } from "../../names/tree.js";
import type { Checker } from "../checker.js";
import type { Type } from "../type.js";

export function inferMatch(_checker: Checker, _match: Match): Type {
  throw new Error("PENDING: the parser does not make this form yet");
}

export function proveMatches(_checker: Checker): void {}

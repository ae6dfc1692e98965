import { Checker } from "../types/checker.js";
import { inferExpression } from "../types/expressions.js";

const NOWHERE = { file: undefined, start: 0, end: 0, line: 1, column: 1 };

/** A checker of no program, to read the types of built-ins and to try types against each other. */
export function scratchChecker(): Checker {
  const lessons = { verdicts: new Map(), texts: new Map() };
  return new Checker(NOWHERE, inferExpression, new Map(), lessons, undefined);
}

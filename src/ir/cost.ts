// What an operation counts toward `limits`. Entries only state their cost; `codeOf` alone reads it.
// A helper that is handed the module's numbers finds the meter there, and so states none.
import type * as ES from "estree";
import * as b from "../estree/builders.js";
import type { Code } from "../estree/code.js";

/** Operands are named by their positions. */
export interface Cost {
  /** It visits their elements or characters. */
  readonly reads?: readonly number[];
  /** It visits all their parts, at any depth. */
  readonly walks?: readonly number[];
  /** It adds their elements to another tuple. */
  readonly appends?: readonly number[];
  /** They are copies that were just made, at every depth. */
  readonly copied?: readonly number[];
  /** Its result is new. That is counted afterwards, so it must not be far larger than the operands. */
  readonly makes?: boolean;
  /** It calls a helper that counts for itself, and takes the meter as one more argument. */
  readonly takesMeter?: boolean;
  /** Slower code that can count its work, for where the usual code cannot. */
  readonly instead?: Code | undefined;
}

export const READS: Cost = { reads: [0] };
export const WALKS: Cost = { walks: [0] };
export const COPIES: Cost = { reads: [0], makes: true };
export const COPIES_BOTH: Cost = { reads: [0, 1], makes: true };
export const TAKES_METER: Cost = { takesMeter: true };

/** The meter's method for each fact about operands. Each gives back what it has counted. */
const COUNTERS = [
  ["reads", "read"],
  ["walks", "walk"],
  ["appends", "made"],
  ["copied", "copied"],
] as const;

/** The code of an instruction, which also counts its cost if the module has a meter. */
export function codeOf({ code, cost }: { code: Code; cost?: Cost | undefined }): Code {
  return (js, ...operands) => {
    const { meter } = js;
    if (!cost || !meter) return code(js, ...operands);
    const count = (method: string, value: ES.Expression): ES.Expression =>
      b.method(meter(), method, value, js.site());
    const counted = operands.map((operand, position) =>
      COUNTERS.reduce(
        (value, [fact, method]) => (cost[fact]?.includes(position) ? count(method, value) : value),
        operand,
      ),
    );
    const work = (cost.instead ?? code)(js, ...counted);
    if (cost.takesMeter && work.type === "CallExpression") work.arguments.push(meter());
    return cost.makes ? count("made", work) : work;
  };
}

import type { Arithmetic } from "../ir/arithmetic.js";
import type { Module } from "../ir/ir.js";
import { elideCopies } from "./elide-copies.js";
import { eliminateDeadCode } from "./eliminate.js";
import { forward } from "./forward.js";
import { fuseLoops } from "./fuse.js";
import { hoistRows } from "./hoist-rows.js";
import { updateInPlace } from "./in-place.js";
import { narrowRecords } from "./narrow-records.js";
import { rereadInputs } from "./reread.js";
import { specialise } from "./specialise/specialise.js";

/** Fusing two loops can bring the loops inside them together, one level of nesting each round. */
const FUSION_ROUNDS = 4;

/** Changes no result and no error. It may only save time, memory and stack. */
export function optimise(module: Module, arithmetic: Arithmetic): Module {
  let body = eliminateDeadCode(specialise(module.body, arithmetic));
  for (const pass of [narrowRecords, rereadInputs]) {
    const changed = pass(body);
    if (changed !== body) body = eliminateDeadCode(changed);
  }
  for (let round = 0; round < FUSION_ROUNDS; round++) {
    const { fused, aliases } = fuseLoops(body);
    if (aliases.size === 0) break;
    body = eliminateDeadCode(forward(fused, aliases));
  }
  return { ...module, body: hoistRows(updateInPlace(elideCopies(body)), arithmetic) };
}

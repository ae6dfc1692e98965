import type { Arithmetic } from "../ir/arithmetic.js";
import type { Block, Module } from "../ir/ir.js";
import { elideCopies } from "./elide-copies.js";
import { eliminateDeadCode } from "./eliminate.js";
import { foldGroups } from "./groups/fold-groups.js";
import { fuseLoops } from "./fuse.js";
import { hoistConstants } from "./hoist-constants.js";
import { hoistRows } from "./hoist-rows.js";
import { updateInPlace } from "./in-place.js";
import { mergeFolds } from "./merge-folds.js";
import { narrowRecords } from "./narrow-records.js";
import { measureInputs, rereadInputs } from "./reread.js";
import { selectRows } from "./select-rows.js";
import { sinkAllocations } from "./sink.js";
import { specialise } from "./specialise/specialise.js";
import { threadChoices } from "./thread.js";

/** Gives back the same block if it has found nothing to do. */
type Pass = (module: Block, arithmetic: Arithmetic) => Block;

export interface OptimiseOptions {
  readonly arithmetic: Arithmetic;
  /** Work may move out of the runs, to be shared by all. */
  readonly sharesWork: boolean;
  /** Is shown what each pass has made. */
  readonly afterPass?: ((name: string, body: Block) => void) | undefined;
}

/** Rereading comes last, for the readers of an input that are still apart. */
const FUSION: readonly Pass[] = [measureInputs, fuseLoops, foldGroups, mergeFolds, rereadInputs];

/** Fusing two loops can bring the loops inside them together, one level of nesting each round. */
const FUSION_ROUNDS = 10;

/** Changes no result and no error. It may only save time, memory and stack. */
export function optimise(
  module: Module,
  { arithmetic, sharesWork, afterPass }: OptimiseOptions,
): Module {
  let { body } = module;
  const run = (pass: Pass): boolean => {
    const before = body;
    body = pass(body, arithmetic);
    if (body !== before) afterPass?.(pass.name, body);
    return body !== before;
  };
  const runAndSweep = (pass: Pass): boolean => run(pass) && run(eliminateDeadCode);

  runAndSweep(specialise);
  runAndSweep(narrowRecords);
  for (let round = 0; round < FUSION_ROUNDS; round++) {
    // Rows are selected only for the readers that fusion could not bring together.
    if (!FUSION.map(runAndSweep).includes(true) && !runAndSweep(selectRows)) break;
  }
  runAndSweep(threadChoices);
  if (sharesWork) run(hoistConstants);
  for (const pass of [elideCopies, sinkAllocations, updateInPlace, hoistRows]) run(pass);
  return { ...module, body };
}

// Each peer has `forms`, one for each workload that it can express, and `compile`, which makes a
// function of one. A form's `read` reshapes its result for comparing, and is not timed.
// A peer that is slow to load does so in `compile`, so that only its own workloads wait for it.
import * as cel from "./cel.js";
import * as computeEngine from "./compute-engine.js";
import * as exprEval from "./expr-eval.js";
import * as filtrex from "./filtrex.js";
import * as mathjs from "./mathjs.js";

export const PEERS = {
  "compute-engine": computeEngine,
  filtrex,
  "cel-js": cel,
  "expr-eval": exprEval,
  mathjs,
};

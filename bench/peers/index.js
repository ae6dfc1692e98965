// Each peer has `forms`, one for each workload that it can express, and `compile`, which makes a
// function of one. A form's `read` reshapes its result for comparing, and is not timed.
// One that is `exact` computes in decimals, and so must agree to the last digit.
// A peer that is slow to load does so in `compile`, so that only its own workloads wait for it.
import * as big from "./big.js";
import * as cel from "./cel.js";
import * as computeEngine from "./compute-engine.js";
import * as decimal from "./decimal.js";
import * as exprEval from "./expr-eval.js";
import * as filtrex from "./filtrex.js";
import * as mathjs from "./mathjs.js";
import * as zen from "./zen.js";

export const PEERS = {
  "compute-engine": computeEngine,
  filtrex,
  "cel-js": cel,
  "expr-eval": exprEval,
  mathjs,
  "decimal.js": decimal,
  "big.js": big,
  "zen-engine": zen,
};

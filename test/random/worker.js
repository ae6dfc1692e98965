// Compiles and runs random programs for agreement.test.js. Jest's sandbox would make that several
// times slower, and could not stop a miscompiled loop.
import { parentPort } from "node:worker_threads";
import { compile, transpile } from "arithc";
import { deepFreeze, outcomeOf, snapshot } from "./outcome.js";
import { randomProgram } from "./programs.js";

function observe({ seed, compileOptions, programOptions, emit }) {
  const hostCalls = [];
  const onHostCall = (name, args) => hostCalls.push([name, snapshot(args)]);
  const { source, inputs } = randomProgram(seed, { ...programOptions, onHostCall });
  const { run } = compile(source, compileOptions);
  const runOnce = () => ({ ...outcomeOf(() => run(inputs)), hostCalls: hostCalls.splice(0) });

  const inputsBefore = snapshot(inputs);
  const first = runOnce();
  const inputsAfter = snapshot(inputs);
  deepFreeze(inputs);
  const frozen = runOnce();
  const code = emit && transpile(source, compileOptions).code;
  return { source, first, frozen, inputsBefore, inputsAfter, code };
}

parentPort.on("message", (request) => {
  try {
    parentPort.postMessage(observe(request));
  } catch (error) {
    parentPort.postMessage({ crash: `${JSON.stringify(request)}: ${error.stack}` });
  }
});

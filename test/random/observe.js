import { capture, compile, transpile } from "arithc";
import { deepFreeze, outcomeOf, snapshot } from "./outcome.js";
import { randomProgram } from "./programs.js";

/** Compiles a random program and runs it twice, the second time with frozen inputs. */
export function observe({ seed, compileOptions, programOptions, emit }) {
  const hostCalls = [];
  const onHostCall = (name, args) => hostCalls.push([name, snapshot(args)]);
  const { source, inputs } = randomProgram(seed, { ...programOptions, onHostCall });
  const { run } = compile(source, compileOptions);
  const runOnce = () => ({ ...outcomeOf(() => run(inputs)), hostCalls: hostCalls.splice(0) });

  const inputsBefore = snapshot(inputs);
  const { value: first, error } = capture(runOnce, { limit: 300 });
  if (error) throw error;
  const inputsAfter = snapshot(inputs);
  deepFreeze(inputs);
  const frozen = runOnce();
  const code = emit && transpile(source, compileOptions).code;
  return { source, first, frozen, inputsBefore, inputsAfter, code };
}

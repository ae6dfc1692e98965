/** `limits` make every run end, but a step is not a unit of time. */
const DEADLINE_SECONDS = 10;

/**
 * Gives a function that asks the worker about a formula. There is one request at a time, and of
 * those that come meanwhile only the last is kept.
 */
export function createRunner({ onFields, onOutput }) {
  let worker, deadline, waiting;
  let busy = false;

  function start() {
    const started = new Worker(new URL("../worker/main.js", import.meta.url), { type: "module" });
    started.onerror = () => stop("The worker that runs formulas failed.");
    started.onmessage = ({ data: { begun, fields, output } }) => {
      if (begun) deadline = setTimeout(stopForTime, DEADLINE_SECONDS * 1000);
      else if (output) finish(output);
      else if (!waiting) onFields(fields);
    };
    return started;
  }

  const stopForTime = () => stop(`The formula was stopped after ${DEADLINE_SECONDS} seconds.`);

  function stop(problem) {
    worker.terminate();
    worker = undefined;
    finish({ problem });
  }

  function finish(output) {
    clearTimeout(deadline);
    busy = false;
    if (waiting) ask(waiting);
    else onOutput(output);
  }

  function ask(request) {
    waiting = busy ? request : undefined;
    if (busy) return;
    busy = true;
    (worker ??= start()).postMessage(request);
  }
  return ask;
}

import { createRequire } from "node:module";
import { capture, compile, show, substitute, transpile } from "arithc";
import * as runtime from "arithc/runtime";
import { verifiedPasses } from "./passes.js";
import { MODES } from "./running.js";

const LIMITS = { steps: 1e6, memory: 1e6 };

/** The exports of the module that `transpile` writes. */
export function precompiled(source, options = {}) {
  const { code } = transpile(source, { ...options, format: "cjs" });
  const module = { exports: {} };
  const require = (name) =>
    name === "arithc/runtime" ? runtime : createRequire(import.meta.url)(name);
  new Function("module", "exports", "require", code)(module, module.exports, require);
  return module.exports;
}

/** The value as a formula, or the error as `Code: message`. */
export function outcomeOf(action) {
  try {
    return show(action());
  } catch (error) {
    if (error.name !== "ArithError") throw error;
    return `${error.code}: ${error.message.split("\n")[0]}`;
  }
}

/**
 * Checks the outcome in every mode, and with each input left out and given later, both to what
 * remains and to the text of that.
 */
export function expectEverywhere(source, inputs, expected, options = {}) {
  const check = (way, action) =>
    expect({ way, outcome: outcomeOf(action) }).toEqual({ way, outcome: expected });
  verifiedPasses(source, options);
  for (const mode of [...MODES, { limits: LIMITS }]) {
    check(mode, () => compile(source, { ...options, ...mode }).run(inputs));
  }
  check("traced", () => {
    const { run } = compile(source, { ...options, trace: true });
    const { value, error } = capture(() => run(inputs));
    if (error) throw error;
    return value;
  });
  check("precompiled", () => precompiled(source, options).default(inputs));

  const names = Object.keys(inputs);
  const omissions = names.length > 1 ? [names, ...names.map((name) => [name])] : [names];
  for (const checked of [true, false]) {
    const { partial } = compile(source, { ...options, check: checked });
    for (const omitted of omissions) {
      const given = Object.fromEntries(
        Object.entries(inputs).filter(([name]) => !omitted.includes(name)),
      );
      check({ checked, omitted }, () => substitute(partial(given), inputs));
      let text;
      outcomeOf(() => (text = show(partial(given))));
      if (text !== undefined)
        check(text, () => compile(text, { ...options, check: checked }).run(inputs));
    }
  }
}

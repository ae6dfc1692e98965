import { compile, show, substitute, sym, symbolsOf } from "arithc";
import { outcomeOf } from "../random/outcome.js";
import { randomProgram } from "../random/programs.js";
import { Random } from "../random/random.js";

/** Leaves out some inputs, and puts symbols in place of some numbers inside the others. */
function split(inputs, random) {
  const [early, late] = [{}, {}];
  const define = (object, name, value) =>
    Object.defineProperty(object, name, { value, enumerable: true });
  const withHoles = (value) => {
    if (Array.isArray(value)) return value.map(withHoles);
    if (typeof value !== "number" || !random.chance(0.15)) return value;
    const name = `hole${Object.keys(late).length}`;
    define(late, name, value);
    return sym(name);
  };
  for (const [name, value] of Object.entries(inputs)) {
    if (random.chance(0.5)) define(late, name, value);
    else define(early, name, withHoles(value));
  }
  return { early, late };
}

/** What a full run does, beside what the two ways of finishing a partial run do. */
export function finishBothWays(seed, options) {
  const { source, inputs } = randomProgram(seed);
  const { early, late } = split(inputs, new Random(seed + 1));
  const { run, partial } = compile(source, options);
  const full = outcomeOf(() => run(inputs));

  let remainder;
  const first = outcomeOf(() => void (remainder = partial(early)));
  if (first.error === "SymbolicRecursion") return { skipped: true };
  if (!("value" in first)) return { source, full, substituted: first };
  const substituted = outcomeOf(() => substitute(remainder, late));
  const text = show(remainder);
  // A function that needs no symbol is handed out as a function, which has no text.
  if (text.includes("<function>")) return { source, full, substituted };

  // A host function that was given is called by its name, so it must be given again.
  const hosts = Object.entries(early).filter(([, value]) => typeof value === "function");
  let warnings;
  const compiled = outcomeOf(() => {
    const rest = compile(text, options);
    warnings = rest.warnings.map(({ code }) => code);
    return rest.run({ ...Object.fromEntries(hosts), ...late });
  });
  return {
    source,
    text,
    full,
    substituted,
    compiled,
    warnings,
    symbols: symbolsOf(remainder).length,
  };
}

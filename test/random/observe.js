// Runs a random program in every mode, and lists where it departs from a reference: the same
// program, unoptimised, for a careful host.
import { ArithError, capture, compile } from "arithc";
import { isDeepStrictEqual } from "node:util";
import { loadEmitted } from "./emitted.js";
import { CarefulHost, CarelessHost, overwrite } from "./hosts.js";
import { respelled, spoiled } from "./inputs.js";
import { deepFreeze, snapshot } from "./outcome.js";
import { randomProgram, variedProgram } from "./programs.js";
import { Random } from "./random.js";
import { isData } from "./types.js";

const PLAIN = { optimize: false };
const TIGHT = { limits: { steps: 20, memory: 20 } };
const MODES = [{}, { check: false }, { limits: { steps: 1e9, memory: 1e9, depth: 1e4 } }, TIGHT];
/** Each program gets one of these. */
const RARER_MODES = [
  { trace: true },
  { check: false, optimize: false },
  { trace: true },
  { trace: true, check: false, optimize: false },
  { ...TIGHT, optimize: false },
];
const MOST_BAD_INPUTS = 16;

/** Gives the `source`, and `departures`: for each its `mode` and `trial`, and what was `seen` and `expected`. */
export function observe(seed) {
  const program = variedProgram(seed);
  const { source, options, inputs } = program;
  const random = new Random(seed);
  const plain = compile(source, { ...options, ...PLAIN }).run;
  const reference = (given) => new CarefulHost().visit(plain, given);
  const expected = reference(inputs);
  const bad = badInputs(random, program).map((given) => [given, reference(given)]);

  const departures = [];
  function hold(mode, run) {
    const compare = (trial, seen, wanted = expected) => {
      const view =
        mode.check === false && options.arithmetic === "decimal" ? asDecimals : (it) => it;
      if ("crash" in seen || !isDeepStrictEqual(view(seen), view(wanted))) {
        departures.push({ mode, trial, seen, expected: wanted });
      }
    };
    const visit = (trial, host, given, action = run) => {
      const seen = host.visit(action, given);
      if (!isTight(mode) || !ranOut(seen)) compare(trial, seen);
    };
    visit("frozen inputs", new CarefulHost(), inputs, (given) => run(deepFreeze(given)));
    new CarefulHost().visit((given) => {
      const before = snapshot(given);
      try {
        return run(given);
      } finally {
        compare("inputs after a run", snapshot(given), before);
      }
    }, inputs);
    const careless = new CarelessHost();
    visit("a careless host", careless, inputs);
    visit("a careless host, again", careless, inputs);
    // Unchecked code has no types to say that a text is a date, or that an input is wrong.
    if (mode.check === false) return;
    visit("inputs in other forms", careless, otherForms(random, program));
    for (const [given, rejection] of bad) {
      const wanted = { ...rejection, error: "InputTypeMismatch", hostCalls: [] };
      compare("a bad input", new CarefulHost().visit(run, given), wanted);
    }
  }

  hold(PLAIN, plain);
  // A decimal constant such as `PI` is worked out by `compile`, and may cost more than a tight limit.
  const modes = [...MODES, random.pick(RARER_MODES)].filter(
    (mode) => !isTight(mode) || options.arithmetic !== "decimal" || !source.includes("PI"),
  );
  for (const mode of modes) {
    const { run } = compile(source, { ...options, ...mode });
    hold(mode, mode.trace ? captured(run) : run);
  }
  const emitted = random.pick([{}, ...modes]);
  // `$partial` takes longer to build than all the rest, and has tests of its own.
  const omit = random.chance(0.2) ? [] : ["partial"];
  const module = precompiled(source, { ...options, ...emitted, omit });
  if (module) {
    overwrite(Object.values(module));
    hold({ ...emitted, precompiled: true }, module.default);
  }
  return { source, imported: options.load?.(), departures };
}

/** What an unoptimised program does for a careful host. */
export function plainRun(seed, programOptions) {
  const { source, options, inputs } = randomProgram(seed, programOptions);
  return new CarefulHost().visit(compile(source, { ...options, ...PLAIN }).run, inputs);
}

/**
 * Unchecked code hands a host's function back as it is, so no boundary makes decimals of the
 * numbers that the host then passes to it, or gets from it.
 */
function asDecimals({ later, hostCalls, ...rest }) {
  const spelled = (key, part) =>
    typeof part === "number" ? String(part) : (part?.decimal ?? part);
  return { ...rest, crossings: JSON.stringify([later, hostCalls], spelled) };
}

const isTight = (mode) => mode.limits === TIGHT.limits;

const ranOut = (seen) => [seen, ...seen.later].some(({ error }) => error === "LimitExceeded");

const typedData = ({ typed }) => typed.filter(({ type, generic }) => isData(type) && !generic);

function otherForms(random, program) {
  const forms = typedData(program).map(({ name, type, value }) => [
    name,
    respelled(random, type, value),
  ]);
  return { ...program.inputs, ...Object.fromEntries(forms) };
}

function badInputs(random, program) {
  const all = typedData(program).flatMap(({ name, type, value }) =>
    spoiled(random, type, value).map((wrong) => ({ ...program.inputs, [name]: wrong })),
  );
  return random.sample(all, Math.min(all.length, MOST_BAD_INPUTS));
}

const captured = (run) => (inputs) => {
  const { value, error } = capture(() => run(inputs), { limit: 300 });
  if (error) throw error;
  return value;
};

/** The emitted module, unless a constant fails: a module evaluates those at import. */
function precompiled(source, options) {
  try {
    return loadEmitted(source, options);
  } catch (error) {
    if (error instanceof ArithError && error.diagnostics[0].phase === "run") return undefined;
    throw error;
  }
}

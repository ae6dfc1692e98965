// What the page shows for a formula and its form.
import {
  ArithError,
  capture,
  check,
  compile,
  format,
  formatDiagnostic,
  parse,
  show,
  symbolsOf,
  transpile,
} from "arithc";
import { options } from "../options.js";
import { fieldsOf } from "./fields.js";
import { BadField, inputsOf } from "./inputs.js";
import { clipped, viewOf } from "./view.js";

const limits = { steps: 10_000_000, memory: 5_000_000, depth: 1000 };
const TRACE_LIMIT = 1000;
const LONGEST_TEXT = 100_000;
const MOST_PROBLEMS = 5;

/** The fields come first, so that they can be corrected even if the run has to be stopped. */
export function* answer({ source, drafts, tab }) {
  try {
    const checked = check(source, options);
    if (!checked.ok) {
      const errors = checked.diagnostics.filter(({ severity }) => severity === "error");
      yield { output: { problem: frames(errors, source) } };
      return;
    }
    const program = parse(source);
    const fields = fieldsOf(program, checked.inputs);
    yield { fields };
    const inputs = () => inputsOf(program, fields, drafts, limits);
    yield { output: TABS[tab]({ source, program, checked, inputs }) };
  } catch (error) {
    yield { output: failure(error, source) };
  }
}

const TABS = {
  result({ source, program, inputs }) {
    const value = compile(source, { limits }).partial(inputs());
    if (!program.result) return { note: "End the formula with an expression to see its value." };
    const missing = symbolsOf(value);
    if (missing.length === 0) return { view: viewOf(value) };
    const text = show(value);
    const remaining = text.length > LONGEST_TEXT ? clipped(text, LONGEST_TEXT) : laidOut(text);
    return { missing, remaining };
  },

  javascript: ({ source }) => ({
    code: clipped(transpile(source, { omit: ["partial", "scope"] }).code, LONGEST_TEXT),
  }),

  types: ({ source, checked: { inputs, bindings, type } }) => ({
    types: { inputs, bindings, type },
    code: clipped(transpile(source, { omit: ["partial", "scope"] }).declaration, LONGEST_TEXT),
  }),

  trace({ source, inputs }) {
    const [{ partial }, given] = [compile(source, { limits, trace: true }), inputs()];
    const { trace, error } = capture(() => partial(given), { limit: TRACE_LIMIT });
    return { trace: clipped(String(trace), LONGEST_TEXT), ...(error && failure(error, source)) };
  },
};

function laidOut(text) {
  try {
    return format(text);
  } catch {
    // What remains can be nested more deeply than a source may be.
    return text;
  }
}

function failure(error, source) {
  if (error instanceof BadField) return { problem: error.message, badField: error.path };
  return { problem: error instanceof ArithError ? frames(error.diagnostics, source) : `${error}` };
}

function frames(diagnostics, source) {
  const shown = diagnostics.slice(0, MOST_PROBLEMS);
  return clipped(shown.map((one) => formatDiagnostic(one, source)).join("\n\n"), LONGEST_TEXT);
}

import { compile } from "arithc";

/** The ways to compile that must all give the same results. */
export const MODES = [{}, { optimize: false }, { check: false }, { check: false, optimize: false }];

export const CHECKED_MODES = MODES.filter((mode) => mode.check !== false);

/** What the action throws. Fails the test if it returns. */
export function thrownBy(action) {
  let value;
  try {
    value = action();
  } catch (error) {
    return error;
  }
  throw new Error(`expected an error, got ${String(value)}`);
}

/** Checks the result in every mode. */
export function expectValue(source, inputs, expected, options = {}, modes = MODES) {
  for (const mode of modes) {
    expect({ mode, value: compile(source, { ...options, ...mode }).run(inputs) }).toEqual({
      mode,
      value: expected,
    });
  }
}

/** Checks the error's code, and the source text that it points at, in every mode. */
export function expectFailure(source, inputs, code, text, options = {}, modes = MODES) {
  for (const mode of modes) {
    const error = thrownBy(() => compile(source, { ...options, ...mode }).run(inputs));
    const found = {
      mode,
      code: error.code,
      text: source.slice(error.span?.start, error.span?.end),
    };
    expect(found).toEqual({ mode, code, text: text ?? found.text });
  }
}

export function deepFreeze(value) {
  if (typeof value === "object" && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

// What the tests of numerical methods share: reference numbers with digits to spare, and seeded arguments.
import { compile } from "arithc";
import { Decimal } from "decimal.js";
import fc from "fast-check";

export const Precise = Decimal.clone({ precision: 120 });

/** A double's own value, rather than that of its shortest text. */
export const exactly = (x) => new Precise(typeof x === "number" ? x.toPrecision(100) : String(x));

/** `scale` is what the error is measured against, where terms of that size cancel. */
export function expectDigits(found, expected, digits, context, scale = expected) {
  const error = exactly(found).minus(expected).abs();
  if (error.lte(new Precise(scale).abs().times(`1e-${digits}`))) return;
  throw new Error(`${JSON.stringify(context)}: ${found} is not ${expected} to ${digits} digits`);
}

/** A function of these parameters, which are numbers unless `types` says otherwise. */
export function formula(source, parameters, arithmetic = "f64", types = {}) {
  const inputs = Object.fromEntries(parameters.map((name) => [name, types[name] ?? "Num"]));
  const { run } = compile(source, { arithmetic, inputs });
  return (...args) => run(Object.fromEntries(parameters.map((name, i) => [name, args[i]])));
}

export const samples = (count, ...parts) =>
  fc.sample(fc.noBias(fc.tuple(...parts)), { seed: 1, numRuns: count });

export const whole = (min, max) => fc.integer({ min, max });

/** Numbers with so many places, spread evenly. */
export const between = (min, max, places) =>
  whole(Math.round(min * 10 ** places), Math.round(max * 10 ** places)).map(
    (n) => n / 10 ** places,
  );

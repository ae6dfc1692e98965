// Finishing a partial run gives exactly what a full run gives. For more programs: ARITHC_SEEDS=5000.
import { compile } from "arithc";
import { inWorker } from "../support/worker.js";

const SEEDS = Number(process.env.ARITHC_SEEDS ?? 250);
const call = inWorker(new URL("law.js", import.meta.url));

/** The printed text has places of its own. */
const withoutPlace = (outcome) =>
  JSON.stringify(outcome, (key, value) => {
    if (key === "start" || key === "end") return undefined;
    return typeof value === "number"
      ? `${Object.is(value, -0) ? "-" : ""}${value}`
      : typeof value === "symbol"
        ? String(value)
        : value;
  });

test.each([{}, { check: false }])(
  "the law holds for random programs and splits: %j",
  async (options) => {
    let symbolic = 0;
    for (let seed = 0; seed < SEEDS; seed++) {
      const { skipped, source, text, full, substituted, compiled, warnings, symbols } = await call(
        "finishBothWays",
        seed,
        options,
      );
      if (skipped) continue;
      const context = { seed, source, text };
      expect([context, substituted]).toEqual([context, full]);
      if (compiled)
        expect([context, withoutPlace(compiled), warnings]).toEqual([
          context,
          withoutPlace(full),
          [],
        ]);
      if (symbols > 0) symbolic++;
    }
    expect(symbolic).toBeGreaterThan(SEEDS / 3);
  },
);

test("what remains compiles where `or` chooses between lists that became tuples", () => {
  const rest = compile("attempt(|| [1, (2, 3)[i]]).or([]).len() + n").partial({ n: 1 });
  const { run } = compile(String(rest));
  expect([run({ i: 0 }), run({ i: 5 })]).toEqual([3, 1]);
});

// Programs over one list of rows, held to what they do unoptimised.
import { compile, show } from "arithc";
import { verifiedPasses } from "../support/passes.js";

export const overRows = (body) =>
  `rows: [{ tag: Text, n: Num, x: Num, parts: [Num] }]; rate: Num; log: (Num) -> Num; ${body}`;

export function expectSameAsUnoptimised(source, arithmetic) {
  verifiedPasses(source, { arithmetic });
  const [plain, ...others] = [{ optimize: false }, {}, { limits: { steps: 1e6, memory: 1e6 } }].map(
    (mode) => compile(source, { arithmetic, ...mode }),
  );
  const expected = Array.from({ length: 40 }, (_, seed) => outcome(plain, rowsFrom(seed)));
  expect(expected.some(({ value }) => value)).toBe(true);
  for (const formula of others)
    expect(expected.map((_, seed) => outcome(formula, rowsFrom(seed)))).toEqual(expected);
}

function rowsFrom(seed) {
  const below = (bound) => (seed = (seed * 48271 + 11) % 2147483647) % bound;
  return Array.from({ length: below(14) }, () => ({
    tag: ["a", "b", "__proto__"][below(3)],
    n: below(4),
    x: below(40) ? (below(80) - 30) / 4 : NaN,
    parts: Array.from({ length: below(9) ? 2 : 0 }, () => below(2)),
  }));
}

function outcome({ run }, rows) {
  const calls = [];
  try {
    return { calls, value: show(run({ rows, rate: 0.25, log: (x) => calls.push(String(x)) })) };
  } catch ({ code, message, span }) {
    return { calls, code, message, span };
  }
}

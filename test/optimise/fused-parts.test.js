import { compile } from "arithc";
import { expectSameAsUnoptimised, overRows } from "./reports.js";

const PARTS = "rows.flat_map(|r| r.parts)";

const CHAINS = [
  `${PARTS}.fold(1, |total, part| range(part).map(|_| total).sum() + 1)`,
  `${PARTS}.fold((1, 0), |(a, b), part| (range(2).map(|_| b).map(|n| n).sum() + part, a))`,
  `${PARTS}.fold(1, |total, part| range(2).map(|_| total).enumerate().map(|(i, n)| i * n).sum() + part)`,
  `${PARTS}.fold([] as [Num], |seen, part| seen.push(range(part).map(|_| seen).flatten().len()))`,
  `${PARTS}.filter(|part| part > 0).map(|part| log(part)).sum()`,
  "rows.map(|r| r.parts[0]).zip(rows.map(|r| r.parts[1])).map(|(a, b)| a + b).sum()",
  "rows.map(|r| r.parts[0]).enumerate().any(|(i, part)| i + part > 1)",
];

describe.each(["f64", "decimal"])("in %s", (arithmetic) => {
  test.each(CHAINS)("%s does what it does unoptimised", (body) => {
    expectSameAsUnoptimised(overRows(body), arithmetic);
  });
});

test("a chain inside a fold over flattened lists sees the state of each turn", () => {
  const { run } = compile(`xss: [[Num]];
    xss.flatten().fold(1, |total, x| range(2).map(|_| total).sum() + x)`);
  expect(
    run({
      xss: [
        [1, 2],
        [3, 4],
      ],
    }),
  ).toBe(42);
});

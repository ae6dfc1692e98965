import { compile } from "arithc";
import { printed, verifiedPasses } from "../support/passes.js";
import { expectSameAsUnoptimised, overRows } from "./reports.js";

const KEPT = "kept = rows.filter(|r| r.x > 0);";
const XS = "xs = rows.map(|r| r.x * rate);";

const ONE_PASS = [
  "(rows.map(|r| r.x).sum(), rows.map(|r| r.n).sum())",
  `${KEPT} (kept.len(), kept.map(|r| r.x).sum(), kept.map(|r| r.n).product())`,
  `${KEPT} (kept.count(|r| r.n > 1), kept.filter(|r| r.tag == "a").map(|r| r.x).sum(), kept.len())`,
  `${KEPT} total = kept.map(|r| r.x).sum(); half = rate / 2; (total, kept.count(|r| r.x > half))`,
  `${XS} (xs.sum(), xs.map(|x| x * x).sum())`,
];

const OTHERS = [
  `${XS} (xs.minimum(), xs.maximum(), xs.mean(), xs.len())`,
  `${XS} total = xs.sum(); (total, xs.count(|x| x > total))`,
  `${XS} (xs.sum(), xs.len(), xs)`,
  `${XS} (xs.sum(), xs.any(|x| x > 1), xs.product())`,
  `${XS} (xs.map(|x| log(x)).sum(), xs.map(|x| log(-x)).sum())`,
  `${XS} (xs.sum(), log(1), xs.product(), log(2), xs.len())`,
  `${KEPT} (kept.map(|r| r.parts[1]).sum(), kept.map(|r| r.parts[r.n]).sum())`,
  `${KEPT} (kept.map(|r| r.x).sum(), kept[2].n, kept.map(|r| r.parts[0]).sum())`,
  `${KEPT} if(rate > 0, kept.map(|r| r.x).sum(), 0) + kept.map(|r| r.n).sum()`,
  `${KEPT} none = [] as [Num]; (kept.fold(none, |a, r| a.push(r.x)), kept.fold(none, |a, r| a.push(r.n)), none)`,
  `${KEPT} both = |ys| (ys.sum(), ys.count(|y| y > 0)); kept.map(|r| both(r.parts))`,
  `${XS} (${Array.from({ length: 40 }, (_, i) => `xs.count(|x| x > ${i / 8})`).join(", ")})`,
];

describe.each(["f64", "decimal"])("in %s", (arithmetic) => {
  test.each([...ONE_PASS, ...OTHERS])("%s does what it does unoptimised", (body) => {
    expectSameAsUnoptimised(overRows(body), arithmetic);
  });
});

test.each(ONE_PASS)("%s goes over the rows once", (body) => {
  const source = `rows: [{ tag: Text, n: Num, x: Num }]; rate: Num; ${body}`;
  expect(printed(verifiedPasses(source).at(-1).body).match(/\beach\b/g)).toHaveLength(1);
});

test("an assertion between two folds still guards the second", () => {
  const { run } = compile(`sizes: [Num];
    assert(sizes.sum() < 100, "too large");
    sizes.map(|n| range(n).map(|i| i * i).sum()).sum()`);
  expect(run({ sizes: [3, 4] })).toBe(19);
  expect(() => run({ sizes: [1e9, 1e9, 1e9, 1e9] })).toThrow("too large");
});

test.each([
  'xs.fold("a", |text, _| f"{text}{text}").len()',
  'xs.fold("a", |text, _| text.replace("a", "aaaa")).len()',
  `longer = ${"twice(".repeat(8)}xs${")".repeat(8)}; xs.fold(xs, |kept, x| if(x > 0, longer, kept))`,
])("an assertion still guards the memory that %s takes", (rest) => {
  const { run } = compile(
    `xs: [Num]; twice = |ys: [Num]| ys.merge(ys); assert(xs.sum() < 10, "too many"); ${rest}`,
    { limits: { steps: 5000, memory: 5000 } },
  );
  expect(() => run({ xs: Array(40).fill(1) })).toThrow("too many");
});

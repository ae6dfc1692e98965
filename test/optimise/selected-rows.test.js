import { compile, transpile } from "arithc";
import { verifiedPasses } from "../support/passes.js";
import { expectSameAsUnoptimised, overRows } from "./reports.js";

const KEPT = "kept = rows.filter(|r| r.x > 0);";
const TOTAL = `${KEPT} total = kept.map(|r| r.x).sum();`;

const UNCOPIED = [
  `${TOTAL} kept.count(|r| r.x > total / 3)`,
  `${TOTAL} (kept.len(), kept.any(|r| r.n > total))`,
  `${TOTAL} if(total > 9, kept.map(|r| r.parts.sum() / total).sum(), kept.len())`,
  `${TOTAL} large = kept.filter(|r| r.x > total / 5); most = large.map(|r| r.n).sum(); large.count(|r| r.n < most)`,
];

const OTHERS = [
  `${TOTAL} kept.filter(|r| r.x > total / 3)`,
  `${TOTAL} (kept, kept.count(|r| r.x > total / 3))`,
  `${TOTAL} kept.map(|r| r.parts[r.n] + total)`,
  `${TOTAL} kept.map(|r| kept.count(|s| s.x * r.n > total))`,
  `${TOTAL} log(total); kept.count(|r| r.x > total / 3)`,
  `kept = rows.filter(|r| r.parts[0] > 0 || r.n > 1); n = kept.map(|r| r.n).sum(); kept.count(|r| r.x > n)`,
  `kept = rows.map(|r| #{ ...r, y: r.x * rate }).filter(|r| r.y > 0); y = kept.map(|r| r.y).sum(); kept.map(|r| r.y / y)`,
];

describe.each(["f64", "decimal"])("in %s", (arithmetic) => {
  test.each([...UNCOPIED, ...OTHERS])("%s does what it does unoptimised", (body) => {
    const source = overRows(body);
    const withoutHost = source.replace("log: (Num) -> Num;", "");
    expectSameAsUnoptimised(body.includes("log(") ? source : withoutHost, arithmetic);
  });
});

test.each(UNCOPIED)("%s copies no row", (body) => {
  const source = `rows: [{ n: Num, x: Num, parts: [Num] }]; ${body}`;
  const { code } = transpile(source, { omit: ["partial", "scope"] });
  const run = code.slice(code.indexOf("export default"), code.indexOf("export const $inputs"));
  expect(run).toContain("kept.push(row)");
  expect(run).not.toMatch(/= \{ |new Array/);
});

/** Only rows that hold a list which is read are ever left with the host. */
const rowsOf = (...xs) => xs.map((x) => ({ x, parts: [0] }));

test("rows are copied where the host may change them between two readers", () => {
  const rows = rowsOf(1, -1, 3);
  const spoil = (value) => {
    for (const row of rows) row.x = 100;
    return value;
  };
  const { run } = compile(`rows: [{ x: Num, parts: [Num] }]; spoil: (Num) -> Num;
    ${KEPT} mean = spoil(kept.map(|r| r.x).mean()); kept.count(|r| r.x + r.parts.sum() > mean)`);
  expect(run({ rows, spoil })).toBe(1);
});

test("a function that asks for the number of rows may outlive the run", () => {
  const rows = rowsOf(1, -1, 3);
  const source = `rows: [{ x: Num, parts: [Num] }]; ${TOTAL} (kept.count(|r| r.x + r.parts.sum() < total), || kept.len())`;
  verifiedPasses(source);
  const [count, size] = compile(source).run({ rows });
  rows.length = 0;
  expect([count, size()]).toEqual([2, 2]);
});

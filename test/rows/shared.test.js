// A large input that all rows share is taken in once, and changes no result and no error.
import { settingsOf } from "../../dist/src/api/options.js";
import { accept, analyse } from "../../dist/src/driver/analyse.js";
import { bindColumns, inputShapes } from "../../dist/src/rows/index.js";
import { workOf } from "../../dist/src/rows/run/job.js";
import { planJob } from "../../dist/src/rows/run/plan.js";
import { printed, project } from "../support/project.js";
import { tableIn } from "./tables.js";

const numbers = Array.from({ length: 50 }, (_, at) => at + 0.5);
const SHARED = {
  xs: numbers,
  rates: numbers.map((rate, at) => ({ code: `c${at}`, rate })),
  table: Object.fromEntries(numbers.map((rate, at) => [`c${at}`, rate])),
};
const ROWS = 'n,code,ys\n1,c3,"[1,2]"\n0,c49,[]\n70,none,[5]\n,c1,[1]\n';

async function jobFor(source, options, shared = SHARED) {
  const rule = accept(analyse(source, settingsOf(options)));
  const inputs = inputShapes(rule);
  for (const name of Object.keys(shared)) inputs.delete(name);
  const table = await tableIn(ROWS);
  const binding = bindColumns(table, inputs);
  const job = planJob(rule, table, { binding, shared, format: "jsonl", keepGoing: true });
  const { value: block } = await table.blocks().next();
  const outcomeOf = (code) => {
    const { output, ...rest } = workOf({ ...job, code }, rule.settings.arithmetic)(block);
    return { ...rest, output: output.toString() };
  };
  return { code: job.code, outcomeOf };
}

const RULES = [
  "xs: [Num]; n: Num; xs[n] * 2",
  "xs: [Num]; n: Num?; total = xs.sum(); #{ share: n.or(1) / total, all: xs.push(n.or(0)) }",
  "rates.find(|row| row.code == code)?.rate",
  "table: { [Text]: Num }; code: Text; table[code].or(0) + 0.1",
  "xs: [Num]; n: Num; assert(n > 0); last = xs[99]; last + n",
  "xs: [Num]; n: Num; at = |position| xs[position]; assert(n < 9); at(n - 1)",
  "xs: [Num]; n: Num; edge = 2; match n { ..edge => xs.len(), _ => xs.filter(|x| x < n).len() }",
  "xs: [Num]; ys: (Num, ...[Num]); xs.len() + ys.0",
  "xs: [Num]; code: any; (code as Num, xs.len())",
  "xs: [Num]; xs.len()",
];
const MODES = [{}, { arithmetic: "decimal" }, { check: false }, { limits: { steps: 10_000 } }];

test.each(RULES)("%s", async (source) => {
  for (const options of MODES) {
    const { code, outcomeOf } = await jobFor(source, options);
    expect(code.staged).toBeDefined();
    const expected = outcomeOf({ ...code, staged: undefined });
    expect(outcomeOf(code)).toEqual(expected);
    // No row that passes has fallen back on the whole rule.
    const failing = (await jobFor("assert(false)", options)).code;
    expect(outcomeOf({ ...failing, staged: code.staged }).failures).toBe(expected.failures);
  }
});

test("a shared list is read once, and not for each row", async () => {
  let reads = 0;
  const watched = {
    get rate() {
      return ++reads;
    },
  };
  const shared = { rates: [...SHARED.rates, watched] };
  const { code, outcomeOf } = await jobFor(
    "rates: [{ rate: Num }]; code: Text; rates[code.len()].rate",
    {},
    shared,
  );
  reads = 0;
  expect([outcomeOf(code).rows, reads]).toEqual([4, 1]);
});

test("limits count a row's work on the shared list, and start afresh for each", async () => {
  const source = "xs: [Num]; code: Text; total = xs.fold(0, |sum, x| sum + x); (code, total)";
  for (const [steps, failures] of [
    [40, 4],
    [90, 0],
  ]) {
    const { code, outcomeOf } = await jobFor(source, { limits: { steps } });
    expect(outcomeOf(code).failures).toBe(failures);
  }
});

test("run and diff look rows up in a shared table", () => {
  const { arithc } = project({
    "rates.csv": `code,rate\n${SHARED.rates.map(({ code, rate }) => `${code},${rate}\n`).join("")}`,
    "a.csv": "code\nc3\n",
    "old.arith": "(rates.find(|row| row.code == code)?.rate ?? 0) * 2",
    "new.arith": "(rates.find(|row| row.code == code)?.rate ?? 0) * 4",
  });
  const flags = ["--list", "rates=rates.csv", "--rows", "a.csv", "-a", "decimal"];
  expect(arithc("run", "old.arith", ...flags)).toEqual(printed("code,result\nc3,7"));
  const report = JSON.parse(arithc("diff", "old.arith", "new.arith", ...flags, "--json").stdout);
  expect(report.fields).toMatchObject([{ before: 7, after: 14 }]);
});

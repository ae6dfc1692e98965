// A rule over a CSV file: the whole command, beside a loop written by hand and DuckDB.
import { strictEqual } from "node:assert";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const COMMAND = here("../../bin/arithc.js");
const RULE = here("../rows/price.arith");
const QUICK = process.argv.includes("--quick");
const [ROWS, ROUNDS] = QUICK ? [200_000, 1] : [2_000_000, 5];

export const cases = ["f64", "decimal"];

export function measure(arithmetic) {
  const folder = fs.mkdtempSync(join(tmpdir(), "arithc-bench-"));
  try {
    const input = join(folder, "orders.csv");
    writeOrders(input);
    const output = (name) => join(folder, `${name}.csv`);
    const command = [COMMAND, "run", RULE, "-a", arithmetic, "--rows", input, "-o"];
    const contenders = {
      arithc: [...command, output("arithc")],
      oneJob: [...command, output("oneJob"), "--jobs", "1"],
      byHand: [here("../rows/by-hand.js"), arithmetic, input, output("byHand")],
      duckdb: [here("../rows/duckdb.js"), arithmetic, input, output("duckdb")],
    };
    const best = {};
    // In turns, so that a busy spell of the machine falls on all alike.
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, args] of Object.entries(contenders))
        best[name] = Math.min(best[name] ?? Infinity, millisecondsOf(args));
    }
    const expected = centsIn(output("byHand"));
    for (const name of Object.keys(contenders)) strictEqual(centsIn(output(name)), expected, name);
    return best;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function writeOrders(path) {
  let state = 1;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const countries = ["DE", "FR", "US", "JP"];
  const lines = Array.from({ length: ROWS }, (_, id) => {
    const price = ((below(20_000) + 1) / 100).toFixed(2);
    return `${id + 1},${countries[below(4)]},${price},${below(20) + 1},${(below(5) * 5) / 100}\n`;
  });
  fs.writeFileSync(path, `id,country,price,quantity,discount\n${lines.join("")}`);
}

function millisecondsOf(args) {
  const start = performance.now();
  const { status } = spawnSync(process.execPath, args, { stdio: "inherit", env: {} });
  strictEqual(status, 0);
  return performance.now() - start;
}

/** The sum of the last column. */
function centsIn(path) {
  const lines = fs.readFileSync(path, "utf8").trimEnd().split("\n").slice(1);
  strictEqual(lines.length, ROWS);
  return lines.reduce(
    (sum, line) => sum + Math.round(100 * line.slice(line.lastIndexOf(",") + 1)),
    0,
  );
}
